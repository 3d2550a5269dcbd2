package lehr.eit.imaging.internal.solid;

/**
 * What a solid is made of.
 *
 * @param conductive whether it conducts better than the background
 * @param extreme whether it is an insulator or a metal, and so has no conductivity to fit
 */
record Substance(boolean conductive, boolean extreme) {
    /** An insulator keeps a trace of conductivity, so that the model can be solved. */
    private static final double MOST_CONTRAST = 0.998;

    /** The logit-normal prior of the share of the background's conductivity, or resistivity, that it lacks. */
    private static final double LOGIT_MEAN = 1;

    private static final double LOGIT_SPREAD = 1.2;

    /** Its conductivity over the background's, for a whitened parameter. */
    double relative(double parameter) {
        return conductive ? 1 / (1 - lacking(parameter)) : 1 - lacking(parameter);
    }

    /** The derivative of that in the parameter. */
    double slope(double parameter) {
        double lacking = lacking(parameter);
        double rise = LOGIT_SPREAD * lacking * (1 - lacking / MOST_CONTRAST);
        return conductive ? rise / ((1 - lacking) * (1 - lacking)) : -rise;
    }

    /** A small ball's effect on the readings, for each unit of volume, over that of a unit change to first order. */
    double polarisability(double parameter) {
        double relative = relative(parameter);
        return Math.abs(3 * (relative - 1) / (relative + 2));
    }

    private double lacking(double parameter) {
        return extreme ? MOST_CONTRAST : MOST_CONTRAST / (1 + StrictMath.exp(-LOGIT_MEAN - LOGIT_SPREAD * parameter));
    }
}
