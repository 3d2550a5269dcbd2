package lehr.eit.imaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.eit.internal.calibration.Calibration;
import lehr.eit.internal.field.FieldFit;
import lehr.eit.internal.kernel.Sharing;
import lehr.eit.internal.kernel.Vectors;
import lehr.eit.internal.outline.Arena;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.Series;
import lehr.eit.inverse.UniformFit;
import org.jspecify.annotations.Nullable;

/** Images the frames of one tank, against a reference frame or without one. For one caller at a time. */
public final class Imaging {
    /** The most electrodes, patterns and readings. The errors' model grows with the cube of the last. */
    private static final int MOST_ELECTRODES = 64;

    private static final int MOST_PATTERNS = 256;
    private static final int MOST_READINGS = 8192;

    private final Recording recording;
    private final Optional<double[]> reference;
    private @Nullable Calibrated calibrated;
    private @Nullable Arena arena;

    private record Calibrated(Measurement on, Calibration calibration) {}

    /**
     * The images of all frames.
     *
     * @param first the first frame's, in full
     * @param frames every frame's, in brief
     * @param shownFrame the frame, from 0, whose readings differ most from the reference's or, if there is none, from
     *     a uniform body's
     * @param shown that frame's, in full
     */
    public record Images(Estimate first, List<Series.Frame> frames, int shownFrame, Estimate shown) {
        /** With the first frame as the one to show. */
        public Images(Estimate first, List<Series.Frame> frames) {
            this(first, frames, 0, first);
        }
    }

    /**
     * Does no long work yet.
     *
     * @param reference the readings of the empty body, in the protocol's order
     * @throws IllegalArgumentException if the protocol is too large
     */
    public Imaging(Recording recording, Optional<double[]> reference) {
        this.recording = recording;
        this.reference = reference.map(double[]::clone);
        requireFeasible(recording.protocol());
    }

    /** Whether a protocol is small enough. */
    public static boolean isFeasible(Protocol protocol) {
        PatternTable currents = protocol.currents();
        return currents.electrodes() <= MOST_ELECTRODES
                && currents.patterns() <= MOST_PATTERNS
                && currents.patterns() * protocol.channels().patterns() <= MOST_READINGS;
    }

    /** Throws an {@link IllegalArgumentException} for a protocol that is too large. */
    public static void requireFeasible(Protocol protocol) {
        PatternTable currents = protocol.currents();
        int readings = currents.patterns() * protocol.channels().patterns();
        if (!isFeasible(protocol)) {
            throw new IllegalArgumentException("found " + currents.electrodes() + " electrodes, " + currents.patterns()
                    + " patterns and " + readings + " readings; calibrated imaging takes " + MOST_ELECTRODES + ", "
                    + MOST_PATTERNS + " and " + MOST_READINGS + " at most");
        }
    }

    /** Images any frame of this tank and protocol. The result does not depend on the threads. */
    public Estimate image(
            double[] frame, Recipe recipe, long seed, int threads, Series.Listener listener, Checkpoint checkpoint) {
        if (recipe.method() == Method.ANNEAL && recording.body().mesh().dimension() != 2) {
            throw new IllegalArgumentException("outlines need a flat body");
        }
        try (Workers workers = new Workers(threads)) {
            Frame prepared = Sharing.among(workers, () -> prepare(frame, recipe.method()));
            if (recipe.method() != Method.ANNEAL) {
                return Sharing.among(
                        workers, () -> prepared.fitted(prepared.field(recipe), recipe, seed, listener, checkpoint));
            }
            arena = arena == null ? new Arena(recording.body().mesh()) : arena;
            return prepared.annealed(arena, recipe, seed, workers, listener, checkpoint);
        }
    }

    /** Images every frame of the recording. If interrupted, those that were finished, or the first as it stands. */
    public Images all(Recipe recipe, long seed, int threads, Series.Listener listener, Checkpoint checkpoint) {
        int count = recording.frames().size();
        BiFunction<Integer, Checkpoint, Estimate> alone = (frame, place) -> image(
                recording.frames().get(frame),
                recipe,
                seed + frame,
                threads,
                (share, cost) -> listener.onProgress((frame + share) / count, cost),
                place);
        Estimate first = alone.apply(0, checkpoint.part(0));
        List<Series.Frame> frames = new ArrayList<>(List.of(brief(first)));
        int shown = count == 1 ? 0 : mostChanged();
        Map<Integer, Estimate> full = new HashMap<>(Map.of(0, first));
        Function<Measurement, Optional<Series.Frame>> quick =
                recipe.method() == Method.LINEAR && count > 1 ? quick(recipe) : measurement -> Optional.empty();
        for (int i = 1; i < count && frames.size() == i && !checkpoint.interrupted(); i++) {
            int frame = i;
            quick.apply(measurement(recording.frames().get(frame)))
                    .or(() -> Series.Frame.once(
                            checkpoint.part(frame), first.image().mesh(), place -> {
                                Estimate estimate = alone.apply(frame, place);
                                if (frame == shown) {
                                    full.put(frame, estimate);
                                }
                                return brief(estimate);
                            }))
                    .ifPresent(frames::add);
            listener.onProgress(
                    (frame + 1.0) / count, frames.get(frames.size() - 1).cost());
        }
        if (shown >= frames.size() || (checkpoint.interrupted() && !full.containsKey(shown))) {
            return new Images(first, List.copyOf(frames));
        }
        // A linear frame was not solved, and a checkpoint keeps only a frame's image. The seed gives the same again.
        Estimate estimate = full.computeIfAbsent(
                shown,
                frame -> image(
                        recording.frames().get(frame),
                        recipe,
                        seed + frame,
                        threads,
                        (share, cost) -> {},
                        Checkpoint.none()));
        Series.Frame own = frames.get(shown);
        frames.set(
                shown,
                new Series.Frame(
                        own.image(),
                        own.cost(),
                        own.relativeMisfit(),
                        estimate.effort().evaluations()));
        return new Images(first, List.copyOf(frames), shown, estimate);
    }

    private int mostChanged() {
        List<double[]> frames = recording.frames();
        if (reference.isPresent()) {
            // As measurements, so that unused readings and the zeros of single-ended ones count for nothing.
            return Vectors.greatest(Vectors.of(
                    frames.size(),
                    frame -> recording
                            .measurement(Vectors.plus(frames.get(frame), -1, reference.orElseThrow()))
                            .values()
                            .rms()));
        }
        double[] uniform = UniformFit.of(recording.measurement(0)).modelled().toArray();
        return Vectors.greatest(Vectors.of(frames.size(), frame -> {
            double[] values = recording.measurement(frame).values().toArray();
            if (values.length != uniform.length) {
                return 0;
            }
            double[] shared = Vectors.plus(uniform, 0, values);
            double factor = Vectors.rms(Vectors.plus(values, 0, uniform)) / Vectors.rms(shared);
            return Vectors.rms(Vectors.plus(values, -factor, shared));
        }));
    }

    /** One linear map for all frames that lack the same readings as the one that differs most from the empty body. */
    private Function<Measurement, Optional<Series.Frame>> quick(Recipe recipe) {
        double[] empty = reference.orElse(recording.frames().get(0));
        Frame strongest = prepare(
                Collections.max(
                        recording.frames(),
                        Comparator.comparingDouble(frame -> Vectors.rms(Vectors.plus(frame, -1, empty)))),
                Method.LINEAR);
        FieldFit fit = strongest.field(recipe);
        return measurement -> strongest.oneStep(fit, measurement);
    }

    private Frame prepare(double[] frame, Method method) {
        Measurement measurement = measurement(frame);
        // Single-ended readings are taken against those that there are, so both frames must lack the same ones.
        Measurement empty = reference
                .map(values -> recording.measurement(
                        recording.protocol().isSingleEnded() ? Vectors.plus(values, 0, frame) : values))
                .orElse(measurement);
        if (calibrated == null
                || !Arrays.equals(
                        calibrated.on.values().toArray(), empty.values().toArray())) {
            calibrated = new Calibrated(empty, new Calibration(empty, UniformFit.of(empty), reference.isPresent()));
        }
        return new Frame(calibrated.calibration, measurement, method);
    }

    /** Without what the reference lacks. */
    private Measurement measurement(double[] frame) {
        return recording.measurement(
                reference.map(values -> Vectors.plus(frame, 0, values)).orElse(frame));
    }

    private static Series.Frame brief(Estimate estimate) {
        return new Series.Frame(
                estimate.image(),
                estimate.fit().cost(),
                estimate.fit().relativeMisfit(),
                estimate.effort().evaluations());
    }
}
