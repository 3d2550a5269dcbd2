package lehr.eit.math.internal.algebra;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The kernels in plain Java, with tiles small enough to stay in registers. Threads may share all but dot. */
final class ScalarKernels extends Kernels {
    private final double[] sums = new double[Block.GROUP];

    @Override
    public void multiply(
            int rows, int inner, int columns, double scale, Block left, Block right, @Nullable Block base, Block out) {
        int width = Block.padded(columns);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < width; column += Block.GROUP) {
                productGroup(inner, scale, left, row, right, column, base, out);
            }
        }
    }

    private static void productGroup(
            int inner, double scale, Block left, int row, Block right, int column, @Nullable Block base, Block out) {
        double[] b = right.data;
        int at = left.offset + row * left.rowStep;
        int from = right.offset + column;
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        for (int k = 0; k < inner; k++) {
            double factor = left.data[at];
            s0 += factor * b[from];
            s1 += factor * b[from + 1];
            s2 += factor * b[from + 2];
            s3 += factor * b[from + 3];
            s4 += factor * b[from + 4];
            s5 += factor * b[from + 5];
            s6 += factor * b[from + 6];
            s7 += factor * b[from + 7];
            at += left.columnStep;
            from += right.rowStep;
        }
        store(s0 * scale, row, column, base, out);
        store(s1 * scale, row, column + 1, base, out);
        store(s2 * scale, row, column + 2, base, out);
        store(s3 * scale, row, column + 3, base, out);
        store(s4 * scale, row, column + 4, base, out);
        store(s5 * scale, row, column + 5, base, out);
        store(s6 * scale, row, column + 6, base, out);
        store(s7 * scale, row, column + 7, base, out);
    }

    private static void store(double value, int row, int column, @Nullable Block base, Block out) {
        out.data[out.offset + row * out.rowStep + column] =
                base == null ? value : value + base.data[base.offset + row * base.rowStep + column];
    }

    @Override
    public double dot(int rows, int columns, Block first, Block second) {
        Arrays.fill(sums, 0);
        for (int column = 0; column < Block.padded(columns); column += 4) {
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int row = 0; row < rows; row++) {
                int a = first.offset + row * first.rowStep + column;
                int b = second.offset + row * second.rowStep + column;
                s0 += first.data[a] * second.data[b];
                s1 += first.data[a + 1] * second.data[b + 1];
                s2 += first.data[a + 2] * second.data[b + 2];
                s3 += first.data[a + 3] * second.data[b + 3];
            }
            int lane = column % Block.GROUP;
            sums[lane] += s0;
            sums[lane + 1] += s1;
            sums[lane + 2] += s2;
            sums[lane + 3] += s3;
        }
        return total(sums);
    }

    @Override
    public void sparseRow(SparseRows matrix, int row, int columns, Block source, Block out) {
        double[] b = source.data;
        for (int column = 0; column < Block.padded(columns); column += 4) {
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int entry = matrix.start[row]; entry < matrix.start[row + 1]; entry++) {
                double factor = matrix.values[entry];
                int from = source.offset + matrix.columns[entry] * source.rowStep + column;
                s0 += factor * b[from];
                s1 += factor * b[from + 1];
                s2 += factor * b[from + 2];
                s3 += factor * b[from + 3];
            }
            int to = out.offset + row * out.rowStep + column;
            out.data[to] = s0;
            out.data[to + 1] = s1;
            out.data[to + 2] = s2;
            out.data[to + 3] = s3;
        }
    }
}
