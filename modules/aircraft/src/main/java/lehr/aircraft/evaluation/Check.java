package lehr.aircraft.evaluation;

import java.util.Locale;

/** A design constraint: a quantity that has a limit. */
public enum Check {
    DIMENSION_SUM("Length + width + height", "m", Kind.AT_MOST, 0.6),
    SPAN("Width", "m", Kind.AT_MOST, 0.6),
    LENGTH("Length", "m", Kind.AT_MOST, 0.6),
    HEIGHT("Height", "m", Kind.AT_MOST, 0.6),
    WING_TAIL_GAP("Gap between wing and tail", "m", Kind.AT_LEAST, 0.5),
    PROPELLER_WING_GAP("Gap between propeller and wing", "m", Kind.AT_LEAST, 0.5),
    CARGO_ROOM("Room around the cargo bay", "m", Kind.AT_LEAST, 0.1),
    SPAR_ON_FUSELAGE("Spar inside the fuselage's parallel part", "m", Kind.AT_LEAST, 0.3),
    SPAR_ROOM("Room for the spar in the inner ribs", "m", Kind.AT_LEAST, 0.05),
    BELLY_CLEARANCE("Belly above the ground", "m", Kind.AT_LEAST, 0.3),
    BANK_CLEARANCE("Bank at which a tip touches", "\u00b0", Kind.AT_LEAST, 15),
    TIP_STALL("Outer quarter's lift at the stall, of its limit", "", Kind.AT_MOST, 0.7),
    TAIL_WAKE("Tail outside the wing's wake at the stall", "m", Kind.AT_LEAST, 0.5),
    STATIC_MARGIN_EMPTY("Static margin, empty", "chords", Kind.AT_LEAST, 0.5),
    STATIC_MARGIN_LOADED("Static margin, loaded", "chords", Kind.AT_LEAST, 0.5),
    STATIC_MARGIN_GREATEST("Greatest static margin", "chords", Kind.AT_MOST, 0.5),
    ELEVATOR_IN_FLIGHT("Elevator to trim in flight", "\u00b0", Kind.AT_MOST, 50),
    TAIL_LIFT_IN_FLIGHT("Tail's lift in flight, of its limit", "", Kind.AT_MOST, 2),
    CNB("Weathercock stability, Cnb", "/rad", Kind.AT_LEAST, 0.15),
    CLB("Dihedral effect, Clb", "/rad", Kind.AT_MOST, 0.2),
    MOTOR_GAP("Gap between motor and fuselage", "m", Kind.AT_LEAST, 0.5),
    PROPELLER_CLEARANCE("Propeller above the ground", "m", Kind.AT_LEAST, 0.3),
    SPAR_BENDING("Spar's bending stress", "MPa", Kind.LIMITS_PAYLOAD, 0),
    SPAR_SHEAR("Spar's shear stress", "MPa", Kind.LIMITS_PAYLOAD, 0),
    TIP_DEFLECTION("Wing tip's deflection", "m", Kind.LIMITS_PAYLOAD, 0),
    WING_TWIST("Wing tip's twist", "\u00b0", Kind.LIMITS_PAYLOAD, 0),
    BOOM_BENDING("Boom's bending stress", "MPa", Kind.LIMITS_PAYLOAD, 0),
    BOOM_SHEAR("Boom's shear stress", "MPa", Kind.LIMITS_PAYLOAD, 0),
    BOOM_SLOPE("Boom's slope at the tail", "\u00b0", Kind.LIMITS_PAYLOAD, 0),
    TAIL_BENDING("Tail spar's bending stress", "MPa", Kind.LIMITS_PAYLOAD, 0),
    TAIL_DEFLECTION("Tail tip's deflection", "m", Kind.LIMITS_PAYLOAD, 0),
    TAIL_TWIST("Tail tip's twist at full elevator", "\u00b0", Kind.LIMITS_PAYLOAD, 0),
    GEAR_BENDING("Main leg's bending stress", "MPa", Kind.LIMITS_PAYLOAD, 0),
    TAKE_OFF_MASS("Take-off mass", "kg", Kind.LIMITS_PAYLOAD, 0),
    TAKE_OFF_DISTANCE("Take-off distance", "m", Kind.LIMITS_PAYLOAD, 0),
    CLIMB_GRADIENT("Climb gradient", "", Kind.AT_LEAST, 0.2),
    PAYLOAD("Payload", "kg", Kind.AT_LEAST, 10),
    ROTATION_ANGLE("Rotation to lift off", "\u00b0", Kind.AT_LEAST, 15),
    TAIL_CLEARANCE("Further rotation before the tail touches", "\u00b0", Kind.AT_LEAST, 15),
    ELEVATOR_AT_LIFT_OFF("Elevator to rotate and lift off", "\u00b0", Kind.AT_MOST, 50),
    TAIL_LIFT_AT_LIFT_OFF("Tail's lift at lift-off, of its limit", "", Kind.AT_MOST, 2),
    TAIL_SPAN("Tail's span, of the wing's", "", Kind.AT_MOST, 0.7),
    TAIL_VOLUME("Horizontal tail volume", "", Kind.AT_LEAST, 0.7),
    FIN_VOLUME("Vertical tail volume", "", Kind.AT_LEAST, 0.07),
    ROLL_RATE("Roll rate at full aileron, pb/2V", "", Kind.AT_LEAST, 0.2),
    CROSSWIND_AILERON("Aileron to hold the crosswind", "\u00b0", Kind.AT_MOST, 50),
    CROSSWIND_RUDDER("Rudder to hold the crosswind", "\u00b0", Kind.AT_MOST, 50),
    SHORT_PERIOD_DAMPING("Short period's damping ratio", "", Kind.AT_LEAST, 1),
    DUTCH_ROLL_DAMPING("Dutch roll's damping ratio", "", Kind.AT_LEAST, 0.5),
    SPIRAL_DOUBLING("Spiral's time to double", "s", Kind.AT_LEAST, 0);

    private enum Kind {
        AT_LEAST,
        AT_MOST,
        /** An upper limit that the payload is lowered to meet. */
        LIMITS_PAYLOAD
    }

    private final String label;
    private final String unit;
    private final Kind kind;
    /**
     * The margin is divided by this, or by the limit if this is 0, so that different units compare. A violation of this
     * size is a severe one.
     */
    private final double scale;

    Check(String label, String unit, Kind kind, double scale) {
        this.label = label;
        this.unit = unit;
        this.kind = kind;
        this.scale = scale;
    }

    /** Its name in result files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its name for readers. */
    public String label() {
        return label;
    }

    /** Its unit, or nothing for a ratio. */
    public String unit() {
        return unit;
    }

    /** Whether its limit is a lower one. */
    public boolean atLeast() {
        return kind == Kind.AT_LEAST;
    }

    /** Whether the payload is lowered to meet it, so that it fails only if the empty aircraft does. */
    public boolean limitsPayload() {
        return kind == Kind.LIMITS_PAYLOAD || this == CLIMB_GRADIENT;
    }

    /** What the margin of this value from this limit is divided by, so that different checks compare. */
    public double scale(double value, double limit) {
        // The growth rate is smooth where the doubling time is not.
        return scale > 0 ? scale : this == SPIRAL_DOUBLING ? 3 * Math.max(value, limit) : limit;
    }
}
