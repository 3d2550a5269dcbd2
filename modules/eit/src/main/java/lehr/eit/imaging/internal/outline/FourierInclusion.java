package lehr.eit.imaging.internal.outline;

import java.util.stream.IntStream;
import lehr.eit.imaging.internal.search.Shape;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * One inclusion, parametrised by Fourier descriptors. Its outline in the complex plane is centre + radius x (exp(it) +
 * roughness x the sum of c_k exp(ikt) / (k - 1)²), which decays as a polygon's series does. The parameters are
 * whitened: each has a standard normal prior. Immutable.
 */
public final class FourierInclusion implements Shape<FourierInclusion> {
    /** The prior: a log-normal radius and a Gaussian centre. Lengths are in domain radii. */
    private static final double MEDIAN_RADIUS = 0.23;

    private static final double CENTRE_SPREAD = 0.45;
    private static final double LOG_RADIUS_SPREAD = 0.35;
    /** The median of the roughness, the hyperparameter that scales the harmonics. */
    static final double MEDIAN_ROUGHNESS = 0.4;

    static final int VERTICES = 48;

    /** The harmonics k run this far to both sides of 1. */
    private static final int MOST_ORDER = 8;

    static final int RADIUS = 2;
    static final int CONTRAST = 3;
    static final int FIRST_HARMONIC = 4;
    static final int PARAMETERS = FIRST_HARMONIC + 4 * MOST_ORDER;

    /** An insulator keeps a trace of conductivity, so that the model can be solved. */
    static final double MOST_CONTRAST = 0.998;

    /** The logit-normal prior of the contrast, for materials that are not extreme. */
    private static final double CONTRAST_LOGIT_MEAN = 1;

    private static final double CONTRAST_LOGIT_SPREAD = 1.2;

    /** For a fit to a polygon: the least radius in domain radii, and the harmonic order that is halved. */
    private static final double LEAST_FITTED_RADIUS = 0.03;

    private static final double LOW_PASS_CUTOFF = 6;

    private static final double[] COS = Vectors.of(VERTICES, i -> StrictMath.cos(2 * Math.PI * i / VERTICES));
    private static final double[] SIN = Vectors.of(VERTICES, i -> StrictMath.sin(2 * Math.PI * i / VERTICES));

    final Domain domain;
    final Material material;
    final double roughness;
    final double[] parameters;
    final ClosedCurve curve;
    private final double radius;

    FourierInclusion(Domain domain, Material material, double roughness, double[] parameters) {
        this.domain = domain;
        this.material = material;
        this.roughness = roughness;
        this.parameters = parameters;
        radius = domain.radius * MEDIAN_RADIUS * StrictMath.exp(LOG_RADIUS_SPREAD * parameters[RADIUS]);
        double[] x = Vectors.of(VERTICES, i -> centre(0) + radius * COS[i]);
        double[] y = Vectors.of(VERTICES, i -> centre(1) + radius * SIN[i]);
        for (int p = FIRST_HARMONIC; p < PARAMETERS; p += 2) {
            double size = radius * roughness * decay(p);
            for (int i = 0; i < VERTICES; i++) {
                int turn = Math.floorMod(harmonic(p) * i, VERTICES);
                x[i] += size * (parameters[p] * COS[turn] - parameters[p + 1] * SIN[turn]);
                y[i] += size * (parameters[p] * SIN[turn] + parameters[p + 1] * COS[turn]);
            }
        }
        curve = new ClosedCurve(x, y);
    }

    /** Fits a polygon's exterior by its low-pass filtered Fourier series. */
    static FourierInclusion around(Domain domain, Material material, double contrast, Polygon polygon) {
        LineString outside = polygon.getExteriorRing();
        LengthIndexedLine line =
                new LengthIndexedLine(Orientation.isCCW(outside.getCoordinates()) ? outside : outside.reverse());
        Coordinate[] points = IntStream.range(0, VERTICES)
                .mapToObj(i -> line.extractPoint(outside.getLength() * i / VERTICES))
                .toArray(Coordinate[]::new);
        double[] centre = coefficient(points, 0, 0);
        double[] first = coefficient(points, 1, 0);
        double phase = StrictMath.atan2(first[1], first[0]);
        double radius = Math.max(LEAST_FITTED_RADIUS * domain.radius, StrictMath.hypot(first[0], first[1]));
        double[] parameters = new double[PARAMETERS];
        parameters[0] = (centre[0] - domain.centreX) / (CENTRE_SPREAD * domain.radius);
        parameters[1] = (centre[1] - domain.centreY) / (CENTRE_SPREAD * domain.radius);
        parameters[RADIUS] = StrictMath.log(radius / (MEDIAN_RADIUS * domain.radius)) / LOG_RADIUS_SPREAD;
        parameters[CONTRAST] = contrast;
        double squares = 0;
        for (int p = FIRST_HARMONIC; p < PARAMETERS; p += 2) {
            double[] own = coefficient(points, harmonic(p), phase);
            double kept = 1 / (1 + StrictMath.pow((harmonic(p) - 1) / LOW_PASS_CUTOFF, 4));
            parameters[p] = kept * own[0] / (radius * decay(p));
            parameters[p + 1] = kept * own[1] / (radius * decay(p));
            squares += parameters[p] * parameters[p] + parameters[p + 1] * parameters[p + 1];
        }
        return new FourierInclusion(domain, material, 1, parameters)
                .withRoughness(Math.max(MEDIAN_ROUGHNESS, Math.sqrt(squares / (2 * MOST_ORDER))));
    }

    /** Its outline. */
    public ClosedCurve curve() {
        return curve;
    }

    /** Whether it conducts better than the background. */
    public boolean conductive() {
        return material.conductive();
    }

    /** Its conductivity as a multiple of the background's. */
    public double relativeConductivity() {
        return conductive() ? 1 / (1 - contrast()) : 1 - contrast();
    }

    /** The share of the background's conductivity, or of its resistivity, that it lacks. */
    double contrast() {
        return material.isExtreme()
                ? MOST_CONTRAST
                : MOST_CONTRAST
                        / (1 + StrictMath.exp(-CONTRAST_LOGIT_MEAN - CONTRAST_LOGIT_SPREAD * parameters[CONTRAST]));
    }

    /** The contrast's derivative in its parameter. */
    double contrastSlope() {
        return CONTRAST_LOGIT_SPREAD * contrast() * (1 - contrast() / MOST_CONTRAST);
    }

    double centre(int axis) {
        return (axis == 0 ? domain.centreX : domain.centreY) + CENTRE_SPREAD * domain.radius * parameters[axis];
    }

    double radius() {
        return radius;
    }

    @Override
    public double[] parameters() {
        return parameters;
    }

    @Override
    public double displacement(FourierInclusion moved) {
        return curve.distance(moved.curve) / domain.radius;
    }

    @Override
    public boolean isLike(FourierInclusion other) {
        return material == other.material
                && IntStream.range(0, VERTICES / 4)
                        .allMatch(i -> Math.abs(other.curve
                                        .nearest(curve.x[4 * i], curve.y[4 * i])
                                        .depth())
                                < 0.05 * domain.radius);
    }

    @Override
    public FourierInclusion refitted(double[] variances, int first) {
        double hyperpriorPrecision = 1 / (ShapePrior.ROUGHNESS_SPREAD * ShapePrior.ROUGHNESS_SPREAD);
        double effectiveParameters = 0;
        double squares = 0;
        for (int p = FIRST_HARMONIC; p < PARAMETERS; p++) {
            effectiveParameters += 1 - variances[first + p];
            squares += parameters[p] * parameters[p];
        }
        double slope =
                effectiveParameters - squares + StrictMath.log(roughness / MEDIAN_ROUGHNESS) * hyperpriorPrecision;
        return withRoughness(
                roughness * StrictMath.exp(-slope / (effectiveParameters + squares + hyperpriorPrecision)));
    }

    @Override
    public double[] unitsOver(FourierInclusion before) {
        return Vectors.of(PARAMETERS, p -> p < FIRST_HARMONIC ? 1 : roughness / before.roughness);
    }

    @Override
    public FourierInclusion moved(double[] step, int first) {
        return new FourierInclusion(
                domain, material, roughness, Vectors.of(PARAMETERS, p -> parameters[p] + step[first + p]));
    }

    /** The same outline under another roughness. */
    FourierInclusion withRoughness(double other) {
        return new FourierInclusion(
                domain,
                material,
                other,
                Vectors.of(PARAMETERS, p -> parameters[p] * (p < FIRST_HARMONIC ? 1 : roughness / other)));
    }

    FourierInclusion of(Material other, double contrast) {
        return new FourierInclusion(
                domain, other, roughness, Vectors.of(PARAMETERS, p -> p == CONTRAST ? contrast : parameters[p]));
    }

    /** The Jacobian of the vertices: two rows a vertex, x and then y, and one column a parameter. */
    Matrix vertexJacobian() {
        Matrix vertexJacobian = new Matrix(2 * VERTICES, PARAMETERS);
        for (int i = 0; i < VERTICES; i++) {
            vertexJacobian.add(2 * i, 0, CENTRE_SPREAD * domain.radius);
            vertexJacobian.add(2 * i + 1, 1, CENTRE_SPREAD * domain.radius);
            vertexJacobian.add(2 * i, RADIUS, LOG_RADIUS_SPREAD * (curve.x[i] - centre(0)));
            vertexJacobian.add(2 * i + 1, RADIUS, LOG_RADIUS_SPREAD * (curve.y[i] - centre(1)));
        }
        for (int p = FIRST_HARMONIC; p < PARAMETERS; p += 2) {
            double size = radius * roughness * decay(p);
            for (int i = 0; i < VERTICES; i++) {
                int turn = Math.floorMod(harmonic(p) * i, VERTICES);
                vertexJacobian.add(2 * i, p, size * COS[turn]);
                vertexJacobian.add(2 * i + 1, p, size * SIN[turn]);
                vertexJacobian.add(2 * i, p + 1, -size * SIN[turn]);
                vertexJacobian.add(2 * i + 1, p + 1, size * COS[turn]);
            }
        }
        return vertexJacobian;
    }

    /** The gradient of a point's signed distance in the parameters. */
    static double[] depthGradient(Matrix vertexJacobian, ClosedCurve.NearestPoint nearest) {
        int from = 2 * nearest.side();
        int to = 2 * ((nearest.side() + 1) % VERTICES);
        double[] slopes = new double[PARAMETERS];
        for (int p = 0; p < PARAMETERS; p++) {
            slopes[p] = (1 - nearest.along())
                            * (nearest.outwardX() * vertexJacobian.get(from, p)
                                    + nearest.outwardY() * vertexJacobian.get(from + 1, p))
                    + nearest.along()
                            * (nearest.outwardX() * vertexJacobian.get(to, p)
                                    + nearest.outwardY() * vertexJacobian.get(to + 1, p));
        }
        return slopes;
    }

    private static int harmonic(int parameter) {
        int pair = (parameter - FIRST_HARMONIC) / 2;
        return pair % 2 == 0 ? 2 + pair / 2 : -1 - pair / 2;
    }

    private static double decay(int parameter) {
        int order = Math.max(2, Math.abs(harmonic(parameter) - 1));
        return 1.0 / (order * order);
    }

    /** The points' Fourier coefficient, with the curve's parameter shifted by a phase. */
    private static double[] coefficient(Coordinate[] points, int harmonic, double phase) {
        double[] sum = new double[2];
        for (int i = 0; i < VERTICES; i++) {
            double angle = harmonic * (2 * Math.PI * i / VERTICES + phase);
            double cos = StrictMath.cos(angle) / VERTICES;
            double sin = StrictMath.sin(angle) / VERTICES;
            sum[0] += points[i].x * cos + points[i].y * sin;
            sum[1] += points[i].y * cos - points[i].x * sin;
        }
        return sum;
    }
}
