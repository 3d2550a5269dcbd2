package lehr.anneal;

import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/** Chooses the variable that each crystallization step changes. */
@FunctionalInterface
public interface VariableOrder {

    /** The index of a variable that is not pinned, for the step with this number (from 0). */
    int next(long step, Point current, UniformRandomProvider random);

    /** Each free variable with the same probability. */
    static VariableOrder random(Space space) {
        int[] free = space.layout().freeVariables();
        return (step, current, random) -> free[random.nextInt(free.length)];
    }

    /** These variables in turn, over and over. */
    static VariableOrder cycle(int... variables) {
        int[] sequence = variables.clone();
        return (step, current, random) -> sequence[(int) (step % sequence.length)];
    }

    /** Saves or restores its state for a checkpoint, if it has any. */
    default void keep(State state) {}
}
