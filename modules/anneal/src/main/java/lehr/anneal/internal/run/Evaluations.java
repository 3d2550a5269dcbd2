package lehr.anneal.internal.run;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lehr.anneal.BatchFunction;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Stopwatch;
import org.jspecify.annotations.Nullable;

/** Evaluates a population: by the problem's own batches, on several threads, or one point after another. */
public final class Evaluations {
    /** A population that takes longer is evaluated in parallel. Handing it to other threads costs a tenth of this. */
    private static final long PARALLEL_NANOS = 300_000;

    /** The batches in one call. More of them idle less, but overshoot a target or a time limit further. */
    private static final int BATCHES_PER_CALL = 8;

    private final Problem problem;
    private final Workers workers;
    private final StoppingCriteria stop;
    private final Stopwatch watch;
    private final @Nullable BatchFunction<Double> batches;
    private long nanosPerEvaluation;
    private long repeatsSeen;

    public Evaluations(Problem problem, Workers workers, StoppingCriteria stop, Stopwatch watch) {
        this.problem = problem;
        this.workers = workers;
        this.stop = stop;
        this.watch = watch;
        batches = problem.batches().orElse(null);
        repeatsSeen = batches == null ? 0 : batches.repeats();
    }

    /** The most points to give {@link #costs} at once. */
    public int mostAtOnce() {
        boolean open = stop.hasTimeLimit() || Double.isFinite(stop.target());
        return batches == null ? Integer.MAX_VALUE : batches.batchSize() * (open ? 1 : BATCHES_PER_CALL);
    }

    /** Each point's cost, or nothing if the time ran out before it. A run's first point is always evaluated. */
    public List<OptionalDouble> costs(List<Point> points, boolean first) {
        if (points.isEmpty()) {
            return List.of();
        }
        if (batches != null) {
            return batches.evaluate(points).stream().map(OptionalDouble::of).toList();
        }
        long before = System.nanoTime();
        IntFunction<OptionalDouble> job = i -> (first && i == 0) || !stop.outOfTime(watch)
                ? OptionalDouble.of(problem.cost(points.get(i)))
                : OptionalDouble.empty();
        // The last population predicts how long this one takes.
        List<OptionalDouble> costs = nanosPerEvaluation * points.size() > PARALLEL_NANOS
                ? workers.map(points.size(), job)
                : IntStream.range(0, points.size()).mapToObj(job).toList();
        nanosPerEvaluation = (System.nanoTime() - before) / points.size();
        return costs;
    }

    /** The points that were answered from memory since the last call. */
    public long newRepeats() {
        long before = repeatsSeen;
        repeatsSeen = batches == null ? 0 : batches.repeats();
        return repeatsSeen - before;
    }
}
