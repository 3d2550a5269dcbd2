package lehr.aircraft.internal.airfoil;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/**
 * An airfoil's or a body's outline at its own scale, as AVL takes it: splined by arc length, and sampled on both sides
 * at cosine-spaced stations. Immutable.
 */
public final class SideView {
    static final int STATIONS = 50;

    /** The stations, as shares of the length. */
    static final double[] X = IntStream.range(0, STATIONS)
            .mapToDouble(i -> (1 - Math.cos(Math.PI * i / (STATIONS - 1))) / 2)
            .toArray();

    private static final int FEWEST_BODY_POINTS = 5;

    final double[] upper;
    final double[] lower;
    private final double start;
    private final double length;

    /** A body's section: its x, the height of its centre, and its diameter. */
    public record Section(double x, double height, double diameter) {}

    private SideView(double start, double length, double[] upper, double[] lower) {
        this.start = start;
        this.length = length;
        this.upper = upper;
        this.lower = lower;
    }

    /**
     * From a body's points, which run from the tail round the nose and back.
     *
     * @throws IllegalArgumentException if they do not
     */
    public static SideView ofBody(List<double[]> points) {
        return of(points, x -> {
            int front = IntStream.range(0, x.length)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> x[i]))
                    .orElse(0);
            if (x.length < FEWEST_BODY_POINTS
                    || Math.min(x[0], x[x.length - 1]) - x[front] <= 0.9 * (Math.max(x[0], x[x.length - 1]) - x[front])
                    || !(Math.max(x[0], x[x.length - 1]) - x[front] < 1e9)) {
                throw new IllegalArgumentException("expected a side view of at least " + FEWEST_BODY_POINTS
                        + " points, whose x falls from the tail to the nose and rises back to it");
            }
            return front;
        });
    }

    /** The function checks the points' x, and gives the index of the foremost. */
    static SideView of(List<double[]> points, ToIntFunction<double[]> foremost) {
        List<double[]> distinct = IntStream.range(0, points.size())
                .filter(i -> i == 0
                        || Math.hypot(points.get(i)[0] - points.get(i - 1)[0], points.get(i)[1] - points.get(i - 1)[1])
                                > 1e-9)
                .mapToObj(points::get)
                .toList();
        double[] x = distinct.stream().mapToDouble(point -> point[0]).toArray();
        double[] y = distinct.stream().mapToDouble(point -> point[1]).toArray();
        int front = foremost.applyAsInt(x);
        double[] arc = new double[x.length];
        for (int i = 1; i < x.length; i++) {
            arc[i] = arc[i - 1] + Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]);
        }
        PolynomialSplineFunction alongX = Splines.cubic(arc, x);
        PolynomialSplineFunction alongY = Splines.cubic(arc, y);
        double nose = bisect(alongX.polynomialSplineDerivative()::value, arc[front - 1], arc[front + 1]);
        double start = alongX.value(nose);
        double length = (x[0] + x[x.length - 1]) / 2 - start;
        double[][] sides = DoubleStream.of(0, arc[x.length - 1])
                .mapToObj(end -> Arrays.stream(X)
                        .map(at -> alongY.value(bisect(s -> alongX.value(s) - start - at * length, nose, end)))
                        .toArray())
                .toArray(double[][]::new);
        int top = sides[0][STATIONS / 3] >= sides[1][STATIONS / 3] ? 0 : 1;
        return new SideView(start, length, sides[top], sides[1 - top]);
    }

    /** The sections at these shares of the length, by Akima's splines. */
    public List<Section> sections(double[] shares) {
        PolynomialSplineFunction middle = Splines.akima(
                X,
                IntStream.range(0, STATIONS)
                        .mapToDouble(i -> (upper[i] + lower[i]) / 2)
                        .toArray());
        PolynomialSplineFunction thickness = Splines.akima(
                X,
                IntStream.range(0, STATIONS)
                        .mapToDouble(i -> Math.abs(upper[i] - lower[i]))
                        .toArray());
        return Arrays.stream(shares)
                .mapToObj(at -> new Section(start + at * length, middle.value(at), Math.abs(thickness.value(at))))
                .toList();
    }

    double[] perLength(double[] side) {
        return Arrays.stream(side).map(y -> y / length).toArray();
    }

    /** Where a function that is negative at one end turns positive on the way to the other, by bisection. */
    private static double bisect(DoubleUnaryOperator function, double negative, double positive) {
        double from = negative;
        double to = positive;
        for (int i = 0; i < 45; i++) {
            double middle = (from + to) / 2;
            if (function.applyAsDouble(middle) < 0) {
                from = middle;
            } else {
                to = middle;
            }
        }
        return (from + to) / 2;
    }
}
