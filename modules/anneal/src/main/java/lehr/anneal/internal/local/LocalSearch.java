package lehr.anneal.internal.local;

/** A descent to a local minimum, which its caller may give up after any iteration. */
public interface LocalSearch {
    /** Makes one iteration. Returns false once no step gains any more. */
    boolean iterate();

    /** The current point. */
    Sample here();

    /** What the last few iterations gained, in the cost's units; infinite at first. */
    double recentGain();
}
