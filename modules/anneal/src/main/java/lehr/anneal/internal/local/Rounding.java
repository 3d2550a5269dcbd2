package lehr.anneal.internal.local;

import java.math.BigDecimal;

/**
 * The rounding error of a function, judged by the digits of its values. Programs print six digits or compute in single
 * precision, and a difference quotient must then take a far longer step.
 */
public final class Rounding {
    /** With this many significant digits a value counts as unrounded. */
    private static final int FULL_DIGITS = 14;

    private int digits;
    private int decimals = Integer.MIN_VALUE;
    private boolean single = true;

    /** Takes note of a value. */
    public void see(double value) {
        if ((digits < FULL_DIGITS || single) && Double.isFinite(value) && value != 0) {
            BigDecimal written = BigDecimal.valueOf(value).stripTrailingZeros();
            digits = Math.max(digits, written.precision());
            decimals = Math.max(decimals, written.scale());
            single &= (float) value == value;
        }
    }

    /** About the largest rounding error at a value of this size. */
    double at(double value) {
        if (digits == 0 || digits >= FULL_DIGITS) {
            return Math.abs(value) * (single && digits > 0 ? 0x1p-24 : 0x1p-52);
        }
        return Math.max(Math.abs(value) * Math.pow(10, -digits), Math.pow(10, -decimals) / 2);
    }
}
