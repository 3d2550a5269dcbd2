package lehr.eit.math.internal.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A dense matrix. Results are new matrices. It is hand-written because its products take a fifth of EJML's time at our
 * sizes, by the benchmark DenseAlgebra.
 */
public final class Matrix {
    /** Products keep no state, so all threads may share one. */
    static final Kernels KERNELS = Kernels.vector().orElseGet(Kernels::scalar);

    /** Rows of a right factor that are taken at once, so that they stay in the cache. */
    private static final int SLAB = 96;

    /** Rows of a left factor that one thread takes at a time. */
    private static final int BAND = 128;

    /** Its rows. */
    public final int rows;

    /** Its columns. */
    public final int columns;

    /** Its numbers. */
    public final Block block;

    /** A matrix of zeros. */
    public Matrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        block = Block.zeros(rows, columns);
    }

    /** The identity. */
    public static Matrix identity(int size) {
        Matrix identity = new Matrix(size, size);
        for (int k = 0; k < size; k++) {
            identity.add(k, k, 1);
        }
        return identity;
    }

    /** A matrix made row by row. */
    public static Matrix of(int rows, int columns, IntFunction<double[]> row) {
        Matrix matrix = new Matrix(rows, columns);
        for (int i = 0; i < rows; i++) {
            System.arraycopy(row.apply(i), 0, matrix.block.data, i * matrix.block.rowStep, columns);
        }
        return matrix;
    }

    /** A matrix of these rows, of which there is at least one. */
    public static Matrix of(List<double[]> rows) {
        return of(rows.size(), rows.get(0).length, rows::get);
    }

    /** The rows of each part, one part under the other. */
    public static Matrix stack(List<Matrix> parts, int columns) {
        Matrix whole = new Matrix(parts.stream().mapToInt(part -> part.rows).sum(), columns);
        int row = 0;
        for (Matrix part : parts) {
            whole.block.from(row, 0).copy(part.block, part.rows, columns);
            row += part.rows;
        }
        return whole;
    }

    /** One entry. */
    public double get(int row, int column) {
        return block.get(row, column);
    }

    /** Adds to one entry. */
    public void add(int row, int column, double value) {
        block.add(row, column, value);
    }

    /** Sets one row. */
    public void setRow(int row, double[] values) {
        System.arraycopy(values, 0, block.data, row * block.rowStep, columns);
    }

    /** A copy of one row. */
    public double[] row(int row) {
        return Arrays.copyOfRange(block.data, row * block.rowStep, row * block.rowStep + columns);
    }

    /** One row, seen as a matrix of this many columns, which must be whole groups. */
    public Block folded(int row, int width) {
        return block.folded(row, width);
    }

    /** This times another. */
    public Matrix times(Matrix right) {
        Matrix product = new Matrix(rows, right.columns);
        ParallelProducts.forEach((rows + BAND - 1) / BAND, (double) rows * columns * right.columns, part -> {
            int i = part * BAND;
            for (int k = 0; k < columns; k += SLAB) {
                KERNELS.multiplyAdd(
                        Math.min(BAND, rows - i),
                        Math.min(SLAB, columns - k),
                        right.columns,
                        1,
                        block.from(i, k),
                        right.block.from(k, 0),
                        product.block.from(i, 0));
            }
        });
        return product;
    }

    /** This times its own transpose. */
    public Matrix gram() {
        return gram(transposed());
    }

    /** The same, given that transpose. */
    Matrix gram(Matrix right) {
        Matrix product = new Matrix(rows, rows);
        int band = rows > 4 * BAND ? BAND / 2 : BAND / 4;
        ParallelProducts.forEach((rows + band - 1) / band, 0.5 * rows * rows * columns, part -> {
            int i = part * band;
            for (int k = 0; k < columns; k += SLAB) {
                KERNELS.multiplyAdd(
                        Math.min(band, rows - i),
                        Math.min(SLAB, columns - k),
                        rows - i,
                        1,
                        block.from(i, k),
                        right.block.from(k, i),
                        product.block.from(i, i));
            }
        });
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < i; j++) {
                product.block.set(i, j, product.get(j, i));
            }
        }
        return product;
    }

    /** Each row's product with a vector. */
    public double[] times(double[] vector) {
        double[] product = new double[rows];
        for (int row = 0; row < rows; row++) {
            int at = row * block.rowStep;
            double sum = 0;
            for (int column = 0; column < columns; column++) {
                sum += block.data[at + column] * vector[column];
            }
            product[row] = sum;
        }
        return product;
    }

    /** The sum of its rows under these weights. */
    public double[] combine(double[] weights) {
        return combine(weights, rows);
    }

    /** The same for its first rows. */
    public double[] combine(double[] weights, int count) {
        Matrix sum = new Matrix(1, columns);
        Block left = of(1, count, row -> weights).block;
        for (int k = 0; k < count; k += Block.GROUP) {
            KERNELS.multiply(
                    1,
                    Math.min(Block.GROUP, count - k),
                    columns,
                    1,
                    left.from(0, k),
                    block.from(k, 0),
                    sum.block,
                    sum.block);
        }
        return sum.row(0);
    }

    /** Its transpose. */
    public Matrix transposed() {
        Matrix result = new Matrix(columns, rows);
        for (int first = 0; first < rows; first += Block.GROUP) {
            transposeRows(first, Math.min(rows, first + Block.GROUP), result.block);
        }
        return result;
    }

    private void transposeRows(int first, int end, Block target) {
        for (int column = 0; column < columns; column++) {
            int to = column * target.rowStep;
            for (int row = first; row < end; row++) {
                target.data[to + row] = block.data[row * block.rowStep + column];
            }
        }
    }

    /** These of its columns, in this order. */
    public Matrix pickedColumns(int[] picked) {
        Matrix result = new Matrix(rows, picked.length);
        for (int row = 0; row < rows; row++) {
            int from = row * block.rowStep;
            int to = row * result.block.rowStep;
            for (int column = 0; column < picked.length; column++) {
                result.block.data[to + column] = block.data[from + picked[column]];
            }
        }
        return result;
    }

    /** Each row times its own factor. */
    public Matrix scaledRows(IntToDoubleFunction factor) {
        return of(rows, columns, row -> Vectors.scaled(factor.applyAsDouble(row), row(row)));
    }

    /** Each column times its own factor. */
    public Matrix scaledColumns(double[] factors) {
        return of(rows, columns, row -> Vectors.product(row(row), factors));
    }

    /** This plus a multiple of another. */
    public Matrix plus(double scale, Matrix other) {
        Matrix sum = new Matrix(rows, columns);
        KERNELS.addScaled(rows, columns, block, scale, other.block, sum.block);
        return sum;
    }
}
