package lehr.anneal.checkpoint;

/** Something that changes as a search runs. */
@FunctionalInterface
public interface Stateful {
    /** Passes each changing field through the state, as in {@code count = state.keep(count)}. */
    void keep(State state);
}
