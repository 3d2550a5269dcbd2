package lehr.eit.imaging.internal.calibration;

import lehr.eit.math.internal.algebra.Vectors;

/**
 * Approximation error (Kaipio and Somersalo, 2007): the model's discrepancy, treated as extra noise. Here it is not
 * sampled, but given as the standard deviation of a faint contrast everywhere. It scales with the signal, since a level
 * that suits plastic and metal would hide a faint object. Immutable.
 */
public final class ApproximationError {

    /**
     * The whitened signal, under the linear model's likelihood, from which each kind of model gets its full allowance.
     */
    private static final double LINEAR_SIGNAL = 2;

    private static final double NONLINEAR_SIGNAL = 0.5;
    private static final double LEAST_SHARE = 0.04;

    private final double signal;

    /** Measures how strongly a frame's values differ from the empty body's. */
    public ApproximationError(FrameErrors errors, double[] values) {
        signal = Vectors.rms(Likelihood.of(
                        errors, values, ErrorAllowances.NOISE_INFLATION, ErrorAllowances.LINEAR_APPROXIMATION_ERROR)
                .residual(errors.calibration.empty));
    }

    /** The standard deviation for a linearised model. */
    public double linear() {
        return ErrorAllowances.LINEAR_APPROXIMATION_ERROR * share(LINEAR_SIGNAL);
    }

    /** The standard deviation for a nonlinear model, given its full allowance, which suits insulators and metal. */
    public double nonlinear(double most) {
        return most * share(NONLINEAR_SIGNAL);
    }

    private double share(double fullSignal) {
        return Math.max(LEAST_SHARE, Math.min(1, signal / fullSignal));
    }
}
