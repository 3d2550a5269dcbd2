package lehr.eit.inverse.internal.solver;

import lehr.eit.forward.internal.fem.BlockSolver;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.SparseRows;
import lehr.files.InputException;

/**
 * Preconditioned conjugate gradients (PCG) for K U = B over the whole mesh, stopped early by two-sided error bounds. B
 * is a unit current into each port. The iteration is warm-started from the current state's U, and the preconditioner M
 * is the Cholesky factorisation of an earlier state's K.
 *
 * <p>With {@code a M <= K <= b M}, R = B - K U and C = R' inv(M) R, the error of B'U + U'R as an estimate of Z lies
 * between C/b and C/a. These are residual bounds, not Gauss-Radau quadrature: a and b are ratios of coefficients, so no
 * eigenvalue is estimated.
 */
final class FullSolver extends MisfitSolver {
    /** Above this condition bound b/a, finishing an accepted solve takes longer than a new factorisation. */
    private static final double GREATEST_CONDITION = 1.001;
    /** After this many iterations the candidate is factored. Only large changes to many coefficients need them. */
    private static final int MOST_ITERATIONS = 100;

    private final ElectrodeSystem system;
    private final Kernels kernels;
    private final int size;
    private final int ports;
    private final double[] candidate;
    private final double[] factored;
    private final SparseRows matrix;
    private final BlockSolver preconditioner;
    private final Residual dataResidual;
    /** The rounding bound of the preconditioner M. */
    private final RoundingBound rounding;

    private final Block currentSolution;
    private final Block solution;
    private final Block solutionTransposed;
    private final Block portSolution;
    private final Block residual;
    private final Block residualTransposed;
    private final Block preconditioned;
    private final Block direction;
    private final Block product;
    private final Block impedance;
    private final Block error;
    private double leastRatio;
    private double greatestRatio;

    /** tr(R' inv(M) R), the scalar that sets PCG's step lengths. */
    private double rho;

    private double previousRho;

    FullSolver(ElectrodeSystem system, Readings readings, double[] start, Kernels kernels) {
        super(readings, start);
        this.system = system;
        this.kernels = kernels;
        size = system.size();
        ports = system.ports();
        candidate = start.clone();
        factored = start.clone();
        matrix = system.emptyMatrix();
        system.assemble(start, matrix);
        preconditioner = new BlockSolver(system, matrix, kernels);
        dataResidual = new Residual(readings, kernels);
        rounding = new RoundingBound(system, readings, kernels);
        currentSolution = Block.zeros(size, ports);
        solution = Block.zeros(size, ports);
        solutionTransposed = solution.transposed();
        portSolution = solution.from(size - ports, 0);
        residual = Block.zeros(size, ports);
        residualTransposed = residual.transposed();
        preconditioned = Block.zeros(size, ports);
        direction = Block.zeros(size, ports);
        product = Block.zeros(size, ports);
        impedance = Block.zeros(ports, ports);
        error = Block.zeros(ports, ports);
        solveByFactor();
        adoptCandidate();
    }

    @Override
    public void propose(CoefficientChange change) {
        iterations = 0;
        System.arraycopy(coefficients, 0, candidate, 0, candidate.length);
        change.applyTo(candidate);
        system.assemble(candidate, matrix);
        leastRatio = Double.POSITIVE_INFINITY;
        greatestRatio = 0;
        for (int i = 0; i < candidate.length; i++) {
            leastRatio = Math.min(leastRatio, candidate[i] / factored[i]);
            greatestRatio = Math.max(greatestRatio, candidate[i] / factored[i]);
        }
        // Residuals grow with b and potentials with 1/a, and the bound is quadratic in them.
        candidateAllowance = rounding.allowance() * conditionBound() * conditionBound();
        solution.copy(currentSolution, size, ports);
        applyMatrix(solution);
        residual.clear(size);
        addUnitCurrents(residual);
        kernels.addScaled(size, ports, residual, -1, product, residual);
        boundFromResidual();
    }

    @Override
    public boolean tighten() {
        // Nearer to M, a fresh factor's allowance would be hardly smaller.
        if (conditionBound() > 2 && roundingDominates()) {
            tryFactor();
            return true;
        }
        if (converged()) {
            return false;
        }
        if (iterations == MOST_ITERATIONS) {
            tryFactor();
            return true;
        }
        kernels.addScaled(size, ports, preconditioned, iterations == 0 ? 0 : rho / previousRho, direction, direction);
        applyMatrix(direction);
        double step = rho / kernels.dot(size, ports, direction, product);
        kernels.addScaled(size, ports, solution, step, direction, solution);
        kernels.addScaled(size, ports, residual, -step, product, residual);
        iterations++;
        boundFromResidual();
        return true;
    }

    @Override
    public void commit() {
        if (conditionBound() > GREATEST_CONDITION) {
            refactor();
        }
        while (!converged()) {
            tighten();
        }
        adoptCandidate();
    }

    @Override
    public void refresh() {
        System.arraycopy(coefficients, 0, candidate, 0, candidate.length);
        system.assemble(candidate, matrix);
        refactor();
        adoptCandidate();
    }

    /** b/a, which bounds the condition number of inv(M) K. The range from a to b is widened to include 1. */
    private double conditionBound() {
        return Math.max(1, greatestRatio) / Math.min(1, leastRatio);
    }

    private void boundFromResidual() {
        preconditioned.copy(residual, size, ports);
        preconditioner.solve(preconditioned, ports);
        kernels.multiply(ports, size, ports, 1, residualTransposed, preconditioned, null, error);
        kernels.multiply(ports, size, ports, 1, solutionTransposed, residual, portSolution, impedance);
        kernels.addScaled(ports, ports, impedance, (1 / leastRatio + 1 / greatestRatio) / 2, error, impedance);
        double traceProduct = kernels.dot(ports, ports, error, rounding.measureGram)
                * kernels.dot(ports, ports, error, rounding.driveGram);
        bound(
                dataResidual.norm(impedance),
                (1 / leastRatio - 1 / greatestRatio) / 2 * Math.sqrt(Math.abs(traceProduct)));
        previousRho = rho;
        rho = 0;
        for (int port = 0; port < ports; port++) {
            rho += error.get(port, port);
        }
    }

    /** Factors the candidate or, if it is singular, restores M. */
    private void tryFactor() {
        try {
            refactor();
        } catch (InputException unsolvable) {
            system.assemble(factored, matrix);
            preconditioner.refactor(matrix);
            leastRatio = 1;
            greatestRatio = 1;
            singular();
        }
    }

    private void refactor() {
        preconditioner.refactor(matrix);
        solveByFactor();
    }

    private void solveByFactor() {
        System.arraycopy(candidate, 0, factored, 0, candidate.length);
        leastRatio = 1;
        greatestRatio = 1;
        solution.clear(size);
        addUnitCurrents(solution);
        preconditioner.solve(solution, ports);
        rounding.measure(candidate, portSolution);
        candidateAllowance = rounding.allowance();
        bound(dataResidual.norm(portSolution), 0);
    }

    private void adoptCandidate() {
        System.arraycopy(candidate, 0, coefficients, 0, candidate.length);
        currentSolution.copy(solution, size, ports);
        misfit = candidateMisfit();
        allowance = candidateAllowance;
    }

    private void applyMatrix(Block block) {
        for (int row = 0; row < size; row++) {
            kernels.sparseRow(matrix, row, ports, block, product);
        }
    }

    private void addUnitCurrents(Block block) {
        for (int port = 0; port < ports; port++) {
            block.add(size - ports + port, port, 1);
        }
    }
}
