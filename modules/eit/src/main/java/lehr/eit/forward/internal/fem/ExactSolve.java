package lehr.eit.forward.internal.fem;

import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.SparseRows;

/** Z for any coefficients, by a fresh assembly and factor. */
public final class ExactSolve {
    private final ElectrodeSystem system;
    private final SparseRows matrix;
    private final SparseFactor factor;
    private final Block impedance;

    /** Makes room for this system. */
    public ExactSolve(ElectrodeSystem system) {
        this.system = system;
        matrix = system.emptyMatrix();
        factor = new SparseFactor(system);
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
