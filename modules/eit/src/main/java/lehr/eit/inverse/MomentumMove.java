package lehr.eit.inverse;

import lehr.anneal.Move;
import lehr.anneal.OwnMoves;
import lehr.anneal.Point;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A momentum step, like the pattern move of a pattern search: after each sweep, extrapolates the whole image along its
 * displacement over that sweep. Single-node steps zigzag slowly down the long valleys of an ill-posed cost, but their
 * sum points along the valley. An accepted move is part of the next displacement, so momentum builds until one is
 * rejected.
 */
final class MomentumMove implements OwnMoves {
    /** The step as a multiple of the displacement. It is halved after a rejection. */
    private static final double MOMENTUM = 0.7;

    private static final int TRIES = 2;
    /** Values this near a bound are put on it, since a crystallization step never lands on one exactly. */
    private static final double SNAP_TOLERANCE = 5e-4;

    private final Unknowns unknowns;
    private final SweepOrder sweeps;
    private final double[] lastSweepEnd;
    private final double[] direction;
    private final double[] offeredFrom;
    private long sweepsSeen = -1;
    private int triesLeft;
    private double momentum;

    MomentumMove(Unknowns unknowns, SweepOrder sweeps) {
        this.unknowns = unknowns;
        this.sweeps = sweeps;
        lastSweepEnd = new double[unknowns.count()];
        direction = new double[unknowns.count()];
        offeredFrom = new double[unknowns.count()];
    }

    @Override
    public void offer(long step, Move move, UniformRandomProvider random) {
        Point current = move.current();
        if (sweeps.finished() > sweepsSeen) {
            sweepsSeen = sweeps.finished();
            for (int i = 0; i < lastSweepEnd.length; i++) {
                direction[i] = current.value(i) - lastSweepEnd[i];
                lastSweepEnd[i] = current.value(i);
            }
            triesLeft = sweepsSeen == 0 ? 0 : TRIES;
            momentum = MOMENTUM;
        } else if (triesLeft > 0 && wasRejected(current)) {
            momentum /= 2;
        }
        if (triesLeft > 0) {
            triesLeft--;
            for (int i = 0; i < lastSweepEnd.length; i++) {
                offeredFrom[i] = current.value(i);
                move.set(i, unknowns.snapped(i, offeredFrom[i] + momentum * direction[i], SNAP_TOLERANCE));
            }
        }
    }

    @Override
    public void keep(State state) {
        state.keepIn(lastSweepEnd, direction, offeredFrom);
        sweepsSeen = state.keep(sweepsSeen);
        triesLeft = state.keep(triesLeft);
        momentum = state.keep(momentum);
    }

    private boolean wasRejected(Point current) {
        for (int i = 0; i < offeredFrom.length; i++) {
            if (current.value(i) != offeredFrom[i]) {
                return false;
            }
        }
        return true;
    }
}
