package lehr.minimize.internal.program;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import lehr.anneal.Point;
import lehr.anneal.Stop;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stopwatch;
import lehr.anneal.constrained.Outcome;
import lehr.files.internal.Notices;
import lehr.files.internal.ProgramFiles;
import lehr.minimize.internal.history.Evaluation;
import lehr.minimize.internal.history.HistoryFile;

/** One run of a program, fresh or resumed: its history, its clock, and whether it is still the program that it was. */
public final class ProgramRun implements AutoCloseable {
    private static final int CLOCK = -1;
    private static final int FILES = -3;

    /** Checkpoints of the first format hold the answers themselves, so many in each part. */
    private static final int PAGE = 32;

    private final Program program;
    private final HistoryFile history;
    private final Checkpoint checkpoint;
    private final Checkpoint clock;
    private final Stopwatch watch = new Stopwatch();
    private String files = "";
    private List<double[]> page = List.of();
    private boolean hasFirstFormatAnswers;
    private long asked;

    public ProgramRun(Program program, HistoryFile history, Checkpoint checkpoint) {
        this.program = program;
        this.history = history;
        this.checkpoint = checkpoint;
        clock = checkpoint.part(CLOCK);
        clock.restore(watch);
        hasFirstFormatAnswers = checkpoint.isOfFirstFormat();
    }

    /** The stopping rule, less the time that was used before the run was resumed. */
    public Stop remaining(Stop stop) {
        return stop.timeLimit()
                .map(limit -> limit.minusNanos(watch.nanos()))
                // Replaying the history takes a moment too.
                .map(left -> stop.or(Stop.time(Collections.max(List.of(left, Duration.ofSeconds(1))))))
                .orElse(stop);
    }

    /**
     * Opens the history. A repaired program keeps its earlier answers, but one that now answers differently must not be
     * mixed with them.
     *
     * @param earlier the rows of another run to start from
     * @param now the program's files
     */
    public RecordedProgram begin(
            List<Evaluation> earlier,
            boolean resumed,
            ProgramFiles now,
            RecordedProgram.Plan plan,
            BiFunction<Point, double[], Outcome> listener) {
        List<Evaluation> own = resumed
                ? FailureLimit.withoutLastFailures(
                        history.read().stream().filter(row -> row.number() > 0).toList())
                : List.of();
        checkpoint.part(FILES).restore(this::keepFiles);
        List<String> changed = now.changedSince(files);
        Optional<Evaluation> first =
                own.stream().filter(row -> row.answer().isOk()).findFirst();
        if (!changed.isEmpty() && first.isPresent()) {
            boolean same = answersAsBefore(first.get());
            Notices.add(String.join(", ", changed) + " changed since the run began; the program's first answer "
                    + (same
                            ? "is as before, so its earlier answers are kept"
                            : "differs now, so the run starts afresh. The earlier answers are in "
                                    + history.setAside()));
            own = same ? own : List.of();
            hasFirstFormatAnswers &= same;
        }
        files = now.record();
        checkpoint.part(FILES).save(this::keepFiles);
        List<Evaluation> rows = Stream.concat(earlier.stream(), own.stream()).toList();
        history.begin(rows);
        return new RecordedProgram(program, history, rows, plan, (point, numbers) -> {
            clock.offer(watch);
            return listener.apply(point, numbers);
        });
    }

    private boolean answersAsBefore(Evaluation row) {
        List<Evaluation> again = new ArrayList<>();
        program.answerAll(List.of(new Program.Request(row.number(), row.point())), again::add);
        return Arrays.equals(again.get(0).answer().numbers(), row.answer().numbers());
    }

    /** The program as a search of the first format asks it: one point at a time, its stored answers in their order. */
    public Function<Point, double[]> inFirstFormat(RecordedProgram recorded) {
        return point -> {
            int line = (int) (asked % PAGE);
            if (line == 0) {
                page = List.of();
                checkpoint.part(asked / PAGE).restore(state -> page = state.keepAll(double[].class, page));
            }
            asked++;
            boolean stored = hasFirstFormatAnswers && line < page.size();
            return recorded.evaluate(List.of(point), stored ? List.of(page.get(line)) : List.of())
                    .get(0);
        };
    }

    private void keepFiles(State state) {
        files = state.keep(files);
    }

    @Override
    public void close() {
        try (history) {
            program.close();
        }
    }
}
