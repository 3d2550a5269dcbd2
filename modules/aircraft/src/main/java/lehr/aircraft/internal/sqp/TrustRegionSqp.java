package lehr.aircraft.internal.sqp;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Fletcher's Sl1QP (Nocedal and Wright, Numerical Optimization, 18.5): trust-region steps on an l1 penalty function,
 * with second-order corrections and a damped BFGS Hessian. Where no point is feasible it finds the least violation, and
 * its multipliers then mark the constraints that conflict. Variables and margins should have sizes near 1.
 */
public final class TrustRegionSqp {
    public static final double FIRST_PENALTY = 3;
    private static final double LAST_PENALTY = 30;
    private static final double FIRST_CURVATURE = 1;
    private static final double FIRST_RADIUS = 0.06;
    private static final double GREATEST_RADIUS = 0.25;
    private static final double LEAST_RADIUS = 2e-4;
    private static final double QP_TOLERANCE = 2e-6;
    private static final int MOST_ITERATIONS = 80;
    private static final int CORRECTIONS = 3;

    /** Further steps on the same slopes, after one that went as predicted to the region's edge. */
    private static final int CHORD_STEPS = 2;

    /** A run ends as hopeless if this many more steps like its last would not reach the cutoff. */
    private static final int PATIENCE = 8;

    private final Function<double[], Optional<Sample>> model;
    private final double[] lower;
    private final double[] upper;
    private final double[][] curvature;
    private double[] x;
    private Sample here;
    private double radius = FIRST_RADIUS;
    private double penalty = FIRST_PENALTY;
    private boolean heldByRegion;
    private double[] multipliers;
    private double[] reducedGradient;

    /** Starts at a point in a box, where the model has these values. The model gives nothing where it fails. */
    public TrustRegionSqp(
            Function<double[], Optional<Sample>> model,
            double[] start,
            Sample atStart,
            double[] lower,
            double[] upper) {
        this.model = model;
        this.lower = lower.clone();
        this.upper = upper.clone();
        x = start.clone();
        here = atStart;
        curvature = ElasticQp.diagonal(x.length, FIRST_CURVATURE);
        multipliers = new double[atStart.margins.length];
        reducedGradient = new double[x.length];
    }

    /**
     * Iterates until steps gain less than the tolerance.
     *
     * @param cutoff a merit below which the result is of no use
     * @param acceptable the margin down to which a point counts as feasible
     * @param affordable whether this many more evaluations may be made
     */
    public void run(double tolerance, double cutoff, double acceptable, IntPredicate affordable) {
        double[] before = x;
        double recent = Double.POSITIVE_INFINITY;
        for (int iteration = 0;
                iteration < MOST_ITERATIONS && x.length > 0 && affordable.test(x.length + 1);
                iteration++) {
            Linearization slopes = new Linearization(model, x, here, difference(upper, x));
            updateCurvature(difference(x, before), difference(reducedGradient, slopes.lagrangian(multipliers)));
            before = x;
            double gain = step(slopes, tolerance, Integer.MAX_VALUE);
            for (int i = 0; i < CHORD_STEPS && heldByRegion; i++) {
                gain += step(slopes, tolerance, 1);
            }
            if (gain + recent < 2 * tolerance || gain == 0) {
                if (penalty == LAST_PENALTY || here.violation(acceptable) == 0) {
                    return;
                }
                penalty = LAST_PENALTY;
                radius = Math.max(radius, FIRST_RADIUS / 4);
                gain += step(slopes, tolerance, Integer.MAX_VALUE);
                if (gain < tolerance) {
                    return;
                }
            }
            if (here.merit(FIRST_PENALTY) + PATIENCE * Math.max(gain, recent / 2) < cutoff) {
                return;
            }
            recent = gain;
        }
    }

    public double[] point() {
        return x.clone();
    }

    public Sample sample() {
        return here;
    }

    /** For each margin, the objective that one more unit of it would gain. */
    public double[] multipliers() {
        return multipliers.clone();
    }

    /** The Lagrangian's gradient, which is not zero where a bound holds a variable. */
    public double[] reducedGradient() {
        return reducedGradient.clone();
    }

    /** Shrinks the region until a step gains, and returns the gain; 0 if there is none to be had. */
    private double step(Linearization slopes, double tolerance, int attempts) {
        double merit = here.merit(penalty);
        heldByRegion = false;
        for (int attempt = 0; attempt < attempts && radius > LEAST_RADIUS; attempt++) {
            ElasticQp plan = solve(slopes, here);
            multipliers = plan.multipliers;
            reducedGradient = slopes.lagrangian(multipliers);
            double predicted = plan.merit - merit;
            if (!(predicted > tolerance / 2)) {
                return 0;
            }
            double length = Arrays.stream(plan.step).map(Math::abs).max().orElseThrow();
            double gain = tryStep(slopes, plan.step, merit, predicted);
            heldByRegion = gain > 0.5 * predicted && length > 0.9 * radius;
            if (gain > 0.6 * predicted) {
                radius = Math.min(GREATEST_RADIUS, Math.max(radius, 2 * length));
            } else if (gain < 0.25 * predicted && attempts > 1) {
                radius = length / (gain > 0 ? 2 : 3);
            }
            if (gain > 0) {
                return gain;
            }
        }
        return 0;
    }

    /** Curved constraints spoil a good step (the Maratos effect). A correction costs only one more evaluation. */
    private double tryStep(Linearization slopes, double[] first, double merit, double predicted) {
        double[] origin = x;
        double[] step = first;
        double best = 0;
        double last = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= CORRECTIONS; i++) {
            double[] trial = origin.clone();
            for (int j = 0; j < trial.length; j++) {
                trial[j] = Math.max(lower[j], Math.min(upper[j], origin[j] + step[j]));
            }
            Optional<Sample> there = model.apply(trial);
            double gain = there.map(sample -> sample.merit(penalty) - merit).orElse(Double.NEGATIVE_INFINITY);
            if (gain > best) {
                best = gain;
                x = trial;
                here = there.orElseThrow();
            }
            if (gain <= last || gain > 0.85 * predicted || i == CORRECTIONS) {
                break;
            }
            last = gain;
            step = solve(slopes, slopes.after(there.orElseThrow(), difference(origin, trial)), origin).step;
        }
        return best;
    }

    private ElasticQp solve(Linearization slopes, Sample values) {
        return solve(slopes, values, x);
    }

    private ElasticQp solve(Linearization slopes, Sample values, double[] from) {
        double[] least = new double[from.length];
        double[] most = new double[from.length];
        for (int j = 0; j < from.length; j++) {
            least[j] = Math.max(-radius, lower[j] - from[j]);
            most[j] = Math.min(radius, upper[j] - from[j]);
        }
        return new ElasticQp(slopes, values, curvature, least, most, penalty, QP_TOLERANCE);
    }

    /** BFGS with Powell's damping, which keeps the matrix positive definite. */
    private void updateCurvature(double[] step, double[] change) {
        double[] expected = ElasticQp.times(curvature, step);
        double along = Linearization.dot(step, expected);
        if (along < 1e-10) {
            return;
        }
        double found = Linearization.dot(step, change);
        double share = found >= 0.2 * along ? 1 : 0.8 * along / (along - found);
        double[] damped = new double[step.length];
        Arrays.setAll(damped, j -> share * change[j] + (1 - share) * expected[j]);
        double product = Linearization.dot(step, damped);
        for (int i = 0; i < step.length; i++) {
            for (int j = 0; j < step.length; j++) {
                curvature[i][j] += damped[i] * damped[j] / product - expected[i] * expected[j] / along;
            }
        }
    }

    private static double[] difference(double[] a, double[] b) {
        double[] difference = new double[a.length];
        Arrays.setAll(difference, j -> a[j] - b[j]);
        return difference;
    }
}
