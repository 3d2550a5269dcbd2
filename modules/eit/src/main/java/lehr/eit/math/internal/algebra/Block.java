package lehr.eit.math.internal.algebra;

import java.util.Arrays;

/**
 * A strided view of a dense matrix inside an array. Kernels work on columns in groups of {@link #GROUP}, so each row is
 * padded to the end of its last group.
 */
public final class Block {
    /** Doubles in the widest vector register. */
    public static final int GROUP = 8;

    final double[] data;
    final int rowStep;
    final int columnStep;
    int offset;

    private Block(double[] data, int offset, int rowStep, int columnStep) {
        this.data = data;
        this.offset = offset;
        this.rowStep = rowStep;
        this.columnStep = columnStep;
    }

    /** A matrix of zeros. */
    public static Block zeros(int rows, int columns) {
        return new Block(new double[Math.multiplyExact(rows, padded(columns))], 0, padded(columns), 1);
    }

    /** A number of columns rounded up to whole groups. */
    public static int padded(int columns) {
        return (columns + GROUP - 1) & -GROUP;
    }

    /** A view of the same numbers that starts at this row and column. */
    public Block from(int row, int column) {
        return new Block(data, index(row, column), rowStep, columnStep);
    }

    /** A view of the same numbers, transposed. It serves only as a product's left factor. */
    public Block transposed() {
        return new Block(data, offset, columnStep, rowStep);
    }

    /** One row as a matrix of this many columns. */
    Block folded(int row, int width) {
        return new Block(data, index(row, 0), width, 1);
    }

    /** Points this view at a row and column of another view of the same array, without allocating. */
    public Block moveTo(Block whole, int row, int column) {
        offset = whole.index(row, column);
        return this;
    }

    /** One entry. */
    public double get(int row, int column) {
        return data[index(row, column)];
    }

    /** Sets one entry. */
    public void set(int row, int column, double value) {
        data[index(row, column)] = value;
    }

    /** Adds to one entry. */
    public void add(int row, int column, double value) {
        data[index(row, column)] += value;
    }

    /** Zeroes a span of one row. */
    public void clearRow(int row, int fromColumn, int toColumn) {
        Arrays.fill(data, index(row, fromColumn), index(row, toColumn), 0);
    }

    /** Zeroes the first rows, padding included. */
    public void clear(int rows) {
        Arrays.fill(data, offset, index(rows, 0), 0);
    }

    /** Copies the start of a row of another matrix to one of its own. */
    public void copyRow(int row, Block source, int sourceRow, int columns) {
        System.arraycopy(source.data, source.index(sourceRow, 0), data, index(row, 0), columns);
    }

    /** Copies a span of one row to an array. */
    public void copyOut(int row, int column, int count, double[] target, int at) {
        System.arraycopy(data, index(row, column), target, at, count);
    }

    /** Copies the top left corner of another matrix to its own. */
    public void copy(Block source, int rows, int columns) {
        for (int row = 0; row < rows; row++) {
            copyRow(row, source, row, columns);
        }
    }

    private int index(int row, int column) {
        return offset + row * rowStep + column * columnStep;
    }
}
