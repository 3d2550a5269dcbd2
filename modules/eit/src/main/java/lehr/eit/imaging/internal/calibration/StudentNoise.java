package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.List;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Independent errors of the readings. A reading's variance is a weighted sum of some given squares, times its channel's
 * factor. The errors follow Student's t, so a reading that fits badly loses weight.
 */
final class StudentNoise {
    private static final double DEGREES_OF_FREEDOM = 4;

    /** A channel's factor is drawn toward 1 as if by this many readings. */
    private static final double CHANNEL_SHRINKAGE = 20;

    private final int[] channelOf;
    private final double floor;
    private final double[] channelFactors;
    private final Matrix squares;
    private double[] shares;
    private double[] trust;

    /** The shapes are over the readings that there are. No deviation goes below the floor. */
    StudentNoise(List<double[]> shapes, int[] channelOf, double firstDeviation, double floor) {
        this.channelOf = channelOf;
        this.floor = floor;
        squares = Matrix.of(shapes.stream()
                .filter(shape -> Vectors.rms(shape) > 0)
                .map(shape -> Vectors.scaled(1 / Vectors.rms(shape), shape))
                .map(shape -> Vectors.product(shape, shape))
                .toList());
        shares = Vectors.of(squares.rows, i -> firstDeviation * firstDeviation);
        trust = Vectors.of(channelOf.length, i -> 1);
        channelFactors = Vectors.of(Arrays.stream(channelOf).max().orElse(0) + 1, c -> 1);
    }

    /** One over each reading's deviation. */
    double[] weights() {
        double[] variances = variances();
        return Vectors.of(trust.length, i -> Math.sqrt(trust[i] / variances[i]));
    }

    /** Learns from the residual of a fit that left this share of the degrees of freedom. */
    void learn(double[] residual, double freedom) {
        double[] errors = Vectors.scaled(1 / freedom, Vectors.product(residual, residual));
        for (int round = 0; round < 6; round++) {
            double[] variances = variances();
            double[] found = Vectors.of(errors.length, i -> trust[i] * errors[i] / variances[i]);
            double[] wanted = squares.times(
                    Vectors.of(errors.length, i -> channelFactors[channelOf[i]] * found[i] / variances[i]));
            double[] had = squares.times(Vectors.of(errors.length, i -> channelFactors[channelOf[i]] / variances[i]));
            shares = Vectors.product(shares, Vectors.of(shares.length, k -> wanted[k] / had[k]));
            double[] scaled = variances();
            trust = Vectors.of(
                    errors.length, i -> (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + errors[i] / scaled[i]));
        }
        double[] variances = variances();
        double[] sums = new double[channelFactors.length];
        double[] counts = new double[channelFactors.length];
        for (int i = 0; i < errors.length; i++) {
            sums[channelOf[i]] += trust[i] * errors[i] / variances[i] * channelFactors[channelOf[i]];
            counts[channelOf[i]]++;
        }
        Arrays.setAll(channelFactors, c -> (sums[c] + CHANNEL_SHRINKAGE) / (counts[c] + CHANNEL_SHRINKAGE));
    }

    private double[] variances() {
        double[] sums = squares.combine(shares);
        return Vectors.of(sums.length, i -> floor * floor + sums[i] * channelFactors[channelOf[i]]);
    }
}
