package lehr.anneal.checkpoint;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One loop's place in a {@link CheckpointStore}. The loop restores its state before it starts, and offers it between
 * steps. A loop within a step takes a place under this one. On resuming, the outer loop goes on from its last state,
 * runs the same code again up to the inner loop, and that goes on from its own. For one thread, but for {@link #part}.
 */
public final class Checkpoint {
    private static final Checkpoint NONE = new Checkpoint(null, "", state -> {});

    private final @Nullable CheckpointStore store;
    private final String path;
    private final Stateful outer;
    private long answered;
    private long inner;

    Checkpoint(@Nullable CheckpointStore store, String path, Stateful outer) {
        this.store = store;
        this.path = path;
        this.outer = outer;
        answered = store == null ? 0 : store.requests();
    }

    /** One that keeps nothing, and is never interrupted. */
    public static Checkpoint none() {
        return NONE;
    }

    /** The place of the next of this loop's inner ones, which run one after another. */
    public Checkpoint next() {
        return store == null ? this : part(inner++);
    }

    /** The place of a numbered part. Parts may run in any order, and at the same time. */
    public Checkpoint part(long number) {
        return store == null ? this : new Checkpoint(store, path + number + "/", outer);
    }

    /** This place, where each state also holds something from outside that the loop changes, such as its listener. */
    public Checkpoint with(Stateful more) {
        return store == null ? this : new Checkpoint(store, path, both(more));
    }

    /** Whether the search should end with what it has. */
    public boolean interrupted() {
        return store != null && store.interrupted();
    }

    /** Gives back the state that was last saved here. Returns false if there is none. */
    public boolean restore(Stateful own) {
        Optional<byte[]> saved = store == null ? Optional.empty() : store.get(path);
        saved.ifPresent(bytes -> State.restore(bytes, both(own)));
        return saved.isPresent();
    }

    /** Saves the state if that has been requested. Otherwise it costs next to nothing. */
    public void offer(Stateful own) {
        if (store != null && store.requests() != answered) {
            save(own);
        }
    }

    /** Saves the state. */
    public void save(Stateful own) {
        if (store != null) {
            answered = store.requests();
            inner = 0;
            store.put(path, State.save(both(own)));
        }
    }

    /** Saves a loop's last state, unless the loop was so short that nothing of it has been saved. */
    public void close(Stateful own) {
        if (store != null && store.holds(path)) {
            save(own);
        }
    }

    /** The record that some work gives, from the store if it was finished before. Empty if it is interrupted. */
    public <T> Optional<T> once(Class<T> type, Function<Checkpoint, T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        Stateful kept = state -> result.set(state.keep(type, result.get()));
        if (restore(kept)) {
            return Optional.ofNullable(result.get());
        }
        if (!interrupted()) {
            result.set(work.apply(part(0)));
            save(kept);
        }
        return interrupted() ? Optional.empty() : Optional.ofNullable(result.get());
    }

    private Stateful both(Stateful own) {
        return state -> {
            own.keep(state);
            outer.keep(state);
        };
    }
}
