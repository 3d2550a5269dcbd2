package lehr.eit.math.internal.algebra;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Dense and sparse products. Each takes columns in whole groups (see {@link Block}) and allocates nothing. */
public abstract class Kernels {
    private static final String VECTOR_KERNELS = "lehr.eit.math.internal.algebra.VectorKernels";

    Kernels() {}

    /** The kernels in plain Java. */
    public static Kernels scalar() {
        return new ScalarKernels();
    }

    /** The kernels on the Vector API, if this JVM has its module and this processor its registers. */
    public static Optional<Kernels> vector() {
        try {
            return Optional.of(Class.forName(VECTOR_KERNELS)
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | NoClassDefFoundError absent) {
            return Optional.empty();
        }
    }

    /**
     * Sets out = base + scale * left * right, where left is rows x inner. Out may be base itself, and no other operand.
     *
     * @param base null for zero
     */
    public abstract void multiply(
            int rows, int inner, int columns, double scale, Block left, Block right, @Nullable Block base, Block out);

    /** Adds scale * left * right to out. It is for large matrices, and may allocate a view. */
    void multiplyAdd(int rows, int inner, int columns, double scale, Block left, Block right, Block out) {
        multiply(rows, inner, columns, scale, left, right, out, out);
    }

    /** The Frobenius inner product of two matrices. */
    public abstract double dot(int rows, int columns, Block first, Block second);

    /** Sets one row of out to that row of the sparse matrix times the source. Out may be the source. */
    public abstract void sparseRow(SparseRows matrix, int row, int columns, Block source, Block out);

    /** Sets out = first + scale * second. Out may be either. */
    public final void addScaled(int rows, int columns, Block first, double scale, Block second, Block out) {
        for (int row = 0; row < rows; row++) {
            int a = first.offset + row * first.rowStep;
            int b = second.offset + row * second.rowStep;
            int to = out.offset + row * out.rowStep;
            for (int column = 0; column < columns; column++) {
                out.data[to + column] = first.data[a + column] + scale * second.data[b + column];
            }
        }
    }

    /** The order in which both kinds of kernel add up a group of partial sums. */
    static double total(double[] sums) {
        return ((sums[0] + sums[1]) + (sums[2] + sums[3])) + ((sums[4] + sums[5]) + (sums[6] + sums[7]));
    }
}
