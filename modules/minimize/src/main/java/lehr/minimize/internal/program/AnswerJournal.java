package lehr.minimize.internal.program;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import lehr.anneal.Point;
import lehr.anneal.Stop;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stopwatch;
import lehr.files.internal.Notices;
import lehr.files.internal.ProgramFiles;
import lehr.minimize.ProgramException;

/**
 * A replay log of a program's answers. One evaluation may take minutes, so each is saved at once. A resumed search
 * starts from the beginning, proposes the same points, and is answered from the log until that runs out.
 */
public final class AnswerJournal {
    private static final int PAGE = 32;
    private static final int CLOCK = -1;
    private static final int FILES = -3;

    private final Function<Point, double[]> program;
    private final Checkpoint checkpoint;
    private final Checkpoint clock;
    private final Stopwatch watch = new Stopwatch();
    private List<double[]> page = new ArrayList<>();
    private long asked;

    /** The files of the program, as they were when it gave the answers. */
    private String files = "";

    private final List<String> changed;

    public AnswerJournal(Function<Point, double[]> program, ProgramFiles now, Checkpoint checkpoint) {
        this.program = program;
        this.checkpoint = checkpoint;
        clock = checkpoint.part(CLOCK);
        clock.restore(watch);
        checkpoint.part(FILES).restore(this::keepFiles);
        changed = now.changedSince(files);
        files = now.record();
    }

    /** The stopping rule, less the time that was used before the run was resumed. */
    public Stop remaining(Stop stop) {
        return stop.timeLimit()
                .map(limit -> limit.minusNanos(watch.nanos()))
                // Replaying the log takes a moment too.
                .map(left -> stop.or(Stop.time(Collections.max(List.of(left, Duration.ofSeconds(1))))))
                .orElse(stop);
    }

    public double[] answer(Point point) {
        Checkpoint place = checkpoint.part(asked / PAGE);
        int line = (int) (asked++ % PAGE);
        if (line == 0) {
            page.clear();
            place.restore(this::keepPage);
        }
        if (asked == 1) {
            begin(point);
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

    /**
     * A repaired program keeps its earlier answers, but one that now answers differently must not be mixed with them.
     */
    private void begin(Point first) {
        if (!changed.isEmpty() && !page.isEmpty()) {
            double[] again = program.apply(first);
            boolean same = Arrays.equals(again, page.get(0));
            Notices.add(String.join(", ", changed) + " changed since the run began; the program's first answer "
                    + (same
                            ? "is as before, so its earlier answers are kept"
                            : "differs now, so the run starts afresh"));
            if (!same) {
                checkpoint.save(state -> {});
                page = new ArrayList<>(List.of(again));
                checkpoint.part(0).save(this::keepPage);
            }
        }
        checkpoint.part(FILES).save(this::keepFiles);
    }

    private void keepFiles(State state) {
        files = state.keep(files);
    }

    private void keepPage(State state) {
        page = state.keepAll(double[].class, page);
    }
}
