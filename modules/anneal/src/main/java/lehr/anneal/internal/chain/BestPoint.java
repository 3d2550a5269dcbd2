package lehr.anneal.internal.chain;

import java.util.stream.IntStream;
import lehr.anneal.Move;
import lehr.anneal.Point;
import lehr.anneal.Space;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.space.IndexSet;
import lehr.anneal.internal.space.PointLayout;

/** The best point so far. An update copies only the variables changed since the last one, to keep it cheap. */
final class BestPoint {
    private final Space space;
    private final PointLayout layout;
    private final double[] values;
    private final IndexSet changed;
    private double cost;

    BestPoint(Point start, double cost, PointLayout layout) {
        this.layout = layout;
        space = start.space();
        values = start.toArray();
        changed = new IndexSet(layout.variableCount());
        this.cost = Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY;
    }

    /** Call with each accepted move, before it is emptied. */
    void update(Move move, double newCost) {
        for (int i = 0; i < move.size(); i++) {
            changed.add(move.variable(i));
        }
        if (newCost < cost) {
            cost = newCost;
            for (int i = 0; i < changed.size(); i++) {
                copy(move.candidate(), changed.get(i));
            }
            changed.clear();
        }
    }

    private void copy(Point source, int variable) {
        int slot = layout.slot(variable);
        values[slot] = source.value(variable);
        for (int position = 1; position < layout.slotCount(variable); position++) {
            values[slot + position] = source.item(variable, position);
        }
    }

    void keep(State state) {
        state.keepIn(values);
        cost = state.keep(cost);
        if (state.restoring()) {
            IntStream.range(0, layout.variableCount()).forEach(changed::add);
        }
    }

    Point point() {
        return space.point(values);
    }

    double cost() {
        return cost;
    }
}
