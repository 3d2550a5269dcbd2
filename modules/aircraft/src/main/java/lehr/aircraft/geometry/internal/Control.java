package lehr.aircraft.geometry.internal;

import java.util.Locale;

/**
 * A plain flap along part of a surface.
 *
 * @param from where it starts, as a share of the way from the root to the tip
 * @param to where it ends
 * @param chordShare the share of the chord behind its hinge
 */
public record Control(Kind kind, double from, double to, double chordShare) {
    /** The share of thin-airfoil theory's effectiveness that viscosity and the hinge gap leave. */
    public static final double EFFICIENCY = 0.75;

    /** In the order in which a solved lattice takes their deflections. */
    public enum Kind {
        ELEVATOR,
        AILERON,
        RUDDER,
        FLAP;

        /** Its name in AVL's files. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Whether both sides deflect alike. */
        public boolean symmetric() {
            return this == ELEVATOR || this == FLAP;
        }

        /** Degrees of an ideal flap for one of its own. A positive aileron rolls to the right. */
        public double gain() {
            return this == AILERON ? -EFFICIENCY : EFFICIENCY;
        }
    }

    /** One from the root to the tip. */
    public static Control whole(Kind kind, double chordShare) {
        return new Control(kind, 0, 1, chordShare);
    }

    /** The share of an interval of the span that it covers. */
    public double coverage(double inner, double outer) {
        return Math.max(0, Math.min(to, outer) - Math.max(from, inner)) / (outer - inner);
    }
}
