package lehr.eit.math.internal.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A matrix whose rows are partly dense and partly sparse, for the products of a least-squares fit. Immutable. */
public final class MixedRows {
    private final Matrix dense;
    private final SparseRows sparse;
    private final int sparseCount;

    /** The dense rows come first. A sparse row is its columns, and its values there. */
    public MixedRows(Matrix dense, List<int[]> columns, List<double[]> values) {
        this.dense = dense;
        sparseCount = columns.size();
        int[] start = new int[sparseCount + 1];
        for (int row = 0; row < sparseCount; row++) {
            start[row + 1] = start[row] + columns.get(row).length;
        }
        sparse = new SparseRows(
                start,
                columns.stream().flatMapToInt(Arrays::stream).toArray(),
                values.stream().flatMapToDouble(Arrays::stream).toArray());
    }

    public int rows() {
        return dense.rows + sparseCount;
    }

    /** This times its own transpose. */
    public Matrix gram() {
        Matrix gram = new Matrix(rows(), rows());
        Matrix transposed = dense.transposed();
        gram.block.copy(dense.gram(transposed).block, dense.rows, dense.rows);
        double[] scattered = new double[dense.columns];
        for (int i = 0; i < sparseCount; i++) {
            int row = dense.rows + i;
            Matrix.KERNELS.sparseRow(sparse, i, dense.rows, transposed.block, gram.block.from(dense.rows, 0));
            for (int j = 0; j < dense.rows; j++) {
                gram.block.set(j, row, gram.get(row, j));
            }
            for (int entry = sparse.start[i]; entry < sparse.start[i + 1]; entry++) {
                scattered[sparse.columns[entry]] = sparse.values[entry];
            }
            for (int j = 0; j <= i; j++) {
                double product = dot(j, scattered);
                gram.block.set(row, dense.rows + j, product);
                gram.block.set(dense.rows + j, row, product);
            }
            Arrays.fill(scattered, 0);
        }
        return gram;
    }

    /** Each row's product with a vector. */
    public double[] times(double[] vector) {
        double[] product = Arrays.copyOf(dense.times(vector), rows());
        for (int i = 0; i < sparseCount; i++) {
            product[dense.rows + i] = dot(i, vector);
        }
        return product;
    }

    /** This times another. */
    public Matrix times(Matrix right) {
        Matrix product =
                Matrix.stack(List.of(dense.times(right), new Matrix(sparseCount, right.columns)), right.columns);
        for (int i = 0; i < sparseCount; i++) {
            Matrix.KERNELS.sparseRow(sparse, i, right.columns, right.block, product.block.from(dense.rows, 0));
        }
        return product;
    }

    /** Another times this. */
    public Matrix combine(Matrix weights) {
        Matrix sums =
                weights.pickedColumns(IntStream.range(0, dense.rows).toArray()).times(dense);
        for (int row = 0; row < weights.rows; row++) {
            for (int i = 0; i < sparseCount; i++) {
                double weight = weights.get(row, dense.rows + i);
                for (int entry = sparse.start[i]; entry < sparse.start[i + 1]; entry++) {
                    sums.add(row, sparse.columns[entry], weight * sparse.values[entry]);
                }
            }
        }
        return sums;
    }

    private double dot(int row, double[] vector) {
        double sum = 0;
        for (int entry = sparse.start[row]; entry < sparse.start[row + 1]; entry++) {
            sum += sparse.values[entry] * vector[sparse.columns[entry]];
        }
        return sum;
    }
}
