package lehr.eit.imaging.internal.solid;

import lehr.eit.imaging.internal.search.ContrastPrior;

/**
 * What a solid is made of.
 *
 * @param conductive whether it conducts better than the background
 * @param extreme whether it is an insulator or a metal, and so has no conductivity to fit
 */
record Substance(boolean conductive, boolean extreme) {
    /** Its conductivity over the background's, for a whitened parameter. */
    double relative(double parameter) {
        return conductive ? 1 / (1 - lacking(parameter)) : 1 - lacking(parameter);
    }

    /** The derivative of that in the parameter. */
    double slope(double parameter) {
        double lacking = lacking(parameter);
        double rise = ContrastPrior.slope(lacking);
        return conductive ? rise / ((1 - lacking) * (1 - lacking)) : -rise;
    }

    /** A small ball's effect on the readings, for each unit of volume, over that of a unit change to first order. */
    double polarisability(double parameter) {
        double relative = relative(parameter);
        return Math.abs(3 * (relative - 1) / (relative + 2));
    }

    private double lacking(double parameter) {
        return extreme ? ContrastPrior.EXTREME : ContrastPrior.contrast(parameter);
    }
}
