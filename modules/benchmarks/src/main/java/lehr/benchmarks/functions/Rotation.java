package lehr.benchmarks.functions;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lehr.anneal.Generators;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.MathArrays;

/** An orthogonal matrix, which makes a separable test function non-separable. */
final class Rotation {
    private final RealMatrix matrix;

    private Rotation(double[][] rows) {
        matrix = new Array2DRowRealMatrix(rows, false);
    }

    /** The orthonormal DCT-IV. */
    static Rotation dctIv(int n) {
        double[][] rows = new double[n][n];
        for (int i = 0; i < n * n; i++) {
            rows[i / n][i % n] =
                    Math.sqrt(2.0 / n) * Math.cos(Math.PI * (Math.floorDiv(i, n) + 0.5) * (i % n + 0.5) / n);
        }
        return new Rotation(rows);
    }

    /**
     * Salomon's method, as in the coupled paper: Givens rotations of up to 45° in the planes of the first axis with
     * each other axis, then of the last. The paper's own angles are not published.
     */
    static Rotation salomon(int n) {
        UniformRandomProvider random = Generators.seeded(n);
        double[][] rows = new double[n][n];
        IntStream.range(0, n).forEach(i -> rows[i][i] = 1);
        IntStream.range(1, n).forEach(i -> givens(rows, 0, i, random));
        IntStream.range(1, n - 1).forEach(i -> givens(rows, i, n - 1, random));
        return new Rotation(rows);
    }

    private static void givens(double[][] rows, int a, int b, UniformRandomProvider random) {
        double angle = (random.nextDouble() - 0.5) * Math.PI / 2;
        for (double[] row : rows) {
            double first = row[a];
            row[a] = Math.cos(angle) * first - Math.sin(angle) * row[b];
            row[b] = Math.sin(angle) * first + Math.cos(angle) * row[b];
        }
    }

    /** The function f(R (x - centre)). */
    ToDoubleFunction<double[]> about(double[] centre, ToDoubleFunction<double[]> function) {
        return x -> function.applyAsDouble(matrix.operate(MathArrays.ebeSubtract(x, centre)));
    }
}
