package lehr.eit.forward.internal.fem;

import java.util.Arrays;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.SparseRows;
import lehr.files.InputException;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;

/** EJML's sparse Cholesky factor L of an {@link ElectrodeSystem}, with the symbolic phase done once. */
public final class SparseCholesky {
    private final CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
    private final DMatrixSparseCSC view;
    private final int ports;
    private final double[] portFactor;

    /** Allocates for the factor of this system. */
    public SparseCholesky(ElectrodeSystem system) {
        SparseRows shape = system.emptyMatrix();
        // K is symmetric, so its rows serve as EJML's columns.
        view = new DMatrixSparseCSC(system.size(), system.size(), 0);
        view.col_idx = shape.start;
        view.nz_rows = shape.columns;
        view.nz_length = shape.columns.length;
        view.indicesSorted = true;
        ports = system.ports();
        portFactor = new double[ports * ports];
    }

    /** Factors K. */
    public void factor(SparseRows matrix) {
        view.nz_values = matrix.values;
        if (!cholesky.decompose(view)) {
            throw unsolvable();
        }
        cholesky.setStructureLocked(true);
    }

    /**
     * Sets out to Z, the ports' block of the inverse of K. With the ports last, the trailing block of L factors their
     * Schur complement, which is the inverse of Z, so no solve over the mesh is needed.
     */
    public void impedance(Block out) {
        DMatrixSparseCSC lower = lower();
        int first = lower.numCols - ports;
        Arrays.fill(portFactor, 0);
        for (int column = 0; column < ports; column++) {
            for (int entry = lower.col_idx[first + column]; entry < lower.col_idx[first + column + 1]; entry++) {
                portFactor[(lower.nz_rows[entry] - first) * ports + column] = lower.nz_values[entry];
            }
        }
        TriangularSolver_DDRM.invertLower(portFactor, ports);
        for (int i = 0; i < ports; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = 0;
                for (int k = i; k < ports; k++) {
                    sum += portFactor[k * ports + i] * portFactor[k * ports + j];
                }
                out.set(i, j, sum);
                out.set(j, i, sum);
            }
        }
    }

    /** L by columns, each with its diagonal first. */
    DMatrixSparseCSC lower() {
        return cholesky.getL();
    }

    static InputException unsolvable() {
        return new InputException("the model cannot be solved:"
                + " its conductivities and contact impedances span too many orders of magnitude");
    }
}
