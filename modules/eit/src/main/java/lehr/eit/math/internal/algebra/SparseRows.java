package lehr.eit.math.internal.algebra;

/** Compressed sparse row (CSR) storage: row i has the entries from {@code start[i]} up to {@code start[i + 1]}. */
public final class SparseRows {
    /** Where each row starts, and at the end where the last one stops. */
    public final int[] start;
    /** Each entry's column. */
    public final int[] columns;
    /** Each entry's value. */
    public final double[] values;

    /** A matrix over these arrays, which are not copied. */
    public SparseRows(int[] start, int[] columns, double[] values) {
        this.start = start;
        this.columns = columns;
        this.values = values;
    }
}
