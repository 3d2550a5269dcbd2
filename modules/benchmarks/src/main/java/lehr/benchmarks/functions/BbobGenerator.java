package lehr.benchmarks.functions;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/** The generator from which the BBOB suite draws each instance's optimum and rotations. */
final class BbobGenerator {
    private static final long MODULUS = 2_147_483_647;
    private static final long MULTIPLIER = 16_807;
    private static final int TABLE = 32;
    private static final int WARM_UP = 40;

    private BbobGenerator() {}

    /** Park and Miller's minimal standard generator with a Bays-Durham shuffle, started afresh from the seed. */
    static double[] uniform(int count, long seed) {
        long state = seed;
        long[] table = new long[TABLE];
        for (int i = WARM_UP - 1; i >= 0; i--) {
            state = state * MULTIPLIER % MODULUS;
            table[Math.min(i, TABLE - 1)] = state;
        }
        long drawn = table[0];
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            state = state * MULTIPLIER % MODULUS;
            int place = (int) (drawn / (MODULUS / TABLE + 2));
            drawn = table[place];
            table[place] = state;
            numbers[i] = (double) drawn / MODULUS;
        }
        return numbers;
    }

    /** By the Box-Muller transform. */
    static double[] normal(int count, long seed) {
        double[] u = uniform(2 * count, seed);
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.sqrt(-2 * Math.log(u[i])) * Math.cos(2 * Math.PI * u[count + i]))
                .toArray();
    }

    /** The ranks that sort so many uniform numbers: a random permutation. */
    static int[] order(int count, long seed) {
        double[] u = uniform(count, seed);
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> u[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    /** A random rotation, by Gram-Schmidt on the columns of a normal matrix. */
    static UnaryOperator<double[]> rotation(int n, long seed) {
        double[] entries = normal(n * n, seed);
        double[][] columns = new double[n][];
        for (int j = 0; j < n; j++) {
            double[] column = Arrays.copyOfRange(entries, j * n, (j + 1) * n);
            for (int k = 0; k < j; k++) {
                double along = MathArrays.linearCombination(column, columns[k]);
                column = MathArrays.ebeSubtract(column, MathArrays.scale(along, columns[k]));
            }
            columns[j] = MathArrays.scale(1 / MathArrays.safeNorm(column), column);
        }
        return x -> {
            double[] y = new double[n];
            for (int j = 0; j < n; j++) {
                for (int i = 0; i < n; i++) {
                    y[i] += columns[j][i] * x[j];
                }
            }
            return y;
        };
    }
}
