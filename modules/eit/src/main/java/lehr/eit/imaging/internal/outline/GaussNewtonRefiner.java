package lehr.eit.imaging.internal.outline;

import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Lets proposed blobs settle by Gauss-Newton steps in a trust region, and gives up on hopeless ones early. For one
 * thread.
 */
final class GaussNewtonRefiner {
    /** The most solves that one move may take to settle. */
    private static final int MOST_SOLVES = 25;

    /** How far a corner may move in the first step, as a share of the arena's radius. */
    private static final double FIRST_REACH = 0.15;

    /** A foreseen gain below this is not worth a solve. */
    private static final double SETTLED = 0.3;

    /** A move is hopeless if this many times its foreseen gain, and the slack, do not reach the threshold. */
    private static final double OPTIMISM = 1.5;

    private static final double SLACK = 2;

    /** A draw strays if its correction's square is more than this share of its own. */
    private static final double STRAY = 0.3;

    private final LeadFields fields;
    private final Domain arena;
    private final Likelihood likelihood;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Solved(
            List<FourierInclusion> blobs,
            ElementCoverage painting,
            OverlapPenalty crowding,
            double[] table,
            double[] residual,
            double energy) {}

    GaussNewtonRefiner(Domain arena, Likelihood likelihood) {
        this.arena = arena;
        this.likelihood = likelihood;
        fields = new LeadFields(likelihood.calibration().model());
    }

    long solves() {
        return fields.solves();
    }

    /**
     * A draw about a scene. One from its Gaussian fits the readings only to first order, and a rough outline acts as a
     * larger one, so each solve goes into putting that right. A draw that strays too far for that is drawn in.
     */
    List<FourierInclusion> draw(Scene scene, int solves, UniformRandomProvider random) {
        double[] linear = scene.randomStep(random);
        double[] step = linear;
        for (int i = 0; i < solves; i++) {
            Solved solved = solve(scene.moved(step));
            double[] back = scene.unbend(step, solved.residual, scene.precision);
            if (Vectors.dot(back, back) > STRAY * Vectors.dot(linear, linear)) {
                linear = Vectors.scaled(0.6, linear);
                step = linear;
            } else {
                step = Vectors.plus(linear, 1, back);
            }
        }
        return scene.moved(step);
    }

    /** The blobs as they are, for one solve. */
    Scene scene(List<FourierInclusion> blobs) {
        return scene(solve(blobs));
    }

    /** Steps until they have settled, or look unable to reach the threshold, or have had this many solves. */
    Scene settle(List<FourierInclusion> blobs, double threshold, long solves) {
        long end = fields.solves() + Math.min(solves, MOST_SOLVES);
        Scene solved = scene(blobs);
        Scene scene = solved;
        double reach = FIRST_REACH * arena.radius;
        while (fields.solves() < end && !blobs.isEmpty() && reach > 0.002 * arena.radius) {
            scene = scene.withFittedRoughness();
            double hope = scene.foreseenGain(Vectors.scaled(-1, scene.precision.solve(scene.gradient)));
            if (hope < SETTLED || scene.cost() - OPTIMISM * hope - SLACK > threshold) {
                break;
            }
            Cholesky damped = damped(scene, reach);
            double[] step = Vectors.scaled(-1, damped.solve(scene.gradient));
            double foreseen = scene.foreseenGain(step);
            Solved next = solve(scene.moved(step));
            double length = length(scene, next.blobs);
            if (next.energy > scene.energy - 0.1 * foreseen && fields.solves() < end) {
                // The valley bends, so take back what the step did beyond first order.
                next = solve(scene.moved(Vectors.plus(step, 1, scene.unbend(step, next.residual, damped))));
            }
            double gain = scene.energy - next.energy;
            reach = gain > 0.6 * foreseen
                    ? Math.max(reach, 1.6 * length)
                    : gain > 0.1 * foreseen ? length : 0.4 * length;
            if (gain > 0) {
                solved = scene(next);
                scene = solved;
            }
        }
        return solved;
    }

    /** Levenberg's damping, raised until no corner moves beyond the reach. */
    private static Cholesky damped(Scene scene, double reach) {
        Cholesky damped = scene.precision;
        double damping = 1;
        for (int tries = 0; tries < 30; tries++) {
            double length = length(scene, scene.moved(Vectors.scaled(-1, damped.solve(scene.gradient))));
            if (length <= reach) {
                break;
            }
            damping *= Math.max(2, Math.min(10, 1.5 * length / reach));
            damped = new Cholesky(scene.curvature, 1, damping);
        }
        return damped;
    }

    private static double length(Scene scene, List<FourierInclusion> moved) {
        return IntStream.range(0, moved.size())
                .mapToDouble(i -> moved.get(i).ring.distance(scene.blobs.get(i).ring))
                .max()
                .orElse(0);
    }

    private Solved solve(List<FourierInclusion> blobs) {
        ElementCoverage painting = new ElementCoverage(arena, blobs);
        OverlapPenalty crowding = new OverlapPenalty(arena, blobs);
        double[] table = fields.solve(painting.relative);
        double[] residual = likelihood.residual(table);
        return new Solved(
                blobs,
                painting,
                crowding,
                table,
                residual,
                Scene.energy(likelihood, residual, crowding.stretches(), Scene.parameters(blobs)));
    }

    /** Call straight after the solve, while the fields are its own. */
    private Scene scene(Solved solved) {
        return new Scene(
                likelihood,
                solved.blobs,
                solved.table,
                solved.residual,
                likelihood.changes(solved.painting.responses(fields)),
                solved.crowding);
    }
}
