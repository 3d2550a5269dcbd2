package lehr.eit.chest.internal.breathing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import lehr.eit.chest.internal.recording.BeltRecording;
import lehr.eit.math.internal.algebra.Vectors;

/** One pass over a recording: its reference frame, and an even sample of its frames. */
final class FrameSample {
    private static final int MOST_FRAMES = 300;
    private static final int TIMED_FRAMES = 3000;

    /** Each reading's mean over the reference frames; NaN if it has none. */
    final double[] reference;

    final List<double[]> frames = new ArrayList<>();

    private final BeltRecording recording;
    private final ScanTiming timing;

    /** The reference frames are these two, from 0, and those between. */
    FrameSample(BeltRecording recording, int first, int last) {
        this.recording = recording;
        timing = new ScanTiming(recording.readings());
        int width = recording.readings().size();
        double[] sums = new double[width];
        int[] counts = new int[width];
        int stride = (recording.frames() + MOST_FRAMES - 1) / MOST_FRAMES;
        int[] frame = {0};
        recording.forEach(values -> {
            for (int i = 0; frame[0] >= first && frame[0] <= last && i < width; i++) {
                if (isPresent(values[i])) {
                    sums[i] += values[i];
                    counts[i]++;
                }
            }
            if (frame[0] < TIMED_FRAMES) {
                timing.observe(values);
            }
            if (frame[0]++ % stride == 0) {
                frames.add(values.clone());
            }
        });
        reference = Vectors.of(width, i -> sums[i] / counts[i]);
    }

    /** Reads the recording again, and gives each frame's normalised difference at one moment, with its index. */
    void forEachChange(ObjIntConsumer<double[]> changes) {
        double[] change = new double[reference.length];
        timing.align(next -> recording.forEach(values -> next.accept(normalise(values, change))), changes);
    }

    /** Sets out to the normalised difference v / reference - 1. A reading that is missing counts as unchanged. */
    double[] normalise(double[] values, double[] out) {
        for (int i = 0; i < out.length; i++) {
            double change = values[i] / reference[i] - 1;
            out[i] = isPresent(values[i]) && Double.isFinite(change) ? change : 0;
        }
        return out;
    }

    /** Devices write 0 for a reading or a frame that they dropped. */
    private static boolean isPresent(double value) {
        return Double.isFinite(value) && value != 0;
    }
}
