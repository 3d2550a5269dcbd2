package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Eigen;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * The Gaussian likelihood of a frame, after dimension reduction and whitening. The readings are projected onto the
 * hundred or so leading eigenvectors of the Fisher information, scaled so that the true body's residuals are
 * independent and of unit variance. Immutable.
 */
public final class Likelihood {
    /**
     * A component is dropped if its information is below both this and the share of the largest. No likely body shows
     * in it.
     */
    private static final double LEAST_INFORMATION = 200;

    private static final double LEAST_INFORMATION_SHARE = 1e-3;

    private final FrameErrors errors;

    /** The whitening projection: components by readings. */
    private final Matrix projection;

    private final TransferProjection ofTable;

    private final double[] target;

    private Likelihood(FrameErrors errors, Matrix projection, TransferProjection ofTable, double[] values) {
        this.errors = errors;
        this.projection = projection;
        this.ofTable = ofTable;
        target = projection.times(Arrays.stream(Vectors.plus(values, -1, errors.calibration.offset))
                .map(value -> Double.isNaN(value) ? 0 : value / errors.scale)
                .toArray());
    }

    /**
     * The likelihood of the values that the errors were learned from.
     *
     * @param inflation the factor on the errors' estimated standard deviations
     * @param approximationError its standard deviation, which caps the weight of the most informative components
     */
    public static Likelihood of(FrameErrors errors, double[] values, double inflation, double approximationError) {
        Eigen eigen = Eigen.of(errors.information);
        int count = eigen.values().length;

        double[] information = eigen.values();
        double cutoff =
                Math.min(LEAST_INFORMATION, LEAST_INFORMATION_SHARE * information[Vectors.greatest(information)]);
        Matrix projection = Matrix.of(IntStream.range(0, count)
                        .filter(i -> information[i] > cutoff)
                        .mapToObj(i -> Vectors.scaled(
                                1
                                        / Math.sqrt(information[i]
                                                * (inflation * inflation
                                                        + approximationError * approximationError * information[i])),
                                eigen.vectors().row(i)))
                        .toList())
                .times(errors.precisionTimesModes);
        return new Likelihood(errors, projection, errors.calibration.instrument.adjoint(projection), values);
    }

    /** The same for another frame with the same errors, which lacks no further reading. */
    public Likelihood with(double[] values) {
        return new Likelihood(errors, projection, ofTable, values);
    }

    /** The errors that it allows for. */
    public FrameErrors errors() {
        return errors;
    }

    /** The calibration behind those errors. */
    public Calibration calibration() {
        return errors.calibration;
    }

    /** The number of whitened components. */
    public int size() {
        return target.length;
    }

    /** The whitened residual: a transfer table's components less the frame's. */
    public double[] residual(double[] table) {
        return Vectors.plus(ofTable.of(table), -1, target);
    }

    /** Projects and whitens changes of the table, such as a Jacobian's rows. */
    public Matrix project(Matrix tables) {
        return ofTable.of(tables);
    }

    /** The maximum likelihood estimate of the whitened noise's variance, but at least 1. */
    public static double variance(double[] residual) {
        return Math.max(1, Vectors.dot(residual, residual) / residual.length);
    }

    /** The negative log likelihood at that variance (a profile likelihood), up to a constant. */
    public static double misfit(double[] residual) {
        double variance = variance(residual);
        return (Vectors.dot(residual, residual) / variance + residual.length * StrictMath.log(variance)) / 2;
    }
}
