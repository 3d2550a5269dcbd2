package lehr.eit.imaging.internal.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Recipe;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.Series;

/** A Bayesian method that images each frame by itself, under an error model that was learned from the readings. */
public abstract class CalibratedImager implements Imager {
    final Calibrator calibrator;
    final Recipe recipe;

    private interface FrameSolver {
        Series.Frame solve(int frame, int threads, Checkpoint place);
    }

    CalibratedImager(Calibrator calibrator, Recipe recipe) {
        this.calibrator = calibrator;
        this.recipe = recipe;
    }

    /** The method that a recipe names. */
    public static CalibratedImager of(Calibrator calibrator, Recipe recipe) {
        return switch (recipe.method()) {
            case ANNEAL ->
                calibrator.recording.body().mesh().dimension() == 2
                        ? new OutlineImager(calibrator, recipe)
                        : new SolidImager(calibrator, recipe);
            case GAUSS_NEWTON -> new GaussNewtonImager(calibrator, recipe);
            case LINEAR -> new LinearImager(calibrator, recipe);
        };
    }

    abstract Estimate estimate(
            double[] readings, long seed, Workers workers, Series.Listener listener, Checkpoint checkpoint);

    /** A way to a frame's image that is quicker than {@link #estimate}, for the frames that have one. */
    Function<Measurement, Optional<Series.Frame>> shortcut() {
        return measurement -> Optional.empty();
    }

    /** How many later frames of a series it may image at the same time. */
    int framesAtOnce() {
        return 1;
    }

    /** Images any readings of the recording's body and protocol. */
    public final Estimate image(
            double[] readings, long seed, int threads, Series.Listener listener, Checkpoint checkpoint) {
        try (Workers workers = new Workers(threads)) {
            return estimate(readings, seed, workers, listener, checkpoint);
        }
    }

    @Override
    public final ImageSeries run(long seed, int threads, Series.Listener listener, Checkpoint checkpoint) {
        List<double[]> readings = calibrator.recording.frames();
        int count = readings.size();
        int shown = count == 1 ? 0 : calibrator.mostChanged();
        Map<Integer, Estimate> kept = new ConcurrentHashMap<>();
        SeriesProgress progress = new SeriesProgress(count, listener);
        FrameSolver solve = (frame, own, place) -> {
            Estimate estimate = image(readings.get(frame), seed + frame, own, progress.of(frame), place);
            if (frame == 0 || frame == shown) {
                kept.put(frame, estimate);
            }
            return Series.Frame.of(estimate);
        };
        List<Series.Frame> frames = frames(solve, threads, progress, checkpoint);
        Estimate first = Objects.requireNonNull(kept.get(0));
        if (shown >= frames.size() || (checkpoint.interrupted() && !kept.containsKey(shown))) {
            return series(first, frames, 0, first);
        }
        // A shortcut solves no model, and a checkpoint keeps only a frame's image. The seed gives the same again.
        Estimate estimate = kept.computeIfAbsent(
                shown,
                frame -> image(readings.get(frame), seed + frame, threads, (share, cost) -> {}, Checkpoint.none()));
        Series.Frame brief = frames.get(shown);
        frames.set(
                shown, new Series.Frame(brief.image(), brief.cost(), brief.relativeMisfit(), estimate.evaluations()));
        return series(first, frames, shown, estimate);
    }

    /** An interrupted series ends before the first frame that was not finished. */
    private List<Series.Frame> frames(FrameSolver solve, int threads, SeriesProgress progress, Checkpoint checkpoint) {
        Recording recording = calibrator.recording;
        int later = recording.frames().size() - 1;
        List<Series.Frame> frames = new ArrayList<>(List.of(solve.solve(0, threads, checkpoint.part(0))));
        if (later == 0) {
            return frames;
        }
        Function<Measurement, Optional<Series.Frame>> shortcut = shortcut();
        int together = Math.min(Math.min(threads, later), framesAtOnce());
        try (Workers workers = new Workers(together)) {
            workers
                    .map(later, i -> {
                        int frame = i + 1;
                        Optional<Series.Frame> done = checkpoint.interrupted()
                                ? Optional.empty()
                                : shortcut.apply(calibrator.measurement(
                                                recording.frames().get(frame)))
                                        .or(() -> Series.Frame.once(
                                                checkpoint.part(frame),
                                                recording.body().mesh(),
                                                place -> solve.solve(frame, threads / together, place)));
                        done.ifPresent(one -> progress.of(frame).onProgress(1, one.cost()));
                        return done;
                    })
                    .stream()
                    .takeWhile(Optional::isPresent)
                    .forEach(done -> frames.add(done.orElseThrow()));
        }
        return frames;
    }

    private ImageSeries series(Estimate first, List<Series.Frame> frames, int shownFrame, Estimate shown) {
        return new ImageSeries(
                first,
                List.copyOf(frames),
                shownFrame,
                Optional.of(shown),
                FitWarnings.of(first, shown, shownFrame, frames.size(), recipe));
    }
}
