package lehr.eit.math.internal.algebra;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * The eigendecomposition of a symmetric matrix.
 *
 * @param values from the greatest down
 * @param vectors one a row
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read once by its maker.
public record Eigen(double[] values, Matrix vectors) {
    /** By EJML. Rounding may have left the matrix not quite symmetric. */
    public static Eigen of(Matrix matrix) {
        int size = matrix.rows;
        DMatrixRMaj symmetric = DMatrixRMaj.wrap(
                size,
                size,
                Vectors.of(size * size, i -> (matrix.get(i / size, i % size) + matrix.get(i % size, i / size)) / 2));
        EigenDecomposition_F64<DMatrixRMaj> found = DecompositionFactory_DDRM.eig(size, true, true);
        if (!found.decompose(symmetric)) {
            throw new IllegalStateException("the eigenvalues did not converge");
        }
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -found.getEigenvalue(i).real))
                .toList();
        return new Eigen(
                Vectors.of(size, i -> found.getEigenvalue(order.get(i)).real),
                Matrix.of(size, size, i -> found.getEigenVector(order.get(i)).data));
    }
}
