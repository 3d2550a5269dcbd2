package lehr.eit.inverse.internal.solver;

import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.forward.internal.fem.ExactSolve;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.files.InputException;

/** The misfit after any change, by a new sparse Cholesky factorisation. */
final class DirectMisfit {
    private final ExactSolve solve;
    private final Residual residual;
    private final RoundingBound rounding;
    private final double[] candidate;

    DirectMisfit(ElectrodeSystem system, Readings readings, Kernels kernels) {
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

    /** The bound on the rounding error of the last misfit. */
    double allowance() {
        return rounding.allowance();
    }
}
