package lehr.anneal.constrained;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lehr.anneal.internal.local.LocalProblem;

/**
 * The augmented Lagrangian of Powell, Hestenes and Rockafellar, for inequality constraints. The cost and each
 * constraint are scaled by their spread over a random sample, so that units do not matter. Immutable.
 */
final class AugmentedLagrangian {
    /** The penalty parameter's first value and its limit. */
    private static final double INITIAL_PENALTY = 100;

    private static final double MAX_PENALTY = 1e12;

    /** It grows by this factor whenever the violation has not fallen by the same factor. */
    private static final double PENALTY_GROWTH = 4;

    /** It grows by this factor from one global search to the next. */
    private static final double RESTART_GROWTH = 30;

    /** Scaled constraints are tightened by this much, so that the iterates converge to a feasible point. */
    private static final double FEASIBILITY_MARGIN = 1e-11;

    private final double costScale;
    private final double[] scales;
    private final double[] multipliers;
    private final double penalty;
    private final double lastViolation;

    private AugmentedLagrangian(
            double costScale, double[] scales, double[] multipliers, double penalty, double lastViolation) {
        this.costScale = costScale;
        this.scales = scales;
        this.multipliers = multipliers;
        this.penalty = penalty;
        this.lastViolation = lastViolation;
    }

    static AugmentedLagrangian from(List<Outcome> sample, int constraints) {
        double[] scales = IntStream.range(0, constraints)
                .mapToDouble(i -> scale(sample, outcome -> outcome.constraints().get(i)))
                .toArray();
        return new AugmentedLagrangian(
                scale(sample, Outcome::cost),
                scales,
                new double[constraints],
                INITIAL_PENALTY,
                Double.POSITIVE_INFINITY);
    }

    private static double scale(List<Outcome> sample, ToDoubleFunction<Outcome> value) {
        return LocalProblem.spread(sample.stream().mapToDouble(value));
    }

    double merit(Outcome outcome) {
        double sum = outcome.cost() / costScale;
        for (int i = 0; i < scales.length; i++) {
            double estimate = multiplierEstimate(outcome, i);
            sum += (estimate * estimate - multipliers[i] * multipliers[i]) / (2 * penalty);
        }
        return sum;
    }

    /** The first-order multiplier update and the penalty update, at a minimiser of this merit function. */
    AugmentedLagrangian updatedAt(Outcome outcome) {
        double violation = IntStream.range(0, scales.length)
                .mapToDouble(i -> Math.max(0, outcome.constraints().get(i) / scales[i]))
                .sum();
        double[] next = IntStream.range(0, scales.length)
                .mapToDouble(i -> multiplierEstimate(outcome, i))
                .toArray();
        return new AugmentedLagrangian(
                costScale,
                scales,
                next,
                Math.min(MAX_PENALTY, violation > lastViolation / PENALTY_GROWTH ? PENALTY_GROWTH * penalty : penalty),
                violation);
    }

    /** For a new global search: a larger penalty, and no multipliers, since those hold only near one minimum. */
    AugmentedLagrangian forRestart() {
        return new AugmentedLagrangian(
                costScale,
                scales,
                new double[scales.length],
                Math.min(MAX_PENALTY, RESTART_GROWTH * penalty),
                Double.POSITIVE_INFINITY);
    }

    private double multiplierEstimate(Outcome outcome, int i) {
        return Math.max(0, multipliers[i] + penalty * (outcome.constraints().get(i) / scales[i] + FEASIBILITY_MARGIN));
    }
}
