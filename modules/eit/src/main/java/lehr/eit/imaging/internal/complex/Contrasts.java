package lehr.eit.imaging.internal.complex;

import lehr.eit.forward.internal.fem.Complex;

/** How an admittivity differs from its background, given the logarithm of their ratio. */
public final class Contrasts {
    /** An admittivity's phase stays within this, short of a right angle, so that its conductivity is positive. */
    public static final double MOST_PHASE = 1.55;

    /** Susceptivities are mostly far below conductivities, so a change of phase counts this many times. */
    private static final double PHASE_WEIGHT = 3;

    /** The conductivity decides an object's class, unless the susceptivity changes this many times as much. */
    private static final double CLASS_RATIO = 3;

    private Contrasts() {}

    /** One number for the strength of a change. */
    public static double size(Complex logarithm) {
        return new Complex(logarithm.re(), PHASE_WEIGHT * logarithm.im()).abs();
    }

    /** The same for the part of one change that lies along another. */
    public static double along(Complex logarithm, Complex other) {
        double size = size(other);
        return size > 0
                ? (logarithm.re() * other.re() + PHASE_WEIGHT * PHASE_WEIGHT * logarithm.im() * other.im()) / size
                : 0;
    }

    /** Whether it counts as conductive in a background of this phase. */
    public static boolean isConductive(Complex logarithm, double phase) {
        Complex change = logarithm.exp().minus(Complex.ONE).times(Complex.polar(1, phase));
        return CLASS_RATIO * change.re() + change.im() > 0;
    }

    /** (r - 1) / (r + 1), for the ratio r. */
    public static Complex contrast(Complex logarithm) {
        Complex ratio = logarithm.exp();
        return ratio.minus(Complex.ONE).over(ratio.plus(Complex.ONE));
    }

    /** The ratio that has this contrast. */
    public static Complex ratio(Complex contrast) {
        return Complex.ONE.plus(contrast).over(Complex.ONE.minus(contrast));
    }

    /** An admittivity with its phase bounded. An instrument's own phase may have turned it further. */
    public static Complex passive(Complex admittivity) {
        double phase = admittivity.phase();
        return Math.abs(phase) > MOST_PHASE
                ? Complex.polar(admittivity.abs(), Math.copySign(MOST_PHASE, phase))
                : admittivity;
    }
}
