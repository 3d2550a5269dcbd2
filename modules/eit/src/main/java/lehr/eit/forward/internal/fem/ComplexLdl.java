package lehr.eit.forward.internal.fem;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import lehr.eit.forward.Phasors;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.SparseRows;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * The sparse factorisation L D L' of a complex symmetric {@link ElectrodeSystem}, left-looking. It needs no pivoting,
 * since the matrix's real part is positive definite. A complex block has two real rows for each row of the system, the
 * real part first, so that the real kernels do its substitutions. For one thread.
 */
public final class ComplexLdl {
    private final ElectrodeSystem system;
    private final Kernels kernels;
    private final int size;
    private final SparseRows real;
    private final SparseRows imaginary;

    // L by columns. Each starts with its diagonal, which holds D.
    private final int[] start;
    private final int[] rows;
    private final double[] re;
    private final double[] im;

    // L by rows: each entry's column, and its place by columns.
    private final int[] rowStart;
    private final int[] columns;
    private final int[] places;

    private final SparseRows forward;
    private final SparseRows backward;

    /** Finds the factor's sparsity pattern, and allocates. */
    public ComplexLdl(ElectrodeSystem system, Kernels kernels) {
        this.system = system;
        this.kernels = kernels;
        size = system.size();
        real = system.emptyMatrix();
        imaginary = system.emptyMatrix();
        system.assemble(Vectors.of(system.coefficientCount(), i -> 1), real);
        SparseCholesky symbolic = new SparseCholesky(system);
        symbolic.factor(real);
        start = Arrays.copyOf(symbolic.lower().col_idx, size + 1);
        rows = Arrays.copyOf(symbolic.lower().nz_rows, start[size]);
        re = new double[rows.length];
        im = new double[rows.length];
        rowStart = new int[size + 1];
        Arrays.stream(rows).forEach(row -> rowStart[row + 1]++);
        Arrays.parallelPrefix(rowStart, Integer::sum);
        columns = new int[rows.length];
        places = new int[rows.length];
        int[] next = rowStart.clone();
        for (int column = 0; column < size; column++) {
            for (int entry = start[column]; entry < start[column + 1]; entry++) {
                columns[next[rows[entry]]] = column;
                places[next[rows[entry]]++] = entry;
            }
        }
        forward = realPattern(rowStart, columns);
        backward = realPattern(start, rows);
    }

    /** Assembles and factors the matrix at these coefficients. */
    public void factor(Phasors coefficients) {
        system.assemble(coefficients.real(), real);
        system.assemble(coefficients.imaginary(), imaginary);
        double[] workRe = new double[size];
        double[] workIm = new double[size];
        for (int column = 0; column < size; column++) {
            for (int entry = real.start[column]; entry < real.start[column + 1]; entry++) {
                workRe[real.columns[entry]] = real.values[entry];
                workIm[real.columns[entry]] = imaginary.values[entry];
            }
            for (int earlier = rowStart[column]; earlier < rowStart[column + 1] - 1; earlier++) {
                subtractColumn(columns[earlier], places[earlier], workRe, workIm);
            }
            finishColumn(column, workRe, workIm);
        }
        setSubstitution(forward, rowStart, columns, entry -> places[entry]);
        setSubstitution(backward, start, rows, entry -> entry);
    }

    /** Replaces a complex block, whose rows before this first one of the system are zero, by the solution. */
    public void solveFrom(Block block, int first, int width) {
        for (int row = 2 * first; row < 2 * size; row++) {
            kernels.sparseRow(forward, row, width, block, block);
        }
        for (int row = first; row < size; row++) {
            Complex pivot = new Complex(re[start[row]], im[start[row]]);
            for (int i = 0; i < width; i++) {
                Complex scaled = new Complex(block.get(2 * row, i), block.get(2 * row + 1, i)).over(pivot);
                block.set(2 * row, i, scaled.re());
                block.set(2 * row + 1, i, scaled.im());
            }
        }
        for (int row = 2 * size - 1; row >= 0; row--) {
            kernels.sparseRow(backward, row, width, block, block);
        }
    }

    /** Takes an earlier column, from one of its entries down, times that entry and its pivot from the work column. */
    private void subtractColumn(int column, int from, double[] workRe, double[] workIm) {
        int diagonal = start[column];
        double factorRe = re[from] * re[diagonal] - im[from] * im[diagonal];
        double factorIm = re[from] * im[diagonal] + im[from] * re[diagonal];
        for (int entry = from; entry < start[column + 1]; entry++) {
            workRe[rows[entry]] -= factorRe * re[entry] - factorIm * im[entry];
            workIm[rows[entry]] -= factorRe * im[entry] + factorIm * re[entry];
        }
    }

    private void finishColumn(int column, double[] workRe, double[] workIm) {
        Complex inverse = Complex.ONE.over(new Complex(workRe[column], workIm[column]));
        if (!(inverse.abs() > 0 && Double.isFinite(inverse.abs()))) {
            throw SparseCholesky.unsolvable();
        }
        re[start[column]] = workRe[column];
        im[start[column]] = workIm[column];
        for (int entry = start[column] + 1; entry < start[column + 1]; entry++) {
            int row = rows[entry];
            re[entry] = workRe[row] * inverse.re() - workIm[row] * inverse.im();
            im[entry] = workRe[row] * inverse.im() + workIm[row] * inverse.re();
            workRe[row] = 0;
            workIm[row] = 0;
        }
    }

    /** The pattern with a 2 x 2 block for each complex entry. */
    private SparseRows realPattern(int[] starts, int[] indices) {
        SparseRows pattern =
                new SparseRows(new int[2 * size + 1], new int[4 * indices.length], new double[4 * indices.length]);
        int at = 0;
        for (int row = 0; row < 2 * size; row++) {
            for (int entry = starts[row / 2]; entry < starts[row / 2 + 1]; entry++) {
                pattern.columns[at++] = 2 * indices[entry];
                pattern.columns[at++] = 2 * indices[entry] + 1;
            }
            pattern.start[row + 1] = at;
        }
        return pattern;
    }

    /** A substitution is a product in place: a row becomes itself less L's multiples of the finished rows. */
    private void setSubstitution(SparseRows target, int[] starts, int[] indices, IntUnaryOperator place) {
        for (int row = 0; row < size; row++) {
            int upper = target.start[2 * row];
            int lower = target.start[2 * row + 1];
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                boolean diagonal = indices[entry] == row;
                double a = diagonal ? 1 : -re[place.applyAsInt(entry)];
                double b = diagonal ? 0 : -im[place.applyAsInt(entry)];
                target.values[upper++] = a;
                target.values[upper++] = -b;
                target.values[lower++] = b;
                target.values[lower++] = a;
            }
        }
    }
}
