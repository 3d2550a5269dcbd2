package lehr.eit.inverse.internal.solver;

import java.util.List;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.forward.internal.fem.Term;

/** A leaf subdomain of the dissection: the rows that its coefficients touch, and the plan to condense K onto them. */
final class Window {
    final DissectionNode treeNode;
    /** Rows of the system in ascending order: nodes, then any ports. */
    final int[] rows;

    final int nodeCount;
    /** Keeps the window's nodes and then all ports. */
    final EliminationPlan elimination;

    Window(DissectionNode treeNode, List<Term> movable, ElectrodeSystem system, SchurTree tree) {
        this.treeNode = treeNode;
        rows = Term.patchOf(movable);
        int[] kept = SchurTree.withAllPorts(rows, system);
        nodeCount = kept.length - system.ports();
        elimination = tree.wholeSystem(treeNode, kept);
    }
}
