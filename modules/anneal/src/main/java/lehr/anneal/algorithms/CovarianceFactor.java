package lehr.anneal.algorithms;

import java.util.Arrays;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.math.Vectors;

/**
 * A factor A of a covariance matrix C = A Aᵀ, kept with its inverse, so that a rank-one update takes n² operations and
 * no Cholesky decomposition (Suttorp, Hansen and Igel, Machine Learning 75, 2009).
 *
 * <p>It uses plain arrays because the same steps in EJML were slower at 10, 30 and 100 coordinates. EJML also sums in
 * another order, which would change every seed's result.
 */
final class CovarianceFactor {
    private final int dimension;
    private final double[][] factor;
    private final double[][] inverse;
    private final double[] row;

    /** The identity. */
    CovarianceFactor(int dimension) {
        this.dimension = dimension;
        factor = new double[dimension][dimension];
        inverse = new double[dimension][dimension];
        row = new double[dimension];
        for (int i = 0; i < dimension; i++) {
            factor[i][i] = 1;
            inverse[i][i] = 1;
        }
    }

    void keep(State state) {
        state.keepIn(factor);
        state.keepIn(inverse);
    }

    /** A z: the step for a standard normal vector. */
    void multiply(double[] z, double[] out) {
        multiply(factor, z, out);
    }

    /** A⁻¹ times a step: the standard normal vector that gives it. */
    void solve(double[] step, double[] out) {
        multiply(inverse, step, out);
    }

    /** C becomes alpha C + beta v vᵀ, for a step v = A z. */
    void rankOneUpdate(double alpha, double beta, double[] step, double[] z) {
        double squaredNorm = Vectors.dot(z, z);
        if (!(squaredNorm > 1e-100)) {
            return;
        }
        double scale = Math.sqrt(alpha);
        double along = Math.sqrt(1 + beta * squaredNorm / alpha);
        Arrays.fill(row, 0);
        for (int i = 0; i < dimension; i++) {
            Vectors.combine(row, 1, z[i], inverse[i]);
        }
        for (int i = 0; i < dimension; i++) {
            Vectors.combine(factor[i], scale, scale * (along - 1) / squaredNorm * step[i], z);
            Vectors.combine(inverse[i], 1 / scale, (1 / along - 1) / (scale * squaredNorm) * z[i], row);
        }
    }

    /** The largest standard deviation of any coordinate. */
    double maxDeviation() {
        return Math.sqrt(Arrays.stream(factor)
                .mapToDouble(one -> Vectors.dot(one, one))
                .max()
                .orElse(0));
    }

    private static void multiply(double[][] by, double[] vector, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Vectors.dot(by[i], vector);
        }
    }
}
