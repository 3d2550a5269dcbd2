package lehr.aircraft.search;

import lehr.aircraft.evaluation.Check;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.evaluation.Margin;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.geometry.Parameter;

/**
 * An exterior penalty function: the cost is the negated score plus a penalty for each violated constraint. The penalty
 * grows with the violation, which leads a search toward the feasible region.
 */
@SuppressWarnings("EnumOrdinal") // An index in memory, never stored.
final class PenaltyFunction {
    /**
     * The penalty per unit of {@link #violation}, as a share of the score's range. A larger weight would slow a chain's
     * movement along the active constraints.
     */
    private static final double PENALTY_WEIGHT = 0.4;
    /** The normalised margin that a correction keeps in reserve, so that the fine lattice passes too. */
    private static final double CORRECTION_BACK_OFF = 3e-4;

    static final PenaltyFunction PLAIN = scaled(1);

    private final double weight;
    /** What is added to each check's relative margin. */
    private final double[] corrections;

    private final int tailSide;

    private PenaltyFunction(double weight, double[] corrections, int tailSide) {
        this.weight = weight;
        this.corrections = corrections;
        this.tailSide = tailSide;
    }

    /** The plain penalty function, with its weight multiplied. */
    static PenaltyFunction scaled(double multiplier) {
        return new PenaltyFunction(multiplier * PENALTY_WEIGHT, new double[Check.values().length], 0);
    }

    /**
     * Also penalises a tail on the wrong side of the wing. The wanted side is 1 for above, -1 for below and 0 for
     * either.
     */
    static PenaltyFunction withTailSide(int side) {
        return new PenaltyFunction(PENALTY_WEIGHT, new double[Check.values().length], side);
    }

    /**
     * Additive multi-fidelity correction: shifts each coarse margin to the fine one of the same design. The multiplier
     * scales both the weight and the back-off.
     */
    static PenaltyFunction correctedToFine(Evaluation coarse, Evaluation fine, double multiplier) {
        double[] corrections = new double[Check.values().length];
        for (int i = 0; i < fine.margins().size(); i++) {
            Margin margin = fine.margins().get(i);
            double difference = margin.relative() - coarse.margins().get(i).relative();
            corrections[margin.check().ordinal()] = margin.check().limitsPayload() || difference == 0
                    ? 0
                    : difference - multiplier * CORRECTION_BACK_OFF;
        }
        return new PenaltyFunction(multiplier * PENALTY_WEIGHT, corrections, 0);
    }

    /**
     * The total constraint violation so far. Each normalised violation v counts as ln(1 + v), so that none dominates.
     */
    double violation(Evaluation evaluation) {
        double sum = 0;
        for (Margin margin : evaluation.margins()) {
            double relative = margin.relative() + corrections[margin.check().ordinal()];
            sum += relative >= 0 ? 0 : Math.log1p(-relative);
        }
        return sum;
    }

    /** A lower bound on the cost, exact after the last stage. Infinite if the design's figures are not finite. */
    double cost(Evaluation evaluation) {
        Design design = evaluation.airframe().design();
        double wrongSide =
                Math.max(0, tailSide * (1 - design.get(Parameter.TAIL_HEIGHT) / design.get(Parameter.WING_HEIGHT)));
        double cost =
                weight * evaluation.rules().score().range() * (violation(evaluation) + wrongSide) - evaluation.score();
        return Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY;
    }
}
