package lehr.anneal.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.local.LocalProblem;
import lehr.anneal.internal.local.LocalSearch;
import lehr.anneal.internal.local.Sample;
import lehr.anneal.internal.local.Sqp;
import lehr.anneal.internal.local.TrustRegion;
import lehr.anneal.internal.math.Vectors;

/**
 * The initial sample of {@link AutoPortfolio}, and its local searches from one start or from many: by a trust region
 * where evaluations are few, and else by the quasi-Newton method.
 */
final class LocalStarts {
    /** The share of each range, about its middle, in which opening points are drawn. */
    private static final double INNER_SHARE = 0.7;

    /** The first step from a random point and after a hop, as shares of the ranges. */
    private static final double RANDOM_STEP = 0.1;

    private static final double HOP_STEP = 0.02;

    /** A trust region's radius from such a point, as a share of that step. */
    private static final double RADIUS_SHARE = 0.75;

    /** One that comes within this share of each range of the best point, and is no lower, has found it again. */
    private static final double SAME_BASIN = 0.01;

    /** The chance that a hop changes one more coordinate. */
    private static final double FURTHER_COORDINATE = 0.3;

    /** A search is given up if it trails the best point by this many times its recent gain. */
    private static final double MAX_CATCH_UP = 3;

    /** One that leads may overrun its turn by so many evaluations a coordinate. */
    private static final int OVERRUN_PER_COORDINATE = 40;

    /** Whether the searches are by a trust region. */
    final boolean modelBased;

    private final Search search;
    private final Coordinates box;
    private List<Sample> sample = new ArrayList<>();

    LocalStarts(Search search) {
        this.search = search;
        box = search.coordinates();
        modelBased = TrustRegion.suits(box, 0, search.batchSize(), search.budget());
    }

    void keep(State state) {
        sample = state.keepAll(Sample.class, sample);
    }

    /**
     * Evaluates the start and some random points, and more until one has a cost.
     *
     * @return the costs of the first ones, which begin with those of {@link BrentStep#crossed} in several variables
     */
    double[] drawSample(int size) {
        int count = Vectors.roundedUp(Math.max(size, 4), search.batchSize());
        List<double[]> first =
                box.count() > 1 ? BrentStep.crossed(search.start(), innerPoint()) : List.of(search.start());
        double[][] points = Stream.concat(first.stream(), Stream.generate(this::innerPoint))
                .limit(count)
                .toArray(double[][]::new);
        double[] costs = search.evaluateAll(points);
        sample = finite(points, costs);
        if (sample.isEmpty()) {
            search.repeat(this::keep, () -> {
                sample = finite(Stream.generate(search::randomPoint).limit(count));
                return sample.isEmpty();
            });
        }
        return costs;
    }

    /** The lowest cost of the sample. */
    double firstCost() {
        return sample.get(0).cost();
    }

    /** A random point whose continuous coordinates keep clear of the bounds. */
    double[] innerPoint() {
        double[] x = search.randomPoint();
        for (int i = 0; i < x.length; i++) {
            if (box.isContinuous(i)) {
                x[i] += (1 - INNER_SHARE) * (box.lower(i) + box.width(i) / 2 - x[i]);
            }
        }
        return x;
    }

    /** Searches from the run's best point, until about this many evaluations of the run. */
    void fromBest(double firstStep, long end) {
        descend(best(), firstStep, end);
    }

    /** The same by the quasi-Newton method, whose short differences see what a model's distant points blur. */
    void polish(double firstStep, long end) {
        follow(new Sqp(problem(false), best(), firstStep), end);
    }

    private Sample best() {
        return new Sample(
                box.of(search.best().point()), new double[] {search.best().cost()});
    }

    /** Tries each other choice of each categorical variable, with its own best continuous and integer values. */
    void tryChoices(long end) {
        for (int i = 0; i < box.count(); i++) {
            double[] x = box.of(search.best().point());
            boolean categorical = !box.isContinuous(i) && !box.isInteger(i) && !box.isKey(i);
            for (int step = 1; categorical && step < box.width(i) && search.evaluations() < end; step++) {
                x[i] = box.wrap(i, x[i] + 1);
                for (Sample start : finite(Stream.<double[]>of(x.clone()))) {
                    descend(start, RANDOM_STEP, end);
                }
            }
        }
    }

    /** Multistart: for functions with no global structure. */
    void fromRandomPoints(long end) {
        descendAgain(search::randomPoint, 1 + box.count() / 2, RANDOM_STEP, end);
    }

    /** Monotonic basin hopping, in a few coordinates at a time: for nearly separable functions, and discrete values. */
    void hop(long end) {
        descendAgain(this::hopped, 1 + box.count() / 5, HOP_STEP, end);
    }

    private double[] hopped() {
        double[] x = box.of(search.best().point());
        double[] other = search.randomPoint();
        do {
            int i = search.random().nextInt(x.length);
            boolean neighbour = !box.isContinuous(i) && search.random().nextBoolean();
            x[i] = neighbour ? box.wrap(i, x[i] + (search.random().nextBoolean() ? 1 : -1)) : other[i];
        } while (search.random().nextDouble() < FURTHER_COORDINATE);
        return x;
    }

    /** Each search starts from the best of a few candidates. */
    private void descendAgain(Supplier<double[]> candidates, int count, double firstStep, long end) {
        search.repeat(state -> {}, () -> {
            finite(Stream.generate(candidates).limit(Vectors.roundedUp(count, search.batchSize()))).stream()
                    .findFirst()
                    .ifPresent(start -> descend(start, firstStep, end));
            return search.evaluations() < end;
        });
    }

    private void descend(Sample start, double firstStep, long end) {
        Sample relaxed =
                LocalProblem.hasIntegers(box) && firstStep > HOP_STEP ? descend(start, true, firstStep, end) : start;
        if (LocalProblem.supports(box)) {
            descend(relaxed, false, relaxed.equals(start) ? firstStep : HOP_STEP, end);
        }
    }

    private Sample descend(Sample start, boolean withIntegers, double firstStep, long end) {
        double radius = firstStep > RANDOM_STEP ? firstStep : RADIUS_SHARE * firstStep;
        return follow(
                modelBased
                        ? new TrustRegion(problem(withIntegers), start, radius, sample)
                        : new Sqp(problem(withIntegers), start, firstStep),
                end);
    }

    private LocalProblem problem(boolean withIntegers) {
        return new LocalProblem(box, withIntegers, this::values, search.batchSize(), sample);
    }

    private Sample follow(LocalSearch local, long end) {
        Sample start = local.here();
        search.temperature(0);
        while (local.iterate()) {
            search.accepted(local.here().cost());
            double gap = local.here().cost() - search.best().cost();
            boolean leads = gap
                    <= Math.min(local.recentGain(), (start.cost() - local.here().cost()) / 10);
            long limit = end + (leads ? (long) OVERRUN_PER_COORDINATE * box.count() : 0);
            if (gap > MAX_CATCH_UP * local.recentGain()
                    || search.evaluations() >= limit
                    || (modelBased && gap > 0 && isNearBest(local.here()))) {
                break;
            }
        }
        return local.here();
    }

    private boolean isNearBest(Sample at) {
        double[] best = best().x();
        return IntStream.range(0, best.length).allMatch(i -> Math.abs(best[i] - at.x()[i]) < SAME_BASIN * box.width(i));
    }

    /** Those of the points that have a cost, lowest first. */
    private List<Sample> finite(Stream<double[]> points) {
        double[][] all = points.toArray(double[][]::new);
        return finite(all, search.evaluateAll(all));
    }

    private static List<Sample> finite(double[][] points, double[] costs) {
        return IntStream.range(0, points.length)
                .mapToObj(i -> new Sample(points[i], new double[] {costs[i]}))
                .filter(Sample::isFinite)
                .sorted(Comparator.comparingDouble(Sample::cost))
                .toList();
    }

    private double[][] values(double[][] points) {
        return Arrays.stream(search.evaluateAll(points))
                .mapToObj(cost -> new double[] {cost})
                .toArray(double[][]::new);
    }
}
