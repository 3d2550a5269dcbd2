package lehr.minimize.internal.search;

import java.util.ArrayList;
import java.util.List;
import lehr.anneal.RunBuilder.Listener;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;
import lehr.anneal.constrained.Outcome;
import lehr.minimize.Minimum.Improvement;

/** The best cost against the evaluations. It reports progress at each one, since a costly one may take minutes. */
public final class CostHistory implements Stateful {
    private static final double LEAST_SPACING = 1.03;

    private List<Improvement> history = new ArrayList<>();
    private final Listener listener;
    private final long budget;
    private long count;
    private double lowest = Double.NaN;

    public CostHistory(Listener listener, long budget) {
        this.listener = listener;
        this.budget = budget;
    }

    @Override
    public synchronized void keep(State state) {
        history = state.keepAll(Improvement.class, history);
        count = state.keep(count);
        lowest = state.keep(lowest);
    }

    /** Counts an evaluation, and passes its outcome on. */
    public synchronized Outcome record(Outcome outcome) {
        count++;
        if (Double.isFinite(outcome.cost()) && !(outcome.cost() >= lowest) && outcome.feasible()) {
            lowest = outcome.cost();
            if (history.size() > 1
                    && count < LEAST_SPACING * history.get(history.size() - 2).evaluations()) {
                history.remove(history.size() - 1);
            }
            history.add(new Improvement(count, lowest));
        }
        listener.onProgress((double) count / budget, lowest);
        return outcome;
    }

    public synchronized List<Improvement> improvements() {
        return List.copyOf(history);
    }
}
