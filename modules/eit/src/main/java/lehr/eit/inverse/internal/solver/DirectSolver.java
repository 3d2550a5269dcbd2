package lehr.eit.inverse.internal.solver;

import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.math.internal.algebra.Kernels;

/**
 * Sparse direct solver: a new Cholesky factorisation for each candidate. It is the reference for the other solvers, and
 * their speed baseline.
 */
final class DirectSolver extends MisfitSolver {
    private final DirectMisfit directMisfit;
    private CoefficientChange proposed = new CoefficientChange(0);

    DirectSolver(ElectrodeSystem system, Readings readings, double[] start, Kernels kernels) {
        super(readings, start);
        directMisfit = new DirectMisfit(system, readings, kernels);
        misfit = directMisfit.of(start, proposed);
        allowance = directMisfit.allowance();
    }

    @Override
    public void propose(CoefficientChange change) {
        proposed = change;
        directMisfit.bound(this, change);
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
        // No state depends on earlier moves.
    }
}
