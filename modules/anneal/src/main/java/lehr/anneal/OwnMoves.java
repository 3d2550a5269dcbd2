package lehr.anneal;

import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/** Problem-specific moves, proposed beside the annealer's own steps. They leave the crystallization factors alone. */
@FunctionalInterface
public interface OwnMoves {

    /**
     * Called before each candidate. Filling the empty move makes it the candidate; leaving it empty lets the annealer
     * take its step.
     *
     * @param step the number of the annealer's next step, as {@link VariableOrder} will see it
     */
    void offer(long step, Move move, UniformRandomProvider random);

    /** Called once the Metropolis criterion has decided on a move that {@link #offer} made. */
    default void decided(boolean accepted) {}

    /** Saves or restores their state for a checkpoint, if they have any. */
    default void keep(State state) {}
}
