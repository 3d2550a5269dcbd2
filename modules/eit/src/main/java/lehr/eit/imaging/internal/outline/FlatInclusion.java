package lehr.eit.imaging.internal.outline;

import java.util.Arrays;
import lehr.eit.imaging.internal.search.ContrastPrior;
import lehr.eit.imaging.internal.search.Shape;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * One inclusion of a flat body. Its parameters are its centre, its radius, its contrast, and then those of its family's
 * outline, of which a geometric form's first is its angle. Immutable.
 */
public final class FlatInclusion implements Shape<FlatInclusion> {
    /** The prior: a log-normal radius and a Gaussian centre. Lengths are in domain radii. */
    private static final double MEDIAN_RADIUS = 0.23;

    private static final double CENTRE_SPREAD = 0.45;
    static final double LOG_RADIUS_SPREAD = 0.45;

    /** The least radius that a proposal has. */
    static final double LEAST_RADIUS = 0.03;

    static final int RADIUS = 2;
    static final int CONTRAST = 3;
    static final int OUTLINE = 4;

    /** Outlines of one family within this distance belong to one mode. */
    private static final double SAME_MODE_DISTANCE = 0.05;

    /** From this contrast a conductor is a metal, whose contact layer resists as up to this much background. */
    private static final double METALLIC = 0.8;

    private static final double THICKEST_LAYER = 0.018;

    private static final double DIFFERENCE_STEP = 1e-5;

    final Domain domain;
    final Family family;
    final Material material;

    /** A Fourier outline's roughness, or the angle that a form's own is counted from. */
    final double hyperparameter;

    final double[] parameters;
    final ClosedCurve curve;
    private final double radius;

    /** The radius as a complex number, whose argument turns the outline. */
    private final double cos;

    private final double sin;

    FlatInclusion(Domain domain, Family family, Material material, double hyperparameter, double[] parameters) {
        this.domain = domain;
        this.family = family;
        this.material = material;
        this.hyperparameter = hyperparameter;
        this.parameters = parameters;
        radius = domain.radius * MEDIAN_RADIUS * StrictMath.exp(LOG_RADIUS_SPREAD * parameters[RADIUS]);
        cos = family.symmetry == 0 ? radius : radius * StrictMath.cos(angle());
        sin = family.symmetry == 0 ? 0 : radius * StrictMath.sin(angle());
        double[][] unit = family == Family.FOURIER
                ? FourierOutline.of(own(parameters, 0), hyperparameter)
                : FormOutline.of(family, own(parameters, 0));
        double[] x = new double[family.vertices];
        double[] y = new double[family.vertices];
        for (int i = 0; i < x.length; i++) {
            x[i] = centre(0) + cos * unit[0][i] - sin * unit[1][i];
            y[i] = centre(1) + sin * unit[0][i] + cos * unit[1][i];
        }
        curve = new ClosedCurve(x, y);
    }

    /** Those of an inclusion at this place, whose outline has these. */
    static double[] parameters(Domain domain, double[] centre, double radius, double contrast, double[] outline) {
        double[] parameters = new double[OUTLINE + outline.length];
        parameters[0] = (centre[0] - domain.centreX) / (CENTRE_SPREAD * domain.radius);
        parameters[1] = (centre[1] - domain.centreY) / (CENTRE_SPREAD * domain.radius);
        parameters[RADIUS] = StrictMath.log(radius / (MEDIAN_RADIUS * domain.radius)) / LOG_RADIUS_SPREAD;
        parameters[CONTRAST] = contrast;
        System.arraycopy(outline, 0, parameters, OUTLINE, outline.length);
        return parameters;
    }

    @Override
    public double[] parameters() {
        return parameters;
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
        return material.isExtreme() ? ContrastPrior.EXTREME : ContrastPrior.contrast(parameters[CONTRAST]);
    }

    /** The contrast's derivative in its parameter. */
    double contrastSlope() {
        return ContrastPrior.slope(contrast());
    }

    double centre(int axis) {
        return (axis == 0 ? domain.centreX : domain.centreY) + CENTRE_SPREAD * domain.radius * parameters[axis];
    }

    double radius() {
        return radius;
    }

    @Override
    public double displacement(FlatInclusion moved) {
        return curve.distance(moved.curve) / domain.radius;
    }

    @Override
    public boolean isLike(FlatInclusion other) {
        boolean like = material == other.material && family == other.family;
        for (int i = 0; like && i < curve.x.length; i += 4) {
            like = Math.abs(other.curve.nearest(curve.x[i], curve.y[i]).depth()) < SAME_MODE_DISTANCE * domain.radius;
        }
        return like;
    }

    /** A form's angle has a flat prior, so it is counted afresh from where it stands. */
    @Override
    public FlatInclusion refitted(double[] variances, int first) {
        if (family != Family.FOURIER) {
            return family.symmetry == 0 ? this : new FlatInclusion(domain, family, material, angle(), with(OUTLINE, 0));
        }
        double roughness = FourierOutline.refitted(hyperparameter, own(parameters, 0), own(variances, first));
        return new FlatInclusion(
                domain,
                family,
                material,
                roughness,
                Vectors.of(parameters.length, p -> parameters[p] * (p < OUTLINE ? 1 : hyperparameter / roughness)));
    }

    @Override
    public double[] unitsOver(FlatInclusion before) {
        return Vectors.of(
                parameters.length,
                p -> p < OUTLINE || family != Family.FOURIER ? 1 : hyperparameter / before.hyperparameter);
    }

    @Override
    public FlatInclusion moved(double[] step, int first) {
        return new FlatInclusion(
                domain,
                family,
                material,
                hyperparameter,
                Vectors.of(parameters.length, p -> parameters[p] + step[first + p]));
    }

    FlatInclusion of(Material other, double contrast) {
        return new FlatInclusion(domain, family, other, hyperparameter, with(CONTRAST, contrast));
    }

    /** Of another's material and contrast. */
    FlatInclusion like(FlatInclusion other) {
        return of(other.material, other.parameters[CONTRAST]);
    }

    /**
     * The object that acts as this one. Metal has a contact layer, which to first order only makes it act as if its
     * edge lay further in. Readings cannot tell the two apart, so the layer is drawn from its prior.
     */
    public FlatInclusion withContactLayer(UniformRandomProvider random) {
        double layer = THICKEST_LAYER * domain.radius * random.nextDouble();
        return conductive() && contrast() > METALLIC ? scaled(1 + layer / radius) : this;
    }

    FlatInclusion scaled(double factor) {
        return new FlatInclusion(
                domain,
                family,
                material,
                hyperparameter,
                with(RADIUS, parameters[RADIUS] + StrictMath.log(factor) / LOG_RADIUS_SPREAD));
    }

    /** The Jacobian of the vertices: two rows a vertex, x and then y, and one column a parameter. */
    Matrix vertexJacobian() {
        Matrix jacobian = new Matrix(2 * curve.x.length, parameters.length);
        for (int i = 0; i < curve.x.length; i++) {
            jacobian.add(2 * i, 0, CENTRE_SPREAD * domain.radius);
            jacobian.add(2 * i + 1, 1, CENTRE_SPREAD * domain.radius);
            jacobian.add(2 * i, RADIUS, LOG_RADIUS_SPREAD * (curve.x[i] - centre(0)));
            jacobian.add(2 * i + 1, RADIUS, LOG_RADIUS_SPREAD * (curve.y[i] - centre(1)));
            if (family.symmetry > 0) {
                jacobian.add(2 * i, OUTLINE, -angleSpread() * (curve.y[i] - centre(1)));
                jacobian.add(2 * i + 1, OUTLINE, angleSpread() * (curve.x[i] - centre(0)));
            }
        }
        double[] own = own(parameters, 0);
        boolean fourier = family == Family.FOURIER;
        double[][] unit = fourier ? new double[0][] : FormOutline.of(family, own);
        for (int p = 0; p < own.length; p++) {
            double[][] slope = fourier
                    ? FourierOutline.mode(p)
                    : p < family.proportions
                            ? differenced(own, p, unit)
                            : FormOutline.wave(family, p - family.proportions);
            double scale = fourier ? hyperparameter : 1;
            int column = parameters.length - own.length + p;
            for (int i = 0; i < curve.x.length; i++) {
                jacobian.add(2 * i, column, scale * (cos * slope[0][i] - sin * slope[1][i]));
                jacobian.add(2 * i + 1, column, scale * (sin * slope[0][i] + cos * slope[1][i]));
            }
        }
        return jacobian;
    }

    /** A form's derivative in one of its proportions. */
    private double[][] differenced(double[] own, int proportion, double[][] unit) {
        double[][] shifted =
                FormOutline.of(family, Vectors.of(own.length, p -> own[p] + (p == proportion ? DIFFERENCE_STEP : 0)));
        Arrays.setAll(
                shifted, axis -> Vectors.scaled(1 / DIFFERENCE_STEP, Vectors.plus(shifted[axis], -1, unit[axis])));
        return shifted;
    }

    /** The gradient of a point's signed distance in the parameters. */
    static double[] depthGradient(Matrix vertexJacobian, ClosedCurve.NearestPoint nearest) {
        int from = 2 * nearest.side();
        int to = (from + 2) % vertexJacobian.rows;
        double[] slopes = new double[vertexJacobian.columns];
        for (int p = 0; p < slopes.length; p++) {
            slopes[p] = (1 - nearest.along())
                            * (nearest.outwardX() * vertexJacobian.get(from, p)
                                    + nearest.outwardY() * vertexJacobian.get(from + 1, p))
                    + nearest.along()
                            * (nearest.outwardX() * vertexJacobian.get(to, p)
                                    + nearest.outwardY() * vertexJacobian.get(to + 1, p));
        }
        return slopes;
    }

    private double angle() {
        return hyperparameter + angleSpread() * parameters[OUTLINE];
    }

    /** A Gaussian of this deviation has at its peak the density of a flat prior over the angles that differ. */
    private double angleSpread() {
        return Math.sqrt(2 * Math.PI) / family.symmetry;
    }

    /** Of values for its parameters, which start at an index, those for its coefficients or its proportions. */
    private double[] own(double[] values, int first) {
        return Arrays.copyOfRange(values, first + OUTLINE + (family.symmetry > 0 ? 1 : 0), first + parameters.length);
    }

    private double[] with(int parameter, double value) {
        return Vectors.of(parameters.length, p -> p == parameter ? value : parameters[p]);
    }
}
