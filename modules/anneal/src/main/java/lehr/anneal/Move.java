package lehr.anneal;

import java.util.Objects;
import lehr.anneal.internal.space.IndexSet;
import lehr.anneal.internal.space.PointLayout;

/** A change from the current point to a candidate. A run reuses one move for all its candidates. */
public final class Move {
    private final Space space;
    private final PointLayout layout;
    private final Point current;
    private final Point candidate;
    private final IndexSet changed;

    /** An empty move away from a copy of this point. */
    public Move(Point start) {
        space = start.space();
        layout = space.layout();
        current = start.copy();
        candidate = start.copy();
        changed = new IndexSet(layout.variableCount());
    }

    /** The point before the move. */
    public Point current() {
        return current;
    }

    /** The point after the move. */
    public Point candidate() {
        return candidate;
    }

    /** How many variables it changes. */
    public int size() {
        return changed.size();
    }

    /** The index of the i-th variable that it changes. */
    public int variable(int i) {
        return changed.get(i);
    }

    /** Gives a variable other than a permutation a new value, which must lie within its bounds. */
    public void set(int variable, double value) {
        if (layout.slotCount(variable) > 1) {
            throw new IllegalArgumentException("a permutation changes only by swap and reverse");
        }
        space.checkValue(variable, value);
        candidate.values[layout.slot(variable)] = value;
        changed.add(variable);
    }

    /** Exchanges the items at two positions of a permutation. */
    public void swap(int variable, int first, int second) {
        int count = layout.slotCount(variable);
        int a = layout.slot(variable) + Objects.checkIndex(first, count);
        int b = layout.slot(variable) + Objects.checkIndex(second, count);
        double item = candidate.values[a];
        candidate.values[a] = candidate.values[b];
        candidate.values[b] = item;
        changed.add(variable);
    }

    /** Reverses the items of a permutation from one position to another, both included. */
    public void reverse(int variable, int from, int to) {
        for (int offset = 0; from + offset < to - offset; offset++) {
            swap(variable, from + offset, to - offset);
        }
    }

    /** Makes the candidate the current point, and empties the move. The annealer calls this. */
    public void accept() {
        synchronize(candidate, current);
    }

    /** Drops the candidate, and empties the move. The annealer calls this. */
    public void reject() {
        synchronize(current, candidate);
    }

    private void synchronize(Point kept, Point overwritten) {
        for (int i = 0; i < changed.size(); i++) {
            overwritten.copyVariable(kept, changed.get(i));
        }
        changed.clear();
    }
}
