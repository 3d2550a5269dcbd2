package lehr.eit.inverse.internal.solver;

import java.util.List;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.forward.internal.fem.Term;

/** What is fixed about one window: the rows that its coefficients touch, and how to reduce the system to them. */
final class Window {
    final DissectionNode district;
    /** Rising rows of the system: nodes, then any ports. */
    final int[] rows;

    final int nodeCount;
    /** Keeps the window's nodes and then all ports. */
    final EliminationPlan reduction;

    Window(DissectionNode district, List<Term> movable, ElectrodeSystem system, SchurTree tree) {
        this.district = district;
        rows = Term.patchOf(movable);
        int[] kept = SchurTree.withAllPorts(rows, system);
        nodeCount = kept.length - system.ports();
        reduction = tree.wholeSystem(district, kept);
    }
}
