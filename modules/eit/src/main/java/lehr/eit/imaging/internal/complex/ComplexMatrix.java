package lehr.eit.imaging.internal.complex;

import java.util.List;
import lehr.eit.math.internal.algebra.Matrix;

/** A complex matrix, as its two parts. */
public record ComplexMatrix(Matrix real, Matrix imaginary) {
    /** The rows of each part, one part under the other. */
    public static ComplexMatrix stack(List<ComplexMatrix> parts, int columns) {
        return new ComplexMatrix(
                Matrix.stack(parts.stream().map(ComplexMatrix::real).toList(), columns),
                Matrix.stack(parts.stream().map(ComplexMatrix::imaginary).toList(), columns));
    }

    /** Times j. Of a Jacobian in the real parts of some values, that is the Jacobian in their imaginary parts. */
    public ComplexMatrix timesJ() {
        return new ComplexMatrix(imaginary.scaledRows(row -> -1), real);
    }

    /** A real matrix times this. */
    public ComplexMatrix after(Matrix left) {
        return new ComplexMatrix(left.times(real), left.times(imaginary));
    }
}
