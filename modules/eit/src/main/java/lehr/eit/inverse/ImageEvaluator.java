package lehr.eit.inverse;

import lehr.anneal.Evaluator;
import lehr.anneal.Move;
import lehr.anneal.Point;
import lehr.anneal.Trial;
import lehr.anneal.checkpoint.State;
import lehr.eit.inverse.internal.solver.CoefficientChange;
import lehr.eit.inverse.internal.solver.MisfitSolver;

/** The cost during one run: a solver's interval for the misfit, shifted by the prior's change. */
final class ImageEvaluator implements Evaluator, Trial {
    private final MisfitSolver solver;
    private final GradientPrior prior;
    private final Unknowns unknowns;
    private final CoefficientChange change;
    private double stiffening;
    private double priorValue;
    private double priorChange;
    private double priorAllowance;
    private long earlierIterations;
    private int mostIterations;

    ImageEvaluator(MisfitSolver solver, GradientPrior prior, Unknowns unknowns, Point start, double stiffening) {
        this.stiffening = stiffening;
        this.solver = solver;
        this.prior = prior;
        this.unknowns = unknowns;
        change = new CoefficientChange(unknowns.count());
        priorValue = prior.value(start);
    }

    /** Sets the factor on the prior's weight. */
    void stiffen(double factor) {
        stiffening = factor;
    }

    /** Call as each level ends, so that a run resumed there matches one that was never stopped. */
    void refresh() {
        solver.refresh();
    }

    @Override
    public void keep(State state) {
        solver.keep(state);
        stiffening = state.keep(stiffening);
        priorValue = state.keep(priorValue);
        earlierIterations = state.keep(earlierIterations);
        mostIterations = state.keep(mostIterations);
    }

    /** CG iterations of all candidates so far. */
    long iterations() {
        return earlierIterations + solver.iterations();
    }

    /** The most that any one candidate took. */
    int mostIterations() {
        return Math.max(mostIterations, solver.iterations());
    }

    @Override
    public double cost() {
        return solver.misfit() + stiffening * priorValue;
    }

    @Override
    public Trial trial(Move move) {
        earlierIterations = iterations();
        mostIterations = mostIterations();
        change.clear();
        for (int i = 0; i < move.size(); i++) {
            int variable = move.variable(i);
            change.set(variable, unknowns.coefficient(variable, move.candidate().value(variable)));
        }
        priorChange = prior.change(move);
        priorAllowance = prior.allowance(priorValue, priorValue + priorChange);
        solver.propose(change);
        return this;
    }

    @Override
    public double lower() {
        return solver.lower() + stiffening * (priorChange - priorAllowance);
    }

    @Override
    public double upper() {
        return solver.upper() + stiffening * (priorChange + priorAllowance);
    }

    @Override
    public double estimate() {
        return solver.estimate() + stiffening * priorChange;
    }

    @Override
    public boolean tighten() {
        return solver.tighten();
    }

    @Override
    public void commit() {
        solver.commit();
        priorValue += priorChange;
    }
}
