package lehr.anneal.checkpoint;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One loop's entry in a {@link CheckpointStore}. The loop restores its state before it starts, and offers it between
 * steps. A nested loop takes an entry under this one. On resuming, the outer loop starts from its last state and
 * replays its code up to the inner loop, which then restores its own. Not thread-safe, except for {@link #part}.
 */
public final class Checkpoint {
    private static final Checkpoint NONE = new Checkpoint(null, "", state -> {}, null);

    private final @Nullable CheckpointStore store;
    private final String path;
    private final Stateful outer;

    /** The store that says whether the run is interrupted, and of which format. It may be one that gets no states. */
    private final @Nullable CheckpointStore owner;

    private long requestsServed;
    private long nextInner;

    Checkpoint(CheckpointStore store, String path, Stateful outer) {
        this(store, path, outer, store);
    }

    private Checkpoint(@Nullable CheckpointStore store, String path, Stateful outer, @Nullable CheckpointStore owner) {
        this.owner = owner;
        this.store = store;
        this.path = path;
        this.outer = outer;
        requestsServed = store == null ? 0 : store.requests();
    }

    /** One that keeps nothing, and is never interrupted. */
    public static Checkpoint none() {
        return NONE;
    }

    /** Whether its states are of checkpoint format 1, whose searches must then finish the run. */
    public boolean isOfFirstFormat() {
        return owner != null && owner.isOfFirstFormat();
    }

    /** One that keeps nothing but is interrupted with this one, for a search that is resumed by replaying it. */
    public Checkpoint unsaved() {
        return new Checkpoint(null, "", state -> {}, owner);
    }

    /** The entry of this loop's next nested loop. Those run one after another. */
    public Checkpoint next() {
        return store == null ? this : part(nextInner++);
    }

    /** The entry of a numbered part. Parts may run in any order, and at the same time. */
    public Checkpoint part(long number) {
        return store == null ? this : new Checkpoint(store, path + number + "/", outer);
    }

    /** This entry, also saving some outside state that the loop changes, such as its listener's. */
    public Checkpoint with(Stateful more) {
        return store == null ? this : new Checkpoint(store, path, withOuter(more));
    }

    /** Whether the search should end with what it has. */
    public boolean interrupted() {
        return owner != null && owner.interrupted();
    }

    /** Restores the state that was last saved here. Returns false if there is none. */
    public boolean restore(Stateful own) {
        Optional<byte[]> saved = store == null ? Optional.empty() : store.get(path);
        saved.ifPresent(bytes -> State.restore(bytes, withOuter(own)));
        return saved.isPresent();
    }

    /** Saves the state if that has been requested. Otherwise it costs next to nothing. */
    public void offer(Stateful own) {
        if (store != null && store.requests() != requestsServed) {
            save(own);
        }
    }

    /** Saves the state. */
    public void save(Stateful own) {
        if (store != null) {
            requestsServed = store.requests();
            nextInner = 0;
            store.put(path, State.save(withOuter(own)));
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

    private Stateful withOuter(Stateful own) {
        return state -> {
            own.keep(state);
            outer.keep(state);
        };
    }
}
