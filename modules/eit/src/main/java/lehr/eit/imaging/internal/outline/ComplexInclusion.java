package lehr.eit.imaging.internal.outline;

import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.imaging.internal.complex.Contrasts;
import lehr.eit.imaging.internal.complex.Stacked;
import lehr.eit.imaging.internal.search.Shape;
import org.locationtech.jts.geom.Polygon;

/**
 * An outline with a complex admittivity. Its parameters are the outline's, then one for the magnitude and one for the
 * phase, each with heavy tails. The outline's own material is not used. Immutable.
 */
public final class ComplexInclusion implements Shape<ComplexInclusion> {
    /** The greatest logarithm of the magnitude over the background's, which insulators and metal have. */
    private static final double MOST_LOGARITHM = StrictMath.log(500);

    /** The prior's widths near the background, in that logarithm and in radians. */
    private static final double MAGNITUDE_SPREAD = 0.7;

    private static final double PHASE_SPREAD = 0.3;

    /** A new inclusion's values are at most this share of their bounds, where the parameters still move them. */
    private static final double MOST_SHARE = 0.9;

    /** A change of contrast by 1 counts as a displacement of this many radii of the body. */
    private static final double CONTRAST_LENGTH = 0.5;

    /** Contrasts that are closer belong to one mode. */
    private static final double LIKE_CONTRAST = 0.2;

    final FlatInclusion outline;
    final Filling filling;

    /**
     * What an inclusion is made of.
     *
     * @param extreme -1 for an insulator, 1 for a metal, and 0 for what the parameters say
     * @param magnitude the parameter of the magnitude
     * @param phase that of the phase
     * @param backgroundPhase in radians. The sum of both phases stays short of a right angle
     */
    record Filling(int extreme, double magnitude, double phase, double backgroundPhase) {
        /** The finite one whose ratio to the background has about this logarithm. */
        static Filling near(Complex logarithm, double backgroundPhase) {
            return new Filling(
                    0,
                    asinh(MOST_LOGARITHM * atanh(logarithm.re() / MOST_LOGARITHM) / MAGNITUDE_SPREAD),
                    asinh(Contrasts.MOST_PHASE
                            * (atanh((backgroundPhase + logarithm.im()) / Contrasts.MOST_PHASE)
                                    - atanh(backgroundPhase / Contrasts.MOST_PHASE))
                            / PHASE_SPREAD),
                    backgroundPhase);
        }

        /** The logarithm of its admittivity over the background's. */
        Complex logarithm() {
            return extreme != 0
                    ? new Complex(extreme * MOST_LOGARITHM, 0)
                    : new Complex(
                            MOST_LOGARITHM * magnitudeShare(), Contrasts.MOST_PHASE * phaseShare() - backgroundPhase);
        }

        /** The derivatives of that logarithm's two parts, each in its own parameter. */
        Complex slopes() {
            return new Complex(
                    slope(MAGNITUDE_SPREAD, magnitude, magnitudeShare()), slope(PHASE_SPREAD, phase, phaseShare()));
        }

        private static double slope(double spread, double parameter, double share) {
            return Math.abs(share) < 1 ? spread * StrictMath.cosh(parameter) * (1 - share * share) : 0;
        }

        private double magnitudeShare() {
            return StrictMath.tanh(MAGNITUDE_SPREAD * StrictMath.sinh(magnitude) / MOST_LOGARITHM);
        }

        private double phaseShare() {
            return StrictMath.tanh(atanh(backgroundPhase / Contrasts.MOST_PHASE)
                    + PHASE_SPREAD * StrictMath.sinh(phase) / Contrasts.MOST_PHASE);
        }

        private static double atanh(double value) {
            double bounded = Math.max(-MOST_SHARE, Math.min(MOST_SHARE, value));
            return StrictMath.log((1 + bounded) / (1 - bounded)) / 2;
        }

        private static double asinh(double value) {
            return StrictMath.log(value + Math.sqrt(value * value + 1));
        }
    }

    ComplexInclusion(FlatInclusion outline, Filling filling) {
        this.outline = outline;
        this.filling = filling;
    }

    /** Fits a polygon's exterior. */
    static ComplexInclusion around(Domain domain, Filling filling, Polygon polygon) {
        return new ComplexInclusion(FourierOutline.around(domain, Material.INSULATOR, 0, polygon), filling);
    }

    /** The logarithm of its admittivity over the background's. */
    public Complex logarithm() {
        return filling.logarithm();
    }

    /** Its outline, as an insulator or a metal by its class. */
    public FlatInclusion classified() {
        return outline.of(Material.of(Contrasts.isConductive(logarithm(), filling.backgroundPhase), true), 0);
    }

    @Override
    public double[] parameters() {
        return Stacked.join(outline.parameters(), new double[] {filling.magnitude, filling.phase});
    }

    @Override
    public ComplexInclusion moved(double[] step, int first) {
        int own = first + outline.parameters().length;
        return new ComplexInclusion(
                outline.moved(step, first),
                new Filling(
                        filling.extreme,
                        filling.magnitude + step[own],
                        filling.phase + step[own + 1],
                        filling.backgroundPhase));
    }

    @Override
    public double displacement(ComplexInclusion moved) {
        return Math.max(outline.displacement(moved.outline), CONTRAST_LENGTH * contrastFrom(moved));
    }

    @Override
    public boolean isLike(ComplexInclusion other) {
        return filling.extreme == other.filling.extreme
                && contrastFrom(other) < LIKE_CONTRAST
                && outline.isLike(other.outline);
    }

    @Override
    public ComplexInclusion refitted(double[] variances, int first) {
        return new ComplexInclusion(outline.refitted(variances, first), filling);
    }

    @Override
    public double[] unitsOver(ComplexInclusion before) {
        return Stacked.join(outline.unitsOver(before.outline), new double[] {1, 1});
    }

    private double contrastFrom(ComplexInclusion other) {
        return Contrasts.contrast(logarithm())
                .minus(Contrasts.contrast(other.logarithm()))
                .abs();
    }
}
