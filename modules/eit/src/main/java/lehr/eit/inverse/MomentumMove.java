package lehr.eit.inverse;

import lehr.anneal.Move;
import lehr.anneal.OwnMoves;
import lehr.anneal.Point;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A momentum step, like the pattern move of a pattern search: after each sweep, extrapolates the whole image along its
 * mean displacement over the last two. Single-node steps zigzag slowly down the long valleys of an ill-posed cost, but
 * their sum points along the valley, and the more truly the more sweeps it spans. An accepted move is part of the next
 * displacement, so momentum builds until one is rejected.
 */
final class MomentumMove implements OwnMoves {
    /** The step as a multiple of the displacement. It is halved after a rejection. */
    private static final double MOMENTUM = 0.7;

    private static final int TRIES = 3;
    /** Values this near a bound are put on it, since a crystallization step never lands on one exactly. */
    private static final double SNAP_TOLERANCE = 2e-3;

    private final Unknowns unknowns;
    private final SweepOrder sweeps;
    private final double[] lastSweepEnd;
    private final double[] direction;
    private final double[] sweepEndBefore;
    private long sweepsSeen = -1;
    private int triesLeft;
    private double momentum;

    MomentumMove(Unknowns unknowns, SweepOrder sweeps) {
        this.unknowns = unknowns;
        this.sweeps = sweeps;
        lastSweepEnd = new double[unknowns.count()];
        direction = new double[unknowns.count()];
        sweepEndBefore = new double[unknowns.count()];
    }

    @Override
    public void offer(long step, Move move, UniformRandomProvider random) {
        Point current = move.current();
        if (sweeps.finished() > sweepsSeen) {
            sweepsSeen = sweeps.finished();
            for (int i = 0; i < lastSweepEnd.length; i++) {
                double value = current.value(i);
                direction[i] = (value - sweepEndBefore[i]) / 2;
                sweepEndBefore[i] = sweepsSeen == 0 ? value : lastSweepEnd[i];
                lastSweepEnd[i] = value;
            }
            triesLeft = sweepsSeen == 0 ? 0 : TRIES;
            momentum = MOMENTUM;
        }
        if (triesLeft > 0) {
            triesLeft--;
            for (int i = 0; i < lastSweepEnd.length; i++) {
                move.set(i, unknowns.snapped(i, current.value(i) + momentum * direction[i], SNAP_TOLERANCE));
            }
        }
    }

    @Override
    public void decided(boolean accepted) {
        if (!accepted) {
            momentum /= 2;
        }
    }

    @Override
    public void keep(State state) {
        state.keepIn(lastSweepEnd, direction, sweepEndBefore);
        sweepsSeen = state.keep(sweepsSeen);
        triesLeft = state.keep(triesLeft);
        momentum = state.keep(momentum);
    }
}
