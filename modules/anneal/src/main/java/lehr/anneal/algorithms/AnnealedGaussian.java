package lehr.anneal.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.math.Vectors;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * An estimation-of-distribution algorithm with Boltzmann selection. Each generation samples a multivariate Gaussian,
 * which then moves toward the weighted mean and covariance, as in the rank-μ update of CMA-ES. The temperature holds
 * the effective sample size fixed. A wide distribution follows the global trend of a multimodal function, separable or
 * not. Permutations stay as they are.
 */
final class AnnealedGaussian {
    /** The temperature is set so that the effective sample size is this share of the population. */
    private static final double EFFECTIVE_SHARE = 0.3;

    /** Bisections that find this temperature. */
    private static final int BISECTIONS = 12;

    /** As a share of each range. */
    private static final double INITIAL_STEP_SIZE = 0.25;

    /** The initial mean is drawn between these shares of each range. */
    private static final double INITIAL_MEAN_FROM = 0.2;

    private static final double INITIAL_MEAN_TO = 0.8;

    /** The smallest population is 12 + 2 n. */
    private static final int MIN_POPULATION_BASE = 12;

    private static final int MIN_POPULATION_PER_COORDINATE = 2;

    /** Factors on the population size after a generation whose mean beats all samples, and after any other. */
    private static final double POPULATION_DECAY = 0.96;

    private static final double POPULATION_GROWTH = 1.5;

    /** The covariance's learning rate: its limit, and its factor where the function is multimodal. */
    private static final double MAX_LEARNING_RATE = 0.5;

    private static final double MULTIMODAL_RATE_FACTOR = 0.5;

    /** A sample with less than this share of the mean weight is not worth an update's n² operations. */
    private static final double NEGLIGIBLE_WEIGHT = 0.05;

    private final Search search;
    private final Coordinates box;
    private final ZigguratSampler.NormalizedGaussian gaussian;
    private final int[] active;
    private final CovarianceFactor covariance;
    private final double[] fixed;
    private final double[] mean;
    private final double[] evolutionPath;
    private final int maxPopulation;
    private int population;
    private double stepSize = INITIAL_STEP_SIZE;
    private double[] best;
    private double bestCost = Double.POSITIVE_INFINITY;

    /** With a population of at most this size. */
    AnnealedGaussian(Search search, int population) {
        this.search = search;
        box = search.coordinates();
        gaussian = ZigguratSampler.NormalizedGaussian.of(search.random());
        active = IntStream.range(0, box.count()).filter(i -> !box.isKey(i)).toArray();
        maxPopulation = Math.max(population, minPopulation());
        this.population = maxPopulation;
        covariance = new CovarianceFactor(active.length);
        evolutionPath = new double[active.length];
        fixed = box.of(search.best().point());
        mean = Arrays.stream(active)
                .mapToDouble(i ->
                        box.lower(i) + box.width(i) * search.random().nextDouble(INITIAL_MEAN_FROM, INITIAL_MEAN_TO))
                .toArray();
        best = fixed;
    }

    double cost() {
        return bestCost;
    }

    /** Runs until its deviation falls to this share of the ranges, or the run has made this many evaluations. */
    void coolTo(double width, long end) {
        search.repeat(this::keep, () -> search.evaluations() + population < end && width() > width && generation());
    }

    private void keep(State state) {
        covariance.keep(state);
        state.keepIn(mean, evolutionPath);
        population = state.keep(population);
        stepSize = state.keep(stepSize);
        best = state.keep(best);
        bestCost = state.keep(bestCost);
    }

    /** Its largest deviation, as a share of a range. */
    double width() {
        return stepSize * covariance.maxDeviation();
    }

    /** Its lowest point. */
    double[] best() {
        return best;
    }

    /** A local search from its best point. */
    OnePlusOneCmaEs localSearch() {
        return new OnePlusOneCmaEs(search, best, bestCost, Math.min(INITIAL_STEP_SIZE, width()));
    }

    private int minPopulation() {
        return MIN_POPULATION_PER_COORDINATE * active.length + MIN_POPULATION_BASE;
    }

    private boolean generation() {
        double[][] points = new double[population][];
        double[][] z = new double[population][active.length];
        double[][] steps = new double[population][active.length];
        for (int k = 0; k < population; k++) {
            Arrays.setAll(z[k], i -> gaussian.sample());
            covariance.multiply(z[k], steps[k]);
            points[k] = clampedPoint(steps[k]);
            covariance.solve(steps[k], z[k]);
        }
        double[] costs = search.evaluateAll(points);
        IntStream.range(0, population).forEach(k -> keepIfBest(points[k], costs[k]));
        double lowest = Arrays.stream(costs).min().orElseThrow();
        double[] gaps = Arrays.stream(costs)
                .map(cost -> cost - lowest)
                .filter(gap -> gap > 0 && Double.isFinite(gap))
                .sorted()
                .toArray();
        if (gaps.length == 0) {
            return false;
        }
        updateDistribution(z, steps, boltzmannWeights(costs, lowest, gaps));
        // A mean that beats all samples suggests a unimodal region, where a small population suffices.
        double[] meanPoint = clampedPoint(new double[active.length]);
        double cost = search.evaluate(meanPoint);
        keepIfBest(meanPoint, cost);
        population = (int) Math.min(
                maxPopulation,
                Math.max(minPopulation(), population * (cost < lowest ? POPULATION_DECAY : POPULATION_GROWTH)));
        return true;
    }

    /** The mean plus a step, clamped to the bounds. The step is repaired to match. */
    private double[] clampedPoint(double[] step) {
        double[] x = fixed.clone();
        for (int i = 0; i < active.length; i++) {
            double scale = stepSize * box.width(active[i]);
            double wanted = mean[i] + scale * step[i];
            x[active[i]] = box.clamp(active[i], wanted);
            step[i] += (x[active[i]] - wanted) / scale;
        }
        return x;
    }

    private void keepIfBest(double[] x, double cost) {
        if (cost < bestCost) {
            best = x;
            bestCost = cost;
        }
    }

    /** Normalised weights exp(-cost/T), with T found by bisection on the effective sample size. */
    private double[] boltzmannWeights(double[] costs, double lowest, double[] gaps) {
        double cold = gaps[0] / 10;
        double hot = gaps[gaps.length - 1];
        double[] weights = new double[costs.length];
        double sum = 0;
        for (int i = 0; i < BISECTIONS; i++) {
            double temperature = Math.max(Double.MIN_VALUE, cold * Math.sqrt(Math.min(1e300, hot / cold)));
            double squares = 0;
            sum = 0;
            for (int k = 0; k < costs.length; k++) {
                weights[k] = Math.exp((lowest - costs[k]) / temperature);
                sum += weights[k];
                squares += weights[k] * weights[k];
            }
            if (sum * sum < EFFECTIVE_SHARE * costs.length * squares) {
                cold = temperature;
            } else {
                hot = temperature;
            }
        }
        search.temperature(hot);
        Vectors.combine(weights, 1 / sum, 0, weights);
        return weights;
    }

    /** Mean and step size take the weighted estimates. The covariance has n² unknowns, so it learns at μ_eff/n². */
    private void updateDistribution(double[][] z, double[][] steps, double[] weights) {
        int n = active.length;
        double muEff = 1 / Vectors.dot(weights, weights);
        double[] meanStep = new double[n];
        double[] meanZ = new double[n];
        double variance = 0;
        for (int k = 0; k < population; k++) {
            variance += weights[k] * Vectors.dot(z[k], z[k]) / n;
            Vectors.combine(meanStep, 1, weights[k], steps[k]);
            Vectors.combine(meanZ, 1, weights[k], z[k]);
        }
        for (int i = 0; i < n; i++) {
            mean[i] += stepSize * box.width(active[i]) * meanStep[i];
        }
        // On a multimodal function the covariance estimate and the evolution path are mostly noise.
        boolean unimodal = population < maxPopulation / 2 || population == minPopulation();
        double learningRate =
                Math.min(MAX_LEARNING_RATE, (unimodal ? 1 : MULTIMODAL_RATE_FACTOR) * muEff / (n * n + 2));
        for (int k = 0; k < population; k++) {
            if (weights[k] * population > NEGLIGIBLE_WEIGHT && variance > 0) {
                covariance.solve(steps[k], z[k]);
                covariance.rankOneUpdate(
                        1 - learningRate * weights[k], learningRate * weights[k] / variance, steps[k], z[k]);
            }
        }
        double growth = stepSizeGrowth(meanZ, muEff);
        stepSize *= Math.sqrt(variance) * (unimodal ? growth : 1);
    }

    /**
     * Cumulative step-size adaptation (CSA), after Hansen's CMA-ES, but only upward: a long evolution path means a
     * slope, on which selection would shrink the distribution too early.
     */
    private double stepSizeGrowth(double[] meanZ, double muEff) {
        double pathRate = (muEff + 2) / (active.length + muEff + 5);
        Vectors.combine(evolutionPath, 1 - pathRate, Math.sqrt(pathRate * (2 - pathRate) * muEff), meanZ);
        double damping = 1 + pathRate + 2 * Math.max(0, Math.sqrt(muEff / (active.length + 1)) - 1);
        return Math.exp(pathRate
                / damping
                * Math.max(0, Math.sqrt(Vectors.dot(evolutionPath, evolutionPath) / active.length) - 1));
    }
}
