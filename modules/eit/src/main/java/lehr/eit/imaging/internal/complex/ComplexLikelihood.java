package lehr.eit.imaging.internal.complex;

import lehr.eit.forward.Phasors;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.math.internal.algebra.Matrix;

/** The likelihood of a complex frame: the whitened components of its real parts, then those of its imaginary ones. */
public record ComplexLikelihood(ComplexErrors errors, Likelihood real, Likelihood imaginary) {
    /** The allowances are those of {@link Likelihood#of}. */
    public static ComplexLikelihood of(ComplexErrors errors, double inflation, double approximationError) {
        return new ComplexLikelihood(
                errors,
                Likelihood.of(errors.real, errors.frames.real(), inflation, approximationError),
                Likelihood.of(errors.imaginary, errors.frames.imaginary(), inflation, approximationError));
    }

    /** The same for another frame's turned values, whose background is this level times its own. */
    public ComplexLikelihood with(Phasors values, Complex level) {
        Phasors frames = errors.rescaled(values, level);
        return new ComplexLikelihood(errors, real.with(frames.real()), imaginary.with(frames.imaginary()));
    }

    /** The number of whitened components. */
    public int size() {
        return real.size() + imaginary.size();
    }

    /** The whitened residual of a transfer table. */
    public double[] residual(Phasors table) {
        Phasors tables = errors.tables(table);
        return Stacked.join(real.residual(tables.real()), imaginary.residual(tables.imaginary()));
    }

    /** Projects and whitens changes of the table, such as a Jacobian's rows. */
    public Matrix project(ComplexMatrix changes) {
        ComplexMatrix tables = errors.tables(changes);
        Matrix first = real.project(tables.real());
        Matrix second = imaginary.project(tables.imaginary());
        return Matrix.of(first.rows, size(), row -> Stacked.join(first.row(row), second.row(row)));
    }
}
