package lehr.eit.inverse;

import lehr.anneal.Move;
import lehr.anneal.OwnMoves;
import lehr.anneal.Point;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A move of the whole image, after each sweep, further along the way that it has just gone. Steps of one node zigzag
 * slowly down the long valleys of an ill-posed cost, but their sum points along the valley. An accepted drift is part
 * of the next one's direction, so the image gathers momentum until one is rejected.
 */
final class MomentumMove implements OwnMoves {
    private static final double REACH = 0.7;
    private static final int TRIES = 2;
    /** A crystallization step never lands on a bound, so the drift puts values this near to one on it. */
    private static final double SNAP = 5e-4;

    private final Unknowns unknowns;
    private final SweepOrder sweeps;
    private final double[] earlier;
    private final double[] direction;
    private final double[] offeredFrom;
    private long sweepsSeen = -1;
    private int triesLeft;
    private double reach;

    MomentumMove(Unknowns unknowns, SweepOrder sweeps) {
        this.unknowns = unknowns;
        this.sweeps = sweeps;
        earlier = new double[unknowns.count()];
        direction = new double[unknowns.count()];
        offeredFrom = new double[unknowns.count()];
    }

    @Override
    public void offer(long step, Move move, UniformRandomProvider random) {
        Point current = move.current();
        if (sweeps.finished() > sweepsSeen) {
            sweepsSeen = sweeps.finished();
            for (int i = 0; i < earlier.length; i++) {
                direction[i] = current.value(i) - earlier[i];
                earlier[i] = current.value(i);
            }
            triesLeft = sweepsSeen == 0 ? 0 : TRIES;
            reach = REACH;
        } else if (triesLeft > 0 && wasRejected(current)) {
            reach /= 2;
        }
        if (triesLeft > 0) {
            triesLeft--;
            for (int i = 0; i < earlier.length; i++) {
                offeredFrom[i] = current.value(i);
                move.set(i, unknowns.snapped(i, offeredFrom[i] + reach * direction[i], SNAP));
            }
        }
    }

    @Override
    public void keep(State state) {
        state.keepIn(earlier, direction, offeredFrom);
        sweepsSeen = state.keep(sweepsSeen);
        triesLeft = state.keep(triesLeft);
        reach = state.keep(reach);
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
