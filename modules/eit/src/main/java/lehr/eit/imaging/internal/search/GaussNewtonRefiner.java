package lehr.eit.imaging.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Refines a proposal to a local maximum a posteriori (MAP) estimate, by Gauss-Newton steps with Levenberg-Marquardt
 * damping in a trust region. It stops early on a proposal that will be rejected. For one thread.
 */
final class GaussNewtonRefiner<S extends Shape<S>> {
    /** The most forward solves for one proposal. */
    private static final int MOST_SOLVES = 18;

    /** The trust radius, the furthest that a vertex may move: its first and least values, in radii of the body. */
    private static final double FIRST_TRUST_RADIUS = 0.15;

    private static final double LEAST_TRUST_RADIUS = 0.002;

    /** Converged: a predicted reduction below this is not worth a solve. */
    private static final double TOLERANCE = 0.8;

    /** Early rejection: stop if this multiple of the predicted reduction, plus the margin, misses the threshold. */
    private static final double REJECTION_FACTOR = 1.3;

    /** Far from a fit, where the residual's variance is above this, one step shows little of what can be gained. */
    private static final double FAR_VARIANCE = 3;

    private static final double FAR_REJECTION_FACTOR = 3;

    private static final double REJECTION_MARGIN = 1;

    /** A draw is too nonlinear to correct if its correction's squared norm exceeds this share of its own. */
    private static final double MOST_CORRECTION = 0.3;

    /** Such a draw is scaled by this, toward the mode. */
    private static final double DRAW_SHRINKAGE = 0.6;

    /**
     * Ratios of actual to predicted reduction: the trust region grows above the first, and shrinks below the second.
     */
    private static final double GOOD_RATIO = 0.6;

    private static final double POOR_RATIO = 0.1;

    /** The new trust radius in those two cases, in lengths of the last step. */
    private static final double TRUST_GROWTH = 1.6;

    private static final double TRUST_SHRINKAGE = 0.4;

    /** Each try multiplies the damping by the overshoot times the step's length in trust radii, within bounds. */
    private static final int MOST_DAMPING_TRIES = 30;

    private static final double LEAST_DAMPING_GROWTH = 2;

    private static final double MOST_DAMPING_GROWTH = 10;

    private static final double DAMPING_OVERSHOOT = 1.5;

    private final SceneModel<S> model;
    private long solves;

    private record Solved<S>(List<S> shapes, SceneModel.Solution solution, double energy) {}

    GaussNewtonRefiner(SceneModel<S> model) {
        this.model = model;
    }

    long solves() {
        return solves;
    }

    /**
     * A draw from a scene's Laplace approximation, with a second-order correction for each solve. Uncorrected, it fits
     * the readings only to first order, and a rough outline acts as a larger one.
     */
    List<S> draw(Scene<S> scene, int corrections, UniformRandomProvider random) {
        double[] linear = scene.randomStep(random);
        double[] step = linear;
        for (int i = 0; i < corrections; i++) {
            Solved<S> solved = solve(scene.moved(step));
            double[] correction = scene.secondOrderCorrection(step, solved.solution.residual(), scene.precision);
            if (Vectors.dot(correction, correction) > MOST_CORRECTION * Vectors.dot(linear, linear)) {
                linear = Vectors.scaled(DRAW_SHRINKAGE, linear);
                step = linear;
            } else {
                step = Vectors.plus(linear, 1, correction);
            }
        }
        return scene.moved(step);
    }

    /** Evaluates the shapes without refining them, in one solve. */
    Scene<S> scene(List<S> shapes) {
        return scene(solve(shapes));
    }

    /** Steps until convergence, early rejection against the threshold, or this many solves. */
    Scene<S> refine(List<S> shapes, double threshold, long allowed) {
        long end = solves + Math.min(allowed, MOST_SOLVES);
        Scene<S> solved = scene(shapes);
        Scene<S> scene = solved;
        double trustRadius = FIRST_TRUST_RADIUS;
        while (solves < end && !shapes.isEmpty() && trustRadius > LEAST_TRUST_RADIUS) {
            scene = scene.refitted(model);
            double attainable = scene.predictedReduction(Vectors.scaled(-1, scene.precision.solve(scene.gradient)));
            if (attainable < TOLERANCE
                    || scene.cost()
                                    - (scene.variance > FAR_VARIANCE ? FAR_REJECTION_FACTOR : REJECTION_FACTOR)
                                            * attainable
                                    - REJECTION_MARGIN
                            > threshold) {
                break;
            }
            Cholesky damped = damped(scene, trustRadius);
            double[] step = Vectors.scaled(-1, damped.solve(scene.gradient));
            double predicted = scene.predictedReduction(step);
            Solved<S> next = solve(scene.moved(step));
            double length = length(scene, next.shapes);
            if (next.energy > scene.energy - POOR_RATIO * predicted && solves < end) {
                // A poor step in a curved valley: retry it with a second-order correction.
                next = solve(scene.moved(
                        Vectors.plus(step, 1, scene.secondOrderCorrection(step, next.solution.residual(), damped))));
            }
            double reduction = scene.energy - next.energy;
            trustRadius = reduction > GOOD_RATIO * predicted
                    ? Math.max(trustRadius, TRUST_GROWTH * length)
                    : reduction > POOR_RATIO * predicted ? length : TRUST_SHRINKAGE * length;
            if (reduction > 0) {
                solved = scene(next);
                scene = solved;
            }
        }
        return solved;
    }

    /** The damped Hessian, with the damping raised until the step lies in the trust region. */
    private Cholesky damped(Scene<S> scene, double trustRadius) {
        Cholesky damped = scene.precision;
        double damping = 1;
        for (int tries = 0; tries < MOST_DAMPING_TRIES; tries++) {
            double length = length(scene, scene.moved(Vectors.scaled(-1, damped.solve(scene.gradient))));
            if (length <= trustRadius) {
                break;
            }
            damping *= Math.max(
                    LEAST_DAMPING_GROWTH, Math.min(MOST_DAMPING_GROWTH, DAMPING_OVERSHOOT * length / trustRadius));
            damped = new Cholesky(scene.hessian, 1, damping);
        }
        return damped;
    }

    private double length(Scene<S> scene, List<S> moved) {
        return IntStream.range(0, moved.size())
                .mapToDouble(i -> scene.shapes.get(i).displacement(moved.get(i)))
                .max()
                .orElse(0);
    }

    private Solved<S> solve(List<S> shapes) {
        solves++;
        SceneModel.Solution solution = model.solve(shapes);
        return new Solved<>(
                shapes, solution, Scene.energy(solution.residual(), solution.penalties(), Scene.parameters(shapes)));
    }

    /** Call straight after the solve, while the model's fields are its own. */
    private Scene<S> scene(Solved<S> solved) {
        return new Scene<>(solved.shapes, solved.solution, model.priorCost(solved.shapes));
    }
}
