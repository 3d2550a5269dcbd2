package lehr.aircraft.internal.selection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.Choice;
import lehr.aircraft.internal.competition.DesignVariable;

/**
 * A design with all that its report tells.
 *
 * @param assessment on the fine lattice
 * @param picks the index of each choice's option
 * @param gains none unless it was searched for
 * @param bounds those that its parameters rest on
 * @param alternatives the other kinds of aircraft that were tried, the best first
 */
public record Outcome(
        DesignProblem problem,
        Assessment assessment,
        List<Integer> picks,
        List<FlightPlan.AtAltitude> byAltitude,
        List<Gain> gains,
        List<Gain> bounds,
        List<Alternative> alternatives,
        long evaluations,
        double seconds) {
    /**
     * The best that was found with one option of one choice.
     *
     * @param share its score over the best one's, both on the coarse lattice with items split
     */
    public record Alternative(String choice, String option, double share) {}

    /** Whether it was searched for, and not given. */
    public boolean searched() {
        return seconds > 0;
    }

    /** Every number and name that makes the design, by its name. */
    public Map<String, Object> parameters() {
        Map<String, Object> all = new LinkedHashMap<>();
        List<Choice<?>> choices = problem.choices().all();
        for (int i = 0; i < choices.size(); i++) {
            all.put(choices.get(i).name(), choices.get(i).labels().get(picks.get(i)));
        }
        Candidate candidate = assessment.candidate;
        for (int i = 0; i < problem.variables().size(); i++) {
            DesignVariable variable = problem.variables().get(i);
            if (problem.applies(i, candidate.parts)) {
                all.put(
                        variable.name(),
                        variable.whole() ? (Object) Math.round(candidate.get(i)) : (Object) candidate.get(i));
            }
        }
        return all;
    }
}
