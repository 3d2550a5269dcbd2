package lehr.eit.imaging.internal.calibration;

import java.util.function.Function;
import lehr.eit.math.internal.algebra.Matrix;

/** One frame's likelihood in each stage of a search for objects. For one thread. */
public final class StageLikelihoods {
    private final FrameErrors first;
    private final double[] values;
    private final double strength;
    private final ApproximationError approximationError;
    private Likelihood present;
    private int stage;

    /** The values are the frame's volts, pattern after pattern, with NaN for those that it lacks. */
    public StageLikelihoods(FrameErrors first, double[] values, double strength) {
        this.first = first;
        this.values = values;
        this.strength = strength;
        approximationError = new ApproximationError(first, values);
        present = likelihood(first);
    }

    /**
     * That of a stage, from 0. After the first, the errors are estimated again about the best objects so far.
     *
     * @param objects solves the fields for those, and gives the transfer table's Jacobian in their parameters
     */
    public Likelihood enter(int index, Function<LeadFields, Matrix> objects) {
        if (index > 0) {
            stage = index;
            LeadFields fields = new LeadFields(first.calibration.model);
            Matrix jacobian = objects.apply(fields);
            present = likelihood(first.about(values, fields.table(), jacobian));
        }
        return present;
    }

    /** That of the last stage that was entered. */
    public Likelihood present() {
        return present;
    }

    /** The errors about a fit's table. The first stage's are a linear image's, and can be a fifth out in scale. */
    public FrameErrors errorsAbout(double[] table) {
        return stage == 0 ? first.about(values, table, new Matrix(1, table.length)) : present.errors();
    }

    private Likelihood likelihood(FrameErrors errors) {
        return Likelihood.of(
                errors,
                values,
                Math.sqrt(strength) * ErrorAllowances.STAGE_NOISE_INFLATION.get(stage),
                Math.sqrt(strength)
                        * approximationError.nonlinear(ErrorAllowances.STAGE_APPROXIMATION_ERROR.get(stage)));
    }
}
