package lehr.anneal;

/** Why a run ended. */
public enum StopReason {
    /** The evaluations ran out. */
    BUDGET,
    /** The time ran out. */
    TIME,
    /** The cost reached the target. */
    TARGET,
    /** Moves no longer changed the cost, or every variable was pinned. */
    FROZEN,
    /** The progress listener asked to stop. */
    LISTENER,
    /** The checkpoint's owner asked to stop, and the run can be resumed. */
    INTERRUPTED
}
