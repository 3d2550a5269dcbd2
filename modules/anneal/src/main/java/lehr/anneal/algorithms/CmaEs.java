package lehr.anneal.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.math.Vectors;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * One run of CMA-ES in the unit box, through {@link BoundTransform}. With a {@link QuadraticSurrogate} it evaluates
 * only as much of each generation as the model needs to rank it. Permutations stay as they are at the start.
 */
final class CmaEs {
    /** The model ranks the generation once its rank correlation with the latest costs reaches this. */
    private static final double TRUSTED_CORRELATION = 0.85;

    private static final int CORRELATION_POINTS = 15;

    /** Screening ends after more generations than this with a failed point, toward which the model may lead. */
    private static final int MOST_FAILING = 3;

    /** No coordinate's deviation grows past this share of its range. */
    private static final double MAX_DEVIATION = 0.4;

    /** A relative spread of costs below this is rounding, and so is a deviation of this share of a range. */
    private static final double COST_TOLERANCE = 1e-13;

    private static final double TOLERANCE = 1e-15;

    /** A run that narrows to this deviation has met no noise to speak of. */
    private static final double NOISELESS_DEVIATION = 1e-7;

    /** The least deviation of a discrete coordinate, in steps between its values. */
    private static final double DISCRETE_DEVIATION = 0.3;

    /** A run ends when its costs differ by less than this share of its gap to the best point. */
    private static final double GAP_SHARE = 0.05;

    /** A run stagnates after 30 generations and 60 n evaluations in which its costs have not fallen. */
    private static final int PATIENCE = 30;

    private static final int PATIENCE_PER_COORDINATE = 60;

    private final Search search;
    private final Coordinates box;
    private final ZigguratSampler.NormalizedGaussian gaussian;
    private final int[] active;
    private final int population;
    private final CmaDistribution distribution;
    private final QuadraticSurrogate surrogate;
    private final double[] start;

    /** The lowest cost of each recent generation. */
    private final double[] recent;

    private long screeningLeft;
    private int failing;
    private double[] modelMinimum = new double[0];

    private double bestCost = Double.POSITIVE_INFINITY;
    private double level = Double.POSITIVE_INFINITY;
    private long lastProgress;
    private boolean converged;

    /** The step size is a share of each range. The surrogate screens until the run has made so many evaluations. */
    CmaEs(Search search, double[] start, double stepSize, int population, long screened) {
        this.search = search;
        this.start = start;
        this.population = Vectors.roundedUp(population, search.batchSize());
        screeningLeft = start.length <= QuadraticSurrogate.MAX_DIMENSION ? screened : 0;
        box = search.coordinates();
        gaussian = ZigguratSampler.NormalizedGaussian.of(search.random());
        active = IntStream.range(0, box.count()).filter(i -> !box.isKey(i)).toArray();
        double[] mean = Arrays.stream(active)
                .mapToDouble(i -> (BoundTransform.toUnbounded(box, i, start[i]) - box.lower(i)) / box.width(i))
                .toArray();
        distribution = new CmaDistribution(mean, stepSize, this.population);
        surrogate = new QuadraticSurrogate(active.length, this.population);
        recent = new double[10 + 10 * active.length / this.population];
        Arrays.fill(recent, Double.POSITIVE_INFINITY);
    }

    /** Hansen's default. */
    static int defaultPopulation(int dimension) {
        return 4 + (int) (3 * Math.log(dimension));
    }

    /** Runs until it converges or stagnates, or the run has made this many evaluations. */
    void run(long end) {
        search.repeat(this::keep, () -> {
            generation();
            return !converged && search.evaluations() < end;
        });
    }

    /** Runs on through stagnation, since the mean of its late points then estimates the minimum. */
    void runThroughNoise(long end) {
        search.repeat(this::keep, () -> {
            generation();
            return distribution.maxDeviation() > NOISELESS_DEVIATION
                    && search.evaluations() < end
                    && (!converged || Double.isFinite(bestCost));
        });
    }

    private void keep(State state) {
        distribution.keep(state);
        surrogate.keep(state);
        state.keepIn(recent);
        screeningLeft = state.keep(screeningLeft);
        failing = state.keep(failing);
        modelMinimum = state.keep(modelMinimum);
        bestCost = state.keep(bestCost);
        level = state.keep(level);
        lastProgress = state.keep(lastProgress);
        converged = state.keep(converged);
    }

    private void generation() {
        int n = active.length;
        double[][] z = new double[population][];
        Arrays.setAll(z, k -> Vectors.of(n, i -> gaussian.sample()));
        if (modelMinimum.length > 0) {
            // An injected point is held to the length of a sampled one (Hansen, arXiv:1110.4181).
            z[0] = distribution.whitened(modelMinimum);
            Vectors.combine(z[0], Math.min(1, (Math.sqrt(n) + 2.0 * n / (n + 2)) / Vectors.norm(z[0])), 0, z[0]);
            modelMinimum = new double[0];
        }
        double[][] points = Arrays.stream(z).map(distribution::point).toArray(double[][]::new);
        double[] costs = new double[population];
        int[] order = screeningLeft > 0 ? screen(points, z, costs) : evaluateAll(points, costs);
        distribution.update(
                Arrays.stream(order).mapToObj(k -> points[k]).toArray(double[][]::new),
                Arrays.stream(order).mapToObj(k -> z[k]).toArray(double[][]::new));
        limitDeviations();
        double[] known = Arrays.stream(costs).filter(Double::isFinite).sorted().toArray();
        converged = known.length == 0 ? distribution.generation() > lastProgress + 2 : hasConverged(known);
    }

    private int[] evaluateAll(double[][] points, double[] costs) {
        evaluate(IntStream.range(0, population).toArray(), points, costs);
        return Vectors.order(costs);
    }

    /** Evaluates the points that the model ranks best, ever more of them, until it can be trusted with the rest. */
    private int[] screen(double[][] points, double[][] z, double[] costs) {
        Arrays.fill(costs, Double.NaN);
        surrogate.fit(distribution, 2);
        int done = 0;
        boolean trusted = false;
        while (done < population && !trusted) {
            int more = Vectors.roundedUp(Math.max(1 + population / 50, done), search.batchSize());
            int[] next = Arrays.stream(Vectors.order(Vectors.of(population, k -> surrogate.predict(z[k]))))
                    .filter(k -> Double.isNaN(costs[k]))
                    .limit(more)
                    .toArray();
            evaluate(next, points, costs);
            Arrays.stream(next).forEach(k -> surrogate.add(points[k], costs[k]));
            done += next.length;
            int latest = (int) Math.max(CORRELATION_POINTS, Math.min(1.2 * done, 0.75 * population));
            // The model knows nothing of the points that fail.
            trusted = surrogate.fit(distribution, latest) >= TRUSTED_CORRELATION
                    && Arrays.stream(costs).noneMatch(Double::isInfinite);
        }
        screeningLeft = Arrays.stream(costs).anyMatch(Double::isInfinite) && ++failing > MOST_FAILING
                ? 0
                : screeningLeft - done;
        modelMinimum = surrogate.minimum().map(distribution::point).orElse(modelMinimum);
        return Vectors.order(done == population ? costs : Vectors.of(population, k -> surrogate.predict(z[k])));
    }

    private void evaluate(int[] which, double[][] points, double[] costs) {
        double[][] bounded =
                Arrays.stream(which).mapToObj(k -> bounded(points[k])).toArray(double[][]::new);
        double[] found = search.evaluateAll(bounded);
        for (int i = 0; i < which.length; i++) {
            costs[which[i]] = found[i];
            if (found[i] < bestCost) {
                bestCost = found[i];
                search.accepted(found[i]);
            }
        }
    }

    private double[] bounded(double[] point) {
        double[] x = start.clone();
        for (int j = 0; j < active.length; j++) {
            int i = active[j];
            x[i] = BoundTransform.toBounded(box, i, box.lower(i) + box.width(i) * point[j]);
        }
        return x;
    }

    /** A discrete coordinate keeps a deviation with which it still reaches its neighbouring values now and then. */
    private void limitDeviations() {
        for (int j = 0; j < active.length; j++) {
            double least = box.isContinuous(active[j]) ? 0 : DISCRETE_DEVIATION / box.width(active[j]);
            double deviation = distribution.deviation(j);
            if (deviation > 0 && deviation < least) {
                distribution.widen(j, least / deviation);
            }
            distribution.stepSize *= Math.min(1, MAX_DEVIATION / deviation);
        }
    }

    /** Ends a run whose costs hardly differ, alone or beside its gap to the best point, or no longer fall. */
    private boolean hasConverged(double[] known) {
        long generation = distribution.generation();
        recent[(int) (generation % recent.length)] = known[0];
        double[] sorted = recent.clone();
        Arrays.sort(sorted);
        double median = sorted[sorted.length / 2];
        if (median < level) {
            level = median;
            lastProgress = generation;
        }
        double spread = Math.max(sorted[sorted.length - 1], known[known.length / 2]) - sorted[0];
        double gap = bestCost - search.best().cost();
        return spread <= Math.max(COST_TOLERANCE * Math.abs(bestCost), GAP_SHARE * gap)
                || !(distribution.maxDeviation() > TOLERANCE)
                || generation - lastProgress > PATIENCE + PATIENCE_PER_COORDINATE * active.length / population;
    }
}
