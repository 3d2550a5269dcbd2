package lehr.minimize;

/** A user's program died, hung or printed no number. */
public final class ProgramException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean interrupted;

    /** The message says what the program did. */
    public ProgramException(String message, boolean interrupted) {
        super(message);
        this.interrupted = interrupted;
    }

    /** Whether the program was stopped on purpose, as by Ctrl-C. */
    public boolean interrupted() {
        return interrupted;
    }
}
