package lehr.cli;

/** Ends a command that has no fault, but no result to write either. */
final class EarlyEnd extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;

    EarlyEnd(int status) {
        super(null, null, false, false);
        this.status = status;
    }
}
