package lehr.eit.inverse.internal.solver;

import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.SmallCholesky;

/**
 * Bounds the misfit for trial changes d in one coefficient, and applies the sum of those accepted as one
 * Sherman-Morrison-Woodbury update. Each d is measured from the value at which the patch was loaded. The notation is
 * that of {@link PatchCg} and {@link Readings}.
 */
final class PatchTrial {
    private final Kernels kernels;
    private final WindowInverse inverse;
    private final Readings readings;
    private final int channels;
    private final int patterns;
    private final PatchCg cg;

    private final Block gathered;
    /** F times the patch's rows of the window's table. Its first columns are X Q, and the next X P'. */
    private final Block projected;

    private final Block projectedChannels;
    private final Block projectedChannelsTransposed;
    private final Block work;
    private final Block workChannels;
    private final Block workChannelsTransposed;
    private final Block workWindowTransposed;
    private final Block small;
    private final Block inverseFactor;
    private final Block candidateResidual;
    private final Block firstOrder;
    private final Block secondOrder;

    private int rank;
    private int windowRows;
    /** No eigenvalue of H is above this. */
    private double largestCoupling;
    /** The {@link #traceBound} of C before the first step, for d = 1. */
    private double initialTraceBound;

    // Before the first step the residual is R - d E + c d^2 E2, so these products give its norm for any d.
    private double rr;
    private double re;
    private double re2;
    private double ee;
    private double ee2;
    private double e2e2;

    private double change;
    private double errorCentre;
    private double errorHalfWidth;

    PatchTrial(WindowInverse inverse, Readings readings, int largestPatch, int mostWindowRows, Kernels kernels) {
        this.kernels = kernels;
        this.inverse = inverse;
        this.readings = readings;
        channels = readings.channels;
        patterns = readings.patterns;
        cg = new PatchCg(largestPatch, kernels);
        int width = inverse.windowColumn + mostWindowRows;
        gathered = Block.zeros(largestPatch, width);
        projected = Block.zeros(largestPatch, width);
        projectedChannels = projected.from(0, inverse.channelColumn);
        projectedChannelsTransposed = projectedChannels.transposed();
        work = Block.zeros(largestPatch, width);
        workChannels = work.from(0, inverse.channelColumn);
        workChannelsTransposed = workChannels.transposed();
        workWindowTransposed = work.from(0, inverse.windowColumn).transposed();
        small = Block.zeros(largestPatch, largestPatch);
        inverseFactor = Block.zeros(largestPatch, largestPatch);
        candidateResidual = Block.zeros(channels, patterns);
        firstOrder = Block.zeros(channels, patterns);
        secondOrder = Block.zeros(channels, patterns);
    }

    /** Loads a patch of the current window, where rounding has left G with up to this relative error. */
    void load(Patch patch, double coefficient, double inverseError) {
        rank = patch.rank;
        windowRows = patch.window.rows.length;
        int size = patch.places.length;
        int width = inverse.windowColumn + Block.padded(windowRows);
        for (int i = 0; i < size; i++) {
            gathered.copyRow(i, inverse.table, patch.places[i], width);
        }
        kernels.multiply(rank, size, width, 1, patch.factor, gathered, null, projected);
        for (int i = 0; i < size; i++) {
            small.clearRow(i, 0, Block.padded(rank));
            for (int j = 0; j < rank; j++) {
                small.set(i, j, projected.get(j, inverse.windowColumn + patch.places[i]));
            }
        }
        kernels.multiply(rank, size, rank, 1, patch.factor, small, null, cg.coupling);
        // Gershgorin's bound; and K holds the coefficient times F'F, so the exact H is at most its reciprocal.
        double largestRow = 0;
        for (int i = 0; i < rank; i++) {
            double sum = 0;
            for (int j = 0; j < rank; j++) {
                sum += Math.abs(cg.coupling.get(i, j));
            }
            largestRow = Math.max(largestRow, sum);
        }
        largestCoupling = Math.min(largestRow, 1 / (coefficient * Math.max(0, 1 - inverseError)));
        initialTraceBound = traceBound(cg.coupling);
        kernels.multiply(channels, rank, patterns, 1, projectedChannelsTransposed, projected, null, firstOrder);
        kernels.multiply(channels, rank, patterns, 1, projectedChannelsTransposed, work, null, secondOrder);
        readings.zeroMissing(firstOrder);
        readings.zeroMissing(secondOrder);
        rr = kernels.dot(channels, patterns, inverse.residual, inverse.residual);
        re = kernels.dot(channels, patterns, inverse.residual, firstOrder);
        re2 = kernels.dot(channels, patterns, inverse.residual, secondOrder);
        ee = kernels.dot(channels, patterns, firstOrder, firstOrder);
        ee2 = kernels.dot(channels, patterns, firstOrder, secondOrder);
        e2e2 = kernels.dot(channels, patterns, secondOrder, secondOrder);
    }

    /** Bounds the factor by which a change in the loaded coefficient decreases K, in the Loewner order. */
    double decreaseFactor(double coefficientChange) {
        return coefficientChange < 0 ? 1 / Math.max(0, 1 + coefficientChange * largestCoupling) : 1;
    }

    /** Bounds the factor by which such a change increases K. */
    double increaseFactor(double coefficientChange) {
        return 1 + Math.max(0, coefficientChange) * largestCoupling;
    }

    /** Bounds the candidate's misfit before any step, where Y = 0 and N = I. */
    void begin(double coefficientChange, MisfitSolver solver) {
        change = coefficientChange;
        double furthest = 1 / (1 + change * largestCoupling);
        errorCentre = (1 + furthest) / 2;
        errorHalfWidth = Math.abs(1 - furthest) / 2 * change * change;
        double second = errorCentre * change * change;
        double squares = rr + change * change * ee + second * second * e2e2;
        double centre = Math.sqrt(Math.max(0, squares + 2 * (second * re2 - change * re - change * second * ee2)));
        // Where the candidate fits far better than the current state, those terms nearly cancel.
        double cancellation = 1e-15 * squares / Math.max(centre, Math.sqrt(1e-15 * squares) + Double.MIN_NORMAL);
        solver.bound(centre, errorHalfWidth * initialTraceBound + cancellation);
    }

    /** Bounds it after one more step. */
    void step(boolean first, MisfitSolver solver) {
        if (first) {
            cg.start(rank, change);
        }
        cg.step();
        cg.error(small);
        // Rounding error in the recurrence for N grows with the condition number of I + d H, and the estimate
        // multiplies N by d H again.
        double radius = errorHalfWidth
                * traceBound(small)
                * (1 + inverse.rounding.unit * increaseFactor(change) * increaseFactor(change));
        cg.response(errorCentre, small);
        kernels.multiply(rank, rank, patterns, 1, small, projected, null, work);
        solver.bound(candidateMisfit(), radius);
    }

    /** The exact misfit of the change last begun. */
    double finish() {
        solveCapacitanceFactor(change, inverse.windowColumn);
        kernels.multiply(
                channels, rank, patterns, -change, workChannelsTransposed, work, inverse.residual, candidateResidual);
        return candidateNorm();
    }

    /** Sherman-Morrison-Woodbury update of the window: subtracts d G F' inv(I + d H) F G from G. */
    void apply(double total) {
        int width = inverse.windowColumn + windowRows;
        solveCapacitanceFactor(total, width);
        kernels.multiply(
                channels, rank, patterns, -total, workChannelsTransposed, work, inverse.residual, inverse.residual);
        readings.zeroMissing(inverse.residual);
        kernels.multiply(windowRows, rank, width, -total, workWindowTransposed, work, inverse.table, inverse.table);
    }

    /** Sets the work block to inv(L) times the projected rows, where L L' = I + d H. */
    private void solveCapacitanceFactor(double d, int width) {
        for (int i = 0; i < rank; i++) {
            for (int j = i; j < rank; j++) {
                small.set(i, j, d * cg.coupling.get(i, j));
            }
            small.add(i, i, 1);
        }
        SmallCholesky.invertFactor(rank, small, inverseFactor);
        kernels.multiply(rank, rank, width, 1, inverseFactor, projected, null, work);
    }

    /** The misfit, once the work block holds S X Q. */
    private double candidateMisfit() {
        kernels.multiply(
                channels,
                rank,
                patterns,
                -change,
                projectedChannelsTransposed,
                work,
                inverse.residual,
                candidateResidual);
        return candidateNorm();
    }

    private double candidateNorm() {
        readings.zeroMissing(candidateResidual);
        return Math.sqrt(kernels.dot(channels, patterns, candidateResidual, candidateResidual));
    }

    /**
     * sqrt(tr(P C P') tr(Q'C Q)) for C = X' error X, which bounds the norm of P C Q. Leaves error X Q in the work
     * block.
     */
    private double traceBound(Block error) {
        kernels.multiply(rank, rank, inverse.windowColumn, 1, error, projected, null, work);
        return Math.sqrt(Math.abs(kernels.dot(rank, patterns, work, projected)
                * kernels.dot(rank, channels, workChannels, projectedChannels)));
    }
}
