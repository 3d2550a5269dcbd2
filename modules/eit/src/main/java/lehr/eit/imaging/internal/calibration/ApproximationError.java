package lehr.eit.imaging.internal.calibration;

import lehr.eit.math.internal.algebra.Vectors;

/**
 * What a model misses of objects, as the deviation of a faint contrast everywhere. It counts as error. It grows with
 * the objects, so an allowance that suits plastic and metal would drown a faint object. Immutable.
 */
public final class ApproximationError {
    /** A linear model misses what insulators and metal do to each other's fields. */
    private static final double LINEAR = 0.025;

    /** Signals are measured over that clutter. From these on, each kind of model gets its whole allowance. */
    private static final double LINEAR_SIGNAL = 2;

    private static final double NONLINEAR_SIGNAL = 0.5;
    private static final double LEAST_SHARE = 0.04;
    private static final double INFLATION = 1.5;

    private final double signal;

    /** Measures how strongly a frame's values differ from the empty body's. */
    public ApproximationError(FrameErrors errors, double[] values) {
        signal = Vectors.rms(Likelihood.of(errors, values, INFLATION, LINEAR).residual(errors.calibration.empty));
    }

    /** That of a linear model. */
    public double linear() {
        return LINEAR * share(LINEAR_SIGNAL);
    }

    /** That of a full model which has this much for insulators and metal. */
    public double nonlinear(double most) {
        return most * share(NONLINEAR_SIGNAL);
    }

    private double share(double fullSignal) {
        return Math.max(LEAST_SHARE, Math.min(1, signal / fullSignal));
    }
}
