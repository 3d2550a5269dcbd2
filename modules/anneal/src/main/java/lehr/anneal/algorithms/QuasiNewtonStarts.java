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
import lehr.anneal.internal.local.Sample;
import lehr.anneal.internal.local.Sqp;
import lehr.anneal.internal.math.Vectors;

/** The initial sample of {@link AutoPortfolio}, and its quasi-Newton searches from one start or from many. */
final class QuasiNewtonStarts {
    /** The share of each range, about its middle, in which opening points are drawn. */
    private static final double INNER_SHARE = 0.7;

    /** The first step from a random point and after a hop, as shares of the ranges. */
    private static final double RANDOM_STEP = 0.1;

    private static final double HOP_STEP = 0.02;

    /** The chance that a hop changes one more coordinate. */
    private static final double FURTHER_COORDINATE = 0.3;

    /** A search is given up if it trails the best point by this many times its recent gain. */
    private static final double MAX_CATCH_UP = 3;

    /** One that leads may overrun its turn by so many evaluations a coordinate. */
    private static final int OVERRUN_PER_COORDINATE = 40;

    private final Search search;
    private final Coordinates box;
    private List<Sample> sample = new ArrayList<>();

    QuasiNewtonStarts(Search search) {
        this.search = search;
        box = search.coordinates();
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
        descend(
                new Sample(
                        box.of(search.best().point()),
                        new double[] {search.best().cost()}),
                firstStep,
                end);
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
        Sqp sqp = new Sqp(
                new LocalProblem(box, withIntegers, this::values, search.batchSize(), sample), start, firstStep);
        search.temperature(0);
        while (sqp.iterate()) {
            search.accepted(sqp.here().cost());
            double gap = sqp.here().cost() - search.best().cost();
            boolean leads =
                    gap <= Math.min(sqp.recentGain(), (start.cost() - sqp.here().cost()) / 10);
            long limit = end + (leads ? (long) OVERRUN_PER_COORDINATE * box.count() : 0);
            if (gap > MAX_CATCH_UP * sqp.recentGain() || search.evaluations() >= limit) {
                break;
            }
        }
        return sqp.here();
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
