package lehr.aircraft.internal.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lehr.aircraft.internal.assessment.CargoBay;
import lehr.aircraft.internal.assessment.Quantities;
import lehr.aircraft.internal.competition.AirframeParameter;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.Components;
import lehr.aircraft.internal.competition.DesignVariable;
import lehr.aircraft.internal.competition.Mission;
import lehr.aircraft.internal.competition.PartChoices;
import lehr.aircraft.internal.competition.RuleSet;

/**
 * What to search: the rules, and the candidates that they judge.
 *
 * @param variables the airframe's parameters in their order, then the case's own, and then the missions'
 */
@SuppressWarnings("EnumOrdinal") // An index in memory, never stored.
public record DesignProblem(RuleSet rules, Quantities quantities, List<DesignVariable> variables, PartChoices choices) {
    private static final double SHORTEST_BAY = 0.1;
    private static final double SHORTEST_BOOM = 0.4;
    private static final double LEAST_LOAD = 0.05;

    public DesignProblem with(RuleSet other) {
        return new DesignProblem(other, quantities, variables, choices);
    }

    /** With every variable pinned to these values, but for the missions' own. Any load may fall to next to nothing. */
    DesignProblem built(double[] values) {
        List<DesignVariable> pinned = new ArrayList<>(variables);
        for (int i = 0; i < variables.size() && variables.get(i).mission().isEmpty(); i++) {
            pinned.set(i, variables.get(i).within(values[i], values[i], true));
        }
        rules.missions()
                .forEach(mission -> mission.loads().forEach(load -> {
                    DesignVariable own = variables.get(load.variable());
                    pinned.set(
                            load.variable(),
                            own.within(own.whole() ? 0 : Math.min(own.lower(), LEAST_LOAD), own.upper(), true));
                }));
        return new DesignProblem(rules, quantities, pinned, choices);
    }

    double[] lower() {
        return variables.stream().mapToDouble(DesignVariable::lower).toArray();
    }

    double[] upper() {
        return variables.stream().mapToDouble(DesignVariable::upper).toArray();
    }

    /** The first option of each choice. */
    List<Integer> firstPicks() {
        return Collections.nCopies(choices.all().size(), 0);
    }

    /** A typical aircraft of these parts. */
    double[] start(Components parts) {
        return fitted(variables.stream().mapToDouble(DesignVariable::start).toArray(), parts);
    }

    /** Whether an aircraft of these parts has this variable. */
    public boolean applies(int variable, Components parts) {
        return variable >= AirframeParameter.ALL.size()
                || AirframeParameter.ALL.get(variable).appliesTo(parts);
    }

    /** The same values, with a structure and a bay for their loads, and the tail behind that bay. */
    double[] fitted(double[] values, Components parts) {
        Candidate candidate = new Candidate(values, parts, true);
        CargoBay bay = new CargoBay(rules.missions(), parts);
        double length = SHORTEST_BAY;
        double payload = 0;
        for (Mission mission : rules.missions()) {
            length = Math.max(length, bay.length(mission, candidate));
            payload = Math.max(payload, mission.payload(candidate));
        }
        double[] fitted = values.clone();
        set(fitted, AirframeParameter.DESIGN_PAYLOAD, payload);
        set(fitted, AirframeParameter.BAY_LENGTH, length);
        set(
                fitted,
                AirframeParameter.TAIL_DISTANCE,
                Math.max(candidate.get(AirframeParameter.TAIL_DISTANCE), length / 2 + SHORTEST_BOOM));
        return fitted;
    }

    private void set(double[] values, AirframeParameter parameter, double value) {
        DesignVariable variable = variables.get(parameter.ordinal());
        values[parameter.ordinal()] = Math.max(variable.lower(), Math.min(variable.upper(), value));
    }
}
