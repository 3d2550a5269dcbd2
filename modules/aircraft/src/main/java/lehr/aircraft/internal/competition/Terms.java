package lehr.aircraft.internal.competition;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Rule;

/** The plain numbers of a case: its rules, field, limits and construction. Immutable. */
@SuppressWarnings("EnumOrdinal") // An index in memory, never stored.
public final class Terms {
    private final double[] shared;
    private final double[] own;
    private final Air air;

    public Terms(ToDoubleFunction<Rule> shared, ToDoubleFunction<MissionRule> own) {
        this.shared = Arrays.stream(Rule.values()).mapToDouble(shared).toArray();
        this.own = Arrays.stream(MissionRule.values()).mapToDouble(own).toArray();
        air = Air.standard(this.shared[Rule.DENSITY_ALTITUDE.ordinal()]);
    }

    public double get(Rule rule) {
        return shared[rule.ordinal()];
    }

    public double get(MissionRule rule) {
        return own[rule.ordinal()];
    }

    public Terms with(Rule changed, double value) {
        return new Terms(rule -> rule == changed ? value : get(rule), this::get);
    }

    public Terms with(MissionRule changed, double value) {
        return new Terms(this::get, rule -> rule == changed ? value : get(rule));
    }

    /** The air at the field. */
    public Air air() {
        return air;
    }
}
