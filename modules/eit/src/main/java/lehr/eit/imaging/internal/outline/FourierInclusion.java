package lehr.eit.imaging.internal.outline;

import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * One object. Its outline, as a complex number, is centre + radius x (exp(it) + roughness x the sum of c_k exp(ikt) /
 * (k - 1)²). That decay is a polygon's. Every parameter is scaled so that its prior is a standard normal. Immutable.
 */
public final class FourierInclusion {
    /** The prior of a blob's size and place, in radii of the arena. */
    private static final double USUAL_RADIUS = 0.23;

    private static final double CENTRE_SPREAD = 0.45;
    private static final double LOG_RADIUS_SPREAD = 0.35;
    static final double USUAL_ROUGHNESS = 0.4;

    static final int CORNERS = 48;

    /** The harmonics k run this far to both sides of 1. */
    private static final int REACH = 8;

    static final int RADIUS = 2;
    static final int CONTRAST = 3;
    static final int FIRST_HARMONIC = 4;
    static final int PARAMETERS = FIRST_HARMONIC + 4 * REACH;

    /** An insulator keeps a trace of conductivity, so that the model can be solved. */
    static final double MOST_CONTRAST = 0.998;

    private static final double[] COS = Vectors.of(CORNERS, i -> StrictMath.cos(2 * Math.PI * i / CORNERS));
    private static final double[] SIN = Vectors.of(CORNERS, i -> StrictMath.sin(2 * Math.PI * i / CORNERS));

    final Domain arena;
    final Material material;
    final double roughness;
    final double[] parameters;
    final ClosedCurve ring;
    private final double radius;

    FourierInclusion(Domain arena, Material material, double roughness, double[] parameters) {
        this.arena = arena;
        this.material = material;
        this.roughness = roughness;
        this.parameters = parameters;
        radius = arena.radius * USUAL_RADIUS * StrictMath.exp(LOG_RADIUS_SPREAD * parameters[RADIUS]);
        double[] x = Vectors.of(CORNERS, i -> centre(0) + radius * COS[i]);
        double[] y = Vectors.of(CORNERS, i -> centre(1) + radius * SIN[i]);
        for (int p = FIRST_HARMONIC; p < PARAMETERS; p += 2) {
            double size = radius * roughness * decay(p);
            for (int i = 0; i < CORNERS; i++) {
                int turn = Math.floorMod(harmonic(p) * i, CORNERS);
                x[i] += size * (parameters[p] * COS[turn] - parameters[p + 1] * SIN[turn]);
                y[i] += size * (parameters[p] * SIN[turn] + parameters[p + 1] * COS[turn]);
            }
        }
        ring = new ClosedCurve(x, y);
    }

    /** The blob that follows the outside of a polygon, with its finest details smoothed away. */
    static FourierInclusion around(Domain arena, Material material, double contrast, Polygon polygon) {
        LineString outside = polygon.getExteriorRing();
        LengthIndexedLine line =
                new LengthIndexedLine(Orientation.isCCW(outside.getCoordinates()) ? outside : outside.reverse());
        Coordinate[] points = IntStream.range(0, CORNERS)
                .mapToObj(i -> line.extractPoint(outside.getLength() * i / CORNERS))
                .toArray(Coordinate[]::new);
        double[] centre = coefficient(points, 0, 0);
        double[] first = coefficient(points, 1, 0);
        double phase = StrictMath.atan2(first[1], first[0]);
        double radius = Math.max(0.03 * arena.radius, StrictMath.hypot(first[0], first[1]));
        double[] parameters = new double[PARAMETERS];
        parameters[0] = (centre[0] - arena.centreX) / (CENTRE_SPREAD * arena.radius);
        parameters[1] = (centre[1] - arena.centreY) / (CENTRE_SPREAD * arena.radius);
        parameters[RADIUS] = StrictMath.log(radius / (USUAL_RADIUS * arena.radius)) / LOG_RADIUS_SPREAD;
        parameters[CONTRAST] = contrast;
        double squares = 0;
        for (int p = FIRST_HARMONIC; p < PARAMETERS; p += 2) {
            double[] own = coefficient(points, harmonic(p), phase);
            double kept = 1 / (1 + StrictMath.pow((harmonic(p) - 1) / 6.0, 4));
            parameters[p] = kept * own[0] / (radius * decay(p));
            parameters[p + 1] = kept * own[1] / (radius * decay(p));
            squares += parameters[p] * parameters[p] + parameters[p + 1] * parameters[p + 1];
        }
        return new FourierInclusion(arena, material, 1, parameters)
                .withRoughness(Math.max(USUAL_ROUGHNESS, Math.sqrt(squares / (2 * REACH))));
    }

    /** Its outline. */
    public ClosedCurve ring() {
        return ring;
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
                : MOST_CONTRAST / (1 + StrictMath.exp(-1 - 1.2 * parameters[CONTRAST]));
    }

    /** The slope of that in its parameter. */
    double contrastSlope() {
        return 1.2 * contrast() * (1 - contrast() / MOST_CONTRAST);
    }

    double centre(int axis) {
        return (axis == 0 ? arena.centreX : arena.centreY) + CENTRE_SPREAD * arena.radius * parameters[axis];
    }

    double radius() {
        return radius;
    }

    /** Moved by its own part of a step, which starts at this place. */
    FourierInclusion moved(double[] step, int first) {
        return new FourierInclusion(
                arena, material, roughness, Vectors.of(PARAMETERS, p -> parameters[p] + step[first + p]));
    }

    /** The same outline under another roughness. */
    FourierInclusion withRoughness(double other) {
        return new FourierInclusion(
                arena,
                material,
                other,
                Vectors.of(PARAMETERS, p -> parameters[p] * (p < FIRST_HARMONIC ? 1 : roughness / other)));
    }

    FourierInclusion of(Material other, double contrast) {
        return new FourierInclusion(
                arena, other, roughness, Vectors.of(PARAMETERS, p -> p == CONTRAST ? contrast : parameters[p]));
    }

    /** How far each parameter moves the corners: one row for each corner's x, and then one for its y. */
    Matrix motions() {
        Matrix motions = new Matrix(2 * CORNERS, PARAMETERS);
        for (int i = 0; i < CORNERS; i++) {
            motions.add(2 * i, 0, CENTRE_SPREAD * arena.radius);
            motions.add(2 * i + 1, 1, CENTRE_SPREAD * arena.radius);
            motions.add(2 * i, RADIUS, LOG_RADIUS_SPREAD * (ring.x[i] - centre(0)));
            motions.add(2 * i + 1, RADIUS, LOG_RADIUS_SPREAD * (ring.y[i] - centre(1)));
        }
        for (int p = FIRST_HARMONIC; p < PARAMETERS; p += 2) {
            double size = radius * roughness * decay(p);
            for (int i = 0; i < CORNERS; i++) {
                int turn = Math.floorMod(harmonic(p) * i, CORNERS);
                motions.add(2 * i, p, size * COS[turn]);
                motions.add(2 * i + 1, p, size * SIN[turn]);
                motions.add(2 * i, p + 1, -size * SIN[turn]);
                motions.add(2 * i + 1, p + 1, size * COS[turn]);
            }
        }
        return motions;
    }

    /** How far each parameter takes the point of a foot deeper. */
    static double[] deepening(Matrix motions, ClosedCurve.Foot foot) {
        int from = 2 * foot.side();
        int to = 2 * ((foot.side() + 1) % CORNERS);
        double[] slopes = new double[PARAMETERS];
        for (int p = 0; p < PARAMETERS; p++) {
            slopes[p] = (1 - foot.along())
                            * (foot.outwardX() * motions.get(from, p) + foot.outwardY() * motions.get(from + 1, p))
                    + foot.along() * (foot.outwardX() * motions.get(to, p) + foot.outwardY() * motions.get(to + 1, p));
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

    /** The points' Fourier coefficient, once their numbering is turned by a phase. */
    private static double[] coefficient(Coordinate[] points, int harmonic, double phase) {
        double[] sum = new double[2];
        for (int i = 0; i < CORNERS; i++) {
            double angle = harmonic * (2 * Math.PI * i / CORNERS + phase);
            double cos = StrictMath.cos(angle) / CORNERS;
            double sin = StrictMath.sin(angle) / CORNERS;
            sum[0] += points[i].x * cos + points[i].y * sin;
            sum[1] += points[i].y * cos - points[i].x * sin;
        }
        return sum;
    }
}
