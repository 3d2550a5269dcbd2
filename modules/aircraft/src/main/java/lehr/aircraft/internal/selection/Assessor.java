package lehr.aircraft.internal.selection;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.aircraft.internal.aerodynamics.LatticeSolution;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.competition.Candidate;
import lehr.aircraft.internal.competition.RuleSet;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.util.FastMath;

/**
 * Assesses candidates within a budget, and solves a lattice only when the configuration has changed. For one thread.
 */
final class Assessor {
    final DesignProblem problem;

    /** The objective is asinh(score / this): the score's logarithm, but defined for every score. */
    final double scoreScale;

    private final Map<Fidelity, LatticeSolution> last = new EnumMap<>(Fidelity.class);
    private final long budget;
    private long spent;
    private long reserved;

    Assessor(DesignProblem problem, double scoreScale, long budget) {
        this.problem = problem;
        this.scoreScale = scoreScale;
        this.budget = budget;
    }

    /** Keeps a lattice that is already solved. */
    Assessor knowing(LatticeSolution solution) {
        last.put(solution.fidelity, solution);
        return this;
    }

    long spent() {
        return spent;
    }

    long left() {
        return budget - spent - reserved;
    }

    /** Holds back this many evaluations, until it is called again. */
    void reserve(long count) {
        reserved = count;
    }

    /** Nothing if the budget is spent, or if the candidate has no finite figures. */
    Optional<Assessment> assess(Candidate candidate, Fidelity fidelity) {
        if (left() <= 0) {
            return Optional.empty();
        }
        spent++;
        try {
            return Optional.of(unchecked(problem.rules(), candidate, fidelity))
                    .filter(found -> Double.isFinite(found.score)
                            && found.constraints.stream().allMatch(one -> Double.isFinite(one.relative())));
        } catch (IllegalArgumentException | MathRuntimeException unsolvable) {
            return Optional.empty();
        }
    }

    /** Outside the budget, and under any rules. */
    Assessment unchecked(RuleSet rules, Candidate candidate, Fidelity fidelity) {
        return new Assessment(
                rules,
                problem.quantities(),
                candidate,
                configuration -> Objects.requireNonNull(last.compute(
                        fidelity,
                        (key, kept) -> kept != null && kept.configuration.equals(configuration)
                                ? kept
                                : new LatticeSolution(configuration, fidelity))));
    }

    double objective(double score) {
        return FastMath.asinh(score / scoreScale);
    }

    double score(double objective) {
        return scoreScale * Math.sinh(objective);
    }
}
