package lehr.benchmarks.functions;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Test functions of any dimension. Each has its minimum, 0, at the origin unless it says otherwise. */
final class ScalableFunctions {
    private static final int WEIERSTRASS_TERMS = 21;
    private static final double SCHWEFEL_PEAK = 418.9828872724338;
    private static final double SCHWEFEL_CENTRE = 420.96;

    static final DecomposedFunction SPHERE = DecomposedFunction.sum(x -> x * x);
    /** Its minimum is at (1, ..., 1). */
    static final DecomposedFunction ROSENBROCK =
            DecomposedFunction.chained((i, x, next) -> 100 * square(x * x - next) + square(1 - x));
    /** With (1 - x²)² as the second term, which is what gives Table 4 of Duran et al. */
    static final DecomposedFunction ROSENBROCK_OF_SQUARES =
            DecomposedFunction.chained((i, x, next) -> 100 * square(x * x - next) + square(1 - x * x));

    static final DecomposedFunction RASTRIGIN = DecomposedFunction.sum(ScalableFunctions::rastrigin);
    static final DecomposedFunction NONCONTINUOUS_RASTRIGIN =
            DecomposedFunction.sum(x -> rastrigin(Math.abs(x) < 0.5 ? x : Math.floor(2 * Math.abs(x) + 0.5) / 2));
    static final DecomposedFunction GRIEWANK = griewank(4000);
    static final DecomposedFunction ACKLEY = new DecomposedFunction(
            (i, x, next) -> x * x,
            (i, x, next) -> Math.cos(2 * Math.PI * x) - 1,
            DecomposedFunction.Kind.SUMS,
            (squares, cosines, n) ->
                    20 * (1 - Math.exp(-0.2 * Math.sqrt(squares / n))) + Math.E * (1 - Math.exp(cosines / n)));
    static final DecomposedFunction WEIERSTRASS = DecomposedFunction.sum(ScalableFunctions::weierstrass);
    static final DecomposedFunction ZAKHAROV = new DecomposedFunction(
            (i, x, next) -> x * x,
            (i, x, next) -> (i + 1) * x / 2,
            DecomposedFunction.Kind.SUMS,
            (squares, sum, n) -> squares + square(sum) + square(square(sum)));
    /** Its minimum is at 420.9687 in every variable. */
    static final DecomposedFunction SCHWEFEL = DecomposedFunction.sum(ScalableFunctions::schwefel);
    /** Without the noise that is sometimes added to it. */
    static final DecomposedFunction QUARTIC = new DecomposedFunction(
            (i, x, next) -> (i + 1) * square(x * x), null, DecomposedFunction.Kind.SUMS, (sum, unused, n) -> sum);

    private ScalableFunctions() {}

    static DecomposedFunction griewank(double divisor) {
        return new DecomposedFunction(
                (i, x, next) -> x * x,
                (i, x, next) -> Math.cos(x / Math.sqrt(i + 1)),
                DecomposedFunction.Kind.SUM_AND_PRODUCT,
                (squares, product, n) -> squares / divisor + (1 - product));
    }

    /** The ill-conditioned ellipsoid, with a condition number of a million. */
    static DecomposedFunction ellipsoid(int dimension) {
        double[] weights = IntStream.range(0, dimension)
                .mapToDouble(i -> Math.pow(1e6, i / Math.max(1.0, dimension - 1)))
                .toArray();
        return new DecomposedFunction(
                (i, x, next) -> weights[i] * x * x, null, DecomposedFunction.Kind.SUMS, (sum, unused, n) -> sum);
    }

    /** The maximum norm: Schwefel's problem 2.21. */
    static double maxAbsolute(double[] x) {
        double largest = 0;
        for (double value : x) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** Levy and Montalvo's first function, with a penalty outside [-10, 10]. Its minimum is at (-1, ..., -1). */
    static double penalised(double[] x) {
        int last = x.length - 1;
        double sum = 10 * square(Math.sin(Math.PI * (x[0] + 1) / 4)) + square((x[last] + 1) / 4);
        double penalty = 0;
        for (int i = 0; i <= last; i++) {
            sum += i == last ? 0 : square((x[i] + 1) / 4) * (1 + 10 * square(Math.sin(Math.PI * (x[i + 1] + 1) / 4)));
            penalty += 100 * square(square(Math.max(0, Math.abs(x[i]) - 10)));
        }
        return Math.PI / x.length * sum + penalty;
    }

    /** Levy and Montalvo's second function. Its minimum is at (1, ..., 1). */
    static double secondPenalised(double[] x) {
        int last = x.length - 1;
        double sum = square(Math.sin(3 * Math.PI * x[0]))
                + square(x[last] - 1) * (1 + square(Math.sin(2 * Math.PI * x[last])));
        for (int i = 0; i < last; i++) {
            sum += square(x[i] - 1) * (1 + square(Math.sin(3 * Math.PI * x[i + 1])));
        }
        return sum / 10;
    }

    /** Schwefel's function rotated about its minimum, with a penalty outside its box. */
    static ToDoubleFunction<double[]> rotatedSchwefel(Rotation rotation, int dimension) {
        double[] centre = new double[dimension];
        Arrays.fill(centre, SCHWEFEL_CENTRE);
        return rotation.about(centre, DecomposedFunction.sum(z -> {
            double y = z + SCHWEFEL_CENTRE;
            return Math.abs(y) <= 500 ? schwefel(y) : SCHWEFEL_PEAK + 0.001 * square(Math.abs(y) - 500);
        }));
    }

    static double square(double x) {
        return x * x;
    }

    private static double rastrigin(double x) {
        return x * x + 10 * (1 - Math.cos(2 * Math.PI * x));
    }

    private static double schwefel(double x) {
        return SCHWEFEL_PEAK - x * Math.sin(Math.sqrt(Math.abs(x)));
    }

    /**
     * The sum of 2^-j 2 sin²(3^j pi x), which is the usual one rearranged. Cubing e^(i pi x) triples its angle with no
     * more sines.
     */
    private static double weierstrass(double x) {
        double angle = Math.PI * (x - Math.rint(x));
        double sine = Math.sin(angle);
        double cosine = Math.cos(angle);
        double weight = 2;
        double sum = 0;
        for (int j = 0; j < WEIERSTRASS_TERMS; j++) {
            double ss = sine * sine;
            double cc = cosine * cosine;
            sum += weight * ss;
            sine *= 3 * cc - ss;
            cosine *= cc - 3 * ss;
            weight /= 2;
        }
        return sum;
    }
}
