package lehr.anneal;

import java.util.function.IntSupplier;
import lehr.anneal.checkpoint.Checkpoint;

/**
 * What every entry point lets its caller set: threads, budget, progress and checkpoints. Each method changes this
 * builder and returns it, so a builder is for one thread.
 *
 * @param <B> the entry point itself
 */
public abstract class RunBuilder<B extends RunBuilder<B>> {
    private IntSupplier threads;
    private Listener listener = (share, best) -> {};
    private Checkpoint checkpoint = Checkpoint.none();

    /** Hears of a run's progress. */
    @FunctionalInterface
    public interface Listener {
        /**
         * The share of the run that is done, from 0 to 1, and its best cost or score, which is NaN until it has one.
         */
        void onProgress(double shareDone, double best);
    }

    /** The default is asked for only if {@link #threads(int)} is not called. */
    protected RunBuilder(IntSupplier defaultThreads) {
        threads = defaultThreads;
    }

    /** The most threads to use. The result does not depend on it. */
    public final B threads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("found " + count + " threads, expected at least 1");
        }
        threads = () -> count;
        return self();
    }

    /** The budget of cost evaluations, which is never exceeded. */
    public abstract B evaluations(long budget);

    /** Reports progress to this listener, from one thread at a time. */
    public final B onProgress(Listener progress) {
        listener = progress;
        return self();
    }

    /** Keeps the next run's state here, and resumes from any state that is there. */
    public final B checkpoint(Checkpoint place) {
        checkpoint = place;
        return self();
    }

    /** This builder. */
    protected abstract B self();

    /** The most threads that a run may use. */
    protected final int threadCount() {
        return threads.getAsInt();
    }

    /** The listener that was set, or one that does nothing. */
    protected final Listener listener() {
        return listener;
    }

    /** The checkpoint for a run that starts now. It serves once, since another run would resume this one. */
    protected final Checkpoint takeCheckpoint() {
        Checkpoint taken = checkpoint;
        checkpoint = Checkpoint.none();
        return taken;
    }
}
