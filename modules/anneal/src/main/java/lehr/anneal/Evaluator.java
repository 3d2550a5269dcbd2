package lehr.anneal;

import lehr.anneal.checkpoint.State;

/** A problem's state during one run: the current point's cost, and whatever makes the next one cheap. */
public interface Evaluator {

    /** The exact cost of the current point. */
    double cost();

    /** Starts to evaluate a move. Unless the trial is committed, the current state stays as it is. */
    Trial trial(Move move);

    /** On resuming, a new evaluator begins at the current point. This keeps whatever that point does not tell. */
    default void keep(State state) {}
}
