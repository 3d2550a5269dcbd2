package lehr.eit.inverse.internal.solver;

import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;

/**
 * The preconditioned conjugate gradients of {@link FullSolver}, reduced to one patch. When M is the current K and one
 * coefficient changes by d, every residual lies in the range of F', and the iteration is that for (I + d H) Y = I. Here
 * G = inv(M), H = F G F', and I + d H is the capacitance matrix of the Sherman-Morrison-Woodbury formula. With N = I -
 * (I + d H) Y and X = F G B:
 *
 * <pre>
 * estimate of Z = Z - d X'(Y + N - d Y H N) X        C = d^2 X'(N H N) X
 * </pre>
 */
final class PatchCg {
    /** H = F G F'. */
    final Block coupling;

    private final Kernels kernels;
    private final Block solution;
    private final Block residual;
    private final Block coupledResidual;
    private final Block direction;
    private final Block coupledDirection;
    private final Block product;
    private int rank;
    private double change;
    private double rho;

    PatchCg(int largestRank, Kernels kernels) {
        this.kernels = kernels;
        coupling = Block.zeros(largestRank, largestRank);
        solution = Block.zeros(largestRank, largestRank);
        residual = Block.zeros(largestRank, largestRank);
        coupledResidual = Block.zeros(largestRank, largestRank);
        direction = Block.zeros(largestRank, largestRank);
        coupledDirection = Block.zeros(largestRank, largestRank);
        product = Block.zeros(largestRank, largestRank);
    }

    /** Starts from Y = 0. */
    void start(int patchRank, double coefficientChange) {
        rank = patchRank;
        change = coefficientChange;
        solution.clear(rank);
        residual.clear(rank);
        direction.clear(rank);
        for (int i = 0; i < rank; i++) {
            residual.set(i, i, 1);
            direction.set(i, i, 1);
        }
        updateRho();
    }

    void step() {
        kernels.multiply(rank, rank, rank, 1, coupling, direction, null, coupledDirection);
        kernels.addScaled(rank, rank, direction, change, coupledDirection, product);
        double step = rho / kernels.dot(rank, rank, coupledDirection, product);
        kernels.addScaled(rank, rank, solution, step, direction, solution);
        kernels.addScaled(rank, rank, residual, -step, product, residual);
        double previousRho = rho;
        updateRho();
        kernels.addScaled(rank, rank, residual, rho / previousRho, direction, direction);
    }

    /** Sets out to N H N. */
    void error(Block out) {
        kernels.multiply(rank, rank, rank, 1, residual, coupledResidual, null, out);
    }

    /** Sets out to the S for which Z - d X'S X is the estimate plus this multiple of C. */
    void response(double errorCentre, Block out) {
        kernels.addScaled(rank, rank, solution, errorCentre, residual, product);
        kernels.addScaled(rank, rank, solution, 1, residual, out);
        kernels.multiply(rank, rank, rank, -change, product, coupledResidual, out, out);
    }

    private void updateRho() {
        kernels.multiply(rank, rank, rank, 1, coupling, residual, null, coupledResidual);
        rho = kernels.dot(rank, rank, residual, coupledResidual);
    }
}
