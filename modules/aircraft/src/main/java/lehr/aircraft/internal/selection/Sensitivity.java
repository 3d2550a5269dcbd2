package lehr.aircraft.internal.selection;

import java.util.ArrayList;
import java.util.List;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.DesignVariable;
import lehr.aircraft.internal.competition.MissionRule;
import lehr.aircraft.internal.competition.RuleSet;

/** Post-optimality analysis of a winner, with its items split so that a stepped score has a slope. */
final class Sensitivity {
    private static final double TOLERANCE = 2e-5;
    private static final long BUDGET = 2500;
    private static final double STEP = 0.01;

    /** A parameter that is within this share of its scaled range from a bound rests on it. */
    private static final double NEAR_BOUND = 0.005;

    final List<Gain> gains = new ArrayList<>();

    /** The bounds that the winner's parameters rest on. */
    final List<Gain> bounds = new ArrayList<>();

    private final Assessor assessor;
    private final LocalSearch local;
    private final LocalSearch.Solution solution;
    private final double pointsPerObjective;

    Sensitivity(DesignProblem problem, double scoreScale, Finalist winner) {
        Assessment fine = winner.assessment();
        assessor = new Assessor(problem, scoreScale, BUDGET);
        local = new LocalSearch(assessor, fine.candidate.parts);
        local.correctTo(fine, 0);
        solution = local.relaxed(winner.relaxed(), TOLERANCE, Double.NEGATIVE_INFINITY);
        pointsPerObjective = scoreScale * Math.cosh(solution.objective());
        if (solution.multipliers().length > 0) {
            gains.addAll(Gain.of(fine.constraints, solution.multipliers(), pointsPerObjective));
            addLimiter(MissionRule.MAX_POWER, "Power from the battery");
            addLimiter(MissionRule.MAX_CURRENT, "Current from the battery");
            addBounds(fine.candidate);
        }
    }

    /** A limiter is part of the model, so its gain is the Lagrangian's derivative (the envelope theorem). */
    private void addLimiter(MissionRule rule, String label) {
        RuleSet rules = assessor.problem.rules();
        double limit = rules.terms().get(rule);
        if (Double.isFinite(limit)) {
            double rise = lagrangian(rules.with(rules.terms().with(rule, (1 + STEP) * limit))) - lagrangian(rules);
            if (rise > TOLERANCE) {
                gains.add(new Gain(
                        rule.key(),
                        label,
                        rule.unit().symbol(),
                        limit,
                        rise * pointsPerObjective / (STEP * limit),
                        Gain.STEP_SHARE * limit,
                        rise / STEP));
            }
        }
    }

    private double lagrangian(RuleSet rules) {
        Assessment found =
                assessor.unchecked(rules, new Candidate(solution.values(), local.parts, true), Fidelity.COARSE);
        double sum = assessor.objective(found.score);
        for (int i = 0; i < solution.multipliers().length; i++) {
            sum += solution.multipliers()[i] * found.constraints.get(i).relative();
        }
        return sum;
    }

    private void addBounds(Candidate winner) {
        List<DesignVariable> variables = assessor.problem.variables();
        for (int i = 0; i < variables.size(); i++) {
            DesignVariable variable = variables.get(i);
            if (variable.lower() == variable.upper() || !assessor.problem.applies(i, winner.parts)) {
                continue;
            }
            double place = LocalSearch.scaled(variable, winner.get(i));
            // No items of one kind is a natural end, and not a bound.
            if (Math.min(place, 1 - place) < NEAR_BOUND && !(variable.whole() && winner.get(i) == 0)) {
                double bound = place < 0.5 ? variable.lower() : variable.upper();
                double range = (LocalSearch.unscaled(variable, Math.rint(place) + STEP) - bound) / STEP;
                double slope = Math.max(0, (place < 0.5 ? -1 : 1) * solution.slopes()[i]);
                bounds.add(new Gain(
                        variable.name(),
                        (place < 0.5 ? "Lower" : "Upper") + " bound of " + variable.name(),
                        variable.unit().symbol(),
                        bound,
                        slope * pointsPerObjective / range,
                        Gain.STEP_SHARE * (bound == 0 ? range : Math.abs(bound)),
                        slope));
            }
        }
    }
}
