package lehr.eit.imaging;

/** The reconstruction algorithm. */
public enum Method {
    /** Annealing over objects and their outlines. It goes with {@link Prior#MATERIALS} and {@link Prior#EXTREMES}. */
    ANNEAL,
    /** The maximum a posteriori nodal image, by Gauss-Newton steps through the nonlinear model. */
    GAUSS_NEWTON,
    /** One linearised Gauss-Newton step from the empty body. It serves long series at frame rate. */
    LINEAR;

    /** Whether it goes with a prior. */
    public boolean takes(Prior prior) {
        return prior == Prior.SMOOTH ? this != ANNEAL : prior.method() == this;
    }

    /** The prior that it has unless another is named. */
    public Prior prior() {
        return this == ANNEAL ? Prior.MATERIALS : Prior.SMOOTH;
    }
}
