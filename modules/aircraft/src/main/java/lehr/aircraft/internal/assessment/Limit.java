package lehr.aircraft.internal.assessment;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import lehr.aircraft.evaluation.Check;

/**
 * A kind of constraint.
 *
 * @param scale what its margin is divided by, so that kinds compare; 0 for the limit itself
 */
public record Limit(String key, String label, String unit, boolean atLeast, double scale, Group group) {
    static final Limit TAKE_OFF_DISTANCE = of(Check.TAKE_OFF_DISTANCE, Group.PERFORMANCE);
    static final Limit CLIMB_GRADIENT = of(Check.CLIMB_GRADIENT, Group.PERFORMANCE);
    static final Limit LANDING_ROLL = performance("landing_roll", "Landing roll", "m", false, 0);
    static final Limit STALL_MARGIN = performance("stall_margin", "Speed over the stall speed", "", true, 0);
    static final Limit POWER_USED = performance("power_used", "Power, current or rpm, of its limit", "", false, 2);
    static final Limit THROTTLE = performance("throttle", "Throttle", "", false, 0);
    static final Limit CHARGE_USED = performance("charge_used", "Battery's charge used", "", false, 0);
    static final Limit TIME = performance("time", "Time", "s", false, 0);
    static final Limit TAKE_OFF_MASS = of(Check.TAKE_OFF_MASS, Group.CAPACITY);
    static final Limit PAYLOAD = new Limit("payload", "Payload", "kg", true, 0, Group.CAPACITY);
    static final Limit DESIGN_PAYLOAD = capacity("design_payload", "Payload, against what the structure is for", "kg");
    static final Limit BAY_LENGTH = capacity("bay_length", "Cargo's length, against the bay's", "m");
    static final Limit TURN_LOAD = capacity("turn_load", "Load factor needed for the turns", "");
    static final Limit CRUISE_SPEED = capacity("cruise_speed", "Speed, against what the dive speed allows", "m/s");
    static final Limit LOAD_FACTOR = designLoad("load_factor", "Limit load factor", "", true);
    static final Limit GUST_LOAD = designLoad("gust_load", "Load factor needed for a gust", "", false);
    static final Limit DIVE_SPEED = designLoad("dive_speed", "Dive speed", "m/s", true);
    static final Limit TIP_TEST = airframe("tip_test", "Spar's stress when lifted by the tips", "MPa", false, 0);
    static final Limit SHEETING = airframe("sheeting", "Wing's sheeting", "m", true, 0);
    static final Limit GAUGE = airframe("gauge", "Spar's thinnest part", "m", true, 0);
    static final Limit NOSE_LENGTH = airframe("nose_length", "Nose's length", "m", true, 0.5);
    static final Limit BATTERY_ROOM = airframe("battery_room", "Battery inside the fuselage", "m", true, 0.5);
    static final Limit BOOM_LENGTH = airframe("boom_length", "Tail behind the cargo bay", "m", true, 0.5);
    static final Limit BOOM_ANGLE = airframe("boom_angle", "Boom's rise", "\u00b0", false, 40);
    static final Limit MOTOR_STATION = airframe("motor_station", "Outer motor's place, of the half span", "", false, 0);
    static final Limit WING_GAP = airframe("wing_gap", "Gap between the wings", "chords", true, 0);
    static final Limit DIHEDRAL = airframe("dihedral", "Outer panel's dihedral", "\u00b0", false, 50);
    static final Limit LEAST_WASHOUT = airframe("least_washout", "Washout", "\u00b0", true, 20);
    static final Limit GREATEST_WASHOUT = airframe("greatest_washout", "Washout", "\u00b0", false, 20);
    static final Limit TAPER = airframe("taper", "Tip chord, of the root's", "", true, 1);
    static final Limit INNER_SHARE = airframe("inner_share", "Inner panel, of the span", "", false, 1);
    static final Limit FLAP_ANGLE = airframe("flap_angle", "Flap angle", "\u00b0", false, 50);
    static final Limit LEAST_CONTROL = airframe("least_control_share", "Narrowest control, of the chord", "", true, 1);
    static final Limit GREATEST_CONTROL =
            airframe("greatest_control_share", "Widest control, of the chord", "", false, 1);
    static final Limit BOX_LENGTH = airframe("box_length", "Longest part, against the box", "m", false, 0);
    static final Limit BOX_SECTION =
            airframe("box_section", "Packed parts, of the box's width or height", "", false, 0);

    private static final Map<Check, Limit> OF_CHECK = new EnumMap<>(Check.class);

    static {
        for (Check check : Check.values()) {
            OF_CHECK.put(check, of(check, Group.AIRFRAME));
        }
    }

    /** What decides it, once the aircraft is built. */
    public enum Group {
        /** The air and the load. */
        PERFORMANCE,
        /** The load, against what the aircraft or the rules allow. */
        CAPACITY,
        /** What the structure must be sized for. */
        DESIGN_LOAD,
        AIRFRAME
    }

    /** One that the paper's problem has too. */
    public static Limit of(Check check) {
        return Objects.requireNonNull(OF_CHECK.get(check));
    }

    private static Limit of(Check check, Group group) {
        return new Limit(check.key(), check.label(), check.unit(), check.atLeast(), check.scale(0, 0), group);
    }

    private static Limit performance(String key, String label, String unit, boolean atLeast, double scale) {
        return new Limit(key, label, unit, atLeast, scale, Group.PERFORMANCE);
    }

    private static Limit capacity(String key, String label, String unit) {
        return new Limit(key, label, unit, false, 0, Group.CAPACITY);
    }

    private static Limit designLoad(String key, String label, String unit, boolean atLeast) {
        return new Limit(key, label, unit, atLeast, 0, Group.DESIGN_LOAD);
    }

    private static Limit airframe(String key, String label, String unit, boolean atLeast, double scale) {
        return new Limit(key, label, unit, atLeast, scale, Group.AIRFRAME);
    }
}
