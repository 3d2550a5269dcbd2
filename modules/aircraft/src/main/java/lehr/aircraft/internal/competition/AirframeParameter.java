package lehr.aircraft.internal.competition;

import java.util.List;
import java.util.Locale;
import lehr.aircraft.internal.structure.Spar;
import lehr.files.internal.Unit;

/**
 * The continuous parameters of an airframe. The default bounds are wide, so that the physics and the stated limits
 * choose each value. Those that leave the vortex lattice as it is come first.
 */
public enum AirframeParameter {
    DESIGN_PAYLOAD(Unit.MASS, 0.01, 100, 3, 2),
    LOAD_FACTOR(Unit.NONE, 1, 20, 3, 0),
    DIVE_SPEED(Unit.SPEED, 5, 100, 25, 0),
    SPAR_DIAMETER(Unit.LENGTH, 0.004, 0.1, 0.022, 1),
    SPAR_WIDTH(Unit.LENGTH, 0.0005, 0.12, 0.01, 1),
    SPAR_WEB(Unit.LENGTH, 0.0002, 0.02, 0.002, 0),
    WING_SHEETING(Unit.LENGTH, 0.0001, 0.02, 0.002, 0),
    BOOM_DIAMETER(Unit.LENGTH, 0.004, 0.1, 0.024, 1),
    BATTERY_POSITION(Unit.LENGTH, -1.5, 1, -0.15, 1),
    FLAP_ANGLE(Unit.ANGLE, 0, 40, 18, 0),
    SPAN(Unit.LENGTH, 0.4, 6, 2.2, 1),
    WING_AREA(Unit.AREA, 0.04, 5, 0.7, 2),
    INNER_SHARE(Unit.NONE, 0.05, 0.97, 0.5, 0),
    INNER_TAPER(Unit.NONE, 0.3, 1.3, 1, 0),
    OUTER_TAPER(Unit.NONE, 0.15, 1.3, 0.7, 0),
    OUTER_SWEEP(Unit.ANGLE, -15, 25, 0, 0),
    DIHEDRAL(Unit.ANGLE, -5, 30, 12, 0),
    WASHOUT(Unit.ANGLE, -6, 12, 2, 0),
    WING_INCIDENCE(Unit.ANGLE, -10, 18, 3, 0),
    WING_GAP(Unit.LENGTH, 0.05, 1.8, 0.35, 1),
    STAGGER(Unit.LENGTH, -0.6, 0.6, 0, 1),
    DECALAGE(Unit.ANGLE, -15, 15, 0, 0),
    GROUND_CLEARANCE(Unit.LENGTH, 0.01, 0.8, 0.16, 0.5),
    NOSE_LENGTH(Unit.LENGTH, 0.03, 1.5, 0.2, 1),
    BAY_LENGTH(Unit.LENGTH, 0.02, 3, 0.3, 0),
    BAY_POSITION(Unit.LENGTH, -0.5, 0.8, 0.11, 1),
    TAIL_DISTANCE(Unit.LENGTH, 0.2, 4, 1.15, 1),
    TAIL_RISE(Unit.LENGTH, -0.5, 0.8, 0.08, 1),
    TAIL_AREA(Unit.AREA, 0.005, 1.5, 0.14, 2),
    TAIL_ASPECT_RATIO(Unit.NONE, 1, 14, 4, 0),
    TAIL_INCIDENCE(Unit.ANGLE, -15, 15, 0, 0),
    FIN_AREA(Unit.AREA, 0.002, 0.8, 0.055, 2),
    AILERON_SPAN(Unit.NONE, 0.1, 0.95, 0.35, 0),
    ELEVATOR_SHARE(Unit.NONE, 0.05, 0.85, 0.4, 0),
    RUDDER_SHARE(Unit.NONE, 0.05, 0.85, 0.4, 0);

    public static final List<AirframeParameter> ALL = List.of(values());

    private final Unit unit;
    private final double lower;
    private final double upper;
    private final double typical;
    private final double power;

    /** The typical value is that of a trainer, and grows as this power of the span. */
    AirframeParameter(Unit unit, double lower, double upper, double typical, double power) {
        this.unit = unit;
        this.lower = lower;
        this.upper = upper;
        this.typical = typical;
        this.power = power;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** With the widest bounds in which the model is valid, and a start that suits this span. */
    public DesignVariable variable(double span) {
        return new DesignVariable(
                "", key(), unit, lower, upper, typical * Math.pow(span / SPAN.typical, power), false, false);
    }

    /** Whether it keeps its typical value unless a case frees it: a straight spar, and a centre of constant chord. */
    public boolean pinnedByDefault() {
        return this == INNER_TAPER || this == OUTER_SWEEP;
    }

    /** Whether it shapes a wing or the tail, and so the coarse lattice's errors. */
    public boolean shapesLattice() {
        return compareTo(FLAP_ANGLE) >= 0 && this != BAY_LENGTH && this != GROUND_CLEARANCE;
    }

    /** Whether it is a load that the structure is sized for, and not a dimension. */
    public boolean isDesignLoad() {
        return this == DESIGN_PAYLOAD || this == LOAD_FACTOR || this == DIVE_SPEED;
    }

    /** Whether an aircraft of these parts has it. */
    public boolean appliesTo(Components parts) {
        Spar spar = parts.spar();
        return switch (this) {
            case SPAR_DIAMETER -> spar.kind() == Spar.Kind.TUBE && spar.diameter() == 0;
            case SPAR_WIDTH -> spar.kind() != Spar.Kind.TUBE;
            case SPAR_WEB -> spar.kind() == Spar.Kind.CAPS;
            case FLAP_ANGLE -> parts.flaps();
            case WING_GAP, STAGGER, DECALAGE -> parts.wings() > 1;
            case RUDDER_SHARE -> parts.tail() != Components.Tail.V;
            default -> true;
        };
    }
}
