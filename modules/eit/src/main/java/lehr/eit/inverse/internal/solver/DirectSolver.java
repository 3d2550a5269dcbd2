package lehr.eit.inverse.internal.solver;

import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.math.internal.algebra.Kernels;

/** Factors each candidate's matrix afresh: the oracle for the other solvers, and their speed baseline. */
final class DirectSolver extends MisfitSolver {
    private final FreshMisfit fresh;
    private CoefficientChange proposed = new CoefficientChange(0);

    DirectSolver(ElectrodeSystem system, Readings readings, double[] start, Kernels kernels) {
        super(readings, start);
        fresh = new FreshMisfit(system, readings, kernels);
        misfit = fresh.of(start, proposed);
        allowance = fresh.allowance();
    }

    @Override
    public void propose(CoefficientChange change) {
        proposed = change;
        fresh.bound(this, change);
    }

    @Override
    public boolean tighten() {
        return false;
    }

    @Override
    public void commit() {
        proposed.applyTo(coefficients);
        misfit = candidateMisfit();
        allowance = candidateAllowance;
    }

    @Override
    public void refresh() {
        // It carries nothing over.
    }
}
