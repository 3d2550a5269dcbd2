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

    private static final long EVALUATIONS_PER_UNKNOWN = 800;

    /** As a multiple of the starting misfit per unknown. */
    private static final double START_TEMPERATURE = 1e-2;

    /** On the same scale. */
    private static final double END_TEMPERATURE = 2e-5;

    /** A floor on the starting misfit, which keeps temperatures positive when a uniform body fits exactly. */
    private static final double LEAST_RELATIVE_MISFIT = 1e-4;

    private static final int INITIAL_CRYSTALLIZATION = 20;

    /** A budget in proportion to the unknowns, and temperatures in proportion to the starting misfit per unknown. */
    public static Schedule suggested(InverseProblem problem) {
        int unknowns = problem.unknownCount();
        double misfitPerUnknown = Math.max(
                        problem.start().misfit(),
                        LEAST_RELATIVE_MISFIT * problem.start().dataNorm())
                / unknowns;
        return new Schedule(
                EVALUATIONS_PER_UNKNOWN * unknowns,
                START_TEMPERATURE * misfitPerUnknown,
                END_TEMPERATURE * misfitPerUnknown);
    }

    /** An annealer's settings for this schedule, which may be changed further. */
    public Annealer.Builder annealer() {
        return Annealer.builder()
                .stop(Stop.evaluations(evaluations))
                .initialTemperature(startTemperature)
                .cooling(Cooling.fittedToBudget(endTemperature / startTemperature))
                // The start is already near, so steps begin short and strategy IV refines throughout.
                .initialCrystallization(INITIAL_CRYSTALLIZATION)
                .feedback(Feedback.IV)
                .explorationSpread(Double.POSITIVE_INFINITY);
    }
}
