package lehr.eit.imaging.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Eigen;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Sets of transfer tables that, under independent weights of unit variance, vary as some cause makes the table vary.
 */
final class ErrorModes {
    private static final int MOST_PAIRS = 800;

    private ErrorModes() {}

    /**
     * Those of objects in a region. Patches cannot stand in for them: no change of conductivity mimics, to first order,
     * what two objects do to each other's fields. So any two of the region's independent fields may be coupled.
     *
     * @param power what the electrodes' fields share within the region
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

    /** At most so many that vary in the seen entries as a larger set does, by Cholesky's method with pivoting. */
    static Matrix of(Matrix tables, double[] seen, int most) {
        Matrix rows = tables.scaledColumns(seen);
        Matrix columns = rows.transposed();
        double[] left = Vectors.of(columns.rows, i -> Vectors.dot(columns.row(i), columns.row(i)));
        double negligible = 1e-11 * left[Vectors.greatest(left)];
        List<double[]> modes = new ArrayList<>();
        for (int pivot = Vectors.greatest(left);
                modes.size() < most && left[pivot] > negligible;
                pivot = Vectors.greatest(left)) {
            double[] mode = rows.combine(columns.row(pivot));
            for (double[] earlier : modes) {
                mode = Vectors.plus(mode, -earlier[pivot], earlier);
            }
            mode = Vectors.scaled(1 / Math.sqrt(left[pivot]), mode);
            left = Vectors.plus(left, -1, Vectors.product(mode, mode));
            modes.add(mode);
        }
        return Matrix.of(modes.size(), columns.rows, modes::get);
    }
}
