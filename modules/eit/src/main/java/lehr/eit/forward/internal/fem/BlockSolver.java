package lehr.eit.forward.internal.fem;

import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.SparseRows;
import org.ejml.data.DMatrixSparseCSC;

/** Solves with a {@link SparseFactor} for many right-hand sides at once, which lie interleaved in a block's rows. */
public final class BlockSolver {
    private final SparseRows byColumns;
    private final SupernodalCholesky refactoring;
    private final Kernels kernels;
    private final int size;
    // Each substitution is a sparse product in place: a row becomes a weighted sum of itself and finished rows.
    private final SparseRows forward;
    private final SparseRows backward;
    private final int[] forwardEntry;

    /** Factors this matrix, and makes room for later ones of its shape. */
    public BlockSolver(ElectrodeSystem system, SparseRows matrix, Kernels kernels) {
        this.kernels = kernels;
        size = system.size();
        SparseFactor factor = new SparseFactor(system);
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
        byColumns = new SparseRows(backward.start, backward.columns, new double[count]);
        refactoring = new SupernodalCholesky(byColumns);
        refactor(matrix);
    }

    /** Factors another matrix. */
    public void refactor(SparseRows matrix) {
        refactoring.factor(matrix);
        takeWeights();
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

    /** Replaces white noise by draws whose covariance is the matrix's inverse. */
    public void colour(Block block, int columns) {
        for (int row = size - 1; row >= 0; row--) {
            for (int column = 0; column < columns; column++) {
                block.set(row, column, block.get(row, column) * byColumns.values[byColumns.start[row]]);
            }
            kernels.sparseRow(backward, row, columns, block, block);
        }
    }

    /** Writes L L' as U D U' with a unit diagonal in U, so that the forward pass needs no division. */
    private void takeWeights() {
        for (int column = 0; column < size; column++) {
            int diagonal = byColumns.start[column];
            double reciprocal = 1 / byColumns.values[diagonal];
            forward.values[forwardEntry[diagonal]] = 1;
            backward.values[diagonal] = reciprocal * reciprocal;
            for (int entry = diagonal + 1; entry < byColumns.start[column + 1]; entry++) {
                backward.values[entry] = -byColumns.values[entry] * reciprocal;
                forward.values[forwardEntry[entry]] = backward.values[entry];
            }
        }
    }
}
