package lehr.eit.internal.solver;

import lehr.eit.internal.fem.ElectrodeSystem;
import lehr.eit.internal.kernel.Kernels;

/** Factors each candidate's matrix afresh: the oracle for the other solvers, and their speed baseline. */
final class DirectSolver extends MisfitSolver {
    private final FreshMisfit fresh;
    private Change proposed = new Change(0);

    DirectSolver(ElectrodeSystem system, Readings readings, double[] start, Kernels kernels) {
        super(readings, start);
        fresh = new FreshMisfit(system, readings, kernels);
        misfit = fresh.of(start, proposed);
        allowance = fresh.allowance();
    }

    @Override
    public void propose(Change change) {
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
