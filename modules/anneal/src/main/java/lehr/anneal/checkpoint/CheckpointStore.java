package lehr.anneal.checkpoint;

import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The saved states of one search, in memory. Its owner calls {@link #request} periodically, and serializes it a moment
 * later with {@link State#save}. A search resumed from any such snapshot gives the result of an uninterrupted one.
 * Thread-safe.
 */
public final class CheckpointStore implements Stateful {
    /** An entry that every store has whose searches are of the second format or later. */
    private static final String SECOND_FORMAT = "format 2";

    private final NavigableMap<String, byte[]> states = new TreeMap<>();
    private final AtomicLong requests = new AtomicLong();
    private volatile boolean interrupted;
    private volatile boolean firstFormat;

    /** An empty one, from which a search starts afresh. */
    public CheckpointStore() {}

    /** The outermost loop's checkpoint. Give it to one search only. */
    public Checkpoint root() {
        return new Checkpoint(this, "/", state -> {});
    }

    /** Asks each running loop to save its state when it next can. */
    public void request() {
        requests.incrementAndGet();
    }

    /** Tells the search to end with what it has. The store stays as it is from now on. */
    public synchronized void interrupt() {
        interrupted = true;
    }

    /** Whether {@link #interrupt} has been called. */
    public boolean interrupted() {
        return interrupted;
    }

    /** Whether nothing has been saved. */
    public synchronized boolean isEmpty() {
        return states.isEmpty();
    }

    @Override
    public synchronized void keep(State state) {
        if (!firstFormat && !state.restoring()) {
            states.put(SECOND_FORMAT, new byte[0]);
        }
        Iterator<String> paths = List.copyOf(states.keySet()).iterator();
        for (int left = state.count(states.size()); left > 0; left--) {
            String path = state.keep(state.restoring() ? "" : paths.next());
            states.put(path, state.keep(states.getOrDefault(path, new byte[0])));
        }
        firstFormat = states.remove(SECOND_FORMAT) == null && !states.isEmpty();
    }

    boolean isOfFirstFormat() {
        return firstFormat;
    }

    long requests() {
        return requests.get();
    }

    synchronized Optional<byte[]> get(String path) {
        return Optional.ofNullable(states.get(path));
    }

    synchronized boolean holds(String path) {
        return !within(path).isEmpty();
    }

    /** Saving a loop's state discards those of its nested loops, which it supersedes. */
    synchronized void put(String path, byte[] state) {
        if (!interrupted) {
            within(path).clear();
            states.put(path, state);
        }
    }

    private SortedMap<String, byte[]> within(String path) {
        return states.subMap(path, path + Character.MAX_VALUE);
    }
}
