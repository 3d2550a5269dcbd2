package lehr.anneal;

/**
 * The step-size adaptation of crystallization (Duran et al., 2021, Table 1): how an accepted move lowers its variable's
 * factor c, which lengthens its steps. A rejected move always raises c by one.
 */
public enum Feedback {
    /** Back to 1: the most exploration. */
    I,
    /** Halved. */
    II,
    /** Lowered by one: the most refinement. */
    III,
    /** Back to 1 while the run explores, and lowered by three once it refines. */
    IV
}
