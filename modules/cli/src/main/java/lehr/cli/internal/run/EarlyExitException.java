package lehr.cli.internal.run;

/** Ends a command early, with no error and no result to write. */
public final class EarlyExitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final int status;

    EarlyExitException(int status) {
        super(null, null, false, false);
        this.status = status;
    }
}
