package lehr.anneal;

import lehr.anneal.checkpoint.State;

/** A problem's state during one run: the current point's cost, and any cache for incremental evaluation. */
public interface Evaluator {

    /** The exact cost of the current point. */
    double cost();

    /** Starts to evaluate a move. Unless the trial is committed, the current state stays as it is. */
    Trial trial(Move move);

    /** Saves or restores what cannot be recomputed. On resuming, a new evaluator first begins at the current point. */
    default void keep(State state) {}
}
