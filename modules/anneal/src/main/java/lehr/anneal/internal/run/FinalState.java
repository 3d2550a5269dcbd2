package lehr.anneal.internal.run;

import java.util.List;
import java.util.stream.IntStream;
import lehr.anneal.Point;
import lehr.anneal.Search;
import lehr.anneal.Solution;
import lehr.anneal.StopReason;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;

/** The stop reason and local minima of a finished {@link Search}, saved so that resuming it repeats no work. */
public final class FinalState implements Stateful {
    public StopReason reason = StopReason.FROZEN;
    public List<Solution> localMinima = List.of();

    private final Solution placeholder;

    /** The point only gives the space in which minima are restored. */
    public FinalState(Point any) {
        placeholder = new Solution(any, 0);
    }

    @Override
    public void keep(State state) {
        reason = state.keep(StopReason.class, reason);
        List<Solution> known = localMinima;
        localMinima = IntStream.range(0, state.keep(known.size()))
                .mapToObj(i -> state.restoring() ? placeholder : known.get(i))
                .map(minimum -> new Solution(minimum.point().kept(state), state.keep(minimum.cost())))
                .toList();
    }
}
