package lehr.report.internal.search;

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
        return Numbers.rounded(value, (int) Math.max(1, Math.min(15, decades + 2))) + " +/- "
                + Numbers.rounded(error, 2);
    }
}
