package lehr.eit.forward.internal.fem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.math.internal.algebra.SparseRows;

/**
 * The numeric phase of a left-looking supernodal Cholesky factorisation, for a known sparsity pattern. The columns of a
 * supernode are applied in panels of up to four, which EJML's up-looking method cannot do.
 */
final class SupernodalCholesky {
    private final SparseRows columns;
    private final double[] work;

    /** For each column, the first of the panels that update it. */
    private final int[] firstPanel;

    /** For each panel, its number of columns and then its number of rows from the updated column's diagonal down. */
    private final int[] panelShapes;

    /** Where those rows start in each of a panel's columns, panel after panel. */
    private final int[] entries;

    /** For L by columns, each with its diagonal first. Its values are what {@link #factor} fills. */
    SupernodalCholesky(SparseRows columns) {
        this.columns = columns;
        int size = columns.start.length - 1;
        work = new double[size];
        firstPanel = new int[size + 1];
        List<IntStream.Builder> inRow =
                Stream.generate(IntStream::builder).limit(size).toList();
        int[] next = Arrays.copyOf(columns.start, size);
        for (int column = 0; column < size; column++) {
            for (int entry = next[column] + 1; entry < columns.start[column + 1]; entry++) {
                inRow.get(columns.columns[entry]).add(column);
            }
        }
        entries = new int[columns.start[size]];
        int[] lengths = new int[2 * entries.length];
        int panels = 0;
        int placed = 0;
        for (int row = 0; row < size; row++) {
            int previous = -2;
            for (int column : inRow.get(row).build().toArray()) {
                entries[placed++] = ++next[column];
                if (column != previous + 1 || !sharesSupernodeWithNext(previous) || lengths[2 * panels - 2] == 4) {
                    lengths[2 * panels++ + 1] = columns.start[column + 1] - next[column];
                }
                lengths[2 * panels - 2]++;
                previous = column;
            }
            firstPanel[row + 1] = panels;
        }
        panelShapes = Arrays.copyOf(lengths, 2 * panels);
    }

    /** Factors a symmetric matrix. */
    void factor(SparseRows matrix) {
        int placed = 0;
        for (int column = 0; column < work.length; column++) {
            for (int entry = matrix.start[column]; entry < matrix.start[column + 1]; entry++) {
                if (matrix.columns[entry] >= column) {
                    work[matrix.columns[entry]] = matrix.values[entry];
                }
            }
            for (int panel = firstPanel[column]; panel < firstPanel[column + 1]; panel++) {
                applyPanel(placed, panelShapes[2 * panel], panelShapes[2 * panel + 1]);
                placed += panelShapes[2 * panel];
            }
            if (!(work[column] > 0)) {
                Arrays.fill(work, 0);
                throw SparseCholesky.unsolvable();
            }
            double reciprocal = 1 / Math.sqrt(work[column]);
            for (int entry = columns.start[column]; entry < columns.start[column + 1]; entry++) {
                columns.values[entry] = reciprocal * work[columns.columns[entry]];
                work[columns.columns[entry]] = 0;
            }
        }
    }

    /** Subtracts a panel's update from the work column: each of its columns times that column's first entry. */
    private void applyPanel(int first, int width, int height) {
        double[] values = columns.values;
        int[] rows = columns.columns;
        int a = entries[first];
        double fa = values[a];
        if (width == 1) {
            for (int i = 0; i < height; i++) {
                work[rows[a + i]] -= fa * values[a + i];
            }
            return;
        }
        int b = entries[first + 1];
        int c = entries[first + Math.min(2, width - 1)];
        int d = entries[first + width - 1];
        double fb = values[b];
        double fc = width > 2 ? values[c] : 0;
        double fd = width > 3 ? values[d] : 0;
        for (int i = 0; i < height; i++) {
            work[rows[a + i]] -= (fa * values[a + i] + fb * values[b + i]) + (fc * values[c + i] + fd * values[d + i]);
        }
    }

    /** Whether a column's sparsity pattern, below its diagonal, is that of the next column. */
    private boolean sharesSupernodeWithNext(int column) {
        int[] start = columns.start;
        return start[column + 1] - start[column] == start[column + 2] - start[column + 1] + 1
                && columns.columns[start[column] + 1] == column + 1;
    }
}
