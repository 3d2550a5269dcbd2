package lehr.eit.imaging.internal.posterior;

import lehr.eit.imaging.Score;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Turns the share of the samples that cover a point into a probability that holds. The samples miss small shifts of an
 * edge, and hollows that no mode has. Both constants were fitted to the reliability diagram of simulated tanks.
 */
final class StatedProbability {
    /** The deviation of an edge's further shift, in pixels. */
    private static final double BLUR = 1;

    /** How often a point that every sample covers is truly covered. */
    private static final double SUREST = 0.94;

    private static final Matrix WINDOW = Matrix.of(
            Score.SIDE,
            Score.SIDE,
            row -> Vectors.of(
                    Score.SIDE,
                    i -> Math.abs(i - row) > 4 * BLUR
                            ? 0
                            : StrictMath.exp(-(i - row) * (i - row) / (2 * BLUR * BLUR))
                                    / (Math.sqrt(2 * Math.PI) * BLUR)));

    private StatedProbability() {}

    static double[] atNodes(double[] shares) {
        return Vectors.scaled(SUREST, shares);
    }

    /** NaN lies outside the body. */
    static double[] atPixels(double[] shares) {
        Matrix square = Matrix.of(
                Score.SIDE,
                Score.SIDE,
                row -> Vectors.of(
                        Score.SIDE,
                        column -> Double.isNaN(shares[row * Score.SIDE + column])
                                ? 0
                                : shares[row * Score.SIDE + column]));
        Matrix blurred = WINDOW.times(square).times(WINDOW);
        return Vectors.of(shares.length, i -> 0 * shares[i] + SUREST * blurred.get(i / Score.SIDE, i % Score.SIDE));
    }
}
