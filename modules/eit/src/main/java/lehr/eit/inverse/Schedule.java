package lehr.eit.inverse;

import lehr.anneal.Annealer;
import lehr.anneal.Cooling;
import lehr.anneal.Feedback;
import lehr.anneal.Stop;

/**
 * An annealing schedule for an inverse problem: it starts from the uniform fit and cools exponentially over the budget.
 *
 * @param evaluations the budget
 * @param startTemperature in the cost's units
 * @param endTemperature in the cost's units
 */
public record Schedule(long evaluations, double startTemperature, double endTemperature) {

    /** A budget in proportion to the unknowns, and temperatures in proportion to the starting misfit per unknown. */
    public static Schedule suggested(InverseProblem problem) {
        int unknowns = problem.unknownCount();
        double share = Math.max(problem.start().misfit(), 1e-4 * problem.start().dataNorm()) / unknowns;
        return new Schedule(800L * unknowns, 1e-2 * share, 2e-5 * share);
    }

    /** An annealer's settings for this schedule, which may be changed further. */
    public Annealer.Builder annealer() {
        return Annealer.builder()
                .stop(Stop.evaluations(evaluations))
                .initialTemperature(startTemperature)
                .cooling(Cooling.fittedToBudget(endTemperature / startTemperature))
                // The start is already near, so steps begin short and strategy IV refines throughout.
                .initialCrystallization(20)
                .feedback(Feedback.IV)
                .explorationSpread(Double.POSITIVE_INFINITY);
    }
}
