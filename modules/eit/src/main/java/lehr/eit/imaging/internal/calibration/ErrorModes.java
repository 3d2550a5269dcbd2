package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Eigen;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/** Low-rank factors of covariances of the transfer table: modes whose weights are independent standard normals. */
final class ErrorModes {
    private static final int MOST_PAIRS = 800;

    /** The factorisation stops at a pivot below this share of the first. */
    private static final double PIVOT_TOLERANCE = 1e-11;

    private ErrorModes() {}

    /**
     * The modes of objects in a region: products of pairs of its orthogonal lead fields. The cells' Jacobian would not
     * do, since no first-order change of conductivity mimics the interaction of two objects.
     *
     * @param power the Gram matrix of the lead fields within the region
     */
    static Matrix ofObjects(Matrix power, TransferLayout layout) {
        Eigen fields = Eigen.of(power);
        int count = power.rows;
        IntToDoubleFunction strength =
                pair -> Math.sqrt(Math.abs(fields.values()[pair / count] * fields.values()[pair % count])
                        / (pair / count == pair % count ? 4 : 2));
        return Matrix.of(IntStream.range(0, count * count)
                .filter(pair -> pair / count <= pair % count)
                .boxed()
                .sorted(Comparator.comparingDouble(pair -> -strength.applyAsDouble(pair)))
                .limit(MOST_PAIRS)
                .map(pair -> {
                    double[] first = Arrays.copyOf(fields.vectors().row(pair / count), layout.width);
                    double[] second = Arrays.copyOf(fields.vectors().row(pair % count), layout.width);
                    return Vectors.scaled(
                            strength.applyAsDouble(pair),
                            Vectors.of(
                                    layout.size(),
                                    i -> first[i / layout.width] * second[i % layout.width]
                                            + second[i / layout.width] * first[i % layout.width]));
                })
                .toList());
    }

    /** Pivoted Cholesky: at most this many modes with about the covariance of a larger set, in the observed entries. */
    static Matrix of(Matrix tables, double[] seen, int most) {
        Matrix rows = tables.scaledColumns(seen);
        Matrix columns = rows.transposed();
        double[] left = Vectors.of(columns.rows, i -> Vectors.dot(columns.row(i), columns.row(i)));
        double negligible = PIVOT_TOLERANCE * left[Vectors.greatest(left)];
        Matrix modes = new Matrix(most, columns.rows);
        int count = 0;
        for (int pivot = Vectors.greatest(left);
                count < most && left[pivot] > negligible;
                pivot = Vectors.greatest(left)) {
            int column = pivot;
            double[] earlier = modes.combine(Vectors.of(count, mode -> modes.get(mode, column)), count);
            double[] mode = Vectors.scaled(
                    1 / Math.sqrt(left[pivot]), Vectors.plus(rows.combine(columns.row(pivot)), -1, earlier));
            left = Vectors.plus(left, -1, Vectors.product(mode, mode));
            modes.setRow(count++, mode);
        }
        return Matrix.of(count, columns.rows, modes::row);
    }
}
