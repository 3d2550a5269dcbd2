package lehr.eit.imaging.internal.method;

import lehr.anneal.Generators;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Prior;
import lehr.eit.imaging.Recipe;
import lehr.eit.imaging.internal.calibration.StageLikelihoods;
import lehr.eit.imaging.internal.outline.FlatInclusion;
import lehr.eit.imaging.internal.outline.OutlineSpace;
import lehr.eit.imaging.internal.posterior.PosteriorMaps;
import lehr.eit.imaging.internal.search.ObjectSearch;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.inverse.Series;
import lehr.eit.math.internal.algebra.ParallelProducts;
import org.apache.commons.rng.UniformRandomProvider;

/** Population annealing over the number, outlines and conductivities of objects in a uniform background. */
final class OutlineImager extends CalibratedImager {
    /** Whole frames keep threads busier than one frame's chains do, but each needs its own memory. */
    private static final int FRAMES_AT_ONCE = 4;

    OutlineImager(Calibrator calibrator, Recipe recipe) {
        super(calibrator, recipe);
        if (calibrator.recording.body().mesh().dimension() != 2) {
            throw new IllegalArgumentException("outlines need a flat body");
        }
    }

    @Override
    int framesAtOnce() {
        return FRAMES_AT_ONCE;
    }

    @Override
    Estimate estimate(double[] readings, long seed, Workers workers, Series.Listener listener, Checkpoint checkpoint) {
        CalibratedFrame frame = ParallelProducts.among(workers, () -> calibrator.calibrate(readings, true));
        StageLikelihoods likelihoods = new StageLikelihoods(frame.errors, frame.values, recipe.strength());
        ObjectSearch<FlatInclusion> search = new ObjectSearch<>(
                new OutlineSpace(calibrator.domain(), likelihoods, recipe.prior() == Prior.EXTREMES),
                recipe.evaluations(),
                seed);
        search.run(workers, listener, checkpoint.with(frame.watch));
        UniformRandomProvider random = Generators.seeded(seed);
        PosteriorMaps maps = PosteriorMaps.ofInclusions(
                frame.mesh,
                search.draw(workers).stream()
                        .map(draw -> draw.stream()
                                .map(inclusion -> inclusion.withContactLayer(random))
                                .toList())
                        .toList());
        Scene<FlatInclusion> best = search.best();
        return frame.estimate(
                likelihoods.present(),
                likelihoods.errorsAbout(best.table()),
                maps,
                1,
                best.table(),
                best.cost() - best.misfit(),
                search.effort(frame.watch.seconds()));
    }
}
