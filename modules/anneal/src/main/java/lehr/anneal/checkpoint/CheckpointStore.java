package lehr.anneal.checkpoint;

import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The saved states of one search, in memory. Its owner calls {@link #request} now and then, and stores it a moment
 * later with {@link State#save}. Whenever that is, a search that is given the restored store ends as an undisturbed one
 * does. Safe for several threads.
 */
public final class CheckpointStore implements Stateful {
    private final NavigableMap<String, byte[]> states = new TreeMap<>();
    private final AtomicLong requests = new AtomicLong();
    private volatile boolean interrupted;

    /** An empty one, from which a search starts afresh. */
    public CheckpointStore() {}

    /** What to give the search, once. */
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

    /** Whether it was told so. */
    public boolean interrupted() {
        return interrupted;
    }

    /** Whether nothing has been saved. */
    public synchronized boolean isEmpty() {
        return states.isEmpty();
    }

    @Override
    public synchronized void keep(State state) {
        Iterator<String> paths = List.copyOf(states.keySet()).iterator();
        for (int left = state.count(states.size()); left > 0; left--) {
            String path = state.keep(state.restoring() ? "" : paths.next());
            states.put(path, state.keep(states.getOrDefault(path, new byte[0])));
        }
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

    /** A state outdates those of its own parts. */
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
