package lehr.eit.inverse.internal.solver;

import java.util.ArrayList;
import java.util.List;
import lehr.eit.forward.internal.fem.Term;

/** A set of neighbouring terms in a {@link NestedDissection}: two smaller districts, or a window. */
final class DissectionNode {
    /** Its place in a walk that takes each district before its halves. */
    final int index;

    final int depth;
    /** The rows that it shares with the rest of the mesh, and the ports that it touches. Rising. */
    final int[] border;
    /** Two districts, or none for a window. */
    final List<DissectionNode> halves = new ArrayList<>();
    /** A window's terms. */
    final List<Term> terms = new ArrayList<>();
    /** The last index among the districts within it. */
    int lastIndex;

    DissectionNode(int index, int depth, int[] border) {
        this.index = index;
        this.depth = depth;
        this.border = border;
    }

    boolean isWindow() {
        return halves.isEmpty();
    }

    boolean contains(DissectionNode other) {
        return other.index >= index && other.index <= lastIndex;
    }
}
