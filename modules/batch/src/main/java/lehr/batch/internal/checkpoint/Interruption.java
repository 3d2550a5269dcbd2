package lehr.batch.internal.checkpoint;

import java.util.HashSet;
import java.util.Set;
import lehr.anneal.checkpoint.CheckpointStore;

/** Turns Ctrl-C into an orderly end of all searches. */
public final class Interruption {
    /** How long searches get to save their state when asked. One that is slower keeps its earlier state. */
    static final double SECONDS_TO_SAVE = 0.25;

    private final Set<CheckpointStore> running = new HashSet<>();
    private volatile boolean requested;
    private boolean anyBegan;

    public synchronized void enter(CheckpointStore store) {
        anyBegan = true;
        running.add(store);
        if (requested) {
            store.interrupt();
        }
    }

    public synchronized void leave(CheckpointStore store) {
        running.remove(store);
    }

    public boolean requested() {
        return requested;
    }

    /** Has the searches save and stop. Returns whether any had begun, so that there is a result to wait for. */
    public boolean request() {
        synchronized (this) {
            requested = true;
            if (!anyBegan) {
                return false;
            }
            running.forEach(CheckpointStore::request);
        }
        try {
            Thread.sleep((long) (1000 * SECONDS_TO_SAVE));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        synchronized (this) {
            running.forEach(CheckpointStore::interrupt);
        }
        return true;
    }
}
