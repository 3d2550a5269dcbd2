package lehr.anneal;

import java.util.stream.IntStream;
import lehr.anneal.checkpoint.State;

/** The lowest point visited. It copies only the variables changed since the last record, so a record is cheap. */
final class BestPoint {
    private final Point point;
    private final IndexSet changed;
    private double cost;

    BestPoint(Point start, double cost) {
        point = start.copy();
        changed = new IndexSet(start.space().size());
        this.cost = Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY;
    }

    /** Call with each accepted move, before it is emptied. */
    void follow(Move move, double newCost) {
        for (int i = 0; i < move.size(); i++) {
            changed.add(move.variable(i));
        }
        if (newCost < cost) {
            cost = newCost;
            for (int i = 0; i < changed.size(); i++) {
                point.copyVariable(move.candidate(), changed.get(i));
            }
            changed.clear();
        }
    }

    void keep(State state) {
        state.keepIn(point.values);
        cost = state.keep(cost);
        if (state.restoring()) {
            IntStream.range(0, point.space().size()).forEach(changed::add);
        }
    }

    Point point() {
        return point;
    }

    double cost() {
        return cost;
    }
}
