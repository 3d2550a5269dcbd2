package lehr.anneal;

/** Unwinds an algorithm when its run is over. */
final class Over extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final StopReason reason;

    Over(StopReason reason) {
        super(null, null, false, false);
        this.reason = reason;
    }
}
