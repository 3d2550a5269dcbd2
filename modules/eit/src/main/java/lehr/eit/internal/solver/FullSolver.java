package lehr.eit.internal.solver;

import lehr.eit.internal.fem.BlockSolver;
import lehr.eit.internal.fem.ElectrodeSystem;
import lehr.eit.internal.kernel.Block;
import lehr.eit.internal.kernel.Kernels;
import lehr.eit.internal.kernel.SparseRows;
import lehr.files.InputException;

/**
 * Conjugate gradients for K U = B over the whole mesh, B being a unit current into each port. It starts from the
 * current state's U and is preconditioned by the exact factor M of an earlier state. With a M <= K <= b M, R = B - K U
 * and C = R' inv(M) R, the error of B'U + U'R as an estimate of Z lies between C/b and C/a.
 */
final class FullSolver extends MisfitSolver {
    /** Past this b/a, finishing an accepted solve takes longer than a new factor. */
    private static final double GREATEST_DRIFT = 1.001;
    /** Past this, which takes a change of many coefficients by large factors, the candidate is factored. */
    private static final int MOST_ITERATIONS = 100;

    private final ElectrodeSystem system;
    private final Kernels kernels;
    private final int size;
    private final int ports;
    private final double[] candidate;
    private final double[] factored;
    private final SparseRows matrix;
    private final BlockSolver preconditioner;
    private final Residual misfitOf;
    /** Of M. */
    private final Rounding rounding;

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
    private double energy;
    private double previousEnergy;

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
        misfitOf = new Residual(readings, kernels);
        rounding = new Rounding(system, readings, kernels);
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
    public void propose(Change change) {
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
        candidateAllowance = rounding.allowance() * span() * span();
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
        if (span() > 2 && roundingDominates()) {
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
        kernels.addScaled(
                size, ports, preconditioned, iterations == 0 ? 0 : energy / previousEnergy, direction, direction);
        applyMatrix(direction);
        double step = energy / kernels.dot(size, ports, direction, product);
        kernels.addScaled(size, ports, solution, step, direction, solution);
        kernels.addScaled(size, ports, residual, -step, product, residual);
        iterations++;
        boundFromResidual();
        return true;
    }

    @Override
    public void commit() {
        if (span() > GREATEST_DRIFT) {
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

    /** b/a, with M itself counted in. */
    private double span() {
        return Math.max(1, greatestRatio) / Math.min(1, leastRatio);
    }

    private void boundFromResidual() {
        preconditioned.copy(residual, size, ports);
        preconditioner.solve(preconditioned, ports);
        kernels.multiply(ports, size, ports, 1, residualTransposed, preconditioned, null, error);
        kernels.multiply(ports, size, ports, 1, solutionTransposed, residual, portSolution, impedance);
        kernels.addScaled(ports, ports, impedance, (1 / leastRatio + 1 / greatestRatio) / 2, error, impedance);
        double reach = kernels.dot(ports, ports, error, rounding.measureGram)
                * kernels.dot(ports, ports, error, rounding.driveGram);
        bound(misfitOf.norm(impedance), (1 / leastRatio - 1 / greatestRatio) / 2 * Math.sqrt(Math.abs(reach)));
        previousEnergy = energy;
        energy = 0;
        for (int port = 0; port < ports; port++) {
            energy += error.get(port, port);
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
        bound(misfitOf.norm(portSolution), 0);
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
