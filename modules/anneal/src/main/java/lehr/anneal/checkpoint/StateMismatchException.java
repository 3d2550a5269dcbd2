package lehr.anneal.checkpoint;

/** A checkpoint's state is not that of the search that it was given to. */
public final class StateMismatchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StateMismatchException() {
        super("the saved state belongs to another search");
    }
}
