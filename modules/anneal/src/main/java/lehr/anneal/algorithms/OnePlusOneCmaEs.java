package lehr.anneal.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;
import lehr.anneal.Algorithm;
import lehr.anneal.Annealer;
import lehr.anneal.Coordinates;
import lehr.anneal.Feedback;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.local.LocalProblem;
import lehr.anneal.internal.math.Vectors;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The (1+1)-CMA-ES with active covariance matrix adaptation (Arnold and Hansen, GECCO 2010), offered as {@code quench}:
 * a local search that accepts no uphill move, like a chain at zero temperature. It moves only the continuous
 * coordinates.
 */
final class OnePlusOneCmaEs {
    // Strategy parameters of Arnold and Hansen. Those that depend on the dimension stand where they are used.

    /** p_target: the success rate that step-size adaptation aims at. */
    private static final double TARGET_SUCCESS_RATE = 2.0 / 11;

    /** c_p: the learning rate of the smoothed success rate. */
    private static final double SUCCESS_LEARNING_RATE = 1.0 / 12;

    /** p_thresh: above this success rate the steps are too short to adapt the covariance by. */
    private static final double SUCCESS_THRESHOLD = 0.44;

    /** The active update applies to an offspring that is worse than its ancestor of this order. */
    private static final int ANCESTORS = 5;

    // Our own limits and termination criteria.

    /** Progress is judged after each window of 20 + 10 n steps. */
    private static final int WINDOW_BASE = 20;

    private static final int WINDOW_PER_COORDINATE = 10;

    /** It gives up if reaching the run's best cost would take this many times its last three windows' gain. */
    private static final double MAX_CATCH_UP = 1000;

    /** A relative gain below this is rounding, and so is a step of a hundredth of this share of a range. */
    private static final double TOLERANCE = 1e-15;

    private final Search search;
    private final Coordinates box;
    private final ZigguratSampler.NormalizedGaussian gaussian;
    private final int[] active;
    private final CovarianceFactor covariance;
    private final double[] unbounded;
    private final double[] evolutionPath;
    private final double[] z;
    private final double[] step;
    private final double[] ancestorCosts = new double[ANCESTORS];
    private double[] x;
    private double cost;
    private double stepSize;
    private double successRate = TARGET_SUCCESS_RATE;
    private boolean converged;

    /** From a point whose cost is known. The step size is a share of each range. */
    OnePlusOneCmaEs(Search search, double[] start, double cost, double stepSize) {
        this.search = search;
        this.cost = cost;
        this.stepSize = stepSize;
        x = start;
        box = search.coordinates();
        gaussian = ZigguratSampler.NormalizedGaussian.of(search.random());
        active = IntStream.range(0, box.count()).filter(box::isContinuous).toArray();
        covariance = new CovarianceFactor(active.length);
        unbounded = Arrays.stream(active)
                .mapToDouble(i -> BoundTransform.toUnbounded(box, i, start[i]))
                .toArray();
        evolutionPath = new double[active.length];
        z = new double[active.length];
        step = new double[active.length];
        Arrays.fill(ancestorCosts, Double.POSITIVE_INFINITY);
    }

    /** One run from the problem's start. On an unsupported box, a crystallization chain at zero temperature runs. */
    static Algorithm algorithm(Options options) {
        double stepSize = options.number("first_step", 0.01, 1e-15, 1);
        return Search.by(search -> () -> {
            double[] start = search.start();
            if (LocalProblem.supports(search.coordinates())) {
                double cost = search.evaluate(start);
                while (Double.isInfinite(cost)) {
                    start = search.randomPoint();
                    cost = search.evaluate(start);
                }
                new OnePlusOneCmaEs(search, start, cost, stepSize).run(Long.MAX_VALUE, 0);
            } else {
                search.anneal(
                        Annealer.builder().feedback(Feedback.III).initialTemperature(Double.MIN_NORMAL),
                        search.problem(),
                        search.budget());
            }
            search.freeze();
        });
    }

    double cost() {
        return cost;
    }

    /**
     * Runs for about this many evaluations at most, or until three windows gain less than this share of the cost.
     * Returns whether it has converged.
     */
    boolean run(long maxEvaluations, double minRelativeGain) {
        long begun = search.evaluations();
        double[] windowCosts = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, cost};
        search.temperature(0);
        search.repeat(
                state -> {
                    keep(state);
                    state.keepIn(windowCosts);
                },
                () -> runWindow(windowCosts, minRelativeGain) && search.evaluations() - begun < maxEvaluations);
        return converged;
    }

    void keep(State state) {
        covariance.keep(state);
        state.keepIn(unbounded, evolutionPath, ancestorCosts);
        x = state.keep(x);
        cost = state.keep(cost);
        stepSize = state.keep(stepSize);
        successRate = state.keep(successRate);
        converged = state.keep(converged);
    }

    /** Runs one window, given the costs after the last three. Returns whether to go on. */
    private boolean runWindow(double[] windowCosts, double minRelativeGain) {
        for (int i = 0; i < WINDOW_BASE + WINDOW_PER_COORDINATE * active.length; i++) {
            tryStep();
        }
        double gain = windowCosts[0] - cost;
        double maxStep = stepSize * covariance.maxDeviation();
        converged = !(gain > TOLERANCE * Math.abs(cost)
                && MAX_CATCH_UP * gain > cost - search.best().cost()
                && maxStep > TOLERANCE / 100);
        if (converged) {
            return false;
        }
        // On a plateau every step succeeds, and the step size would diverge.
        stepSize /= Math.max(1, maxStep);
        System.arraycopy(windowCosts, 1, windowCosts, 0, 2);
        windowCosts[2] = cost;
        return gain >= minRelativeGain * Math.abs(cost);
    }

    private void tryStep() {
        int n = active.length;
        Arrays.setAll(z, i -> gaussian.sample());
        covariance.multiply(z, step);
        double[] candidate = x.clone();
        for (int i = 0; i < n; i++) {
            candidate[active[i]] =
                    BoundTransform.toBounded(box, active[i], unbounded[i] + stepSize * box.width(active[i]) * step[i]);
        }
        double candidateCost = search.evaluate(candidate);
        boolean accepted = candidateCost <= cost && !Arrays.equals(candidate, x);
        successRate += SUCCESS_LEARNING_RATE * ((accepted ? 1 : 0) - successRate);
        if (accepted) {
            Arrays.setAll(unbounded, i -> unbounded[i] + stepSize * box.width(active[i]) * step[i]);
            updateCovariance();
            System.arraycopy(ancestorCosts, 1, ancestorCosts, 0, ANCESTORS - 1);
            ancestorCosts[ANCESTORS - 1] = cost;
            x = candidate;
            cost = candidateCost;
            search.accepted(candidateCost);
        } else if (candidateCost > ancestorCosts[0] && successRate < SUCCESS_THRESHOLD) {
            // The active covariance update: less variance along a step that failed badly.
            double learningRate = Math.min(0.4 / (Math.pow(n, 1.6) + 1), 1 / Math.max(1, 2 * Vectors.dot(z, z) - 1));
            covariance.rankOneUpdate(1 + learningRate, -learningRate, step, z);
        }
        // Step-size adaptation by the success rule, with damping 1 + n/2.
        stepSize *= Math.exp((successRate - TARGET_SUCCESS_RATE) / ((1 - TARGET_SUCCESS_RATE) * (1 + n / 2.0)));
    }

    /** After a success: cumulates the evolution path, and makes the rank-one update along it. */
    private void updateCovariance() {
        double pathRate = 2.0 / (active.length + 2);
        double learningRate = 2.0 / (active.length * active.length + 6);
        double pathVariance = pathRate * (2 - pathRate);
        boolean stalled = successRate >= SUCCESS_THRESHOLD;
        Vectors.combine(evolutionPath, 1 - pathRate, stalled ? 0 : Math.sqrt(pathVariance), step);
        covariance.solve(evolutionPath, z);
        covariance.rankOneUpdate(
                1 - learningRate + (stalled ? learningRate * pathVariance : 0), learningRate, evolutionPath, z);
    }
}
