package lehr.eit.imaging.internal.method;

import java.util.List;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Prior;
import lehr.eit.imaging.Recipe;
import lehr.eit.imaging.internal.calibration.FrameErrors;
import lehr.eit.imaging.internal.outline.OutlineSearch;
import lehr.eit.imaging.internal.outline.Scene;
import lehr.eit.imaging.internal.posterior.PosteriorMaps;
import lehr.eit.inverse.Series;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.ParallelProducts;

/** Population annealing over the number, outlines and conductivities of objects in a uniform background. */
final class OutlineImager extends CalibratedImager {
    OutlineImager(Calibrator calibrator, Recipe recipe) {
        super(calibrator, recipe);
        if (calibrator.recording.body().mesh().dimension() != 2) {
            throw new IllegalArgumentException("outlines need a flat body");
        }
    }

    @Override
    Estimate estimate(double[] readings, long seed, Workers workers, Series.Listener listener, Checkpoint checkpoint) {
        CalibratedFrame frame = ParallelProducts.among(workers, () -> calibrator.calibrate(readings, true));
        OutlineSearch search = new OutlineSearch(
                calibrator.domain(),
                frame.errors,
                frame.values,
                recipe.prior() == Prior.EXTREMES,
                recipe.strength(),
                recipe.evaluations(),
                seed);
        Checkpoint timed = checkpoint.with(frame.watch);
        timed.restore(search);
        while (!search.finished() && !timed.interrupted()) {
            search.advance(workers);
            timed.offer(search);
            listener.onProgress(
                    (double) search.evaluations() / recipe.evaluations(),
                    search.best().cost());
        }
        timed.close(search);
        PosteriorMaps maps = PosteriorMaps.ofInclusions(frame.mesh, search.draw(workers));
        Scene best = search.best();
        // A short search ends with the errors of a linear image, which can put the background a fifth out.
        FrameErrors learned = search.rounds().stream().allMatch(round -> round.stage() == 0)
                ? FrameErrors.about(
                        frame.errors.calibration(), frame.values, best.table(), new Matrix(1, best.table().length))
                : search.likelihood().errors();
        return frame.estimate(
                search.likelihood(),
                learned,
                maps,
                1,
                best.table(),
                best.cost() - best.misfit(),
                effort(search, frame.watch.seconds()));
    }

    private static Estimate.Effort effort(OutlineSearch search, double seconds) {
        List<OutlineSearch.Round> rounds = search.rounds();
        return new Estimate.Effort(
                search.evaluations(),
                rounds.stream().mapToLong(OutlineSearch.Round::accepted).sum(),
                seconds,
                rounds.stream()
                        .map(round -> new Estimate.Round(
                                round.stage() + 1,
                                round.evaluations(),
                                round.cost(),
                                (double) round.accepted() / Math.max(1, round.moves())))
                        .toList());
    }
}
