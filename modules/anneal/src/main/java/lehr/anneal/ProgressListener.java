package lehr.anneal;

/** Is called as each temperature level ends. */
@FunctionalInterface
public interface ProgressListener {

    /** Returns true to go on, or false to end the run with the best point so far. */
    boolean onLevel(Progress progress);
}
