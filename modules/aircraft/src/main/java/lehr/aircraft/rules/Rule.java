package lehr.aircraft.rules;

import java.util.Locale;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.Unit;

/** A number in a case file: its table, its default, and the range that makes sense. Angles are degrees. */
public enum Rule {
    DIMENSION_SUM("rules", Double.POSITIVE_INFINITY, 0.1, 100, Unit.LENGTH),
    MAX_SPAN("rules", Double.POSITIVE_INFINITY, 0.1, 100, Unit.LENGTH),
    MAX_LENGTH("rules", Double.POSITIVE_INFINITY, 0.1, 100, Unit.LENGTH),
    MAX_HEIGHT("rules", Double.POSITIVE_INFINITY, 0.1, 100, Unit.LENGTH),
    MAX_MASS("rules", 25, 0.1, 200, Unit.MASS),
    MIN_PAYLOAD("rules", 0.1, 0.001, 200, Unit.MASS),
    RUNWAY("rules", 60, 1, 2000, Unit.LENGTH),
    MOTOR_GAP("rules", 0.08, 0, 2, Unit.LENGTH),
    CARGO_LENGTH("rules", 0.254, 0.01, 3, Unit.LENGTH),
    CARGO_WIDTH("rules", 0.127, 0.01, 1, Unit.LENGTH),
    CARGO_HEIGHT("rules", 0.127, 0.01, 1, Unit.LENGTH),
    PREDICTION_ERROR("rules", 0.02, 0, 1),

    DENSITY_ALTITUDE("field", 1000, -1000, 5000, Unit.LENGTH),
    ROLLING_FRICTION("field", 0.04, 0, 0.5),

    PART_GAP("limits", 0.05, 0, 2, Unit.LENGTH),
    BELLY_CLEARANCE("limits", 0.04, 0, 1, Unit.LENGTH),
    PROPELLER_CLEARANCE("limits", 0.04, 0, 1, Unit.LENGTH),
    BANK_CLEARANCE("limits", 8, 0, 45, Unit.ANGLE),
    TAIL_CLEARANCE("limits", 2, 0, 20, Unit.ANGLE),
    LIFT_FACTOR("limits", 0.94, 0.3, 1),
    TIP_LIFT_SHARE("limits", 0.92, 0.3, 1),
    TAIL_LIFT_SHARE("limits", 0.8, 0.1, 1),
    ELEVATOR_TRAVEL("limits", 20, 1, 35, Unit.ANGLE),
    MIN_STATIC_MARGIN("limits", 0.08, 0, 1),
    MAX_STATIC_MARGIN("limits", 0.25, 0, 1),
    MIN_CNB("limits", 0.04, 0, 1),
    MAX_CLB("limits", -0.02, -1, 0),
    LIFT_OFF_SPEED_RATIO("limits", 1.1, 1, 2),
    FAST_SPEED_RATIO("limits", 1.7, 1, 4),
    ROTATION_TIME("limits", 0.5, 0, 5, Unit.TIME),
    CLIMB_GRADIENT("limits", 0.03, 0, 1),
    LOAD_FACTOR("limits", 2.5, 1, 12),
    SAFETY_FACTOR("limits", 1.5, 1, 10),
    TIP_DEFLECTION("limits", 0.1, 0.001, 0.3),
    WING_TWIST("limits", 4, 0.1, 15, Unit.ANGLE),
    TAIL_TWIST("limits", 2.5, 0.1, 15, Unit.ANGLE),
    BOOM_SLOPE("limits", 3, 0.1, 15, Unit.ANGLE),

    BALSA_DENSITY("construction", 160, 10, 3000, Unit.DENSITY),
    RIB_PITCH("construction", 0.08, 0.005, 1, Unit.LENGTH),
    RIB_THICKNESS("construction", 0.003, 0, 0.1, Unit.LENGTH),
    SHEET_THICKNESS("construction", 0.0015, 0, 0.02, Unit.LENGTH),
    SHEETED_SHARE("construction", 0.35, 0, 1),
    COVERING("construction", 0.06, 0, 2, Unit.AREAL_DENSITY),
    FUSELAGE_DENSITY("construction", 600, 10, 8000, Unit.DENSITY),
    FUSELAGE_WALL("construction", 0.0015, 0, 0.005, Unit.LENGTH),
    JOINT_SHARE("construction", 0.15, 0, 2),
    WHEEL_MASS("construction", 0.05, 0, 5, Unit.MASS),
    WHEEL_DIAMETER("construction", 0.08, 0.01, 0.5, Unit.LENGTH),
    SYSTEMS_MASS("construction", 0.3, 0, 20, Unit.MASS),
    ELEVATOR_SHARE("construction", 0.4, 0.1, 1),
    AILERON_SHARE("construction", 0.25, 0.1, 0.5),
    AILERON_SPAN("construction", 0.5, 0.1, 0.9),
    RUDDER_SHARE("construction", 0.45, 0.1, 1),
    AILERON_TRAVEL("limits", 20, 1, 35, Unit.ANGLE),
    RUDDER_TRAVEL("limits", 20, 1, 35, Unit.ANGLE),
    MAX_TAIL_SPAN("limits", 0.45, 0.05, 2),
    MIN_TAIL_VOLUME("limits", 0.35, 0, 2),
    MIN_FIN_VOLUME("limits", 0.03, 0, 0.3),
    MIN_ROLL_RATE("limits", 0.07, 0, 0.5),
    CROSSWIND_RATIO("limits", 0.2, 0, 1),
    MIN_SHORT_PERIOD_DAMPING("limits", 0.35, -1, 1),
    MIN_DUTCH_ROLL_DAMPING("limits", 0.08, -1, 1),
    MIN_SPIRAL_DOUBLING("limits", 9, 0, 900, Unit.TIME);

    private final String table;
    private final double defaultValue;
    private final double least;
    private final double most;
    private final Unit unit;

    Rule(String table, double defaultValue, double least, double most) {
        this(table, defaultValue, least, most, Unit.NONE);
    }

    Rule(String table, double defaultValue, double least, double most, Unit unit) {
        this.unit = unit;
        this.table = table;
        this.defaultValue = defaultValue;
        this.least = least;
        this.most = most;
    }

    /** The table that holds it. */
    public String table() {
        return table;
    }

    /** Its key in that table. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its value in a case file, or its default. A limit that is neither given nor has one is infinite. */
    public double readFrom(Settings root) {
        Setting setting = root.table(table).get(key());
        return setting.isGiven() || Double.isFinite(defaultValue)
                ? unit.read(setting.or(defaultValue), least, most)
                : defaultValue;
    }
}
