package lehr.eit.imaging.internal.method;

import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Prior;
import lehr.eit.imaging.Recipe;
import lehr.eit.imaging.internal.calibration.ErrorAllowances;
import lehr.eit.imaging.internal.nodal.NodalFit;
import lehr.eit.inverse.Series;
import lehr.eit.math.internal.algebra.ParallelProducts;

/** The maximum a posteriori nodal image by Gauss-Newton steps, under a smoothness or a total-variation prior. */
final class GaussNewtonImager extends CalibratedImager {

    GaussNewtonImager(Calibrator calibrator, Recipe recipe) {
        super(calibrator, recipe);
    }

    @Override
    Estimate estimate(double[] readings, long seed, Workers workers, Series.Listener listener, Checkpoint checkpoint) {
        return ParallelProducts.among(workers, () -> {
            CalibratedFrame frame = calibrator.calibrate(readings, false);
            boolean edges = recipe.prior() == Prior.EDGES;
            NodalFit fit = frame.nodalFit(
                    frame.approximationError()
                            .nonlinear(
                                    edges
                                            ? ErrorAllowances.EDGES_APPROXIMATION_ERROR
                                            : ErrorAllowances.SMOOTH_APPROXIMATION_ERROR),
                    recipe.strength());
            fit.converge(
                    edges,
                    recipe.evaluations(),
                    share -> listener.onProgress(share, fit.misfit() + fit.priorCost()),
                    checkpoint.with(frame.watch));
            return frame.estimate(fit, seed);
        });
    }
}
