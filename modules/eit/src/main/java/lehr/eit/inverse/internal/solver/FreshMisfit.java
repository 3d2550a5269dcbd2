package lehr.eit.inverse.internal.solver;

import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.forward.internal.fem.ExactSolve;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.files.InputException;

/** The misfit of any change, by a fresh sparse Cholesky factor. */
final class FreshMisfit {
    private final ExactSolve solve;
    private final Residual residual;
    private final RoundingBound rounding;
    private final double[] candidate;

    FreshMisfit(ElectrodeSystem system, Readings readings, Kernels kernels) {
        solve = new ExactSolve(system);
        residual = new Residual(readings, kernels);
        rounding = new RoundingBound(system, readings, kernels);
        candidate = new double[system.coefficientCount()];
    }

    double of(double[] coefficients, CoefficientChange change) {
        System.arraycopy(coefficients, 0, candidate, 0, candidate.length);
        change.applyTo(candidate);
        Block impedance = solve.impedance(candidate);
        rounding.measure(candidate, impedance);
        return residual.norm(impedance);
    }

    /** Gives the solver the misfit of its candidate. */
    void bound(MisfitSolver solver, CoefficientChange change) {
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
