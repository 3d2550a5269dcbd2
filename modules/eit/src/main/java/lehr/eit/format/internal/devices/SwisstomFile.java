package lehr.eit.format.internal.devices;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;

/** The LQ4 .eit file of Swisstom and Sentec: a header, then records of frames and events. */
final class SwisstomFile {
    private static final int VERSION = 4;
    private static final int RATE_AT = 2428;
    private static final int SKIP_AT = 2444;
    private static final int ELECTRODES_AT = 2448;
    private static final int LEAST_HEADER = ELECTRODES_AT + Short.BYTES;
    private static final int ELECTRODES = 32;
    private static final int RECORD_HEADER = 16;
    private static final int READINGS_AT = 328;
    private static final int FRAME_BYTES = READINGS_AT + 2 * ELECTRODES * ELECTRODES * Integer.BYTES;

    /** Negative, since the device reports U(minus) - U(plus). */
    private static final double VOLTS_A_COUNT = -2.048 / (0x1p20 * 360_000);

    /** How far the records go: the whole frames, and the byte after the last whole record. */
    private record Extent(int frames, long end) {}

    private final RecordingBytes bytes;
    private final int header;

    private SwisstomFile(RecordingBytes bytes, int header) {
        this.bytes = bytes;
        this.header = header;
    }

    static Optional<ComplexRecording> read(RecordingBytes bytes) {
        if (bytes.size < 2 * Integer.BYTES) {
            return Optional.empty();
        }
        int first = bytes.head().getInt(0);
        int old = Integer.reverseBytes(first);
        if (old >= 2 && old <= VERSION) {
            throw bytes.error("found an old, big-endian Swisstom file of version " + old
                    + ", whose layout is not known; of Swisstom's and Sentec's files, LQ4 can be read");
        }
        return first == VERSION
                ? Optional.of(new SwisstomFile(bytes, bytes.head().getInt(Integer.BYTES)).recording())
                : Optional.empty();
    }

    private ComplexRecording recording() {
        Ring ring = ring();
        List<Quadrupole> readings = ring.readings();
        int[] places = Ring.places(readings, ring.all(false));
        List<double[]> sample = new ArrayList<>();
        Extent extent = walk(buffer -> {
            if (sample.size() < Plausibility.SAMPLE) {
                sample.add(Arrays.stream(places)
                        .mapToDouble(i -> volts(buffer, i, 0))
                        .toArray());
            }
        });
        if (extent.frames() == 0) {
            throw bytes.error("the Swisstom file has no whole frame of " + FRAME_BYTES + " bytes or more");
        }
        List<String> warnings = new ArrayList<>(List.of(StreamedRecording.untried("Swisstom")));
        warnings.addAll(Plausibility.reciprocityWarning(readings, sample));
        warnings.addAll(Plausibility.signWarning(readings, sample));
        if (extent.end() < bytes.size) {
            warnings.add("the file ends in part of a frame or is damaged after frame " + extent.frames()
                    + ", so its last " + (bytes.size - extent.end()) + " bytes are left out");
        }
        return new StreamedRecording("Swisstom LQ4", readings, true, extent.frames(), rate(), warnings, each -> {
            double[] frame = new double[2 * places.length];
            Extent again = walk(buffer -> {
                Arrays.setAll(frame, i -> volts(buffer, places[i / 2], i % 2));
                each.accept(frame);
            });
            bytes.requireUnchanged(again.equals(extent));
        });
    }

    private Ring ring() {
        if (header < LEAST_HEADER || header > bytes.size) {
            throw bytes.error("the file starts as a Swisstom LQ4 file, but is damaged or cut off: its header is said to"
                    + " have " + header + " bytes, expected at least " + LEAST_HEADER + " and at most the file's");
        }
        int skip = bytes.head().getShort(SKIP_AT);
        int electrodes = bytes.head().getShort(ELECTRODES_AT);
        if (electrodes != ELECTRODES || skip < 0 || skip > ELECTRODES - 2) {
            throw bytes.error("found a Swisstom LQ4 file with " + electrodes + " electrodes and a skip of " + skip
                    + ", whose layout is not known; expected 32 electrodes and a skip from 0 to 30");
        }
        return new Ring(ELECTRODES, skip);
    }

    /** By way of its digits, so that 5.626 in single precision stays 5.626. */
    private OptionalDouble rate() {
        return StreamedRecording.rate(
                Double.parseDouble(Float.toString(bytes.head().getFloat(RATE_AT))));
    }

    private static double volts(ByteBuffer frame, int reading, int part) {
        return VOLTS_A_COUNT * frame.getInt(READINGS_AT + Integer.BYTES * (2 * reading + part));
    }

    /** Goes through the records, since the header's count of frames may be wrong. */
    private Extent walk(Consumer<ByteBuffer> each) {
        ByteBuffer record = ByteBuffer.allocate(RECORD_HEADER).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer frame = ByteBuffer.allocate(FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        return bytes.read(in -> {
            in.skipNBytes(header);
            long at = header;
            int frames = 0;
            while (at + RECORD_HEADER <= bytes.size) {
                RecordingBytes.fill(in, record);
                boolean isFrame = record.getInt(Long.BYTES) == 0;
                int size = record.getInt(Long.BYTES + Integer.BYTES);
                int needed = isFrame ? FRAME_BYTES : 0;
                if (size < needed || at + RECORD_HEADER + size > bytes.size) {
                    break;
                }
                if (isFrame) {
                    RecordingBytes.fill(in, frame);
                    each.accept(frame);
                    frames++;
                }
                in.skipNBytes((long) size - needed);
                at += RECORD_HEADER + (long) size;
            }
            return new Extent(frames, at);
        });
    }
}
