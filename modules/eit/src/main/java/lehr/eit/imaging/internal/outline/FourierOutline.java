package lehr.eit.imaging.internal.outline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Vectors;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * Fourier descriptors: the outline exp(it) + roughness x the sum of c_k exp(ikt) / (k - 1)² in the complex plane, which
 * decays as a polygon's series does. The coefficients' real and imaginary parts are standard normal.
 */
final class FourierOutline {
    /** The harmonics k run this far to both sides of 1. */
    private static final int MOST_ORDER = 8;

    static final int COEFFICIENTS = 4 * MOST_ORDER;

    /** The log-normal hyperprior of the roughness. */
    static final double MEDIAN_ROUGHNESS = 0.4;

    private static final double ROUGHNESS_SPREAD = 0.8;

    /** For a fit to a polygon, the harmonic order that is halved. */
    private static final double LOW_PASS_CUTOFF = 6;

    private static final int VERTICES = Family.FOURIER.vertices;

    private static final List<double[][]> MODES =
            IntStream.range(0, COEFFICIENTS).mapToObj(FourierOutline::newMode).toList();

    private FourierOutline() {}

    /** The vertices' x, and their y. */
    static double[][] of(double[] coefficients, double roughness) {
        double[][] points = {
            Vectors.of(VERTICES, i -> UnitCircle.cos(i, VERTICES)),
            Vectors.of(VERTICES, i -> UnitCircle.sin(i, VERTICES))
        };
        for (int c = 0; c < COEFFICIENTS; c++) {
            double weight = roughness * coefficients[c];
            double[][] mode = MODES.get(c);
            for (int i = 0; i < VERTICES; i++) {
                points[0][i] += weight * mode[0][i];
                points[1][i] += weight * mode[1][i];
            }
        }
        return points;
    }

    /** Their derivative in a coefficient, at a roughness of 1. It must not be changed. */
    static double[][] mode(int coefficient) {
        return MODES.get(coefficient);
    }

    static double priorCost(double roughness) {
        return Math.pow(StrictMath.log(roughness / MEDIAN_ROUGHNESS) / ROUGHNESS_SPREAD, 2) / 2;
    }

    /** The roughness after one Newton step on the evidence, given the coefficients' posterior variances. */
    static double refitted(double roughness, double[] coefficients, double[] variances) {
        double precision = 1 / (ROUGHNESS_SPREAD * ROUGHNESS_SPREAD);
        double determined = COEFFICIENTS - Arrays.stream(variances).sum();
        double squares = Vectors.dot(coefficients, coefficients);
        double slope = determined - squares + StrictMath.log(roughness / MEDIAN_ROUGHNESS) * precision;
        return roughness * StrictMath.exp(-slope / (determined + squares + precision));
    }

    /** Fits a polygon's exterior by its low-pass filtered series. */
    static FlatInclusion around(Domain domain, Material material, double contrast, Polygon polygon) {
        LineString outside = polygon.getExteriorRing();
        LengthIndexedLine line =
                new LengthIndexedLine(Orientation.isCCW(outside.getCoordinates()) ? outside : outside.reverse());
        double length = outside.getLength();
        Coordinate[] points = IntStream.range(0, VERTICES)
                .mapToObj(i -> line.extractPoint(length * i / VERTICES))
                .toArray(Coordinate[]::new);
        double[] first = coefficient(points, 1, 0);
        double phase = StrictMath.atan2(first[1], first[0]);
        double radius = Math.max(FlatInclusion.LEAST_RADIUS * domain.radius, StrictMath.hypot(first[0], first[1]));
        double[] coefficients = new double[COEFFICIENTS];
        for (int c = 0; c < COEFFICIENTS; c += 2) {
            double[] own = coefficient(points, harmonic(c), phase);
            double kept = 1 / (1 + StrictMath.pow((harmonic(c) - 1) / LOW_PASS_CUTOFF, 4));
            coefficients[c] = kept * own[0] / (radius * decay(c));
            coefficients[c + 1] = kept * own[1] / (radius * decay(c));
        }
        double roughness =
                Math.max(MEDIAN_ROUGHNESS, Math.sqrt(Vectors.dot(coefficients, coefficients) / (2 * MOST_ORDER)));
        return new FlatInclusion(
                domain,
                Family.FOURIER,
                material,
                roughness,
                FlatInclusion.parameters(
                        domain,
                        coefficient(points, 0, 0),
                        radius,
                        contrast,
                        Vectors.scaled(1 / roughness, coefficients)));
    }

    private static double[][] newMode(int c) {
        double[] cos = Vectors.of(VERTICES, i -> decay(c) * UnitCircle.cos(harmonic(c) * i, VERTICES));
        double[] sin = Vectors.of(VERTICES, i -> decay(c) * UnitCircle.sin(harmonic(c) * i, VERTICES));
        return c % 2 == 0 ? new double[][] {cos, sin} : new double[][] {Vectors.scaled(-1, sin), cos};
    }

    private static int harmonic(int coefficient) {
        int pair = coefficient / 2;
        return pair % 2 == 0 ? 2 + pair / 2 : -1 - pair / 2;
    }

    private static double decay(int coefficient) {
        int order = Math.max(2, Math.abs(harmonic(coefficient) - 1));
        return 1.0 / (order * order);
    }

    /** The points' Fourier coefficient, with the curve's parameter shifted by a phase. */
    private static double[] coefficient(Coordinate[] points, int harmonic, double phase) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < VERTICES; i++) {
            double cos = UnitCircle.cos(harmonic * i, VERTICES) / VERTICES;
            double sin = UnitCircle.sin(harmonic * i, VERTICES) / VERTICES;
            real += points[i].x * cos + points[i].y * sin;
            imaginary += points[i].y * cos - points[i].x * sin;
        }
        double cos = StrictMath.cos(harmonic * phase);
        double sin = StrictMath.sin(harmonic * phase);
        return new double[] {real * cos + imaginary * sin, imaginary * cos - real * sin};
    }
}
