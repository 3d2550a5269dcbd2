package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Weighted sums of a transfer table's entries. By reciprocity, the entry of two driven electrodes equals its mirror
 * image, so only one of them is read. Nor is an entry without weight. Immutable.
 */
final class TransferProjection {
    private final int[] entries;

    /** Those entries by sums. */
    private final Matrix weights;

    /** From the weights of all entries, one row for each entry. */
    TransferProjection(TransferLayout layout, Matrix all) {
        Matrix folded = Matrix.of(all.rows, all.columns, entry -> {
            int source = entry / layout.width;
            int electrode = entry % layout.width;
            if (electrode < source) {
                return new double[all.columns];
            }
            return electrode > source && electrode < layout.driven
                    ? Vectors.plus(all.row(entry), 1, all.row(electrode * layout.width + source))
                    : all.row(entry);
        });
        entries = IntStream.range(0, all.rows)
                .filter(entry -> Arrays.stream(folded.row(entry)).anyMatch(weight -> weight != 0))
                .toArray();
        weights = Matrix.of(entries.length, all.columns, i -> folded.row(entries[i]));
    }

    double[] of(double[] table) {
        return of(Matrix.of(List.of(table))).row(0);
    }

    /** The sums of each row. */
    Matrix of(Matrix tables) {
        return tables.pickedColumns(entries).times(weights);
    }
}
