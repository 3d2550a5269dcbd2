package lehr.eit.imaging.internal.outline;

import lehr.eit.math.internal.algebra.Vectors;

/** Cosines and sines of whole fractions of a turn, from a table. */
final class UnitCircle {
    /** Every fraction's denominator divides this. */
    private static final int STEPS = 480;

    private static final double[] COS = Vectors.of(STEPS, i -> StrictMath.cos(2 * Math.PI * i / STEPS));

    private UnitCircle() {}

    static double cos(int numerator, int denominator) {
        return COS[Math.floorMod(numerator * (STEPS / denominator), STEPS)];
    }

    static double sin(int numerator, int denominator) {
        return COS[Math.floorMod(numerator * (STEPS / denominator) - STEPS / 4, STEPS)];
    }
}
