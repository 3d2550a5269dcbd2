package lehr.eit.math.internal.algebra;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The kernels in plain Java, with tiles small enough to stay in registers. Not for sharing between threads. */
final class ScalarKernels extends Kernels {
    private final double[] sums = new double[Block.GROUP];

    @Override
    public void multiply(
            int rows, int inner, int columns, double scale, Block left, Block right, @Nullable Block base, Block out) {
        int width = Block.padded(columns);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < width; column += Block.GROUP) {
                productGroup(inner, left, row, right, column);
                int to = out.offset + row * out.rowStep + column;
                if (base == null) {
                    for (int i = 0; i < Block.GROUP; i++) {
                        out.data[to + i] = sums[i] * scale;
                    }
                } else {
                    int from = base.offset + row * base.rowStep + column;
                    for (int i = 0; i < Block.GROUP; i++) {
                        out.data[to + i] = sums[i] * scale + base.data[from + i];
                    }
                }
            }
        }
    }

    private void productGroup(int inner, Block left, int row, Block right, int column) {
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
        sums[0] = s0;
        sums[1] = s1;
        sums[2] = s2;
        sums[3] = s3;
        sums[4] = s4;
        sums[5] = s5;
        sums[6] = s6;
        sums[7] = s7;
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
