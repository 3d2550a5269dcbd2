package lehr.eit.imaging.internal.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.forward.Phasors;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Method;
import lehr.eit.imaging.Recipe;
import lehr.eit.inverse.Image;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.Series;
import lehr.eit.mesh.Mesh;

/** Images the conductivity and susceptivity of each frame of a complex recording by itself. */
public final class ComplexImager implements Imager {
    private final Recording recording;
    private final ComplexCalibrator calibrator;
    private final ComplexMethods methods;
    private final Recipe recipe;

    /** A finished frame, as a checkpoint holds it. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never changed or compared.
    private record Stored(
            double[] conductivity,
            double[] susceptivity,
            double[] contactImpedance,
            double cost,
            double relativeMisfit,
            long evaluations) {
        static Stored of(Estimate estimate) {
            Image image = estimate.image();
            return new Stored(
                    image.conductivity(),
                    image.susceptivity().orElseThrow(),
                    image.contactImpedance(),
                    estimate.cost(),
                    estimate.relativeMisfit(),
                    estimate.evaluations());
        }

        Series.Frame frame(Mesh mesh) {
            return new Series.Frame(
                    Image.of(mesh, conductivity, contactImpedance).withSusceptivity(susceptivity),
                    cost,
                    relativeMisfit,
                    evaluations);
        }
    }

    /** The reference has the readings of the empty body. Without one, each frame calibrates itself. */
    public ComplexImager(Recording recording, Optional<Phasors> reference, Recipe recipe) {
        if (recipe.method() == Method.ANNEAL && recording.body().mesh().dimension() != 2) {
            throw new IllegalArgumentException("complex outlines need a flat body");
        }
        this.recording = recording;
        this.recipe = recipe;
        calibrator = new ComplexCalibrator(recording, reference);
        methods = new ComplexMethods(calibrator, recipe);
    }

    @Override
    public ImageSeries run(long seed, int threads, Series.Listener listener, Checkpoint checkpoint) {
        int count = recording.frames().size();
        int strongest = count == 1 ? 0 : calibrator.mostChanged();
        Map<Integer, Estimate> kept = new HashMap<>();
        try (Workers workers = new Workers(threads)) {
            BiFunction<Integer, Checkpoint, Estimate> solve = (frame, place) -> {
                Series.Listener own = (share, cost) -> listener.onProgress((frame + share) / count, cost);
                Estimate estimate = methods.estimate(recording.phasors(frame), seed + frame, workers, own, place);
                if (frame == strongest) {
                    kept.put(frame, estimate);
                }
                return estimate;
            };
            Estimate first = solve.apply(0, checkpoint.part(0));
            List<Series.Frame> frames = new ArrayList<>(List.of(Series.Frame.of(first)));
            if (count > 1) {
                addLater(frames, methods.shortcut(recording.phasors(strongest)), solve, listener, checkpoint);
            }
            int shown = strongest >= frames.size() || (checkpoint.interrupted() && kept.isEmpty()) ? 0 : strongest;
            // A shortcut solves no model, and a checkpoint keeps only a frame's image. The seed gives the same again.
            Estimate estimate = shown == 0
                    ? first
                    : kept.computeIfAbsent(
                            shown,
                            frame -> methods.estimate(
                                    recording.phasors(frame),
                                    seed + frame,
                                    workers,
                                    (share, cost) -> {},
                                    Checkpoint.none()));
            Series.Frame brief = frames.get(shown);
            frames.set(
                    shown,
                    new Series.Frame(brief.image(), brief.cost(), brief.relativeMisfit(), estimate.evaluations()));
            return new ImageSeries(
                    first,
                    List.copyOf(frames),
                    shown,
                    Optional.of(estimate),
                    FitWarnings.of(first, estimate, shown, frames.size(), recipe));
        }
    }

    private void addLater(
            List<Series.Frame> frames,
            Function<Phasors, Optional<Series.Frame>> shortcut,
            BiFunction<Integer, Checkpoint, Estimate> solve,
            Series.Listener listener,
            Checkpoint checkpoint) {
        int count = recording.frames().size();
        for (int i = 1; i < count && frames.size() == i && !checkpoint.interrupted(); i++) {
            int frame = i;
            shortcut.apply(recording.phasors(frame))
                    .or(() -> checkpoint
                            .part(frame)
                            .once(Stored.class, place -> Stored.of(solve.apply(frame, place)))
                            .map(stored -> stored.frame(recording.body().mesh())))
                    .ifPresent(frames::add);
            listener.onProgress(
                    (frame + 1.0) / count, frames.get(frames.size() - 1).cost());
        }
    }
}
