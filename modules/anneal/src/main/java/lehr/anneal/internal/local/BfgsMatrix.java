package lehr.anneal.internal.local;

import lehr.anneal.internal.math.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** A positive definite estimate of a Hessian, by the BFGS update with Powell's damping. */
final class BfgsMatrix {
    /** The most that self-scaling shrinks it in one update. */
    private static final double LEAST_SCALE = 0.1;

    /** The least curvature that an update takes, as a share of the predicted one. */
    private static final double DAMPING = 0.2;

    private final int n;
    private final DMatrixRMaj matrix;
    private final DMatrixRMaj factor;
    private final CholeskyDecomposition_F64<DMatrixRMaj> cholesky;

    BfgsMatrix(int dimension) {
        n = dimension;
        matrix = CommonOps_DDRM.identity(n);
        factor = CommonOps_DDRM.identity(n);
        cholesky = DecompositionFactory_DDRM.chol(n, true);
    }

    /** Makes it a multiple of the identity. */
    void reset(double curvature) {
        CommonOps_DDRM.setIdentity(matrix);
        CommonOps_DDRM.scale(curvature, matrix);
        factorize();
    }

    double[] diagonal() {
        return Vectors.of(n, j -> matrix.get(j, j));
    }

    /** Learns from the change of the gradient over a step. */
    void update(double[] step, double[] change) {
        DMatrixRMaj product = new DMatrixRMaj(n, 1);
        CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(n, 1, step), product);
        double[] expected = product.data;
        double predicted = Vectors.dot(step, expected);
        double found = Vectors.dot(step, change);
        if (!(predicted > 0) || !Double.isFinite(Vectors.dot(change, change) / predicted)) {
            return;
        }
        // Self-scaling, downward only (Al-Baali, 1998): BFGS is slow to correct curvatures that are too great.
        double scale = found > 0 ? Math.max(LEAST_SCALE, Math.min(1, found / predicted)) : 1;
        double least = DAMPING * scale * predicted;
        double share = found >= least ? 1 : (scale * predicted - least) / (scale * predicted - found);
        double[] damped = Vectors.of(n, j -> share * change[j] + (1 - share) * scale * expected[j]);
        double along = Vectors.dot(step, damped);
        DMatrixRMaj before = matrix.copy();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                double kept = matrix.get(i, j) - expected[i] * expected[j] / predicted;
                matrix.set(i, j, scale * kept + damped[i] * damped[j] / along);
            }
        }
        if (!factorize()) {
            matrix.setTo(before);
        }
    }

    private boolean factorize() {
        if (MatrixFeatures_DDRM.hasUncountable(matrix) || !cholesky.decompose(matrix.copy())) {
            return false;
        }
        cholesky.getT(factor);
        return true;
    }

    /** With B = L Lᵀ, a gradient in the coordinates Lᵀ x, in which B is the identity. */
    double[] whitened(double[] gradient) {
        double[] solved = gradient.clone();
        TriangularSolver_DDRM.solveL(factor.data, solved, n);
        return solved;
    }

    /** The step that a step in those coordinates stands for. */
    double[] unwhitened(double[] step) {
        double[] solved = step.clone();
        TriangularSolver_DDRM.solveTranL(factor.data, solved, n);
        return solved;
    }
}
