package lehr.eit.format.internal.devices;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;
import lehr.eit.math.internal.algebra.Vectors;

/** The Sheffield Mark 1's .RAW file: half frames of magnitudes, each divided by its size on a uniform disc. */
final class SheffieldFile {
    private static final int WORDS = 104;

    /** For a drive and a channel that are 2, 3, ... 8 apart. */
    private static final double[] FACTORS = {849, 213, 87, 45, 28, 21, 19};

    private SheffieldFile() {}

    /**
     * It has neither a header nor reciprocals. It is known by positive numbers of about one size, which differ more
     * within a frame than from one frame to the next. That takes two frames.
     */
    static Optional<ComplexRecording> read(RecordingBytes bytes) {
        EqualFrames frames = new EqualFrames(bytes, 0, WORDS * Float.BYTES);
        List<Quadrupole> readings = Ring.ADJACENT.readings();
        int[] places = Ring.places(
                readings.stream().map(Ring::upper).toList(),
                readings.stream().filter(r -> r.plus() > r.source()).toList());
        List<double[]> sample = frames.sample(
                places.length, (buffer, frame) -> Arrays.setAll(frame, i -> -buffer.getFloat(Float.BYTES * places[i])));
        if (sample.size() < 2 || !fits(sample)) {
            return Optional.empty();
        }
        double[] factors = readings.stream()
                .mapToDouble(r -> -FACTORS[Ring.ADJACENT.apart(r.source(), r.plus()) - 2])
                .toArray();
        return Optional.of(new StreamedRecording(
                "Sheffield Mark 1",
                readings,
                false,
                frames.count(),
                OptionalDouble.empty(),
                frames.warnings(),
                frames.source(
                        places.length,
                        (buffer, frame) ->
                                Arrays.setAll(frame, i -> factors[i] * buffer.getFloat(Float.BYTES * places[i])))));
    }

    private static boolean fits(List<double[]> sample) {
        double nearOverFar = Plausibility.nearOverFar(sample);
        double inTime = change(sample, 1, 0);
        return Plausibility.negativeShare(sample) > 0.9
                && nearOverFar > 0.02
                && nearOverFar < 4
                && inTime < 0.15
                && inTime < 0.5 * change(sample, 0, 1);
    }

    /** The usual mismatch between a number and that so many frames and readings before it. */
    private static double change(List<double[]> sample, int frames, int readings) {
        return Vectors.median(IntStream.range(frames, sample.size())
                .boxed()
                .flatMapToDouble(f -> IntStream.range(readings, sample.get(f).length)
                        .mapToDouble(
                                i -> Plausibility.mismatch(sample.get(f)[i], sample.get(f - frames)[i - readings]))));
    }
}
