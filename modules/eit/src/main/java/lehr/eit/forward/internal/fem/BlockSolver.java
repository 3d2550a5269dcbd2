package lehr.eit.forward.internal.fem;

import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.SparseRows;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Sparse forward and back substitution with a Cholesky factor, for many right-hand sides at once. They are the columns
 * of a block, and so lie interleaved in memory.
 */
public final class BlockSolver {
    private final SparseRows lowerByColumns;
    private final SupernodalCholesky cholesky;
    private final Kernels kernels;
    private final int size;
    // Each substitution is a sparse product in place: a row becomes a weighted sum of itself and finished rows.
    private final SparseRows forward;
    private final SparseRows backward;
    private final int[] forwardEntry;

    /** Factors this matrix, and allocates for later ones with the same sparsity pattern. */
    public BlockSolver(ElectrodeSystem system, SparseRows matrix, Kernels kernels) {
        this.kernels = kernels;
        size = system.size();
        SparseCholesky factor = new SparseCholesky(system);
        factor.factor(matrix);
        DMatrixSparseCSC lower = factor.lower();
        int count = lower.col_idx[size];
        backward = new SparseRows(lower.col_idx.clone(), lower.nz_rows.clone(), new double[count]);
        forward = new SparseRows(new int[size + 1], new int[count], new double[count]);
        for (int entry = 0; entry < count; entry++) {
            forward.start[lower.nz_rows[entry] + 1]++;
        }
        for (int row = 0; row < size; row++) {
            forward.start[row + 1] += forward.start[row];
        }
        int[] next = forward.start.clone();
        forwardEntry = new int[count];
        for (int column = 0; column < size; column++) {
            for (int entry = lower.col_idx[column]; entry < lower.col_idx[column + 1]; entry++) {
                forwardEntry[entry] = next[lower.nz_rows[entry]]++;
                forward.columns[forwardEntry[entry]] = column;
            }
        }
        lowerByColumns = new SparseRows(backward.start, backward.columns, new double[count]);
        cholesky = new SupernodalCholesky(lowerByColumns);
        refactor(matrix);
    }

    /** Factors another matrix. */
    public void refactor(SparseRows matrix) {
        cholesky.factor(matrix);
        convertToLdl();
    }

    /** Replaces the block by the solution. */
    public void solve(Block block, int columns) {
        solveFrom(block, 0, columns);
    }

    /** The same for a block whose rows before this first one are zero. */
    public void solveFrom(Block block, int first, int columns) {
        for (int row = first; row < size; row++) {
            kernels.sparseRow(forward, row, columns, block, block);
        }
        for (int row = size - 1; row >= 0; row--) {
            kernels.sparseRow(backward, row, columns, block, block);
        }
    }

    /** Replaces white noise by Gaussian samples whose precision matrix is the one factored. */
    public void colour(Block block, int columns) {
        for (int row = size - 1; row >= 0; row--) {
            for (int column = 0; column < columns; column++) {
                block.set(row, column, block.get(row, column) * lowerByColumns.values[lowerByColumns.start[row]]);
            }
            kernels.sparseRow(backward, row, columns, block, block);
        }
    }

    /** Converts to the square-root-free LDL' form, whose unit diagonal spares forward substitution its divisions. */
    private void convertToLdl() {
        for (int column = 0; column < size; column++) {
            int diagonal = lowerByColumns.start[column];
            double reciprocal = 1 / lowerByColumns.values[diagonal];
            forward.values[forwardEntry[diagonal]] = 1;
            backward.values[diagonal] = reciprocal * reciprocal;
            for (int entry = diagonal + 1; entry < lowerByColumns.start[column + 1]; entry++) {
                backward.values[entry] = -lowerByColumns.values[entry] * reciprocal;
                forward.values[forwardEntry[entry]] = backward.values[entry];
            }
        }
    }
}
