package lehr.aircraft.internal.airfoil;

/** The slope of a section's camber line, which is all that a vortex lattice knows of its shape. */
@FunctionalInterface
public interface MeanLine {
    /** A flat plate. */
    MeanLine FLAT = x -> 0;

    /** Its slope dz/dx at this share of the chord. */
    double slope(double x);

    /** The mean line of a NACA four-digit section (Abbott and von Doenhoff, Theory of Wing Sections, 6.4). */
    static MeanLine naca(int digits) {
        double camber = Math.floorDiv(digits, 1000) / 100.0;
        double place = Math.floorDiv(digits, 100) % 10 / 10.0;
        return x -> 2 * camber * (place - x) / (x < place ? place * place : (1 - place) * (1 - place));
    }

    /** The inclined parabola that, by thin-airfoil theory, has this zero-lift angle and quarter-chord moment. */
    static MeanLine equivalent(double zeroLiftAngle, double moment) {
        double arc = -4 * moment / Math.PI;
        return x -> zeroLiftAngle + arc / 2 + arc * (1 - 2 * x);
    }

    /**
     * The equivalent mean line for one radian of a plain flap, trailing edge down, by thin-airfoil theory (Glauert,
     * 1927), times its viscous efficiency.
     */
    static MeanLine flap(double chordShare, double efficiency) {
        return equivalent(-efficiency * flapEffectiveness(chordShare), efficiency * flapMoment(chordShare));
    }

    /** The angle of attack that one radian of that flap is worth, without viscosity. */
    static double flapEffectiveness(double chordShare) {
        double hinge = Math.acos(2 * chordShare - 1);
        return 1 - (hinge - Math.sin(hinge)) / Math.PI;
    }

    /** The quarter-chord moment coefficient of one radian of that flap, without viscosity. */
    static double flapMoment(double chordShare) {
        return -2 * (1 - chordShare) * Math.sqrt(chordShare * (1 - chordShare));
    }

    /** The part between two values of x/c, spread over the whole chord with its slopes unchanged, as in AVL. */
    default MeanLine part(double from, double to) {
        return Splines.tabulated(this::slope, from, to);
    }

    /** The same line upside down. */
    default MeanLine inverted() {
        return x -> -slope(x);
    }
}
