package lehr.eit.math.internal.algebra;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.jspecify.annotations.Nullable;

/**
 * The kernels on the Vector API. They multiply and add apart, not fused, so as to match {@link ScalarKernels} on every
 * processor. A tile that overhangs an edge repeats the last row or vector, which saves code for remainders and with it
 * compile time. Not for sharing between threads.
 */
final class VectorKernels extends Kernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > Block.GROUP
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private static final ThreadLocal<double[]> PACKED = ThreadLocal.withInitial(() -> new double[0]);
    private static final ThreadLocal<double[]> PANEL = ThreadLocal.withInitial(() -> new double[0]);

    private final double[] sums = new double[Block.GROUP];

    VectorKernels() {
        if (LANES < 2) {
            throw new UnsupportedOperationException("this processor has no vector registers");
        }
    }

    @Override
    public void multiply(
            int rows, int inner, int columns, double scale, Block left, Block right, @Nullable Block base, Block out) {
        int last = Block.padded(columns) - LANES;
        double[] a = left.data;
        double[] b = right.data;
        for (int row = 0; row < rows; row += 2) {
            int next = Math.min(row + 1, rows - 1);
            int down = (next - row) * left.rowStep;
            for (int column = 0; column <= last; column += 2 * LANES) {
                int across = Math.min(LANES, last - column);
                DoubleVector s00 = DoubleVector.zero(SPECIES);
                DoubleVector s01 = s00;
                DoubleVector s10 = s00;
                DoubleVector s11 = s00;
                int at = left.offset + row * left.rowStep;
                int from = right.offset + column;
                for (int k = 0; k < inner; k++) {
                    DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, from);
                    DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, from + across);
                    DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[at]);
                    DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[at + down]);
                    s00 = s00.add(a0.mul(b0));
                    s01 = s01.add(a0.mul(b1));
                    s10 = s10.add(a1.mul(b0));
                    s11 = s11.add(a1.mul(b1));
                    at += left.columnStep;
                    from += right.rowStep;
                }
                DoubleVector factor = DoubleVector.broadcast(SPECIES, scale);
                s00 = s00.mul(factor);
                s01 = s01.mul(factor);
                s10 = s10.mul(factor);
                s11 = s11.mul(factor);
                if (base != null) {
                    int upper = base.offset + row * base.rowStep + column;
                    int lower = base.offset + next * base.rowStep + column;
                    s00 = s00.add(DoubleVector.fromArray(SPECIES, base.data, upper));
                    s01 = s01.add(DoubleVector.fromArray(SPECIES, base.data, upper + across));
                    s10 = s10.add(DoubleVector.fromArray(SPECIES, base.data, lower));
                    s11 = s11.add(DoubleVector.fromArray(SPECIES, base.data, lower + across));
                }
                int upper = out.offset + row * out.rowStep + column;
                int lower = out.offset + next * out.rowStep + column;
                s00.intoArray(out.data, upper);
                s01.intoArray(out.data, upper + across);
                s10.intoArray(out.data, lower);
                s11.intoArray(out.data, lower + across);
            }
        }
    }

    /** Both factors are first packed in the order that the tiles read them, which keeps them in the nearest cache. */
    @Override
    void multiplyAdd(int rows, int inner, int columns, double scale, Block left, Block right, Block out) {
        int whole = rows & -4;
        if (PACKED.get().length < whole * inner) {
            PACKED.set(new double[2 * whole * inner]);
        }
        double[] a = PACKED.get();
        for (int row = 0; row < whole; row++) {
            int to = (row & -4) * inner + (row & 3);
            int from = left.offset + row * left.rowStep;
            for (int k = 0; k < inner; k++) {
                a[to + 4 * k] = left.data[from + k * left.columnStep];
            }
        }
        if (PANEL.get().length < 2 * LANES * inner) {
            PANEL.set(new double[4 * LANES * inner]);
        }
        double[] b = PANEL.get();
        int last = Block.padded(columns) - LANES;
        for (int column = 0; column <= last && whole > 0; column += 2 * LANES) {
            int across = Math.min(LANES, last - column);
            pack(inner, right, column, across, b);
            for (int row = 0; row < whole; row += 4) {
                addTile(inner, scale, a, row * inner, b, out, out.offset + row * out.rowStep + column, across);
            }
        }
        Block rest = out.from(whole, 0);
        multiply(rows - whole, inner, columns, scale, left.from(whole, 0), right, rest, rest);
    }

    private static void pack(int inner, Block right, int column, int across, double[] b) {
        for (int k = 0; k < inner; k++) {
            int from = right.offset + k * right.rowStep + column;
            DoubleVector.fromArray(SPECIES, right.data, from).intoArray(b, 2 * LANES * k);
            DoubleVector.fromArray(SPECIES, right.data, from + across).intoArray(b, 2 * LANES * k + LANES);
        }
    }

    /** Four rows by two vectors. */
    private static void addTile(
            int inner, double scale, double[] a, int first, double[] b, Block out, int corner, int across) {
        DoubleVector s00 = DoubleVector.zero(SPECIES);
        DoubleVector s01 = s00;
        DoubleVector s10 = s00;
        DoubleVector s11 = s00;
        DoubleVector s20 = s00;
        DoubleVector s21 = s00;
        DoubleVector s30 = s00;
        DoubleVector s31 = s00;
        for (int k = 0; k < inner; k++) {
            int at = first + 4 * k;
            DoubleVector b0 = DoubleVector.fromArray(SPECIES, b, 2 * LANES * k);
            DoubleVector b1 = DoubleVector.fromArray(SPECIES, b, 2 * LANES * k + LANES);
            DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[at]);
            s00 = s00.add(a0.mul(b0));
            s01 = s01.add(a0.mul(b1));
            DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[at + 1]);
            s10 = s10.add(a1.mul(b0));
            s11 = s11.add(a1.mul(b1));
            DoubleVector a2 = DoubleVector.broadcast(SPECIES, a[at + 2]);
            s20 = s20.add(a2.mul(b0));
            s21 = s21.add(a2.mul(b1));
            DoubleVector a3 = DoubleVector.broadcast(SPECIES, a[at + 3]);
            s30 = s30.add(a3.mul(b0));
            s31 = s31.add(a3.mul(b1));
        }
        DoubleVector factor = DoubleVector.broadcast(SPECIES, scale);
        int to = corner;
        DoubleVector t0 = s01.mul(factor).add(DoubleVector.fromArray(SPECIES, out.data, to + across));
        s00.mul(factor).add(DoubleVector.fromArray(SPECIES, out.data, to)).intoArray(out.data, to);
        t0.intoArray(out.data, to + across);
        to += out.rowStep;
        DoubleVector t1 = s11.mul(factor).add(DoubleVector.fromArray(SPECIES, out.data, to + across));
        s10.mul(factor).add(DoubleVector.fromArray(SPECIES, out.data, to)).intoArray(out.data, to);
        t1.intoArray(out.data, to + across);
        to += out.rowStep;
        DoubleVector t2 = s21.mul(factor).add(DoubleVector.fromArray(SPECIES, out.data, to + across));
        s20.mul(factor).add(DoubleVector.fromArray(SPECIES, out.data, to)).intoArray(out.data, to);
        t2.intoArray(out.data, to + across);
        to += out.rowStep;
        DoubleVector t3 = s31.mul(factor).add(DoubleVector.fromArray(SPECIES, out.data, to + across));
        s30.mul(factor).add(DoubleVector.fromArray(SPECIES, out.data, to)).intoArray(out.data, to);
        t3.intoArray(out.data, to + across);
    }

    @Override
    public double dot(int rows, int columns, Block first, Block second) {
        int width = Block.padded(columns);
        Arrays.fill(sums, 0);
        for (int group = 0; group < width; group += 2 * Block.GROUP) {
            int across = group + Block.GROUP < width ? Block.GROUP : 0;
            for (int lane = 0; lane < Block.GROUP; lane += LANES) {
                DoubleVector s0 = DoubleVector.zero(SPECIES);
                DoubleVector s1 = s0;
                int a = first.offset + group + lane;
                int b = second.offset + group + lane;
                for (int row = 0; row < rows; row++) {
                    s0 = s0.add(DoubleVector.fromArray(SPECIES, first.data, a)
                            .mul(DoubleVector.fromArray(SPECIES, second.data, b)));
                    s1 = s1.add(DoubleVector.fromArray(SPECIES, first.data, a + across)
                            .mul(DoubleVector.fromArray(SPECIES, second.data, b + across)));
                    a += first.rowStep;
                    b += second.rowStep;
                }
                DoubleVector repeatsCountOnce = DoubleVector.broadcast(SPECIES, across == 0 ? 0.0 : 1.0);
                DoubleVector.fromArray(SPECIES, sums, lane)
                        .add(s0)
                        .add(s1.mul(repeatsCountOnce))
                        .intoArray(sums, lane);
            }
        }
        return total(sums);
    }

    @Override
    public void sparseRow(SparseRows matrix, int row, int columns, Block source, Block out) {
        int last = Block.padded(columns) - LANES;
        for (int column = 0; column <= last; column += 2 * LANES) {
            int across = Math.min(LANES, last - column);
            DoubleVector s0 = DoubleVector.zero(SPECIES);
            DoubleVector s1 = s0;
            for (int entry = matrix.start[row]; entry < matrix.start[row + 1]; entry++) {
                DoubleVector factor = DoubleVector.broadcast(SPECIES, matrix.values[entry]);
                int from = source.offset + matrix.columns[entry] * source.rowStep + column;
                s0 = s0.add(factor.mul(DoubleVector.fromArray(SPECIES, source.data, from)));
                s1 = s1.add(factor.mul(DoubleVector.fromArray(SPECIES, source.data, from + across)));
            }
            int to = out.offset + row * out.rowStep + column;
            s0.intoArray(out.data, to);
            s1.intoArray(out.data, to + across);
        }
    }
}
