package lehr.aircraft.search;

import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.evaluation.Stage;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.anneal.Evaluator;
import lehr.anneal.Move;
import lehr.anneal.Point;
import lehr.anneal.Trial;
import lehr.anneal.checkpoint.State;
import org.hipparchus.exception.MathRuntimeException;

/**
 * Presents the staged checks to the annealer as an interval cost. Each stage raises the cost's lower bound; the upper
 * one stays infinite until the last, as a later check may yet fail. So only rejections come early.
 */
final class StagedEvaluator implements Evaluator, Trial {
    private final DesignSpace space;
    private final PenaltyFunction penalty;
    private final long[] endedAfter;
    private Evaluation current;
    private double cost;
    private Evaluation candidate;
    private Point candidatePoint;
    private double bound;
    private Point best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private boolean bestIsFeasible;

    /** Counts in endedAfter how many candidates have ended after each stage. */
    StagedEvaluator(DesignSpace space, PenaltyFunction penalty, Point start, long[] endedAfter) {
        this.space = space;
        this.penalty = penalty;
        this.endedAfter = endedAfter;
        best = start.copy();
        candidatePoint = start;
        candidate = new Evaluation(space.design(start), space.rules(), Fidelity.COARSE);
        current = candidate;
        boolean open = true;
        while (open) {
            open = tighten();
        }
        commit();
    }

    /** The best point that was accepted: a feasible one, if any was. */
    Point best() {
        return best;
    }

    boolean foundFeasible() {
        return bestIsFeasible;
    }

    Evaluation current() {
        return current;
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public Trial trial(Move move) {
        candidatePoint = move.candidate();
        candidate = new Evaluation(space.design(candidatePoint), space.rules(), Fidelity.COARSE);
        bound = Double.NEGATIVE_INFINITY;
        tighten();
        return this;
    }

    @Override
    public double lower() {
        return bound == Double.POSITIVE_INFINITY ? bound : bound - cost;
    }

    @Override
    public double upper() {
        return finished() ? lower() : Double.POSITIVE_INFINITY;
    }

    @Override
    public double estimate() {
        return lower();
    }

    @Override
    public boolean tighten() {
        if (finished()) {
            return false;
        }
        int stage = candidate.stagesDone();
        endedAfter[stage]++;
        if (stage > 0) {
            endedAfter[stage - 1]--;
        }
        try {
            candidate.advance();
            bound = penalty.cost(candidate);
        } catch (IllegalArgumentException | MathRuntimeException unsolvable) {
            bound = Double.POSITIVE_INFINITY;
        }
        return true;
    }

    private boolean finished() {
        return bound == Double.POSITIVE_INFINITY || candidate.stagesDone() == Stage.ALL.size();
    }

    @Override
    public void commit() {
        current = candidate;
        cost = bound;
        boolean feasible = Double.isFinite(cost) && penalty.violation(current) == 0;
        if (feasible == bestIsFeasible ? cost < bestCost : feasible) {
            best = candidatePoint.copy();
            bestCost = cost;
            bestIsFeasible = feasible;
        }
    }

    @Override
    public void keep(State state) {
        best = best.kept(state);
        bestCost = state.keep(bestCost);
        bestIsFeasible = state.keep(bestIsFeasible);
    }
}
