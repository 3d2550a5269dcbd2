package lehr.minimize;

/** A user's program could not be started, or has stopped answering. */
public final class ProgramException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean interrupted;

    /** The message says what the program did. */
    public ProgramException(String message, boolean interrupted) {
        super(message);
        this.interrupted = interrupted;
    }

    /** The program was stopped on purpose. */
    public static ProgramException interruption() {
        return new ProgramException("interrupted before the program's first answer", true);
    }

    /** Whether the program was stopped on purpose, as by Ctrl-C. */
    public boolean interrupted() {
        return interrupted;
    }
}
