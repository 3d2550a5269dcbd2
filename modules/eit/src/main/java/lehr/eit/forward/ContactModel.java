package lehr.eit.forward;

/** How the contact layer under an electrode is integrated. */
public enum ContactModel {
    /** The consistent boundary mass matrix, integrated exactly, as in EIDORS. */
    CONSISTENT,
    /** Mass lumping: each facet's conductance is shared equally among its nodes, as in Duran et al. (2021). */
    LUMPED
}
