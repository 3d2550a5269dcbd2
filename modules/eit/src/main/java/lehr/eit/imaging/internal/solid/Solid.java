package lehr.eit.imaging.internal.solid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.search.Shape;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * A star-shaped object. The logarithm of its surface's distance from its centre is a series of spherical harmonics,
 * scaled by a roughness. The parameters are whitened: each has a standard normal prior. Immutable.
 */
public final class Solid implements Shape<Solid> {
    /** The first three parameters place the centre. */
    static final int RADIUS = 3;

    static final int CONTRAST = 4;
    static final int FIRST_HARMONIC = 5;
    static final int PARAMETERS = FIRST_HARMONIC + SphericalHarmonics.COUNT;

    /** The prior: a log-normal radius in radii of the body, and a Gaussian centre in half sides of its box. */
    private static final double MEDIAN_RADIUS = 0.25;

    private static final double LOG_RADIUS_SPREAD = 0.4;
    private static final double CENTRE_SPREAD = 0.5;

    /** The log-normal hyperprior on the roughness, which is the deviation of a harmonic of degree 2. */
    private static final double MEDIAN_ROUGHNESS = 0.05;

    private static final double ROUGHNESS_SPREAD = 0.8;

    /** Two solids are one mode if their surfaces are this near, in radii of the body. */
    private static final double SAME_MODE_DISTANCE = 0.05;

    /** The directions in which surfaces are compared, and a margin for what bulges between them. */
    private static final List<double[]> DIRECTIONS = Geodesic.of(2).points();

    private static final double BULGE = 1.2;

    /** The step of a central difference, in radii of the solid. */
    private static final double STEP = 1e-5;

    final Container container;
    final Substance substance;
    final double roughness;
    final double[] centre;

    /** The geometric mean of its surface's distance from its centre. */
    final double radius;

    private final double[] parameters;
    private final double[] coefficients;
    private final double[] extents;
    private final double bound;

    Solid(Container container, Substance substance, double roughness, double[] parameters) {
        this.container = container;
        this.substance = substance;
        this.roughness = roughness;
        this.parameters = parameters;
        centre = Vectors.of(3, axis -> container.middle[axis] + centreUnit(axis) * parameters[axis]);
        radius = container.radius * MEDIAN_RADIUS * StrictMath.exp(LOG_RADIUS_SPREAD * parameters[RADIUS]);
        coefficients = Vectors.of(SphericalHarmonics.COUNT, i -> harmonicUnit(i) * parameters[FIRST_HARMONIC + i]);
        extents = Vectors.of(DIRECTIONS.size(), i -> extent(DIRECTIONS.get(i)));
        bound = BULGE * Arrays.stream(extents).max().orElseThrow();
    }

    static Solid ball(Container container, Substance substance, double contrast, double[] centre, double radius) {
        double[] parameters = new double[PARAMETERS];
        for (int axis = 0; axis < 3; axis++) {
            parameters[axis] = (centre[axis] - container.middle[axis]) / (CENTRE_SPREAD * container.halfSides[axis]);
        }
        parameters[RADIUS] = StrictMath.log(radius / (MEDIAN_RADIUS * container.radius)) / LOG_RADIUS_SPREAD;
        parameters[CONTRAST] = contrast;
        return new Solid(container, substance, MEDIAN_ROUGHNESS, parameters);
    }

    /** A ball of the same substance. */
    Solid ball(double[] at, double ofRadius) {
        return ball(container, substance, parameters[CONTRAST], at, ofRadius);
    }

    /** The same, drawn out along a unit vector until it is this many times as long as it is wide. */
    Solid stretched(double[] axis, double aspect) {
        double[] along = SphericalHarmonics.at(axis[0], axis[1], axis[2]);
        // By the addition theorem, degree 2 of these sums to 5 along the axis and to -5/2 across it.
        double size = StrictMath.log(aspect) / 7.5;
        return new Solid(container, substance, roughness, Vectors.of(PARAMETERS, p -> {
            int i = p - FIRST_HARMONIC;
            return parameters[p] + (i >= 0 && SphericalHarmonics.degree(i) == 2 ? size * along[i] / roughness : 0);
        }));
    }

    /** The same shape of another substance, resized so that it gives about the same readings. */
    Solid madeOf(Substance other, double contrast) {
        double[] changed = parameters.clone();
        changed[CONTRAST] = contrast;
        changed[RADIUS] += StrictMath.log(polarisability() / other.polarisability(contrast)) / (3 * LOG_RADIUS_SPREAD);
        return new Solid(container, other, roughness, changed);
    }

    /** Its conductivity as a multiple of the background's. */
    double relative() {
        return substance.relative(parameters[CONTRAST]);
    }

    double polarisability() {
        return substance.polarisability(parameters[CONTRAST]);
    }

    /** The negative log hyperprior of its roughness. */
    double roughnessCost() {
        double score = StrictMath.log(roughness / MEDIAN_ROUGHNESS) / ROUGHNESS_SPREAD;
        return score * score / 2;
    }

    /** The distance from its centre to its surface along a unit vector. */
    double extent(double[] direction) {
        return radius
                * StrictMath.exp(
                        Vectors.dot(coefficients, SphericalHarmonics.at(direction[0], direction[1], direction[2])));
    }

    boolean contains(double[] point) {
        double x = point[0] - centre[0];
        double y = point[1] - centre[1];
        double z = point[2] - centre[2];
        return x * x + y * y + z * z < bound * bound && level(point) > 0;
    }

    /** The level-set function: 1 at its centre, 0 on its surface, and linear along each ray. */
    double level(double[] point) {
        return 1 - Vectors.distance(point, centre) / extent(toward(point));
    }

    /** The gradient of {@link #level} in the point. */
    double[] levelSlope(double[] point) {
        return Vectors.of(3, axis -> {
            double[] step = new double[3];
            step[axis] = STEP * radius;
            return (level(Vectors.plus(point, 1, step)) - level(Vectors.plus(point, -1, step))) / (2 * step[axis]);
        });
    }

    /** The gradient of {@link #level} in the parameters. */
    double[] levelGradient(double[] point) {
        double[] direction = toward(point);
        double[] harmonics = SphericalHarmonics.at(direction[0], direction[1], direction[2]);
        double[] slope = levelSlope(point);
        double out = 1 - level(point);
        double[] gradient = new double[PARAMETERS];
        for (int axis = 0; axis < 3; axis++) {
            gradient[axis] = -slope[axis] * centreUnit(axis);
        }
        gradient[RADIUS] = out * LOG_RADIUS_SPREAD;
        for (int i = 0; i < harmonics.length; i++) {
            gradient[FIRST_HARMONIC + i] = out * harmonicUnit(i) * harmonics[i];
        }
        return gradient;
    }

    /** The metres that its centre moves for a unit of that axis's parameter. */
    double centreUnit(int axis) {
        return CENTRE_SPREAD * container.halfSides[axis];
    }

    /** The unit vector from its centre to a point; any, for the centre itself. */
    double[] toward(double[] point) {
        double distance = Vectors.distance(point, centre);
        return distance > 0 ? Vectors.scaled(1 / distance, Vectors.plus(point, -1, centre)) : new double[] {0, 0, 1};
    }

    @Override
    public double[] parameters() {
        return parameters;
    }

    @Override
    public Solid moved(double[] step, int first) {
        return new Solid(container, substance, roughness, Vectors.of(PARAMETERS, p -> parameters[p] + step[first + p]));
    }

    @Override
    public double displacement(Solid moved) {
        return IntStream.range(0, extents.length)
                        .mapToDouble(i -> Vectors.distance(surfacePoint(i), moved.surfacePoint(i)))
                        .max()
                        .orElseThrow()
                / container.radius;
    }

    @Override
    public boolean isLike(Solid other) {
        return substance.equals(other.substance) && displacement(other) < SAME_MODE_DISTANCE;
    }

    @Override
    public Solid refitted(double[] variances, int first) {
        double hyperpriorPrecision = 1 / (ROUGHNESS_SPREAD * ROUGHNESS_SPREAD);
        double effectiveParameters = 0;
        double squares = 0;
        for (int p = FIRST_HARMONIC; p < PARAMETERS; p++) {
            effectiveParameters += 1 - variances[first + p];
            squares += parameters[p] * parameters[p];
        }
        double slope =
                effectiveParameters - squares + StrictMath.log(roughness / MEDIAN_ROUGHNESS) * hyperpriorPrecision;
        double factor = StrictMath.exp(-slope / (effectiveParameters + squares + hyperpriorPrecision));
        return new Solid(
                container,
                substance,
                roughness * factor,
                Vectors.of(PARAMETERS, p -> p < FIRST_HARMONIC ? parameters[p] : parameters[p] / factor));
    }

    @Override
    public double[] unitsOver(Solid before) {
        return Vectors.of(PARAMETERS, p -> p < FIRST_HARMONIC ? 1 : roughness / before.roughness);
    }

    private double[] surfacePoint(int direction) {
        return Vectors.plus(centre, extents[direction], DIRECTIONS.get(direction));
    }

    /** Harmonics fall as the square of their degree. */
    private double harmonicUnit(int harmonic) {
        int degree = SphericalHarmonics.degree(harmonic);
        return roughness * 4 / (degree * degree);
    }
}
