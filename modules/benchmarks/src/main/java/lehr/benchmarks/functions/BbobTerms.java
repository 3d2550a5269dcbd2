package lehr.benchmarks.functions;

import java.util.function.IntToDoubleFunction;

/** The BBOB functions of a point z that {@link BbobInstance} has already shifted, rotated and scaled. */
final class BbobTerms {
    private static final int WEIERSTRASS_TERMS = 12;
    private static final int KATSUURA_TERMS = 32;

    private BbobTerms() {}

    static double sum(int count, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }

    /** The report's T_osz. */
    static double oscillated(double x) {
        if (x == 0) {
            return 0;
        }
        double log = Math.log(Math.abs(x));
        return x * Math.exp(0.049 * (Math.sin((x > 0 ? 10 : 5.5) * log) + Math.sin((x > 0 ? 7.9 : 3.1) * log)));
    }

    static double squares(double[] z, int from) {
        return sum(z.length - from, i -> z[from + i] * z[from + i]);
    }

    static double weightedSquares(double[] weights, double[] z) {
        return sum(z.length, i -> weights[i] * z[i] * z[i]);
    }

    /** The discus and the bent cigar. */
    static double firstAndRest(double first, double rest, double[] z) {
        return first * z[0] * z[0] + rest * squares(z, 1);
    }

    static double ripples(double[] z) {
        return 10 * sum(z.length, i -> 1 - Math.cos(2 * Math.PI * z[i]));
    }

    static double rastrigin(double[] z) {
        return ripples(z) + squares(z, 0);
    }

    static double attractiveSector(double[] z, double[] optimum) {
        return Math.pow(oscillated(sum(z.length, i -> (z[i] * optimum[i] > 0 ? 1e4 : 1) * z[i] * z[i])), 0.9);
    }

    static double sharpRidge(double[] z) {
        return z[0] * z[0] + 100 * Math.sqrt(squares(z, 1));
    }

    static double differentPowers(double[] z) {
        return Math.sqrt(sum(z.length, i -> Math.pow(Math.abs(z[i]), 2 + 4.0 * i / (z.length - 1))));
    }

    static double weierstrass(double[] z) {
        double total = 0;
        for (double value : z) {
            double weight = 1;
            double turns = value + 0.5;
            for (int k = 0; k < WEIERSTRASS_TERMS; k++) {
                turns -= Math.rint(turns);
                total += weight * (1 + Math.cos(2 * Math.PI * turns));
                weight /= 2;
                turns *= 3;
            }
        }
        return 10 * Math.pow(total / z.length, 3);
    }

    static double schaffer(double[] z) {
        double total = sum(z.length - 1, i -> {
            double squared = z[i] * z[i] + z[i + 1] * z[i + 1];
            return Math.sqrt(Math.sqrt(squared)) * (1 + Math.pow(Math.sin(50 * Math.pow(squared, 0.1)), 2));
        });
        return Math.pow(total / (z.length - 1), 2);
    }

    static double katsuura(double[] z) {
        int n = z.length;
        double logProduct = sum(n, i -> {
            double distances = 0;
            double scale = 2;
            for (int j = 0; j < KATSUURA_TERMS; j++) {
                distances += Math.abs(scale * z[i] - Math.rint(scale * z[i])) / scale;
                scale *= 2;
            }
            return Math.log1p((i + 1) * distances);
        });
        return 10.0 / n / n * Math.expm1(10 / Math.pow(n, 1.2) * logProduct);
    }
}
