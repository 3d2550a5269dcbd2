package lehr.eit.internal.solver;

import lehr.eit.internal.fem.ElectrodeSystem;
import lehr.eit.internal.fem.ExactSolve;
import lehr.eit.internal.kernel.Block;
import lehr.eit.internal.kernel.Kernels;
import lehr.files.InputException;

/** The misfit of any change, by a fresh sparse Cholesky factor. */
final class FreshMisfit {
    private final ExactSolve solve;
    private final Residual residual;
    private final Rounding rounding;
    private final double[] candidate;

    FreshMisfit(ElectrodeSystem system, Readings readings, Kernels kernels) {
        solve = new ExactSolve(system);
        residual = new Residual(readings, kernels);
        rounding = new Rounding(system, readings, kernels);
        candidate = new double[system.coefficientCount()];
    }

    double of(double[] coefficients, Change change) {
        System.arraycopy(coefficients, 0, candidate, 0, candidate.length);
        change.applyTo(candidate);
        Block impedance = solve.impedance(candidate);
        rounding.measure(candidate, impedance);
        return residual.norm(impedance);
    }

    /** Gives the solver the misfit of its candidate. */
    void bound(MisfitSolver solver, Change change) {
        try {
            solver.bound(of(solver.coefficients, change), 0);
            solver.candidateAllowance = allowance();
        } catch (InputException unsolvable) {
            solver.singular();
        }
    }

    /** How far rounding may have moved the last misfit. */
    double allowance() {
        return rounding.allowance();
    }
}
