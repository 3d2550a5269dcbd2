package lehr.eit.imaging.internal.search;

/**
 * The prior of an object's contrast: the share of the background's conductivity, or of its resistivity, that it lacks.
 */
public final class ContrastPrior {
    /** An insulator keeps a trace of conductivity, and a metal of resistivity, so that the model can be solved. */
    public static final double EXTREME = 0.998;

    /** Other materials' contrasts are logit-normal. */
    private static final double LOGIT_MEAN = 1;

    private static final double LOGIT_SPREAD = 1.2;
    private static final double WEAK_PENALTY = 50;

    private ContrastPrior() {}

    /** The contrast at a standard normal parameter. */
    public static double contrast(double parameter) {
        return EXTREME / (1 + StrictMath.exp(-LOGIT_MEAN - LOGIT_SPREAD * parameter));
    }

    /** A contrast's derivative in its parameter. */
    public static double slope(double contrast) {
        return LOGIT_SPREAD * contrast * (1 - contrast / EXTREME);
    }

    /**
     * The penalty on an object that is weaker than an insulator of some least radius. Otherwise specks and faint
     * regions would fit the errors.
     */
    public static double weaknessCost(double radiusAsInsulator, double leastRadius) {
        return WEAK_PENALTY * Math.max(0, StrictMath.log(leastRadius / radiusAsInsulator));
    }
}
