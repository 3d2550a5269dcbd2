package lehr.minimize.internal.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lehr.anneal.BatchFunction;
import lehr.anneal.Point;
import lehr.anneal.constrained.Outcome;
import lehr.minimize.internal.Outcomes;
import lehr.minimize.internal.history.Answer;
import lehr.minimize.internal.history.Evaluation;
import lehr.minimize.internal.history.HistoryFile;
import org.jspecify.annotations.Nullable;

/**
 * A program behind its history. No point is asked twice, unless the cost is noisy. A resumed search starts from the
 * beginning, proposes the same points, and is answered from the history until that runs out.
 */
public final class RecordedProgram implements BatchFunction<double[]> {
    /** The most points that are remembered, which bounds the memory. */
    private static final int MOST_REMEMBERED = 3_000_000;

    /** The folders of so many failures are kept. */
    private static final int FAILURES_KEPT = 20;

    /**
     * How it is asked.
     *
     * @param batchSize the points that the search proposes at once
     * @param budget the most answers, those before it was resumed included
     * @param noisy whether a point may be asked again
     */
    public record Plan(int batchSize, long budget, boolean noisy) {}

    /** A 128-bit hash of a point's values, which takes less memory than they do. */
    private record Key(long first, long second) {
        static Key of(Point point) {
            long first = 0;
            long second = 0;
            for (double value : point.toArray()) {
                long bits = Double.doubleToLongBits(value + 0.0);
                first = mixed(first + bits + 0x9e3779b97f4a7c15L);
                second = mixed(second * 0xda942042e4dd58b5L + first);
            }
            return new Key(first, second);
        }

        /** The finaliser of SplitMix64. */
        private static long mixed(long value) {
            long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
            z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
            return z ^ (z >>> 31);
        }
    }

    private final Program program;
    private final HistoryFile history;
    private final Plan plan;
    private final BiFunction<Point, double[], Outcome> listener;
    private final FailureLimit limit;
    private final Map<Key, double[]> known = new HashMap<>();
    private final Map<Key, Deque<Evaluation>> resumed = new HashMap<>();
    private final Set<Long> resumedNumbers = new HashSet<>();
    private @Nullable Evaluation best;
    private Outcome bestOutcome = Outcome.of(Double.NaN);
    private long lastNumber;
    private long answers;
    private long repeats;
    private long failures;
    private long failuresKept;
    private String firstFailure = "";

    /** The rows are those that the history begins with. The listener hears each answer, in the points' order. */
    RecordedProgram(
            Program program,
            HistoryFile history,
            List<Evaluation> rows,
            Plan plan,
            BiFunction<Point, double[], Outcome> listener) {
        this.program = program;
        this.history = history;
        this.plan = plan;
        this.listener = listener;
        limit = new FailureLimit(
                rows.stream().anyMatch(row -> row.number() > 0 && row.answer().isOk()));
        for (Evaluation row : rows) {
            if (row.number() > 0) {
                resumed.computeIfAbsent(Key.of(row.point()), key -> new ArrayDeque<>(1))
                        .add(row);
                resumedNumbers.add(row.number());
                count(row);
            } else if (row.answer().isOk() && !plan.noisy()) {
                known.put(Key.of(row.point()), row.answer().numbers());
            }
        }
    }

    @Override
    public int batchSize() {
        return plan.batchSize();
    }

    @Override
    public long repeats() {
        return repeats;
    }

    /** The program's answers in this run. */
    public synchronized long answers() {
        return answers;
    }

    /** The best answer that the search was given, and those of a resumed run that it has not asked for. */
    public List<Evaluation> candidates() {
        return Stream.concat(
                        Stream.ofNullable(best),
                        resumed.values().stream()
                                .flatMap(Deque::stream)
                                .sorted(Comparator.comparingLong(Evaluation::number)))
                .toList();
    }

    /** The answers in this run that had no value. */
    public synchronized long failures() {
        return failures;
    }

    /** The first of those in words; empty if there was none, or only nan. */
    public synchronized String firstFailure() {
        return firstFailure;
    }

    @Override
    public List<double[]> evaluate(List<Point> points) {
        return evaluate(points, List.of());
    }

    /** The same, for one point whose answer may be given, and is then only recorded. */
    List<double[]> evaluate(List<Point> points, List<double[]> given) {
        List<Key> keys = points.stream().map(Key::of).toList();
        Set<Key> asked = new HashSet<>();
        long[] numbers = new long[points.size()];
        Map<Long, Evaluation> rows = new ConcurrentHashMap<>();
        List<Program.Request> requests = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Deque<Evaluation> waiting = resumed.get(keys.get(i));
            Evaluation earlier = waiting == null ? null : waiting.poll();
            if (earlier != null) {
                numbers[i] = earlier.number();
                rows.put(earlier.number(), earlier);
                asked.add(keys.get(i));
            } else if (!plan.noisy() && (known.containsKey(keys.get(i)) || !asked.add(keys.get(i)))) {
                repeats++;
            } else if (answers() + requests.size() < plan.budget()) {
                numbers[i] = nextNumber();
                requests.add(new Program.Request(numbers[i], points.get(i).copy()));
            }
        }
        try {
            ask(requests, given, row -> rows.put(row.number(), row));
        } finally {
            // Those that were finished count, even if the rest of the batch never is.
            Arrays.stream(numbers).mapToObj(rows::get).filter(Objects::nonNull).forEach(this::hear);
        }
        double[] none = history.noValues();
        Map<Key, double[]> fresh = new HashMap<>();
        List<double[]> values = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Evaluation row = rows.get(numbers[i]);
            if (row != null) {
                fresh.put(keys.get(i), row.answer().numbers());
            }
            // A point past the budget, which a resumed search meets only if it has gone another way, has no value.
            values.add(fresh.getOrDefault(keys.get(i), known.getOrDefault(keys.get(i), none)));
        }
        if (!plan.noisy() && known.size() < MOST_REMEMBERED) {
            known.putAll(fresh);
        }
        return values;
    }

    private void ask(List<Program.Request> requests, List<double[]> given, Consumer<Evaluation> collector) {
        Consumer<Evaluation> recorder = row -> {
            history.append(row);
            collector.accept(row);
            count(row);
            limit.check(row);
        };
        if (!given.isEmpty()) {
            requests.forEach(request ->
                    recorder.accept(new Evaluation(request.number(), request.point(), Answer.of(given.get(0)))));
        } else if (!requests.isEmpty()) {
            program.answerAll(requests, recorder);
        }
    }

    /** It fills the gaps that unfinished evaluations left. */
    private long nextNumber() {
        do {
            lastNumber++;
        } while (resumedNumbers.contains(lastNumber));
        return lastNumber;
    }

    private synchronized void count(Evaluation row) {
        answers++;
        failures += row.answer().isOk() ? 0 : 1;
    }

    /** Of the evaluations' folders, only the best one's and those of the first failures stay. */
    private void hear(Evaluation row) {
        Outcome outcome = listener.apply(row.point(), row.answer().numbers());
        if (!row.answer().isOk()) {
            synchronized (this) {
                boolean worded = firstFailure.isEmpty() && row.answer().status() != Answer.Status.NAN;
                firstFailure = worded ? HistoryFile.described(row) : firstFailure;
            }
            if (++failuresKept > FAILURES_KEPT) {
                program.discard(row.number());
            }
        } else if (Outcomes.isFinite(outcome)
                && (best == null || Outcomes.BETTER_FIRST.compare(outcome, bestOutcome) < 0)) {
            program.discard(best == null ? 0 : best.number());
            bestOutcome = outcome;
            best = row;
        } else {
            program.discard(row.number());
        }
    }
}
