package lehr.eit.imaging.internal.search;

import java.util.List;
import java.util.function.Supplier;
import lehr.eit.math.internal.algebra.Matrix;

/** The forward model, likelihood and prior of a list of objects. For one thread. */
public interface SceneModel<S> {
    /** One forward solve. */
    Solution solve(List<S> shapes);

    /** The negative log prior, apart from the Gaussian one of the parameters and from the penalties. */
    double priorCost(List<S> shapes);

    /**
     * The Jacobians have one row a parameter, and may be asked for only before the next solve.
     *
     * @param table the transfer table
     * @param residual the whitened prediction less the data
     * @param penalties soft constraints, as least-squares residuals: half of each one's square is its cost
     * @param jacobian of the residual
     * @param penaltyJacobian of the penalties
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Solution(
            double[] table,
            double[] residual,
            double[] penalties,
            Supplier<Matrix> jacobian,
            Supplier<Matrix> penaltyJacobian) {}
}
