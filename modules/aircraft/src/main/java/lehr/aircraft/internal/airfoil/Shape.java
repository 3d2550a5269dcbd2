package lehr.aircraft.internal.airfoil;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lehr.files.Numbers;

/** An airfoil's outline, scaled to unit chord and sampled at fixed stations. Immutable. */
public final class Shape {
    private static final int STATIONS = SideView.STATIONS;
    private static final int FEWEST_POINTS = 9;
    private static final double HIGHEST_NOSE = 0.1;
    private static final double[] X = SideView.X;

    private final double[] upper;
    private final double[] lower;
    private final double thickness;
    private final double area;
    private final double crest;

    private Shape(double[] upper, double[] lower) {
        this.upper = upper;
        this.lower = lower;
        crest = Arrays.stream(upper).max().orElseThrow();
        thickness = IntStream.range(0, STATIONS)
                .mapToDouble(i -> upper[i] - lower[i])
                .max()
                .orElseThrow();
        area = IntStream.range(1, STATIONS)
                .mapToDouble(i -> (X[i] - X[i - 1]) * (upper[i] - lower[i] + upper[i - 1] - lower[i - 1]) / 2)
                .sum();
    }

    /**
     * Kulfan's class-shape transformation (CST; J. Aircraft 45, 2008): each side is sqrt(x)(1 - x) times a Bernstein
     * polynomial, plus a shared term for the nose's camber and half the trailing edge's thickness.
     */
    public static Shape fromCoefficients(double[] upper, double[] lower, double nose, double trailingEdge) {
        return new Shape(side(upper, nose, trailingEdge / 2), side(lower, nose, -trailingEdge / 2));
    }

    private static double[] side(double[] weights, double nose, double trailingEdge) {
        int degree = weights.length - 1;
        return Arrays.stream(X)
                .map(x -> {
                    double sum = 0;
                    double binomial = 1;
                    for (int i = 0; i <= degree; i++) {
                        sum += weights[i] * binomial * Math.pow(x, i) * Math.pow(1 - x, degree - i);
                        binomial *= (degree - i) / (i + 1.0);
                    }
                    return Math.sqrt(x) * (1 - x) * sum + nose * x * Math.pow(1 - x, degree + 1.5) + x * trailingEdge;
                })
                .toArray();
    }

    /**
     * From points that run from the trailing edge round the nose and back, over either side first.
     *
     * @throws IllegalArgumentException if they are no such outline
     */
    public static Shape fromOutline(List<double[]> points) {
        return fromUnitOutline(scaled(points));
    }

    /**
     * Scales to a chord near 1 that starts at x = 0. A large offset in y, as in a drawing, is removed; a small one is a
     * table's datum line and is kept.
     */
    private static List<double[]> scaled(List<double[]> points) {
        double[] x = points.stream().mapToDouble(point -> point[0]).toArray();
        double[] nose = points.get(leadingEdgeIndex(x));
        double chord = x[0] - nose[0];
        double datum = Math.abs(nose[1]) > HIGHEST_NOSE * chord ? nose[1] : 0;
        if (!points.stream().allMatch(point -> Math.abs(point[1] - datum) < chord)) {
            throw new IllegalArgumentException("the outline is higher than it is long; expected x and y in one unit");
        }
        return points.stream()
                .map(point -> new double[] {(point[0] - nose[0]) / chord, (point[1] - datum) / chord})
                .toList();
    }

    private static Shape fromUnitOutline(List<double[]> points) {
        SideView view = SideView.of(points, Shape::leadingEdgeIndex);
        Shape shape = new Shape(view.perLength(view.upper), view.perLength(view.lower));
        if (!(shape.thickness <= 0.6)) {
            throw new IllegalArgumentException(
                    "the outline is " + Numbers.rounded(shape.thickness, 2) + " chords thick, expected at most 0.6");
        }
        return shape;
    }

    private static int leadingEdgeIndex(double[] x) {
        if (x.length < FEWEST_POINTS) {
            throw new IllegalArgumentException("found " + x.length + " points, expected at least " + FEWEST_POINTS);
        }
        int front = IntStream.range(0, x.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> x[i]))
                .orElseThrow();
        double chord = Math.max(x[0], x[x.length - 1]) - x[front];
        boolean ordered = IntStream.range(1, x.length)
                .allMatch(i -> (i <= front ? x[i - 1] - x[i] : x[i] - x[i - 1]) > -0.002 * chord);
        if (!ordered || !(chord < 1e9 && Math.abs(x[0] - x[x.length - 1]) < 0.02 * chord)) {
            throw new IllegalArgumentException(
                    "expected x to fall from the trailing edge to the nose and rise back to it; is the file cut off?");
        }
        return front;
    }

    /** The line midway between its two sides, as AVL makes it. */
    public MeanLine meanLine() {
        return meanLine(0, 1);
    }

    /** The part of that line between two values of x/c, spread over the whole chord. */
    public MeanLine meanLine(double from, double to) {
        double[] camber = IntStream.range(0, STATIONS)
                .mapToDouble(i -> (upper[i] + lower[i]) / 2)
                .toArray();
        return Splines.tabulated(Splines.akima(X, camber).polynomialSplineDerivative()::value, from, to);
    }

    /** The angle of its chord line, nose up. */
    public double incidence() {
        return Math.atan((upper[0] + lower[0] - upper[STATIONS - 1] - lower[STATIONS - 1]) / 2);
    }

    /** Its greatest thickness. */
    public double thickness() {
        return thickness;
    }

    /** The height of its highest point. */
    public double crest() {
        return crest;
    }

    /** The area that it encloses. */
    public double area() {
        return area;
    }

    /** The same shape upside down. */
    public Shape inverted() {
        return new Shape(
                Arrays.stream(lower).map(y -> -y).toArray(),
                Arrays.stream(upper).map(y -> -y).toArray());
    }

    /** Its points as x and y, in Selig's order: from the trailing edge over the top, and back underneath. */
    public List<double[]> outline() {
        return IntStream.range(1 - STATIONS, STATIONS)
                .mapToObj(i -> new double[] {X[Math.abs(i)], i < 0 ? upper[-i] : lower[i]})
                .toList();
    }
}
