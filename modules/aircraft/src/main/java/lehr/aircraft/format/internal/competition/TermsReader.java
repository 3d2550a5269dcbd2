package lehr.aircraft.format.internal.competition;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lehr.aircraft.internal.competition.MissionRule;
import lehr.aircraft.internal.competition.Terms;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Rule;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.Unit;

/** Reads the plain numbers of a case with missions, and refuses those that plainly conflict. */
final class TermsReader {
    /** Those that only the paper's problem has: here they are parameters, payloads or formulas. */
    private static final Set<Rule> PAPER_ONLY = EnumSet.of(
            Rule.MOTOR_GAP,
            Rule.CARGO_LENGTH,
            Rule.CARGO_WIDTH,
            Rule.CARGO_HEIGHT,
            Rule.PREDICTION_ERROR,
            Rule.TAIL_TWIST,
            Rule.SYSTEMS_MASS,
            Rule.ELEVATOR_SHARE,
            Rule.AILERON_SPAN,
            Rule.RUDDER_SHARE);

    private TermsReader() {}

    static Terms read(Settings root) {
        allow(root, "rules", "score", "banned_materials", "box", "tip_test");
        allow(root, "field", "air_density");
        allow(root, "limits");
        allow(root, "construction", "boom_material", "gear_material");
        Setting density = root.table("field").get("air_density");
        if (density.isGiven()
                && root.table("field").get(Rule.DENSITY_ALTITUDE.key()).isGiven()) {
            throw density.error("density_altitude gives it too; keep one of the two");
        }
        Terms terms = new Terms(
                rule -> PAPER_ONLY.contains(rule)
                        ? Double.NaN
                        : rule == Rule.DENSITY_ALTITUDE && density.isGiven()
                                ? Air.densityAltitude(Unit.DENSITY.read(density, 0.74, 1.34))
                                : rule.readFrom(root),
                rule -> rule.readFrom(root));
        for (List<Rule> pair : List.of(
                List.of(Rule.MIN_STATIC_MARGIN, Rule.MAX_STATIC_MARGIN),
                List.of(Rule.LIFT_OFF_SPEED_RATIO, Rule.FAST_SPEED_RATIO),
                List.of(Rule.MIN_PAYLOAD, Rule.MAX_MASS))) {
            Rule lower = pair.get(0);
            requireBelow(
                    root.table(lower.table()).get(lower.key()),
                    terms.get(lower),
                    pair.get(1).key(),
                    terms.get(pair.get(1)));
        }
        requireBelow(
                root.table("limits").get(MissionRule.MIN_CONTROL_SHARE.key()),
                terms.get(MissionRule.MIN_CONTROL_SHARE),
                MissionRule.MAX_CONTROL_SHARE.key(),
                terms.get(MissionRule.MAX_CONTROL_SHARE));
        return terms;
    }

    private static void allow(Settings root, String table, String... others) {
        root.table(table)
                .allow(Stream.of(
                                Arrays.stream(Rule.values())
                                        .filter(rule -> rule.table().equals(table) && !PAPER_ONLY.contains(rule))
                                        .map(Rule::key),
                                Arrays.stream(MissionRule.values())
                                        .filter(rule -> rule.table().equals(table))
                                        .map(MissionRule::key),
                                Arrays.stream(others))
                        .flatMap(keys -> keys)
                        .toArray(String[]::new));
    }

    private static void requireBelow(Setting setting, double value, String other, double limit) {
        if (value >= limit) {
            throw setting.error(
                    "found " + Numbers.brief(value) + ", expected less than " + other + " = " + Numbers.brief(limit));
        }
    }
}
