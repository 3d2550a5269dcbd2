package lehr.benchmarks.functions;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.hipparchus.util.MathArrays;

/**
 * One instance of one of the 24 noiseless BBOB functions (Hansen, Finck, Ros and Auger, INRIA RR-6829, 2009), for
 * points within [-5, 5] in two or more variables. The penalties that act only outside that box are left out.
 */
final class BbobInstance {
    static final int FUNCTIONS = 24;
    static final double BOUND = 5;

    private static final long SECOND_SEED = 1_000_000;
    private static final double SCHWEFEL_OPTIMUM = 4.2096874633;
    private static final double SCHWEFEL_OFFSET = 4.189828872724339;
    private static final double LUNACEK_CENTRE = 2.5;

    private final int number;
    private final int n;
    private final long seed;
    private final double[] shift;
    private final double optimum;
    private final ToDoubleFunction<double[]> raw;

    BbobInstance(int number, long instance, int dimension) {
        this.number = number;
        n = dimension;
        seed = (number == 4 || number == 18 ? number - 1 : number) + 10_000 * instance;
        double ratio = BbobGenerator.normal(1, seed)[0] / BbobGenerator.normal(1, seed + 1)[0];
        optimum = Math.max(-1000, Math.min(1000, Math.rint(10_000 * ratio) / 100));
        shift = shift();
        raw = number <= 5 ? separable() : number <= 14 ? unimodal() : multimodal();
    }

    /** The least value. */
    double optimum() {
        return optimum;
    }

    double value(double[] x) {
        return raw.applyAsDouble(x) + optimum;
    }

    private double[] shift() {
        double[] u = BbobGenerator.uniform(n, number == 12 ? seed + SECOND_SEED : seed);
        double[] g = BbobGenerator.normal(n, seed);
        return vector(i -> {
            double drawn = 8 * Math.floor(10_000 * u[i]) / 10_000 - 4;
            double usual = drawn == 0 ? -1e-5 : drawn;
            return switch (number) {
                case 4 -> i % 2 == 0 ? Math.abs(usual) : usual;
                case 5 -> Math.copySign(BOUND, usual);
                case 8 -> 0.75 * usual;
                case 20 -> Math.copySign(SCHWEFEL_OPTIMUM / 2, u[i] - 0.5);
                case 24 -> Math.copySign(LUNACEK_CENTRE / 2, g[i]);
                default -> usual;
            };
        });
    }

    private ToDoubleFunction<double[]> separable() {
        double[] root = powers(Math.sqrt(10));
        double[] weights = powers(number == 2 ? 1e6 : 10);
        return switch (number) {
            case 1 -> x -> BbobTerms.squares(shifted(x), 0);
            case 2 -> x -> BbobTerms.weightedSquares(weights, oscillated(shifted(x)));
            case 3 -> x -> BbobTerms.rastrigin(times(root, asymmetric(0.2, oscillated(shifted(x)))));
            case 4 ->
                x -> {
                    double[] z = oscillated(shifted(x));
                    return BbobTerms.rastrigin(vector(i -> (i % 2 == 0 && z[i] > 0 ? 10 : 1) * root[i] * z[i]));
                };
            default -> x -> BbobTerms.sum(n, i -> weights[i] * (BOUND - Math.signum(shift[i]) * x[i]));
        };
    }

    private ToDoubleFunction<double[]> unimodal() {
        UnaryOperator<double[]> c = BbobGenerator.rotation(n, seed);
        UnaryOperator<double[]> a = BbobGenerator.rotation(n, seed + SECOND_SEED);
        double[] root = powers(Math.sqrt(10));
        double[] weights = powers(number == 7 ? 100 : 1e6);
        return switch (number) {
            case 6 -> x -> BbobTerms.attractiveSector(a.apply(times(root, c.apply(shifted(x)))), shift);
            case 7 ->
                x -> {
                    double[] z = times(root, c.apply(shifted(x)));
                    double[] stepped = vector(i -> Math.abs(z[i]) > 0.5 ? Math.rint(z[i]) : Math.rint(10 * z[i]) / 10);
                    return 0.1 * Math.max(Math.abs(z[0]) / 1e4, BbobTerms.weightedSquares(weights, a.apply(stepped)));
                };
            case 8 -> x -> rosenbrock(shifted(x), 1, term -> term);
            case 9 -> x -> rosenbrock(c.apply(x), 0.5, term -> term);
            case 10 -> x -> BbobTerms.weightedSquares(weights, oscillated(a.apply(shifted(x))));
            case 11 -> x -> BbobTerms.firstAndRest(1e6, 1, oscillated(a.apply(shifted(x))));
            case 12 -> x -> BbobTerms.firstAndRest(1, 1e6, a.apply(asymmetric(0.5, a.apply(shifted(x)))));
            case 13 -> x -> BbobTerms.sharpRidge(a.apply(times(root, c.apply(shifted(x)))));
            default -> x -> BbobTerms.differentPowers(a.apply(shifted(x)));
        };
    }

    private ToDoubleFunction<double[]> multimodal() {
        UnaryOperator<double[]> c = BbobGenerator.rotation(n, seed);
        UnaryOperator<double[]> a = BbobGenerator.rotation(n, seed + SECOND_SEED);
        double[] scales = powers(Math.sqrt(
                switch (number) {
                    case 16 -> 0.01;
                    case 18 -> 1000;
                    case 23, 24 -> 100;
                    default -> 10;
                }));
        UnaryOperator<double[]> conditioned = z -> a.apply(times(scales, c.apply(z)));
        return switch (number) {
            case 15 -> x -> BbobTerms.rastrigin(conditioned.apply(asymmetric(0.2, oscillated(a.apply(shifted(x))))));
            case 16 -> x -> BbobTerms.weierstrass(conditioned.apply(oscillated(a.apply(shifted(x)))));
            case 17, 18 -> x -> BbobTerms.schaffer(times(scales, c.apply(asymmetric(0.5, a.apply(shifted(x))))));
            case 19 -> x -> 10 + 10 * rosenbrock(c.apply(x), 0.5, term -> term / 4000 - Math.cos(term)) / (n - 1);
            case 20 -> x -> schwefel(x, scales);
            case 21, 22 -> gallagher(c);
            case 23 -> x -> BbobTerms.katsuura(conditioned.apply(shifted(x)));
            default -> x -> lunacek(vector(i -> 2 * Math.signum(shift[i]) * x[i] - LUNACEK_CENTRE), conditioned);
        };
    }

    private double rosenbrock(double[] x, double offset, DoubleUnaryOperator ofTerm) {
        double[] z = vector(i -> Math.max(1, Math.sqrt(n) / 8) * x[i] + offset);
        return BbobTerms.sum(
                n - 1, i -> ofTerm.applyAsDouble(100 * Math.pow(z[i] * z[i] - z[i + 1], 2) + Math.pow(z[i] - 1, 2)));
    }

    private double schwefel(double[] x, double[] scales) {
        double[] away = vector(i -> 2 * Math.signum(shift[i]) * x[i] - SCHWEFEL_OPTIMUM);
        return SCHWEFEL_OFFSET
                + BbobTerms.sum(n, i -> {
                    double z = scales[i] * (away[i] + (i == 0 ? 0 : 0.25 * away[i - 1])) + SCHWEFEL_OPTIMUM;
                    return 100 * Math.pow(Math.max(0, Math.abs(z) - BOUND), 2)
                            - z * Math.sin(Math.sqrt(100 * Math.abs(z))) / n;
                });
    }

    private double lunacek(double[] away, UnaryOperator<double[]> conditioned) {
        double depth = 1 - 1 / (2 * Math.sqrt(n + 20.0) - 8.2);
        double gap = LUNACEK_CENTRE + Math.sqrt((LUNACEK_CENTRE * LUNACEK_CENTRE - 1) / depth);
        double second = n + depth * BbobTerms.sum(n, i -> Math.pow(away[i] + gap, 2));
        return Math.min(BbobTerms.squares(away, 0), second) + BbobTerms.ripples(conditioned.apply(away));
    }

    private ToDoubleFunction<double[]> gallagher(UnaryOperator<double[]> rotation) {
        int peaks = number == 21 ? 101 : 21;
        double[] u = BbobGenerator.uniform(n * peaks, seed);
        int[] ranks = BbobGenerator.order(peaks - 1, seed);
        double[][] centres = new double[peaks][];
        double[][] weights = new double[peaks][];
        double[] logHeights = new double[peaks];
        for (int q = 0; q < peaks; q++) {
            int first = q * n;
            double reach = (number == 21 ? 1 : 0.98) * (q == 0 ? 0.8 : 1);
            double condition = Math.pow(1000, q > 0 ? ranks[q - 1] / (peaks - 2.0) : number == 21 ? 0.5 : 1);
            int[] order = BbobGenerator.order(n, seed + 1000L * q);
            centres[q] = rotation.apply(vector(i -> reach * (10 * u[first + i] - BOUND)));
            weights[q] = vector(i -> Math.pow(condition, order[i] / (n - 1.0) - 0.5) / (2 * n));
            logHeights[q] = Math.log(q == 0 ? 10 : 1.1 + 8.0 * (q - 1) / (peaks - 2));
        }
        return x -> {
            double[] z = rotation.apply(x);
            double highest = Double.NEGATIVE_INFINITY;
            for (int q = 0; q < peaks; q++) {
                double height = logHeights[q];
                for (int i = 0; i < n && height > highest; i++) {
                    height -= weights[q][i] * (z[i] - centres[q][i]) * (z[i] - centres[q][i]);
                }
                highest = Math.max(highest, height);
            }
            return Math.pow(BbobTerms.oscillated(10 - Math.exp(highest)), 2);
        };
    }

    private double[] shifted(double[] x) {
        return MathArrays.ebeSubtract(x, shift);
    }

    private double[] oscillated(double[] x) {
        return vector(i -> BbobTerms.oscillated(x[i]));
    }

    /** The report's T_asy. */
    private double[] asymmetric(double beta, double[] x) {
        return vector(i -> x[i] > 0 ? Math.pow(x[i], 1 + beta * i / (n - 1) * Math.sqrt(x[i])) : x[i]);
    }

    /** From 1 to this number, evenly on a logarithmic scale. */
    private double[] powers(double last) {
        return vector(i -> Math.pow(last, i / (n - 1.0)));
    }

    private static double[] times(double[] scales, double[] x) {
        return MathArrays.ebeMultiply(scales, x);
    }

    private double[] vector(IntToDoubleFunction element) {
        double[] vector = new double[n];
        Arrays.setAll(vector, element);
        return vector;
    }
}
