package lehr.eit.inverse.internal.solver;

import java.util.ArrayList;
import java.util.List;
import lehr.eit.forward.internal.fem.Term;

/** A subdomain in the {@link NestedDissection} tree: a set of neighbouring terms. A leaf is called a window. */
final class DissectionNode {
    /** Its position in a preorder traversal. */
    final int index;

    final int depth;
    /** The rows that it shares with other subdomains, and the ports that it touches, in ascending order. */
    final int[] interfaceRows;
    /** Two children, or none for a leaf. */
    final List<DissectionNode> children = new ArrayList<>();
    /** The terms of a leaf. */
    final List<Term> terms = new ArrayList<>();
    /** The greatest index in its subtree. */
    int lastIndex;

    DissectionNode(int index, int depth, int[] interfaceRows) {
        this.index = index;
        this.depth = depth;
        this.interfaceRows = interfaceRows;
    }

    boolean isLeaf() {
        return children.isEmpty();
    }

    boolean contains(DissectionNode other) {
        return other.index >= index && other.index <= lastIndex;
    }
}
