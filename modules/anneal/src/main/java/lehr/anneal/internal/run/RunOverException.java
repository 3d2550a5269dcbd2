package lehr.anneal.internal.run;

import lehr.anneal.StopReason;

/** Unwinds an algorithm when a stopping criterion is met. It is control flow, so it has no stack trace. */
public final class RunOverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final StopReason reason;

    public RunOverException(StopReason reason) {
        super(null, null, false, false);
        this.reason = reason;
    }
}
