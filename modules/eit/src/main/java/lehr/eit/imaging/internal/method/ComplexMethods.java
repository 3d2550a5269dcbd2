package lehr.eit.imaging.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.forward.Phasors;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Method;
import lehr.eit.imaging.Prior;
import lehr.eit.imaging.Recipe;
import lehr.eit.imaging.internal.calibration.ErrorAllowances;
import lehr.eit.imaging.internal.complex.ComplexErrors;
import lehr.eit.imaging.internal.complex.Stacked;
import lehr.eit.imaging.internal.nodal.ComplexNodalFit;
import lehr.eit.imaging.internal.outline.ClosedCurve;
import lehr.eit.imaging.internal.outline.ComplexInclusion;
import lehr.eit.imaging.internal.outline.ComplexOutlineSpace;
import lehr.eit.imaging.internal.outline.Domain;
import lehr.eit.imaging.internal.posterior.ComplexMaps;
import lehr.eit.imaging.internal.posterior.PosteriorMaps;
import lehr.eit.imaging.internal.search.ObjectSearch;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.inverse.Series;
import lehr.eit.math.internal.algebra.ParallelProducts;
import lehr.eit.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/** The three calibrated methods on one complex frame. */
final class ComplexMethods {
    private final ComplexCalibrator calibrator;
    private final Recipe recipe;
    private @Nullable Domain domain;

    ComplexMethods(ComplexCalibrator calibrator, Recipe recipe) {
        this.calibrator = calibrator;
        this.recipe = recipe;
    }

    Estimate estimate(Phasors readings, long seed, Workers workers, Series.Listener listener, Checkpoint checkpoint) {
        ComplexFrame frame =
                ParallelProducts.among(workers, () -> calibrator.calibrate(readings, recipe.method() == Method.ANNEAL));
        Checkpoint timed = checkpoint.with(frame.real().watch);
        return switch (recipe.method()) {
            case ANNEAL -> anneal(frame, seed, workers, listener, timed);
            case GAUSS_NEWTON ->
                ParallelProducts.among(workers, () -> frame.estimate(converged(frame, listener, timed), seed));
            case LINEAR ->
                ParallelProducts.among(workers, () -> {
                    ComplexNodalFit fit = linearised(frame);
                    fit.takeOneStep();
                    return frame.estimate(fit, seed);
                });
        };
    }

    /** For the linear method, one frame's matrix serves all frames that lack the same readings. */
    Function<Phasors, Optional<Series.Frame>> shortcut(Phasors strongest) {
        if (recipe.method() != Method.LINEAR) {
            return readings -> Optional.empty();
        }
        ComplexFrame frame = calibrator.calibrate(strongest, false);
        ComplexNodalFit fit = linearised(frame);
        return readings -> frame.real().hasSameReadingsAs(calibrator.measurement(readings))
                ? Optional.of(new Series.Frame(frame.oneStep(fit, readings), Double.NaN, Double.NaN, 0))
                : Optional.empty();
    }

    private ComplexNodalFit linearised(ComplexFrame frame) {
        return frame.nodalFit(frame.errors().approximationError().linear(), recipe.strength());
    }

    private ComplexNodalFit converged(ComplexFrame frame, Series.Listener listener, Checkpoint checkpoint) {
        boolean edges = recipe.prior() == Prior.EDGES;
        double allowance =
                edges ? ErrorAllowances.EDGES_APPROXIMATION_ERROR : ErrorAllowances.SMOOTH_APPROXIMATION_ERROR;
        ComplexNodalFit fit =
                frame.nodalFit(frame.errors().approximationError().nonlinear(allowance), recipe.strength());
        fit.converge(
                edges,
                recipe.evaluations(),
                share -> listener.onProgress(share, fit.misfit() + fit.priorCost()),
                checkpoint);
        return fit;
    }

    private Estimate anneal(
            ComplexFrame frame, long seed, Workers workers, Series.Listener listener, Checkpoint checkpoint) {
        Mesh mesh = frame.real().mesh;
        if (domain == null) {
            domain = new Domain(mesh);
        }
        ComplexOutlineSpace space =
                new ComplexOutlineSpace(domain, frame.errors(), recipe.strength(), recipe.prior() == Prior.EXTREMES);
        ObjectSearch<ComplexInclusion> search = new ObjectSearch<>(space, recipe.evaluations(), seed);
        search.run(workers, listener, checkpoint);
        List<List<ComplexInclusion>> draws = search.draw(workers);
        Scene<ComplexInclusion> best = search.best();
        ComplexErrors learned = space.errorsAbout(best.shapes());
        ComplexMaps maps = ComplexMaps.ofObjects(
                mesh,
                learned.background(),
                PosteriorMaps.ofInclusions(mesh, each(draws, ComplexInclusion::classified)),
                each(draws, inclusion -> {
                    ClosedCurve curve = inclusion.classified().curve();
                    return new ComplexMaps.Drawn(
                            point -> curve.contains(point[0], point[1]), curve::fill, inclusion.logarithm());
                }));
        return frame.estimate(
                space.likelihood(),
                learned,
                maps,
                Stacked.split(best.table()),
                best.cost() - best.misfit(),
                search.effort(frame.real().watch.seconds()));
    }

    private static <T> List<List<T>> each(List<List<ComplexInclusion>> draws, Function<ComplexInclusion, T> map) {
        return draws.stream().map(draw -> draw.stream().map(map).toList()).toList();
    }
}
