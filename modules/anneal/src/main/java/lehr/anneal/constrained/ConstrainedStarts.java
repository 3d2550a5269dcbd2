package lehr.anneal.constrained;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Coordinates;
import lehr.anneal.internal.local.LocalProblem;
import lehr.anneal.internal.local.LocalSearch;
import lehr.anneal.internal.local.Sample;
import lehr.anneal.internal.local.Sqp;
import lehr.anneal.internal.local.TrustRegion;
import lehr.anneal.internal.math.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/** Runs of {@link Sqp} or {@link TrustRegion} on a constrained function, from a given point or from random ones. */
final class ConstrainedStarts {
    /** A run ends once its last iterations have gained less than this share of what it has gained in all. */
    private static final double LEAST_GAIN = 1e-13;

    /** A feasible run is given up if it trails the best point by this many times its recent gain. */
    private static final double MAX_CATCH_UP = 10;

    private static final int MOST_ITERATIONS = 300;

    /** A trust region's radius, as a multiple of the first step, and the share of its gain at which it ends. */
    private static final double RADIUS_FACTOR = 3.5;

    private static final double LEAST_MODEL_GAIN = 1e-10;

    /** The neighbourhood counts as exhausted after so many draws of values that were tried. */
    private static final int MOST_REPEATS = 30;

    private final EvaluatedFunction function;
    private final Coordinates box;
    private final LongSupplier allowance;
    private final List<Sample> sample;
    private final boolean modelBased;

    /** The budget is the whole run's. The allowance is the evaluations that may still be made; none once it is over. */
    ConstrainedStarts(EvaluatedFunction function, List<Found> sample, long budget, LongSupplier allowance) {
        this.function = function;
        this.allowance = allowance;
        box = function.space.coordinates();
        modelBased = TrustRegion.suits(box, function.constraints, function.batchSize(), budget);
        this.sample = sample.stream().map(this::sample).toList();
    }

    /** Until it converges, or the function has had this many evaluations. */
    void descend(Found start, double firstStep, long end) {
        Sample first = sample(start);
        polish(LocalProblem.hasIntegers(box) ? descend(first, true, firstStep, end) : first, firstStep, end);
    }

    /** Tries the integers and choices next to the best point's, each with its own best continuous values. */
    void neighbours(UniformRandomProvider random, double firstStep, long end) {
        int[] discrete = IntStream.range(0, box.count())
                .filter(i -> !box.isContinuous(i) && !box.isKey(i))
                .toArray();
        Set<List<Double>> tried = new HashSet<>();
        for (int repeats = 0;
                discrete.length > 0
                        && repeats < MOST_REPEATS
                        && goesOn(end)
                        && function.best().isPresent(); ) {
            double[] x = box.of(function.best().orElseThrow().point());
            tried.add(Arrays.stream(discrete).mapToObj(i -> x[i]).toList());
            double step = random.nextBoolean() ? 1 : -1;
            do {
                int i = discrete[random.nextInt(discrete.length)];
                x[i] = box.wrap(i, x[i] + (random.nextInt(4) == 0 ? -step : step));
            } while (random.nextBoolean());
            if (tried.add(Arrays.stream(discrete).mapToObj(i -> x[i]).toList())) {
                polish(new Sample(x, values(new double[][] {x})[0]), firstStep, end);
            } else {
                repeats++;
            }
        }
    }

    private void polish(Sample start, double firstStep, long end) {
        if (LocalProblem.supports(box)) {
            descend(start, false, firstStep, end);
        }
    }

    private boolean goesOn(long end) {
        return function.evaluations() < end && allowance.getAsLong() > 0;
    }

    private Sample descend(Sample start, boolean withIntegers, double firstStep, long end) {
        if (!start.isFinite()) {
            return start;
        }
        LocalProblem problem = new LocalProblem(box, withIntegers, this::values, function.batchSize(), sample);
        if (modelBased) {
            TrustRegion region = new TrustRegion(problem, start, RADIUS_FACTOR * firstStep, sample);
            boolean going = true;
            while (going && goesOn(end)) {
                going = region.iterate() && !isHopeless(region) && !hasStalled(region, start, LEAST_MODEL_GAIN);
            }
            return region.here();
        }
        Sqp sqp = new Sqp(problem, start, firstStep);
        // The next gradient must leave some evaluations with which to reach the feasible side.
        long reserve = box.count() + 2L * function.batchSize() + 3;
        for (int i = 0; i < MOST_ITERATIONS && goesOn(end) && allowance.getAsLong() > reserve; i++) {
            if (!sqp.iterate() || isHopeless(sqp)) {
                return sqp.here();
            }
            if (hasStalled(sqp, start, LEAST_GAIN)) {
                break;
            }
        }
        sqp.makeFeasible();
        return sqp.here();
    }

    private boolean isHopeless(LocalSearch local) {
        return function.best()
                .map(Found::outcome)
                .filter(best ->
                        best.feasible() && local.here().cost() - best.cost() > MAX_CATCH_UP * local.recentGain())
                .isPresent();
    }

    private static boolean hasStalled(LocalSearch local, Sample start, double share) {
        return local.recentGain() < share * Math.abs(local.here().cost() - start.cost());
    }

    /** From the best of a batch of random points. */
    void fromRandomPoint(UniformRandomProvider random, ToDoubleFunction<Outcome> merit, double firstStep, long end) {
        function
                .evaluateAll(Stream.generate(() -> function.space.randomPoint(random))
                        .limit(Math.min(function.batchSize(), allowance.getAsLong()))
                        .toList())
                .stream()
                .min(Comparator.comparingDouble(found -> merit.applyAsDouble(found.outcome())))
                .ifPresent(start -> descend(start, firstStep, end));
    }

    private Sample sample(Found found) {
        return new Sample(box.of(found.point()), values(found.outcome()));
    }

    /** Points past the allowance have no values, which ends the search. */
    private double[][] values(double[][] points) {
        List<Found> outcomes = function.evaluateAll(Arrays.stream(points)
                .limit(allowance.getAsLong())
                .map(box::point)
                .toList());
        double[] none = Vectors.of(function.constraints + 1, i -> Double.NaN);
        return IntStream.range(0, points.length)
                .mapToObj(i -> i < outcomes.size() ? values(outcomes.get(i).outcome()) : none)
                .toArray(double[][]::new);
    }

    private static double[] values(Outcome outcome) {
        return Vectors.of(
                outcome.constraints().size() + 1,
                i -> i == 0 ? outcome.cost() : outcome.constraints().get(i - 1));
    }
}
