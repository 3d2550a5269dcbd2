package lehr.eit.imaging.internal.method;

import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Prior;
import lehr.eit.imaging.Recipe;
import lehr.eit.imaging.internal.calibration.StageLikelihoods;
import lehr.eit.imaging.internal.search.ObjectSearch;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.imaging.internal.solid.Container;
import lehr.eit.imaging.internal.solid.Solid;
import lehr.eit.imaging.internal.solid.SolidPosterior;
import lehr.eit.imaging.internal.solid.SolidSpace;
import lehr.eit.inverse.Series;
import lehr.eit.math.internal.algebra.ParallelProducts;

/** Population annealing over the number, shapes and conductivities of solid objects in a body of tetrahedra. */
final class SolidImager extends CalibratedImager {
    SolidImager(Calibrator calibrator, Recipe recipe) {
        super(calibrator, recipe);
    }

    @Override
    Estimate estimate(double[] readings, long seed, Workers workers, Series.Listener listener, Checkpoint checkpoint) {
        CalibratedFrame frame = ParallelProducts.among(workers, () -> calibrator.calibrate(readings, true));
        Container container = new Container(frame.mesh);
        StageLikelihoods likelihoods = new StageLikelihoods(frame.errors, frame.values, recipe.strength());
        ObjectSearch<Solid> search = new ObjectSearch<>(
                new SolidSpace(container, likelihoods, recipe.prior() == Prior.EXTREMES), recipe.evaluations(), seed);
        search.run(workers, listener, checkpoint.with(frame.watch));
        Scene<Solid> best = search.best();
        SolidPosterior posterior = new SolidPosterior(container, best.shapes(), search.draw(workers));
        return posterior.describe(frame.estimate(
                likelihoods.present(),
                likelihoods.errorsAbout(best.table()),
                posterior.maps(),
                1,
                best.table(),
                best.cost() - best.misfit(),
                search.effort(frame.watch.seconds())));
    }
}
