package lehr.eit.chest.internal.breathing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * A device takes a frame's drives one after another, so a reading and its reciprocal differ by their time apart times
 * their rate of change. That regression shows whether a recording was made so, as a simulated one is not. If it was,
 * each reading is interpolated to the middle of its frame.
 */
final class ScanTiming {
    /** When each reading is taken, in frames after the middle of its own, if the drives come in the order listed. */
    private final double[] offsets;

    private final int[] reciprocals;
    private final double[] products;
    private final double[] squares;
    private double[] earlier = new double[0];
    private double[] last = new double[0];

    ScanTiming(List<Quadrupole> readings) {
        List<List<Integer>> each =
                readings.stream().map(r -> List.of(r.source(), r.sink())).toList();
        List<List<Integer>> drives = each.stream().distinct().toList();
        offsets = Vectors.of(each.size(), i -> (drives.indexOf(each.get(i)) + 0.5) / drives.size() - 0.5);
        reciprocals = Ring.reciprocals(readings);
        products = new double[offsets.length];
        squares = new double[offsets.length];
    }

    /** Takes the next frame's readings. It regresses changes from frame to frame, so that gains cancel. */
    void observe(double[] values) {
        for (int i = 0; earlier.length > 0 && i < values.length; i++) {
            int j = reciprocals[i];
            if (j > i) {
                double apart = (values[i] - earlier[i]) / last[i] - (values[j] - earlier[j]) / last[j];
                double curvature = (values[i] + earlier[i]) / last[i] + (values[j] + earlier[j]) / last[j] - 4;
                double expected = (offsets[i] - offsets[j]) * curvature;
                if (Double.isFinite(apart * expected) && values[i] * earlier[i] != 0) {
                    products[i] += apart * expected;
                    squares[i] += expected * expected;
                }
            }
        }
        earlier = last;
        last = values.clone();
    }

    /** 1 if the drives came in the order listed, -1 if in the reverse order, and 0 if at once or unknown. */
    int order() {
        double slope = Vectors.median(IntStream.range(0, products.length).mapToDouble(i -> products[i] / squares[i]));
        return slope > 0.25 ? 1 : slope < -0.25 ? -1 : 0;
    }

    /** Passes on the frames of a source, each interpolated by a central difference. The array is reused. */
    void align(Consumer<Consumer<double[]>> source, ObjIntConsumer<double[]> aligned) {
        int order = order();
        double[][] window = new double[3][offsets.length];
        double[] out = new double[offsets.length];
        int[] count = {0};
        Runnable emit = () -> {
            for (int i = 0; i < out.length; i++) {
                out[i] = window[1][i] - order * offsets[i] * (window[2][i] - window[0][i]) / 2;
            }
            aligned.accept(out, count[0] - 1);
        };
        Consumer<double[]> shift = values -> {
            double[] oldest = window[0];
            System.arraycopy(values, 0, oldest, 0, oldest.length);
            window[0] = window[1];
            window[1] = window[2];
            window[2] = oldest;
        };
        source.accept(values -> {
            shift.accept(values);
            if (count[0] == 0) {
                shift.accept(values);
            } else {
                emit.run();
            }
            count[0]++;
        });
        shift.accept(window[2]);
        emit.run();
    }
}
