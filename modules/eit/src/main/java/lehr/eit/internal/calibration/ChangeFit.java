package lehr.eit.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import lehr.eit.internal.kernel.Cholesky;
import lehr.eit.internal.kernel.Matrix;
import lehr.eit.internal.kernel.Vectors;

/**
 * How much of a frame's change from the empty body an image explains. Readings count in units of their own noise. What
 * no image shows is first taken off by ridge regression: a common factor, the contacts and, without a reference, the
 * common mode and wrong gains and currents. Changes that the search puts down to the wall or to faint clutter stay in,
 * since a chest's breathing passes for those. Immutable.
 */
public final class ChangeFit {
    /** The deviation that is allowed for gains and currents. */
    private static final double GAINS = 0.01;

    /** Against the ridge, errors count as this share of the change, or else as the noise. */
    private static final double LEAST_ERROR = 0.1;

    private final double size;
    private final double overNoise;
    private final double explained;

    /**
     * For a frame's values, in volts.
     *
     * @param errors those learned before any image, which a poor image cannot have raised
     * @param modelled the image's readings
     */
    public ChangeFit(FrameErrors errors, double[] values, double[] modelled) {
        Calibration calibration = errors.calibration;
        Instrument instrument = calibration.instrument;
        double[] empty = instrument.read(calibration.empty);
        List<Matrix> shapes = new ArrayList<>(List.of(
                Matrix.of(List.of(empty, Vectors.plus(calibration.offset, 1, empty))),
                instrument.read(calibration.contacts)));
        if (!calibration.isReference) {
            shapes.add(instrument.gainFaults(calibration.empty).scaledRows(row -> GAINS));
            shapes.add(instrument.currentFaults(calibration.empty).scaledRows(row -> GAINS));
            shapes.add(instrument.byPattern(calibration.leaks));
        }
        double[] weights = errors.noiseWeights;
        Matrix stacked = Matrix.stack(shapes, values.length);
        Matrix nuisance = Matrix.of(stacked.rows, values.length, row -> weighed(stacked.row(row), weights));
        double[] change = Vectors.plus(Vectors.plus(values, -1, calibration.offset), -1, empty);
        double[] whitened = weighed(change, weights);
        double error = Math.max(1, LEAST_ERROR * Vectors.rms(whitened));
        Matrix scaled = nuisance.scaledRows(row -> 1 / error);
        Cholesky ridge = new Cholesky(scaled.gram(), 1, 1);
        UnaryOperator<double[]> rest = all -> Vectors.plus(all, -1, scaled.combine(ridge.solve(scaled.times(all))));
        double[] before = rest.apply(whitened);
        double[] after = rest.apply(weighed(Vectors.plus(values, -1, modelled), weights));
        double squares = Vectors.dot(before, before);
        double[] left = Vectors.of(values.length, i -> weights[i] > 0 ? before[i] / weights[i] : Double.NaN);
        double whole = Vectors.rms(change);
        size = (calibration.isReference ? whole : Math.min(whole, Vectors.rms(left))) / Vectors.rms(values);
        overNoise = Math.sqrt(
                squares / Arrays.stream(weights).filter(weight -> weight > 0).count());
        explained = squares > Vectors.dot(after, after) ? 1 - Vectors.dot(after, after) / squares : 0;
    }

    private static double[] weighed(double[] values, double[] weights) {
        return Vectors.of(values.length, i -> weights[i] > 0 ? weights[i] * values[i] : 0);
    }

    /** The change's root mean square, over the readings'. Without a reference, less the instrument's faults. */
    public double size() {
        return size;
    }

    /** The root mean square of the part that an image could show, in units of the noise. */
    public double overNoise() {
        return overNoise;
    }

    /** The share of that part's sum of squares that the image explains, from 0 to 1. */
    public double explained() {
        return explained;
    }
}
