package lehr.anneal.checkpoint;

/** An object whose state a checkpoint saves and restores. */
@FunctionalInterface
public interface Stateful {
    /** Passes each changing field through the state, as in {@code count = state.keep(count)}. */
    void keep(State state);
}
