package lehr.eit.imaging;

/** The prior distribution of the conductivity. */
public enum Prior {
    /** Up to eight objects, each of one conductivity, in a uniform background. */
    MATERIALS,
    /** The same, where every object is an insulator or a metal. */
    EXTREMES,
    /** Regions of any shape and number with sharp edges: total variation. */
    EDGES,
    /** Gradual changes: a Gaussian smoothness prior. */
    SMOOTH;

    /** The method that it has unless another is named. */
    public Method method() {
        return this == MATERIALS || this == EXTREMES ? Method.ANNEAL : Method.GAUSS_NEWTON;
    }
}
