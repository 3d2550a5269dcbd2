package lehr.benchmarks.internal.user;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import lehr.anneal.Point;
import lehr.anneal.Stop;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stopwatch;

/**
 * A program's answers in their order. One answer may take minutes, so each is kept as it comes. A resumed search starts
 * afresh, asks the same questions, and gets these answers until they run out.
 */
final class Journal {
    private static final int PAGE = 32;

    private final Function<Point, double[]> program;
    private final Checkpoint checkpoint;
    private final Checkpoint clock;
    private final Stopwatch watch = new Stopwatch();
    private List<double[]> page = new ArrayList<>();
    private long asked;

    Journal(Function<Point, double[]> program, Checkpoint checkpoint) {
        this.program = program;
        this.checkpoint = checkpoint;
        clock = checkpoint.part(-1);
        clock.restore(watch);
    }

    /** The rule, less the time of earlier sittings. */
    Stop remaining(Stop stop) {
        return stop.timeLimit()
                .map(limit -> limit.minusNanos(watch.nanos()))
                // Going through the old answers takes a moment too.
                .map(left -> stop.or(Stop.time(Collections.max(List.of(left, Duration.ofSeconds(1))))))
                .orElse(stop);
    }

    double[] answer(Point point) {
        Checkpoint place = checkpoint.part(asked / PAGE);
        int line = (int) (asked++ % PAGE);
        if (line == 0) {
            page.clear();
            place.restore(this::keepPage);
        }
        if (line == page.size()) {
            if (checkpoint.interrupted()) {
                throw new ProgramException("interrupted before the program's first answer", true);
            }
            page.add(program.apply(point));
            place.save(this::keepPage);
            clock.offer(watch);
        }
        return page.get(line);
    }

    private void keepPage(State state) {
        page = state.keepAll(double[].class, page);
    }
}
