package lehr.benchmarks.internal.user;

/** A user's program died, hung or printed nonsense. */
public final class ProgramException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whether it was stopped on purpose. */
    final boolean interrupted;

    ProgramException(String message, boolean interrupted) {
        super(message);
        this.interrupted = interrupted;
    }
}
