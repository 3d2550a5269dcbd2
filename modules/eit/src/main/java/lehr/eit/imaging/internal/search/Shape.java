package lehr.eit.imaging.internal.search;

/** One object of a scene. Its parameters are whitened: each has a standard normal prior. Immutable. */
public interface Shape<S extends Shape<S>> {
    /** They must not be changed. */
    double[] parameters();

    /** After a step in all of a scene's parameters, among which its own start at this index. */
    S moved(double[] step, int first);

    /** How far any of its points lies from the same point of a moved copy, in radii of the body. */
    double displacement(S moved);

    /** Whether both stand for one mode of the posterior. */
    boolean isLike(S other);

    /**
     * Empirical Bayes: the same object, with its prior's scale one step nearer the evidence's maximum.
     *
     * @param variances of all of a scene's parameters under the posterior, among which its own start at the index
     */
    S refitted(double[] variances, int first);

    /** Each parameter's unit, over its unit before {@link #refitted}. */
    double[] unitsOver(S before);
}
