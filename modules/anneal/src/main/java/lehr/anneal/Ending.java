package lehr.anneal;

import java.util.List;
import java.util.stream.IntStream;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;

/** What a {@link Search} knows only once it is over. */
final class Ending implements Stateful {
    StopReason reason = StopReason.FROZEN;
    List<Solution> localMinima = List.of();

    private final Solution blank;

    /** For points in the space of this one. */
    Ending(Point any) {
        blank = new Solution(any, 0);
    }

    @Override
    public void keep(State state) {
        reason = state.keep(StopReason.class, reason);
        List<Solution> known = localMinima;
        localMinima = IntStream.range(0, state.keep(known.size()))
                .mapToObj(i -> state.restoring() ? blank : known.get(i))
                .map(minimum -> new Solution(minimum.point().kept(state), state.keep(minimum.cost())))
                .toList();
    }
}
