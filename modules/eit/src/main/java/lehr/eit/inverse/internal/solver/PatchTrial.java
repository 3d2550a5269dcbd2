package lehr.eit.inverse.internal.solver;

import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.SmallCholesky;

/**
 * The dense algebra of changes d in one coefficient, all measured from its value when the patch was loaded: bounds on
 * the misfit, and one update of the window for however many of them were accepted.
 */
final class PatchTrial {
    private final Kernels kernels;
    private final WindowState state;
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
    /** The reach of C before the first step, for d = 1. */
    private double firstReach;

    // Before the first step the residual is R - d E + c d^2 E2, so these products give its norm for any d.
    private double rr;
    private double re;
    private double re2;
    private double ee;
    private double ee2;
    private double e2e2;

    private double change;
    private double errorShare;
    private double errorSpread;

    PatchTrial(WindowState state, Readings readings, int largestPatch, int mostWindowRows, Kernels kernels) {
        this.kernels = kernels;
        this.state = state;
        this.readings = readings;
        channels = readings.channels;
        patterns = readings.patterns;
        cg = new PatchCg(largestPatch, kernels);
        int width = state.windowColumn + mostWindowRows;
        gathered = Block.zeros(largestPatch, width);
        projected = Block.zeros(largestPatch, width);
        projectedChannels = projected.from(0, state.channelColumn);
        projectedChannelsTransposed = projectedChannels.transposed();
        work = Block.zeros(largestPatch, width);
        workChannels = work.from(0, state.channelColumn);
        workChannelsTransposed = workChannels.transposed();
        workWindowTransposed = work.from(0, state.windowColumn).transposed();
        small = Block.zeros(largestPatch, largestPatch);
        inverseFactor = Block.zeros(largestPatch, largestPatch);
        candidateResidual = Block.zeros(channels, patterns);
        firstOrder = Block.zeros(channels, patterns);
        secondOrder = Block.zeros(channels, patterns);
    }

    /** Turns to a patch of the current window, where rounding has left G with up to this relative error. */
    void load(Patch patch, double coefficient, double inverseError) {
        rank = patch.rank;
        windowRows = patch.window.rows.length;
        int size = patch.places.length;
        int width = state.windowColumn + Block.padded(windowRows);
        for (int i = 0; i < size; i++) {
            gathered.copyRow(i, state.table, patch.places[i], width);
        }
        kernels.multiply(rank, size, width, 1, patch.factor, gathered, null, projected);
        for (int i = 0; i < size; i++) {
            small.clearRow(i, 0, Block.padded(rank));
            for (int j = 0; j < rank; j++) {
                small.set(i, j, projected.get(j, state.windowColumn + patch.places[i]));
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
        firstReach = reach(cg.coupling);
        kernels.multiply(channels, rank, patterns, 1, projectedChannelsTransposed, projected, null, firstOrder);
        kernels.multiply(channels, rank, patterns, 1, projectedChannelsTransposed, work, null, secondOrder);
        readings.leaveOut(firstOrder);
        readings.leaveOut(secondOrder);
        rr = kernels.dot(channels, patterns, state.residual, state.residual);
        re = kernels.dot(channels, patterns, state.residual, firstOrder);
        re2 = kernels.dot(channels, patterns, state.residual, secondOrder);
        ee = kernels.dot(channels, patterns, firstOrder, firstOrder);
        ee2 = kernels.dot(channels, patterns, firstOrder, secondOrder);
        e2e2 = kernels.dot(channels, patterns, secondOrder, secondOrder);
    }

    /** K falls at most this many times by a change in the loaded coefficient. */
    double fall(double coefficientChange) {
        return coefficientChange < 0 ? 1 / Math.max(0, 1 + coefficientChange * largestCoupling) : 1;
    }

    /** K rises at most this many times by such a change. */
    double rise(double coefficientChange) {
        return 1 + Math.max(0, coefficientChange) * largestCoupling;
    }

    /** Bounds the candidate's misfit before any step, where Y = 0 and N = I. */
    void begin(double coefficientChange, MisfitSolver solver) {
        change = coefficientChange;
        double furthest = 1 / (1 + change * largestCoupling);
        errorShare = (1 + furthest) / 2;
        errorSpread = Math.abs(1 - furthest) / 2 * change * change;
        double second = errorShare * change * change;
        double squares = rr + change * change * ee + second * second * e2e2;
        double centre = Math.sqrt(Math.max(0, squares + 2 * (second * re2 - change * re - change * second * ee2)));
        // Where the candidate fits far better than the current state, those terms nearly cancel.
        double cancellation = 1e-15 * squares / Math.max(centre, Math.sqrt(1e-15 * squares) + Double.MIN_NORMAL);
        solver.bound(centre, errorSpread * firstReach + cancellation);
    }

    /** Bounds it after one more step. */
    void step(boolean first, MisfitSolver solver) {
        if (first) {
            cg.start(rank, change);
        }
        cg.step();
        cg.error(small);
        // The recurrence for N drifts by the condition number of I + d H, and the estimate multiplies N by d H again.
        double radius = errorSpread * reach(small) * (1 + state.rounding.unit * rise(change) * rise(change));
        cg.response(errorShare, small);
        kernels.multiply(rank, rank, patterns, 1, small, projected, null, work);
        solver.bound(candidateMisfit(), radius);
    }

    /** The exact misfit of the change last begun. */
    double finish() {
        whiten(change, state.windowColumn);
        kernels.multiply(
                channels, rank, patterns, -change, workChannelsTransposed, work, state.residual, candidateResidual);
        return candidateNorm();
    }

    /** Updates the window exactly, by Woodbury's identity: G loses d G F' inv(I + d H) F G. */
    void apply(double total) {
        int width = state.windowColumn + windowRows;
        whiten(total, width);
        kernels.multiply(
                channels, rank, patterns, -total, workChannelsTransposed, work, state.residual, state.residual);
        readings.leaveOut(state.residual);
        kernels.multiply(windowRows, rank, width, -total, workWindowTransposed, work, state.table, state.table);
    }

    /** Sets the work block to inv(L) times the projected rows, where L L' = I + d H. */
    private void whiten(double d, int width) {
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
                state.residual,
                candidateResidual);
        return candidateNorm();
    }

    private double candidateNorm() {
        readings.leaveOut(candidateResidual);
        return Math.sqrt(kernels.dot(channels, patterns, candidateResidual, candidateResidual));
    }

    /** The root of tr(P C P') tr(Q'C Q), for C = X' error X. Leaves error X Q in the work block. */
    private double reach(Block error) {
        kernels.multiply(rank, rank, state.windowColumn, 1, error, projected, null, work);
        return Math.sqrt(Math.abs(kernels.dot(rank, patterns, work, projected)
                * kernels.dot(rank, channels, workChannels, projectedChannels)));
    }
}
