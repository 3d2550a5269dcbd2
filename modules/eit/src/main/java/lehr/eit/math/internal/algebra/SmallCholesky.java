package lehr.eit.math.internal.algebra;

/** Cholesky factors of a few rows, in place on a {@link Block}, for a hot loop that must not allocate. */
public final class SmallCholesky {
    private SmallCholesky() {}

    /**
     * Sets the lower triangle of out to the inverse of L, where L L' is the matrix, and its upper triangle to zero.
     * Reads the matrix's upper triangle, and overwrites it.
     */
    public static void invertFactor(int size, Block matrix, Block out) {
        double[] a = matrix.data;
        double[] w = out.data;
        for (int i = 0; i < size; i++) {
            out.clearRow(i, 0, size);
            out.set(i, i, 1);
        }
        for (int k = 0; k < size; k++) {
            int pivotRow = matrix.offset + k * matrix.rowStep;
            int inverseRow = out.offset + k * out.rowStep;
            double reciprocal = 1 / a[pivotRow + k];
            for (int i = k + 1; i < size; i++) {
                double multiple = a[pivotRow + i] * reciprocal;
                int row = matrix.offset + i * matrix.rowStep;
                for (int j = i; j < size; j++) {
                    a[row + j] -= multiple * a[pivotRow + j];
                }
                int target = out.offset + i * out.rowStep;
                for (int j = 0; j <= k; j++) {
                    w[target + j] -= multiple * w[inverseRow + j];
                }
            }
            double root = Math.sqrt(reciprocal);
            for (int j = 0; j <= k; j++) {
                w[inverseRow + j] *= root;
            }
        }
    }
}
