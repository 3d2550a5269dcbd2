package lehr.eit.format.internal.devices;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.InputException;
import lehr.files.InputFiles;

/** The Goe-MF II's .get file, and Draeger's old one, which puts text before the same frames. */
final class GoeFile {
    static final String DRAEGER = "---Draeger EIT-Software";

    private static final int FRAME_BYTES = 256 * Float.BYTES;
    private static final int READINGS = 208;

    /** The first reading whose channel is below its drive. A half frame has 0 there. */
    private static final int FIRST_RECIPROCAL = 38;

    private static final Pattern TWO_EMPTY_LINES = Pattern.compile("\r\n\r\n\r\n|\n\n\n");

    private GoeFile() {}

    /** It has no header, so it is known by magnitudes that fall away from the drive and equal their reciprocals. */
    static Optional<ComplexRecording> read(RecordingBytes bytes) {
        EqualFrames frames = new EqualFrames(bytes, 0, FRAME_BYTES);
        if (frames.whole() == 0) {
            return Optional.empty();
        }
        List<double[]> sample = frames.sample(READINGS, decoder(frames));
        double nearOverFar = Plausibility.nearOverFar(sample);
        boolean fits = Plausibility.negativeShare(sample) > 0.7
                && nearOverFar > 2
                && nearOverFar < 1e4
                && Plausibility.reciprocityError(Ring.ADJACENT.readings(), sample) < Plausibility.RECIPROCAL
                && (!isHalf(frames) || hasSteadyCurrents(frames));
        return fits ? Optional.of(recording("Goe-MF II", frames, rateBeside(bytes.file), List.of())) : Optional.empty();
    }

    static Optional<ComplexRecording> readDraeger(RecordingBytes bytes) {
        String text = bytes.start(Integer.MAX_VALUE);
        if (!text.startsWith(DRAEGER)) {
            return Optional.empty();
        }
        Matcher end = TWO_EMPTY_LINES.matcher(text);
        if (!end.find()) {
            throw bytes.error("found an old Draeger .get file, but not the two empty lines that end its header");
        }
        EqualFrames frames = new EqualFrames(bytes, end.end(), FRAME_BYTES);
        List<String> warnings = new ArrayList<>(List.of(StreamedRecording.untried("Draeger")));
        warnings.addAll(
                Plausibility.reciprocityWarning(Ring.ADJACENT.readings(), frames.sample(READINGS, decoder(frames))));
        OptionalDouble rate = StreamedRecording.rateIn(text.substring(0, end.end()));
        return Optional.of(
                recording("Draeger .get", frames, rate.isPresent() ? rate : rateBeside(bytes.file), warnings));
    }

    private static ComplexRecording recording(
            String device, EqualFrames frames, OptionalDouble rate, List<String> warnings) {
        return new StreamedRecording(
                device,
                Ring.ADJACENT.readings(),
                false,
                frames.count(),
                rate,
                Stream.concat(warnings.stream(), frames.warnings().stream()).toList(),
                frames.source(READINGS, decoder(frames)));
    }

    private static boolean isHalf(EqualFrames frames) {
        List<double[]> words = words(frames, FIRST_RECIPROCAL, 1);
        return !words.isEmpty() && words.get(0)[0] == 0;
    }

    /** Half frames are reciprocal whatever they hold, so the 16 drive currents must show the layout. */
    private static boolean hasSteadyCurrents(EqualFrames frames) {
        double[] currents = words(frames, READINGS, 16).get(0);
        double usual = Vectors.median(Arrays.stream(currents));
        return Vectors.median(Arrays.stream(currents).map(current -> Plausibility.mismatch(current, usual))) < 0.1;
    }

    private static List<double[]> words(EqualFrames frames, int first, int count) {
        return frames.sample(
                count, (buffer, words) -> Arrays.setAll(words, i -> buffer.getFloat(Float.BYTES * (first + i))));
    }

    /** The file has magnitudes, and in the adjacent protocol every U(plus) - U(minus) is negative. */
    private static BiConsumer<ByteBuffer, double[]> decoder(EqualFrames frames) {
        List<Quadrupole> wanted = Ring.ADJACENT.readings();
        int[] places = Ring.places(
                isHalf(frames) ? wanted.stream().map(Ring::upper).toList() : wanted, Ring.ADJACENT.clear(true, 0));
        return (buffer, frame) -> Arrays.setAll(frame, i -> -buffer.getFloat(Float.BYTES * places[i]));
    }

    private static OptionalDouble rateBeside(Path file) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Stream.of(".prl", ".PRL")
                .flatMapToDouble(ending -> rateOf(file.resolveSibling(stem + ending)).stream())
                .findFirst();
    }

    private static OptionalDouble rateOf(Path prl) {
        try {
            return StreamedRecording.rateIn(InputFiles.text(prl, 1));
        } catch (InputException e) {
            // The file is optional, and without it the rate is reported as unknown.
            return OptionalDouble.empty();
        }
    }
}
