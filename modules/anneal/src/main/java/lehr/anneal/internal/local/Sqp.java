package lehr.anneal.internal.local;

import java.util.Arrays;
import java.util.List;
import lehr.anneal.internal.math.Vectors;

/**
 * Sequential quadratic programming with finite differences, a BFGS Hessian, and a line search on the l1 penalty
 * function with a second-order correction (Nocedal and Wright, Numerical Optimization, chapter 18). Without constraints
 * it is the BFGS method within bounds.
 */
public final class Sqp implements LocalSearch {
    /** Scaled constraints are tightened by this much, so that the iterates converge to a feasible point. */
    private static final double FIRST_MARGIN = 1e-15;

    /** A last iterate that is not feasible is projected this often at most, with ten times the margin each time. */
    private static final int PROJECTIONS = 8;

    /** Progress is judged over this many iterations. */
    private static final int WINDOW = 4;

    private static final int MOST_NOISE_ESTIMATES = 3;

    /** So many steps in a row that meet a point with no value end the search, which cannot slide along such an edge. */
    private static final int MOST_BLOCKED = 3;

    /** A line search ends within a factor of the minimum that grows with a batch's share of a gradient. */
    private static final double LINE_ACCURACY = 1.3;

    private static final double LINE_ACCURACY_PER_SHARE = 2;

    private final LocalProblem problem;
    private final FiniteDifferences differences;
    private final BfgsMatrix hessian;
    private final double firstStep;
    private final Penalty penalty;
    private final double[] gains = new double[WINDOW];
    private double[] multipliers;
    private double[][] gradients = new double[0][];
    private Sample here;
    private Sample differentiatedAt;
    private double margin = FIRST_MARGIN;
    private int iterations;
    private int noiseEstimates;
    private int blocked;
    private boolean converged;

    /** From a point with finite values. The first step's length is a share of the ranges. */
    public Sqp(LocalProblem problem, Sample start, double firstStep) {
        this.problem = problem;
        this.firstStep = firstStep;
        here = start;
        differentiatedAt = start;
        differences = new FiniteDifferences(problem);
        hessian = new BfgsMatrix(problem.dimension());
        multipliers = new double[start.values().length - 1];
        penalty = new Penalty(multipliers.length);
        Arrays.fill(gains, Double.POSITIVE_INFINITY);
    }

    @Override
    public Sample here() {
        return here;
    }

    @Override
    public double recentGain() {
        return Arrays.stream(gains).sum() * problem.scales[0];
    }

    @Override
    public boolean iterate() {
        if (converged) {
            return false;
        }
        linearize();
        Sample before = here;
        Subproblem model = new Subproblem(problem, hessian, here.x(), gradients);
        double[] step = model.solve(constraints(here));
        multipliers = model.multipliers();
        penalty.update(multipliers);
        double[] change = Vectors.times(gradients, step);
        double[] now = constraints(here);
        double slope = change[0] + penalty.of(Vectors.of(now.length, i -> now[i] + change[i + 1])) - penalty.of(now);
        boolean promising = -slope > differences.error(here) && Double.isFinite(slope);
        if (promising) {
            search(model, step, slope);
        }
        double gain = merit(before) - merit(here);
        boolean free = blocked < MOST_BLOCKED;
        if (free && gain > 2 * differences.error(here)) {
            gains[iterations++ % WINDOW] = gain;
        } else if (!free || !recover(promising)) {
            converged = true;
            makeFeasible();
        }
        return !converged;
    }

    private void linearize() {
        double[][] before = gradients;
        gradients = differences.gradients(here, hessian.diagonal());
        if (before.length == 0) {
            double curvature = Vectors.norm(gradients[0]) / firstStep;
            hessian.reset(curvature > 0 && Double.isFinite(curvature) ? curvature : 1);
        } else {
            double[] weights = Vectors.of(gradients.length, i -> i == 0 ? 1 : multipliers[i - 1]);
            double[] change = Vectors.weightedSum(gradients, weights);
            Vectors.combine(change, 1, -1, Vectors.weightedSum(before, weights));
            hessian.update(problem.step(differentiatedAt.x(), here.x()), change);
        }
        differentiatedAt = here;
    }

    private void search(Subproblem model, double[] step, double slope) {
        LineSearch line = new LineSearch(problem, here, step, this::merit, slope);
        Sample full = line.tryLength(1);
        boolean bound = Vectors.largestMagnitude(multipliers) > 0;
        if (bound && full.isFinite() && merit(line.best()) - merit(here) > 0.25 * slope) {
            // Curved constraints spoil a good step (the Maratos effect).
            Sample corrected = corrected(model, full);
            if (corrected.isFinite() && merit(corrected) < merit(line.best())) {
                here = corrected;
                return;
            }
        }
        if (!bound || !(merit(line.best()) < merit(here))) {
            double share = (double) problem.batchSize / problem.dimension();
            line.refine(bound ? Double.POSITIVE_INFINITY : LINE_ACCURACY + LINE_ACCURACY_PER_SHARE * share);
        }
        here = line.best();
        blocked = line.metFailure() ? blocked + 1 : 0;
    }

    /** Solves the model again, with the constraints' curvature that a trial has shown. */
    private Sample corrected(Subproblem model, Sample trial) {
        double[] linear = Vectors.times(gradients, problem.step(here.x(), trial.x()));
        double[] found = constraints(trial);
        double[] step = model.solve(Vectors.of(found.length, i -> found[i] - linear[i + 1]));
        return problem.evaluate(List.of(problem.moved(here.x(), 1, step))).get(0);
    }

    /** After an iteration without gain, looks for the cause in the gradient. Returns whether to try again. */
    private boolean recover(boolean promising) {
        differentiatedAt = here;
        if ((promising || iterations == 0) && noiseEstimates++ < MOST_NOISE_ESTIMATES && differences.findsNoise(here)) {
            if (iterations < WINDOW) {
                gradients = new double[0][];
                hessian.reset(1);
            }
            return true;
        }
        return promising && differences.refine();
    }

    /** Moves the current point to the nearest one that the last linearisation calls feasible, until it is. */
    public void makeFeasible() {
        for (int i = 0; i < PROJECTIONS && gradients.length > 0 && !here.isFeasible(); i++) {
            double[][] withoutCost = gradients.clone();
            withoutCost[0] = new double[problem.dimension()];
            double[] step = new Subproblem(problem, hessian, here.x(), withoutCost).solve(constraints(here));
            Sample next =
                    problem.evaluate(List.of(problem.moved(here.x(), 1, step))).get(0);
            if (!next.isFinite() || violation(next) > 2 * violation(here)) {
                return;
            }
            margin *= 10;
            here = next;
        }
    }

    private double violation(Sample at) {
        return Arrays.stream(constraints(at)).map(value -> Math.max(0, value)).sum();
    }

    private double[] constraints(Sample at) {
        return Vectors.of(multipliers.length, i -> problem.scaled(at, i + 1) + margin);
    }

    private double merit(Sample at) {
        return problem.scaled(at, 0) + penalty.of(constraints(at));
    }
}
