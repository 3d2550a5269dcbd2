package lehr.eit.format.internal.devices;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Binary frames of one length, from an offset to the end of a file. */
record EqualFrames(RecordingBytes bytes, long start, int length) {
    /** The whole frames. */
    long whole() {
        return Math.max(0, bytes.size - start) / length;
    }

    /** The same, where there must be some. */
    int count() {
        if (whole() == 0) {
            throw bytes.error("the file ends before its first frame of " + length + " bytes is complete");
        }
        if (whole() > Integer.MAX_VALUE) {
            throw bytes.error("found " + whole() + " frames; the limit is " + Integer.MAX_VALUE);
        }
        return (int) whole();
    }

    List<String> warnings() {
        return (bytes.size - start) % length == 0 ? List.of() : List.of(StreamedRecording.cutOff(count()));
    }

    /** The first few frames, by which a layout is judged. */
    List<double[]> sample(int width, BiConsumer<ByteBuffer, double[]> decoder) {
        List<double[]> sample = new ArrayList<>();
        read(Math.min(whole(), Plausibility.SAMPLE), width, decoder, frame -> sample.add(frame.clone()));
        return sample;
    }

    StreamedRecording.Source source(int width, BiConsumer<ByteBuffer, double[]> decoder) {
        return each -> read(whole(), width, decoder, each);
    }

    private void read(long count, int width, BiConsumer<ByteBuffer, double[]> decoder, Consumer<double[]> each) {
        ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        double[] frame = new double[width];
        bytes.read(in -> {
            in.skipNBytes(Math.min(start, bytes.size));
            for (long i = 0; i < count; i++) {
                RecordingBytes.fill(in, buffer);
                decoder.accept(buffer, frame);
                each.accept(frame);
            }
            return count;
        });
    }
}
