package lehr.eit.imaging.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.MixedRows;
import lehr.eit.math.internal.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The error sources' basis vectors in units of the noise, each times its source's deviation. Those too weak to matter
 * are left out, which is most of some sources. Immutable.
 */
final class WeightedBases {
    /** A vector whose squared norm is below this changes no reading by a noticeable share of the noise. */
    private static final double NEGLIGIBLE = 0.1;

    /** A vector is stored as sparse if at most one entry in this many is not zero. */
    private static final int SPARSE = 8;

    /** What each row is. */
    final List<BasisVector> vectors = new ArrayList<>();

    final MixedRows rows;

    /** One basis vector over the readings that there are, with its index in its source's basis. */
    static final class BasisVector {
        final ErrorSource source;
        final int index;

        /** Its entries that are not zero, if they are few. */
        private final int @Nullable [] places;

        private final double[] values;

        BasisVector(ErrorSource source, int index, double[] all) {
            this.source = source;
            this.index = index;
            int[] nonzero = new int[all.length];
            int count = 0;
            for (int i = 0; i < all.length; i++) {
                if (all[i] != 0) {
                    nonzero[count++] = i;
                }
            }
            places = count * SPARSE <= all.length ? Arrays.copyOf(nonzero, count) : null;
            values = places == null ? all : Vectors.pick(all, places);
        }

        private double[] weighted(double deviation, double[] weights) {
            double[] own = places == null ? weights : Vectors.pick(weights, places);
            double[] weighted = new double[values.length];
            for (int i = 0; i < weighted.length; i++) {
                weighted[i] = deviation * own[i] * values[i];
            }
            return weighted;
        }
    }

    /** The weights are one over each reading's noise. */
    WeightedBases(List<BasisVector> all, ToDoubleFunction<ErrorSource> deviations, double[] weights) {
        List<double[]> dense = new ArrayList<>();
        List<BasisVector> sparse = new ArrayList<>();
        List<int[]> places = new ArrayList<>();
        List<double[]> values = new ArrayList<>();
        for (BasisVector vector : all) {
            double[] weighted = vector.weighted(deviations.applyAsDouble(vector.source), weights);
            if (Vectors.dot(weighted, weighted) <= NEGLIGIBLE) {
                continue;
            }
            if (vector.places == null) {
                vectors.add(vector);
                dense.add(weighted);
            } else {
                sparse.add(vector);
                places.add(vector.places);
                values.add(weighted);
            }
        }
        vectors.addAll(sparse);
        rows = new MixedRows(Matrix.of(dense.size(), weights.length, dense::get), places, values);
    }
}
