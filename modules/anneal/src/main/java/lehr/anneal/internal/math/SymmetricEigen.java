package lehr.anneal.internal.math;

import java.util.Objects;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * EJML's eigendecomposition of a symmetric matrix, on plain arrays.
 *
 * @param values in no order
 * @param vectors a row for each value
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record SymmetricEigen(double[] values, double[][] vectors) {
    /** Empty if the matrix is not finite, or the iteration fails. */
    public static Optional<SymmetricEigen> of(double[][] rows) {
        int n = rows.length;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
        DMatrixRMaj matrix = new DMatrixRMaj(rows);
        if (MatrixFeatures_DDRM.hasUncountable(matrix) || !eigen.decompose(matrix)) {
            return Optional.empty();
        }
        double[][] vectors = new double[n][];
        for (int k = 0; k < n; k++) {
            vectors[k] = Objects.requireNonNull(eigen.getEigenVector(k)).data;
        }
        return Optional.of(new SymmetricEigen(Vectors.of(n, k -> eigen.getEigenvalue(k).real), vectors));
    }
}
