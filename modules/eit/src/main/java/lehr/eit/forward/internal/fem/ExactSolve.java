package lehr.eit.forward.internal.fem;

import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.SparseRows;

/**
 * The ports' impedance matrix Z (the discrete Neumann-to-Dirichlet map) for any coefficients, by assembly and sparse
 * Cholesky factorisation.
 */
public final class ExactSolve {
    private final ElectrodeSystem system;
    private final SparseRows matrix;
    private final SparseCholesky factor;
    private final Block impedance;

    /** Allocates for this system. */
    public ExactSolve(ElectrodeSystem system) {
        this.system = system;
        matrix = system.emptyMatrix();
        factor = new SparseCholesky(system);
        impedance = Block.zeros(system.ports(), system.ports());
    }

    /** Z in ohms, valid until the next call. */
    public Block impedance(double[] coefficients) {
        system.assemble(coefficients, matrix);
        factor.factor(matrix);
        factor.impedance(impedance);
        return impedance;
    }
}
