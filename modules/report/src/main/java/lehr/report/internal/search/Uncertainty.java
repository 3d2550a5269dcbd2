package lehr.report.internal.search;

import java.util.Locale;
import lehr.files.Numbers;

/** A value with its standard error, as text. */
final class Uncertainty {
    private Uncertainty() {}

    /** The error has two digits, and the value as many decimals. */
    static String of(double value, double error) {
        if (!(error > 0) || !Double.isFinite(error)) {
            return Numbers.brief(value);
        }
        double decades = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error));
        int last = (int) Math.floor(Math.log10(error)) - 1;
        if (last >= -6 && last <= 0 && decades < 12) {
            return String.format(Locale.ROOT, "%." + -last + "f +/- %." + -last + "f", value, error);
        }
        return Numbers.rounded(value, (int) Math.max(1, Math.min(15, decades + 2))) + " +/- "
                + Numbers.rounded(error, 2);
    }
}
