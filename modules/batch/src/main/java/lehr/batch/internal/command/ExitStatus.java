package lehr.batch.internal.command;

import java.io.Serializable;

/**
 * How a command ended that ran with no console.
 *
 * @param code 0, {@link #FAILED} or {@link #BAD_INPUT}
 * @param message its warnings and its error, on one line
 */
public record ExitStatus(int code, String message) implements Serializable {
    public static final int FAILED = 1;
    public static final int BAD_INPUT = 2;

    /** A failure for this reason. */
    public static ExitStatus failed(String message) {
        return new ExitStatus(FAILED, message);
    }

    public boolean succeeded() {
        return code == 0;
    }
}
