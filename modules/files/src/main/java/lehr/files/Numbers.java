package lehr.files;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers to and from text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /**
     * A finite decimal number, or NaN if the text is none. Takes a decimal point or comma, an E or Fortran's D for the
     * exponent, and a typographic minus; not Java's hexadecimal forms or type suffixes.
     */
    public static double parse(String text) {
        String plain =
                text.replace('\u2212', '-').replace(',', '.').replace('D', 'e').replace('d', 'e');
        if (plain.isEmpty()) {
            return Double.NaN;
        }
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if ((c < '0' || c > '9') && ".-+eE".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            double value = Double.parseDouble(plain);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** For people: rounded to this many significant digits, with an exponent only if very large or small. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < 7) {
            return rounded.toPlainString();
        }
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** For messages: six significant digits. */
    public static String brief(double value) {
        return rounded(value, 6);
    }

    /** For files: text that reads back as exactly this number. */
    public static String exact(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** A share as text such as "1.2%". */
    public static String percent(double share) {
        return rounded(100 * share, 2) + "%";
    }
}
