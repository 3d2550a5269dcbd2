package lehr.eit.forward.internal.fem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.math.internal.algebra.SparseRows;

/**
 * The numbers of a Cholesky factor whose shape is known, column by column. Neighbouring columns of one shape are taken
 * four at a time, which EJML's row-by-row method cannot do.
 */
final class SupernodalCholesky {
    private final SparseRows columns;
    private final double[] work;

    /** For each column, the first of the runs of like columns that update it. */
    private final int[] firstRun;

    /** Each run's number of columns, and then the length of their tails. */
    private final int[] runLengths;

    /** Where each of those tails starts, run after run. */
    private final int[] entries;

    /** For L by columns, each with its diagonal first. Its values are what {@link #factor} fills. */
    SupernodalCholesky(SparseRows columns) {
        this.columns = columns;
        int size = columns.start.length - 1;
        work = new double[size];
        firstRun = new int[size + 1];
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
        int runs = 0;
        int placed = 0;
        for (int row = 0; row < size; row++) {
            int previous = -2;
            for (int column : inRow.get(row).build().toArray()) {
                entries[placed++] = ++next[column];
                if (column != previous + 1 || !isLikeNext(previous) || lengths[2 * runs - 2] == 4) {
                    lengths[2 * runs++ + 1] = columns.start[column + 1] - next[column];
                }
                lengths[2 * runs - 2]++;
                previous = column;
            }
            firstRun[row + 1] = runs;
        }
        runLengths = Arrays.copyOf(lengths, 2 * runs);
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
            for (int run = firstRun[column]; run < firstRun[column + 1]; run++) {
                subtract(placed, runLengths[2 * run], runLengths[2 * run + 1]);
                placed += runLengths[2 * run];
            }
            if (!(work[column] > 0)) {
                Arrays.fill(work, 0);
                throw SparseFactor.unsolvable();
            }
            double reciprocal = 1 / Math.sqrt(work[column]);
            for (int entry = columns.start[column]; entry < columns.start[column + 1]; entry++) {
                columns.values[entry] = reciprocal * work[columns.columns[entry]];
                work[columns.columns[entry]] = 0;
            }
        }
    }

    /** Takes the tails of up to four columns, each times its own first number, from the work. */
    private void subtract(int first, int width, int height) {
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

    /** Whether a column has the next one's rows, and its own diagonal. */
    private boolean isLikeNext(int column) {
        int[] start = columns.start;
        return start[column + 1] - start[column] == start[column + 2] - start[column + 1] + 1
                && columns.columns[start[column] + 1] == column + 1;
    }
}
