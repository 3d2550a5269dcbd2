package lehr.anneal;

import lehr.anneal.checkpoint.Checkpoint;

/**
 * What a run needs beside its problem.
 *
 * @param stop when it ends
 * @param seed of its random numbers
 * @param threads the most that evaluate an expensive cost at once; above 1 the cost must be safe to call from several
 * @param listener is told of its progress, on the calling thread
 * @param checkpoint where it saves its state, and resumes from
 */
public record RunSettings(Stop stop, long seed, int threads, ProgressListener listener, Checkpoint checkpoint) {

    /** One thread, and no listener. */
    public static RunSettings of(Stop stop, long seed) {
        return new RunSettings(stop, seed, 1, progress -> true, Checkpoint.none());
    }

    /** The same on this many threads. */
    public RunSettings withThreads(int count) {
        return new RunSettings(stop, seed, count, listener, checkpoint);
    }

    /** The same with this listener. */
    public RunSettings withListener(ProgressListener other) {
        return new RunSettings(stop, seed, threads, other, checkpoint);
    }

    /** The same with this checkpoint. */
    public RunSettings withCheckpoint(Checkpoint place) {
        return new RunSettings(stop, seed, threads, listener, place);
    }
}
