package lehr.aircraft.geometry;

import java.util.List;
import java.util.Locale;

/**
 * The 19 continuous parameters: each one's unit, its symbol in Duran et al. (2021), its default bounds and its valid
 * range.
 */
public enum Parameter {
    WING_AREA("m\u00b2", "AA", 0.4, 2.0, 0.02, 10),
    SPAN("m", "", 1.2, 3.8, 0.2, 10),
    INNER_SHARE("", "A1", 0.2, 0.8, 0.1, 0.95),
    INNER_TAPER("", "TS1", 0.6, 1, 0.2, 1.5),
    OUTER_TAPER("", "", 0.35, 1, 0.1, 1.5),
    OUTER_SWEEP("\u00b0", "", -5, 15, -30, 45),
    DIHEDRAL("\u00b0", "", 0, 12, -10, 25),
    WASHOUT("\u00b0", "", 0, 6, -10, 15),
    WING_INCIDENCE("\u00b0", "", -2, 10, -10, 20),
    WING_HEIGHT("m", "", 0.15, 0.55, 0.05, 2),
    TAIL_DISTANCE("m", "DHBA", 0.5, 1.8, 0.1, 6),
    TAIL_HEIGHT("m", "", 0.1, 0.65, 0.03, 2),
    TAIL_AREA("m\u00b2", "", 0.06, 0.5, 0.005, 4),
    TAIL_ASPECT_RATIO("", "", 2.5, 7, 1, 15),
    TAIL_INCIDENCE("\u00b0", "", -8, 8, -20, 20),
    FIN_AREA("m\u00b2", "", 0.015, 0.2, 0.002, 2),
    FUSELAGE_CHORD("m", "CF", 0.3, 1.0, 0.05, 6),
    FUSELAGE_POSITION("m", "", -0.4, 0.1, -3, 1),
    MOTOR_DISTANCE("m", "", 0.02, 0.4, 0, 2);

    /** All of them, in order. */
    public static final List<Parameter> ALL = List.of(values());

    private final String unit;
    private final String symbol;
    private final double lower;
    private final double upper;
    private final double least;
    private final double most;

    Parameter(String unit, String symbol, double lower, double upper, double least, double most) {
        this.unit = unit;
        this.symbol = symbol;
        this.lower = lower;
        this.upper = upper;
        this.least = least;
        this.most = most;
    }

    /** Its key in files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its unit, or nothing for a ratio. */
    public String unit() {
        return unit;
    }

    /** The paper's symbol for it, or nothing. */
    public String symbol() {
        return symbol;
    }

    /** The default bounds of a search. */
    public double[] usualBounds() {
        return new double[] {lower, upper};
    }

    /** The range in which the model is valid. */
    public double[] widestBounds() {
        return new double[] {least, most};
    }
}
