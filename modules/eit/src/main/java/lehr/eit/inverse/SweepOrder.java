package lehr.eit.inverse;

import java.util.Arrays;
import lehr.anneal.Point;
import lehr.anneal.VariableOrder;
import lehr.anneal.checkpoint.State;
import lehr.eit.inverse.internal.solver.NestedDissection;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The order of the variables: window after window, and a few steps running on each variable, which is what makes the
 * local solver fast. The other solvers take the same order, and so the same chain.
 */
final class SweepOrder implements VariableOrder {
    private static final int PASSES = 2;
    private static final int STEPS_A_VISIT = 8;
    /** A variable that rests on a bound seldom leaves it, so it is visited in one sweep of this many. */
    private static final int RESTING_PERIOD = 4;

    private static final double RESTING_SHARE = 0.01;

    private final Unknowns unknowns;
    private final int[][] windows;
    private final NestedDissection dissection;
    private final int[] tour;
    private final int[] wide;
    private final int[] plan;
    private int planned;
    private int position;
    private long begun;

    SweepOrder(Unknowns unknowns, NestedDissection dissection) {
        this.unknowns = unknowns;
        this.dissection = dissection;
        windows = dissection.coefficientsByDistrict();
        tour = new int[windows.length];
        wide = dissection.wide();
        plan = new int[PASSES * STEPS_A_VISIT * unknowns.count()];
    }

    /** How many sweeps are complete. */
    long finished() {
        return position == planned ? begun : begun - 1;
    }

    @Override
    public int next(long step, Point current, UniformRandomProvider random) {
        while (position == planned) {
            dissection.tour(random, tour);
            plan(current, begun++ % RESTING_PERIOD == 0);
        }
        return plan[position++];
    }

    @Override
    public void keep(State state) {
        planned = state.keep(planned);
        position = state.keep(position);
        begun = state.keep(begun);
        for (int visit = 0; visit < planned; visit += STEPS_A_VISIT) {
            Arrays.fill(plan, visit, visit + STEPS_A_VISIT, state.keep(plan[visit]));
        }
    }

    private void plan(Point current, boolean everything) {
        position = 0;
        planned = 0;
        for (int district : tour) {
            for (int pass = 0; pass < PASSES; pass++) {
                for (int variable : windows[district]) {
                    if ((everything && pass == 0) || !rests(variable, current)) {
                        visit(variable);
                    }
                }
            }
        }
        for (int variable : wide) {
            if (everything || !rests(variable, current)) {
                visit(variable);
            }
        }
    }

    private void visit(int variable) {
        Arrays.fill(plan, planned, planned + STEPS_A_VISIT, variable);
        planned += STEPS_A_VISIT;
    }

    private boolean rests(int variable, Point current) {
        return unknowns.isNearBound(variable, current.value(variable), RESTING_SHARE);
    }
}
