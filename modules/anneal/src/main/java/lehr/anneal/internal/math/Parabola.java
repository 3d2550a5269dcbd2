package lehr.anneal.internal.math;

/**
 * The lowest point of a parabola.
 *
 * @param vertex where it lies; NaN if the parabola does not open upward
 * @param value the value there
 */
public record Parabola(double vertex, double value) {
    /** Of the parabola through three points, in ascending order. */
    public static Parabola through(double a, double atA, double b, double atB, double c, double atC) {
        double left = (atB - atA) / (b - a);
        double curvature = ((atC - atB) / (c - b) - left) / (c - a);
        double vertex = curvature > 0 && Double.isFinite(curvature) ? (a + b) / 2 - left / (2 * curvature) : Double.NaN;
        return new Parabola(vertex, atB - curvature * (b - vertex) * (b - vertex));
    }
}
