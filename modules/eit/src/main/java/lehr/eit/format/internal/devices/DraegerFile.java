package lehr.eit.format.internal.devices;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;

/** Draeger's .eit file of version 32 or 51. */
final class DraegerFile {
    private static final Map<Integer, Integer> FRAME_BYTES = Map.of(32, 5200, 51, 5495);
    private static final int FIRST_WORD = 16;
    private static final int SECOND_BLOCK = 322;

    /** EIDORS's estimates of how two words make a reading in volts, for a drive of 5 mA. */
    private static final double FIRST_FACTOR = 0.00098242;

    private static final double SECOND_FACTOR = -0.00019607;

    private DraegerFile() {}

    static Optional<ComplexRecording> read(RecordingBytes bytes) {
        // The zeros of the version tell it from a table that quotes the header.
        if (bytes.start(80).indexOf(GoeFile.DRAEGER) < 2 * Integer.BYTES
                || !bytes.start(Integer.BYTES).contains("\0")) {
            return Optional.empty();
        }
        int version = bytes.head().getInt(0);
        int header = bytes.head().getInt(Integer.BYTES);
        Integer length = FRAME_BYTES.get(version);
        if (length == null) {
            throw bytes.error("found a Draeger .eit file of version " + version
                    + ", whose layout is not known; versions 32 and 51 can be read");
        }
        if (header < 2 * Integer.BYTES + GoeFile.DRAEGER.length()) {
            throw bytes.error("the Draeger file is damaged: its header is said to have " + header + " bytes");
        }
        EqualFrames frames = new EqualFrames(bytes, header, length);
        List<Quadrupole> readings = Ring.ADJACENT.readings();
        int[] places = Ring.places(readings, Ring.ADJACENT.clear(true, 0));
        // The device reports U(minus) - U(plus).
        BiConsumer<ByteBuffer, double[]> decoder = (buffer, frame) -> Arrays.setAll(
                frame,
                i -> -(FIRST_FACTOR * word(buffer, places[i])
                        + SECOND_FACTOR * word(buffer, SECOND_BLOCK + places[i])));
        List<String> warnings = new ArrayList<>(List.of(StreamedRecording.untried("Draeger")));
        warnings.addAll(Plausibility.reciprocityWarning(readings, frames.sample(places.length, decoder)));
        warnings.addAll(frames.warnings());
        return Optional.of(new StreamedRecording(
                "Draeger .eit " + version,
                readings,
                false,
                frames.count(),
                StreamedRecording.rateIn(bytes.start(Math.min(header, 2048))),
                warnings,
                frames.source(places.length, decoder)));
    }

    private static double word(ByteBuffer frame, int index) {
        return frame.getDouble(FIRST_WORD + Double.BYTES * index);
    }
}
