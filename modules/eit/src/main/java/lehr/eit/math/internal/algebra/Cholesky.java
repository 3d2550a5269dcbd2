package lehr.eit.math.internal.algebra;

import java.util.List;

/**
 * The Cholesky factor U of U'U = scale x G + shift x I, for a positive semi-definite G and a positive shift. It is
 * hand-written because it takes about a quarter of EJML's time at our sizes, by the benchmark DenseAlgebra.
 */
public final class Cholesky {
    private static final int STRIP = 128;

    private final int size;
    private final Block upper;

    /** Factors it. */
    public Cholesky(Matrix gram, double scale, double shift) {
        size = gram.rows;
        upper = new Matrix(size, size).plus(scale, gram).block;
        for (int k = 0; k < size; k++) {
            upper.add(k, k, shift);
            int first = k & -Block.GROUP;
            eliminate(upper, size, k, size - first, upper.from(0, first));
            upper.clearRow(k, 0, k);
            // No pivot is below the shift, but for rounding.
            double pivot = Math.sqrt(Math.max(upper.get(k, k), shift));
            for (int j = k + 1; j < size; j++) {
                upper.set(k, j, upper.get(k, j) / pivot);
            }
            upper.set(k, k, pivot);
        }
    }

    /** Half the logarithm of the matrix's determinant. */
    public double halfLogDeterminant() {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += StrictMath.log(upper.get(k, k));
        }
        return sum;
    }

    /** The inverse of U', times a matrix. */
    public Matrix whiten(Matrix right) {
        return substitute(Matrix.stack(List.of(right), right.columns), false);
    }

    /** The inverse of U'. */
    public Matrix inverseFactor() {
        return substitute(Matrix.identity(size), true);
    }

    /** The diagonal of the matrix's inverse. */
    public double[] inverseDiagonal() {
        Block inverse = inverseFactor().block;
        double[] sums = new double[size];
        for (int k = 0; k < size; k++) {
            int at = k * inverse.rowStep;
            for (int j = 0; j <= k; j++) {
                sums[j] += inverse.data[at + j] * inverse.data[at + j];
            }
        }
        return sums;
    }

    /** The matrix's inverse times a vector. */
    public double[] solve(double[] right) {
        double[] half = right.clone();
        for (int k = 0; k < size; k++) {
            half[k] /= upper.get(k, k);
            for (int j = k + 1; j < size; j++) {
                half[j] -= half[k] * upper.get(k, j);
            }
        }
        return colour(half);
    }

    /** The inverse of U times a vector. White noise comes out with the matrix's inverse as its covariance. */
    public double[] colour(double[] white) {
        double[] result = white.clone();
        for (int k = size - 1; k >= 0; k--) {
            double sum = result[k];
            for (int j = k + 1; j < size; j++) {
                sum -= upper.get(k, j) * result[j];
            }
            result[k] = sum / upper.get(k, k);
        }
        return result;
    }

    /** Takes the finished rows from row k. Those before its group go from the whole group at once, which is faster. */
    private static void eliminate(Block upper, int size, int k, int width, Block rows) {
        int first = k & -Block.GROUP;
        Block row = rows.from(k, 0);
        if (k == first) {
            Matrix.KERNELS.multiplyAdd(
                    Math.min(Block.GROUP, size - k),
                    k,
                    width,
                    -1,
                    upper.from(0, k).transposed(),
                    rows,
                    row);
        } else {
            Matrix.KERNELS.multiply(
                    1, k - first, width, -1, upper.from(first, k).transposed(), rows.from(first, 0), row, row);
        }
    }

    /**
     * Columns are independent, so they go in strips that stay in the cache. A triangular one starts at its diagonal.
     */
    private Matrix substitute(Matrix result, boolean triangular) {
        ParallelProducts.forEach((result.columns + STRIP - 1) / STRIP, 0.5 * size * size * result.columns, part -> {
            int left = part * STRIP;
            int top = triangular ? left : 0;
            Block strip = result.block.from(top, left);
            Block corner = upper.from(top, top);
            for (int k = 0; k < size - top; k++) {
                int width = Math.min(Math.min(STRIP, result.columns - left), triangular ? k + 1 : STRIP);
                eliminate(corner, size - top, k, width, strip);
                double reciprocal = 1 / corner.get(k, k);
                for (int j = 0; j < width; j++) {
                    strip.set(k, j, reciprocal * strip.get(k, j));
                }
            }
        });
        return result;
    }
}
