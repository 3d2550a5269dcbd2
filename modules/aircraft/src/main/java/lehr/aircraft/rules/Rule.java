package lehr.aircraft.rules;

import java.util.Locale;
import lehr.files.Setting;
import lehr.files.Settings;

/** A number in a case file: its table, its default, and the range that makes sense. Angles are degrees. */
public enum Rule {
    DIMENSION_SUM("rules", Double.POSITIVE_INFINITY, 0.1, 100),
    MAX_SPAN("rules", Double.POSITIVE_INFINITY, 0.1, 100),
    MAX_LENGTH("rules", Double.POSITIVE_INFINITY, 0.1, 100),
    MAX_HEIGHT("rules", Double.POSITIVE_INFINITY, 0.1, 100),
    MAX_MASS("rules", 25, 0.1, 200),
    MIN_PAYLOAD("rules", 0.1, 0.001, 200),
    RUNWAY("rules", 60, 1, 2000),
    MOTOR_GAP("rules", 0.08, 0, 2),
    CARGO_LENGTH("rules", 0.254, 0.01, 3),
    CARGO_WIDTH("rules", 0.127, 0.01, 1),
    CARGO_HEIGHT("rules", 0.127, 0.01, 1),
    PREDICTION_ERROR("rules", 0.02, 0, 1),

    DENSITY_ALTITUDE("field", 1000, -1000, 5000),
    ROLLING_FRICTION("field", 0.04, 0, 0.5),

    PART_GAP("limits", 0.05, 0, 2),
    BELLY_CLEARANCE("limits", 0.04, 0, 1),
    PROPELLER_CLEARANCE("limits", 0.04, 0, 1),
    BANK_CLEARANCE("limits", 8, 0, 45),
    TAIL_CLEARANCE("limits", 2, 0, 20),
    LIFT_FACTOR("limits", 0.94, 0.3, 1),
    TIP_LIFT_SHARE("limits", 0.92, 0.3, 1),
    TAIL_LIFT_SHARE("limits", 0.8, 0.1, 1),
    ELEVATOR_TRAVEL("limits", 20, 1, 35),
    MIN_STATIC_MARGIN("limits", 0.08, 0, 1),
    MAX_STATIC_MARGIN("limits", 0.25, 0, 1),
    MIN_CNB("limits", 0.04, 0, 1),
    MAX_CLB("limits", -0.02, -1, 0),
    LIFT_OFF_SPEED_RATIO("limits", 1.1, 1, 2),
    FAST_SPEED_RATIO("limits", 1.7, 1, 4),
    ROTATION_TIME("limits", 0.5, 0, 5),
    CLIMB_GRADIENT("limits", 0.03, 0, 1),
    LOAD_FACTOR("limits", 2.5, 1, 12),
    SAFETY_FACTOR("limits", 1.5, 1, 10),
    TIP_DEFLECTION("limits", 0.1, 0.001, 0.3),
    WING_TWIST("limits", 4, 0.1, 15),
    TAIL_TWIST("limits", 2.5, 0.1, 15),
    BOOM_SLOPE("limits", 3, 0.1, 15),

    BALSA_DENSITY("construction", 160, 10, 3000),
    RIB_PITCH("construction", 0.08, 0.005, 1),
    RIB_THICKNESS("construction", 0.003, 0, 0.1),
    SHEET_THICKNESS("construction", 0.0015, 0, 0.02),
    SHEETED_SHARE("construction", 0.35, 0, 1),
    COVERING("construction", 0.06, 0, 2),
    FUSELAGE_DENSITY("construction", 600, 10, 8000),
    FUSELAGE_WALL("construction", 0.0015, 0, 0.005),
    JOINT_SHARE("construction", 0.15, 0, 2),
    WHEEL_MASS("construction", 0.05, 0, 5),
    WHEEL_DIAMETER("construction", 0.08, 0.01, 0.5),
    SYSTEMS_MASS("construction", 0.3, 0, 20),
    ELEVATOR_SHARE("construction", 0.4, 0.1, 1);

    private final String table;
    private final double defaultValue;
    private final double least;
    private final double most;

    Rule(String table, double defaultValue, double least, double most) {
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
                ? setting.or(defaultValue).between(least, most)
                : defaultValue;
    }
}
