package lehr.eit.imaging;

import java.util.Arrays;
import java.util.function.IntPredicate;
import lehr.eit.inverse.Segmentation;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/** The score of the Kuopio Tomography Challenge 2023: 1 for a perfect segmentation, about 0 for an unrelated one. */
public final class Score {
    /** Pixels along a side of a segmentation. */
    public static final int SIDE = 256;

    /** SSIM's parameters: the window's standard deviation in pixels, and the two stabilising constants. */
    private static final double WINDOW_DEVIATION = 80;

    private static final double C1 = 1e-4;
    private static final double C2 = 9e-4;

    /** A Gaussian cut at two deviations, and renormalised at the borders. */
    private static final Matrix WINDOW = Matrix.of(SIDE, SIDE, row -> {
        double[] weights = Vectors.of(
                SIDE,
                i -> Math.abs(i - row) > 2 * WINDOW_DEVIATION
                        ? 0
                        : StrictMath.exp(-(i - row) * (i - row) / (2 * WINDOW_DEVIATION * WINDOW_DEVIATION)));
        return Vectors.scaled(1 / Arrays.stream(weights).sum(), weights);
    });

    private Score() {}

    /** The mean, over the resistive and the conductive class, of the structural similarity (SSIM) of the masks. */
    public static double of(int[] truth, int[] segmentation) {
        if (truth.length != SIDE * SIDE || segmentation.length != SIDE * SIDE) {
            throw new IllegalArgumentException("expected " + SIDE + " x " + SIDE + " labels in both");
        }
        return (similarity(truth, segmentation, Segmentation.RESISTIVE)
                        + similarity(truth, segmentation, Segmentation.CONDUCTIVE))
                / 2;
    }

    private static double similarity(int[] truth, int[] segmentation, int label) {
        Matrix first = localMeans(i -> truth[i] == label);
        Matrix second = localMeans(i -> segmentation[i] == label);
        Matrix both = localMeans(i -> truth[i] == label && segmentation[i] == label);
        double sum = 0;
        for (int i = 0; i < SIDE * SIDE; i++) {
            double a = first.get(i / SIDE, i % SIDE);
            double b = second.get(i / SIDE, i % SIDE);
            double covariance = both.get(i / SIDE, i % SIDE) - a * b;
            sum += (2 * a * b + C1) * (2 * covariance + C2) / ((a * a + b * b + C1) * (a * (1 - a) + b * (1 - b) + C2));
        }
        return sum / (SIDE * SIDE);
    }

    private static Matrix localMeans(IntPredicate mask) {
        return WINDOW.times(Matrix.of(
                        SIDE, SIDE, row -> Vectors.of(SIDE, column -> mask.test(row * SIDE + column) ? 1 : 0)))
                .times(WINDOW.transposed());
    }
}
