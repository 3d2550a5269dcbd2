package lehr.aircraft.internal.competition;

import java.util.Locale;
import lehr.aircraft.rules.Rule;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.Unit;

/** A number that only a case with missions has: its table, default, range and unit. {@link Rule} has the others. */
public enum MissionRule {
    MAX_POWER("rules", Double.POSITIVE_INFINITY, 5, 20_000, Unit.POWER),
    MAX_CURRENT("rules", Double.POSITIVE_INFINITY, 1, 1000, Unit.CURRENT),
    BRAKING_FRICTION("field", 0.1, 0.01, 1, Unit.NONE),
    HEADWIND("field", 0, 0, 10, Unit.SPEED),
    GUST_SPEED("limits", 3, 0, 20, Unit.SPEED),
    CRUISE_SPEED_RATIO("limits", 1.2, 1, 3, Unit.NONE),
    DIVE_SPEED_RATIO("limits", 1.25, 1, 3, Unit.NONE),
    TURN_LOAD_RATIO("limits", 1.2, 1, 3, Unit.NONE),
    BATTERY_RESERVE("limits", 0.2, 0, 0.9, Unit.NONE),
    FLAP_TRAVEL("limits", 25, 1, 35, Unit.ANGLE),
    MIN_CONTROL_SHARE("limits", 0.2, 0.05, 0.7, Unit.NONE),
    MAX_CONTROL_SHARE("limits", 0.5, 0.1, 0.8, Unit.NONE),
    MAX_DIHEDRAL("limits", 15, 0, 30, Unit.ANGLE),
    MIN_WASHOUT("limits", 0, -6, 12, Unit.ANGLE),
    MAX_WASHOUT("limits", 6, -6, 12, Unit.ANGLE),
    MAX_INNER_SHARE("limits", 0.85, 0.05, 0.97, Unit.NONE),
    MIN_TAPER("limits", 0.4, 0, 1, Unit.NONE),
    MAX_BOOM_ANGLE("limits", 12, 0, 45, Unit.ANGLE),
    MIN_WING_GAP("limits", 0.8, 0.3, 5, Unit.NONE),
    FLAP_SHARE("construction", 0.25, 0.1, 0.4, Unit.NONE),
    MIN_GAUGE("construction", 0.0008, 0.0001, 0.01, Unit.LENGTH),
    SHEET_SHEAR_STIFFNESS("construction", 0.18e9, 1e6, 1e11, Unit.STRESS),
    RADIO_MASS("construction", 0.1, 0, 20, Unit.MASS),
    SERVO_MASS("construction", 0.015, 0, 1, Unit.MASS),
    CARGO_SUPPORT("construction", 0.02, 0, 1, Unit.NONE),
    GEAR_DRAG("construction", 1, 0, 5, Unit.NONE);

    private final String table;
    private final double defaultValue;
    private final double least;
    private final double most;
    private final Unit unit;

    MissionRule(String table, double defaultValue, double least, double most, Unit unit) {
        this.table = table;
        this.defaultValue = defaultValue;
        this.least = least;
        this.most = most;
        this.unit = unit;
    }

    public String table() {
        return table;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Unit unit() {
        return unit;
    }

    /** Its value in a case file, or its default. */
    public double readFrom(Settings root) {
        Setting setting = root.table(table).get(key());
        return setting.isGiven() || Double.isFinite(defaultValue)
                ? unit.read(setting.or(defaultValue), least, most)
                : defaultValue;
    }
}
