package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Eigen;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * A frame reduced to the hundred or so sums of its readings that tell of the body. For the true body their residuals
 * are independent, of unit variance. Immutable.
 */
public final class Likelihood {
    /** Sums whose information is below this tell nothing of any body that is likely. */
    private static final double FAINT = 200;

    private final FrameErrors errors;

    /** Sums by readings. */
    private final Matrix sums;

    private final TransferProjection ofTable;

    private final double[] target;

    private Likelihood(FrameErrors errors, Matrix sums, TransferProjection ofTable, double[] values) {
        this.errors = errors;
        this.sums = sums;
        this.ofTable = ofTable;
        target = sums.times(Arrays.stream(Vectors.plus(values, -1, errors.calibration.offset))
                .map(value -> Double.isNaN(value) ? 0 : value / errors.scale)
                .toArray());
    }

    /**
     * The likelihood of the values that the errors were learned from.
     *
     * @param inflation errors count for this many times what was learned
     * @param clutter the deviation of faint unmodelled contrast, which keeps the sharpest sums from ruling
     */
    public static Likelihood of(FrameErrors errors, double[] values, double inflation, double clutter) {
        Eigen eigen = Eigen.of(errors.information);
        int count = eigen.values().length;

        double[] strengths = eigen.values();
        double faint = Math.min(FAINT, 1e-3 * strengths[Vectors.greatest(strengths)]);
        Matrix sums = Matrix.of(IntStream.range(0, count)
                        .filter(i -> strengths[i] > faint)
                        .mapToObj(i -> Vectors.scaled(
                                1
                                        / Math.sqrt(strengths[i]
                                                * (inflation * inflation + clutter * clutter * strengths[i])),
                                eigen.vectors().row(i)))
                        .toList())
                .times(errors.weighedModes);
        return new Likelihood(errors, sums, errors.calibration.instrument.backwards(sums), values);
    }

    /** The same for another frame with the same errors, which lacks no further reading. */
    public Likelihood with(double[] values) {
        return new Likelihood(errors, sums, ofTable, values);
    }

    /** The errors that it allows for. */
    public FrameErrors errors() {
        return errors;
    }

    /** What it rests on. */
    public Calibration calibration() {
        return errors.calibration;
    }

    /** How many sums there are. */
    public int size() {
        return target.length;
    }

    /** A transfer table's sums, less the frame's. */
    public double[] residual(double[] table) {
        return Vectors.plus(ofTable.of(table), -1, target);
    }

    /** Changes of the table as changes of the sums, one a row. */
    public Matrix changes(Matrix tables) {
        return ofTable.of(tables);
    }

    /** The noise's variance that goes with a residual: 1, or more where it shows that the model cannot do better. */
    public double variance(double[] residual) {
        return Math.max(1, Vectors.dot(residual, residual) / size());
    }

    /** Minus the logarithm of the likelihood at that variance. */
    public double misfit(double[] residual) {
        double variance = variance(residual);
        return (Vectors.dot(residual, residual) / variance + size() * StrictMath.log(variance)) / 2;
    }
}
