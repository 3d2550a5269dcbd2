package lehr.anneal.checkpoint;

/** The elapsed time of a search, summed over its resumptions. */
public final class Stopwatch implements Stateful {
    private long started = System.nanoTime();

    /** Starts it. */
    public Stopwatch() {}

    /** In nanoseconds. */
    public long nanos() {
        return System.nanoTime() - started;
    }

    /** In seconds. */
    public double seconds() {
        return nanos() / 1e9;
    }

    @Override
    public void keep(State state) {
        long elapsed = state.keep(nanos());
        started = state.restoring() ? System.nanoTime() - elapsed : started;
    }
}
