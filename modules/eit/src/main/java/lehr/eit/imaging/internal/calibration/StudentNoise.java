package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.List;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Independent, heteroscedastic Student's t noise, fitted by iteratively reweighted least squares, so that outliers lose
 * weight. A reading's variance is a weighted sum of given squares, times its channel's factor.
 */
final class StudentNoise {
    private static final double DEGREES_OF_FREEDOM = 4;

    /** A channel's factor is shrunk toward 1 by this many pseudo-observations. */
    private static final double CHANNEL_SHRINKAGE = 20;

    /** Reweightings for each residual. */
    private static final int ITERATIONS = 6;

    private final int[] channelOf;
    private final double floor;
    private final double[] channelFactors;
    private final Matrix squares;
    private double[] components;
    private double[] robustWeights;

    /** The shapes are over the readings that there are. No deviation goes below the floor. */
    StudentNoise(List<double[]> shapes, int[] channelOf, double firstDeviation, double floor) {
        this.channelOf = channelOf;
        this.floor = floor;
        squares = Matrix.of(shapes.stream()
                .filter(shape -> Vectors.rms(shape) > 0)
                .map(shape -> Vectors.scaled(1 / Vectors.rms(shape), shape))
                .map(shape -> Vectors.product(shape, shape))
                .toList());
        components = Vectors.of(squares.rows, i -> firstDeviation * firstDeviation);
        robustWeights = Vectors.of(channelOf.length, i -> 1);
        channelFactors = Vectors.of(Arrays.stream(channelOf).max().orElse(0) + 1, c -> 1);
    }

    /** Takes over what another has learned of the same readings. */
    void startFrom(StudentNoise other) {
        components = other.components;
        robustWeights = other.robustWeights;
        System.arraycopy(other.channelFactors, 0, channelFactors, 0, channelFactors.length);
    }

    /** One over each reading's deviation. */
    double[] weights() {
        double[] variances = variances();
        return Vectors.of(robustWeights.length, i -> Math.sqrt(robustWeights[i] / variances[i]));
    }

    /** Learns from the residual of a fit that left this share of the degrees of freedom. */
    void learn(double[] residual, double freedom) {
        double[] errors = Vectors.scaled(1 / freedom, Vectors.product(residual, residual));
        for (int round = 0; round < ITERATIONS; round++) {
            double[] variances = variances();
            double[] standardised = Vectors.of(errors.length, i -> robustWeights[i] * errors[i] / variances[i]);
            double[] numerators = squares.times(
                    Vectors.of(errors.length, i -> channelFactors[channelOf[i]] * standardised[i] / variances[i]));
            double[] denominators =
                    squares.times(Vectors.of(errors.length, i -> channelFactors[channelOf[i]] / variances[i]));
            components =
                    Vectors.product(components, Vectors.of(components.length, k -> numerators[k] / denominators[k]));
            double[] scaled = variances();
            robustWeights = Vectors.of(
                    errors.length, i -> (DEGREES_OF_FREEDOM + 1) / (DEGREES_OF_FREEDOM + errors[i] / scaled[i]));
        }
        double[] variances = variances();
        double[] sums = new double[channelFactors.length];
        double[] counts = new double[channelFactors.length];
        for (int i = 0; i < errors.length; i++) {
            sums[channelOf[i]] += robustWeights[i] * errors[i] / variances[i] * channelFactors[channelOf[i]];
            counts[channelOf[i]]++;
        }
        Arrays.setAll(channelFactors, c -> (sums[c] + CHANNEL_SHRINKAGE) / (counts[c] + CHANNEL_SHRINKAGE));
    }

    private double[] variances() {
        double[] sums = squares.combine(components);
        return Vectors.of(sums.length, i -> floor * floor + sums[i] * channelFactors[channelOf[i]]);
    }
}
