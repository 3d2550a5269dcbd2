package lehr.eit.imaging.internal.calibration;

import java.util.List;

/**
 * The tuned widths of each method's {@link Likelihood}. A noise inflation multiplies the estimated errors' standard
 * deviations. An approximation error is the most that {@link ApproximationError} adds.
 */
public final class ErrorAllowances {
    /**
     * For nodal images, and for the signal that scales every method's approximation error. Estimated errors are
     * somewhat too small, since they were fitted to the same readings.
     */
    public static final double NOISE_INFLATION = 1.5;

    /** For each stage of the outline search. */
    public static final List<Double> STAGE_NOISE_INFLATION = List.of(3.0, 2.0, 1.7);

    public static final List<Double> STAGE_APPROXIMATION_ERROR = List.of(0.004, 0.0015, 0.0005);

    /** For Gauss-Newton steps, under each nodal prior. */
    public static final double SMOOTH_APPROXIMATION_ERROR = 0.003;

    public static final double EDGES_APPROXIMATION_ERROR = 0.001;

    /** A linear model misses what insulators and metal do to each other's fields. */
    static final double LINEAR_APPROXIMATION_ERROR = 0.025;

    private ErrorAllowances() {}
}
