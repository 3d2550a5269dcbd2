package lehr.eit.imaging.internal.method;

import java.util.Optional;
import java.util.function.Function;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Recipe;
import lehr.eit.imaging.internal.nodal.NodalFit;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.Series;
import lehr.eit.math.internal.algebra.ParallelProducts;

/** One linearised Gauss-Newton step from the empty body. A series shares one reconstruction matrix. */
final class LinearImager extends CalibratedImager {
    LinearImager(Calibrator calibrator, Recipe recipe) {
        super(calibrator, recipe);
    }

    @Override
    Estimate estimate(double[] readings, long seed, Workers workers, Series.Listener listener, Checkpoint checkpoint) {
        return ParallelProducts.among(workers, () -> {
            CalibratedFrame frame = calibrator.calibrate(readings, false);
            NodalFit fit = linearised(frame);
            fit.takeOneStep();
            return frame.estimate(fit, seed);
        });
    }

    /** The matrix of the frame that changes most serves all frames that lack the same readings. */
    @Override
    Function<Measurement, Optional<Series.Frame>> shortcut() {
        CalibratedFrame strongest = calibrator.calibrate(calibrator.farthestReadings(), false);
        NodalFit fit = linearised(strongest);
        return other -> strongest.hasSameReadingsAs(other)
                ? Optional.of(
                        new Series.Frame(strongest.oneStep(fit, other.values().toArray()), Double.NaN, Double.NaN, 0))
                : Optional.empty();
    }

    private NodalFit linearised(CalibratedFrame frame) {
        return frame.nodalFit(frame.approximationError().linear(), recipe.strength());
    }
}
