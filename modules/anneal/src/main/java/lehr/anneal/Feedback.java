package lehr.anneal;

/**
 * How an accepted move lowers its variable's crystallization factor c: Table 1 of Duran et al. (2021). A rejected
 * move always raises c by one.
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
