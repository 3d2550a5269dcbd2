package lehr.eit.inverse.internal.solver;

import lehr.eit.forward.internal.fem.Term;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.SmallCholesky;

/**
 * The frontal matrix of the multifrontal method: dense, symmetric and stored as its upper triangle. It is assembled
 * from contributions and then partly factored, which leaves a Schur complement.
 */
final class FrontalMatrix {
    private static final int PIVOTS = Block.GROUP;

    final Block matrix;

    private final Kernels kernels;
    private final Block inverseFactor = Block.zeros(PIVOTS, PIVOTS);
    private final Block scaledRows;
    private final Block view;
    private final Block scaledView;
    private final Block scaledTransposedView;

    FrontalMatrix(int largest, Kernels kernels) {
        this.kernels = kernels;
        // Padding: a product writes whole groups of columns, and may start at any column.
        matrix = Block.zeros(largest, largest + Block.GROUP);
        scaledRows = Block.zeros(PIVOTS, largest + Block.GROUP);
        view = matrix.from(0, 0);
        scaledView = scaledRows.from(0, 0);
        scaledTransposedView = scaledRows.transposed();
    }

    void clear(int size) {
        for (int row = 0; row < size; row++) {
            matrix.clearRow(row, Math.max(0, row - Block.GROUP), size + Block.GROUP);
        }
    }

    /** Extend-add: adds a symmetric matrix, given as its upper triangle row by row, at these rows and columns. */
    void extendAdd(double[] triangle, int[] places, double scale) {
        int entry = 0;
        for (int i = 0; i < places.length; i++) {
            int place = places[i];
            for (int j = i; j < places.length; j++) {
                matrix.add(Math.min(place, places[j]), Math.max(place, places[j]), scale * triangle[entry++]);
            }
        }
    }

    /** Copies out the upper triangle of the rows and columns from one place up to another. */
    void extract(int from, int to, double[] triangle) {
        int entry = 0;
        for (int row = from; row < to; row++) {
            matrix.copyOut(row, row, to - row, triangle, entry);
            entry += to - row;
        }
    }

    /**
     * Blocked partial Cholesky factorisation: eliminates some rows, which leaves their Schur complement below.
     *
     * @param endColumn the rows are zero from this column on
     * @param staircase whether each row reaches one column further than the one before, the first one too
     */
    void eliminate(int from, int to, int endColumn, boolean staircase) {
        for (int first = from; first < to; first += PIVOTS) {
            int pivots = Math.min(PIVOTS, to - first);
            int rest = first + pivots;
            int width = (staircase ? endColumn + rest - from : endColumn) - rest;
            SmallCholesky.invertFactor(pivots, view.moveTo(matrix, first, first), inverseFactor);
            kernels.multiply(
                    pivots, pivots, width, 1, inverseFactor, view.moveTo(matrix, first, rest), null, scaledRows);
            for (int row = 0; row < width; row += Block.GROUP) {
                view.moveTo(matrix, rest + row, rest + row);
                kernels.multiply(
                        Math.min(Block.GROUP, width - row),
                        pivots,
                        width - row,
                        -1,
                        scaledTransposedView.moveTo(scaledRows, 0, row),
                        scaledView.moveTo(scaledRows, 0, row),
                        view,
                        view);
            }
        }
    }

    /** The upper triangle of a term's matrix, row by row. */
    static double[] triangle(Term term) {
        int size = term.rows.length;
        double[] triangle = new double[size * (size + 1) / 2];
        int entry = 0;
        for (int row = 0; row < size; row++) {
            System.arraycopy(term.matrix, row * size + row, triangle, entry, size - row);
            entry += size - row;
        }
        return triangle;
    }
}
