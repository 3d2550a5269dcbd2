package lehr.eit.inverse;

import java.util.Arrays;
import lehr.anneal.Point;
import lehr.anneal.VariableOrder;
import lehr.anneal.checkpoint.State;
import lehr.eit.inverse.internal.solver.NestedDissection;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The sweep order of the variables: window by window, with several consecutive steps on each variable. That locality
 * makes the local solver fast. The other solvers use the same order, and so give the same chain.
 */
final class SweepOrder implements VariableOrder {
    private static final int PASSES = 2;
    private static final int STEPS_PER_VISIT = 8;
    /** A variable that is in no window, such as a tied region's, takes a whole factorisation for each step. */
    private static final int STEPS_PER_NON_LOCAL_VISIT = 3;

    /** A variable at a bound seldom leaves it, so it is visited in one sweep of this many. */
    private static final int AT_BOUND_PERIOD = 6;

    private static final double AT_BOUND_TOLERANCE = 0.01;

    private final Unknowns unknowns;
    private final int[][] windows;
    private final NestedDissection dissection;
    private final int[] preorder;
    private final int[] nonLocal;
    private final int[] shuffled;
    private final int[] plan;
    private int planned;
    private int position;
    private long begun;

    SweepOrder(Unknowns unknowns, NestedDissection dissection) {
        this.unknowns = unknowns;
        this.dissection = dissection;
        windows = dissection.coefficientsByTreeNode();
        preorder = new int[windows.length];
        nonLocal = dissection.nonLocal();
        shuffled = new int[unknowns.count()];
        plan = new int[PASSES * STEPS_PER_VISIT * unknowns.count()];
    }

    /** How many sweeps are complete. */
    long finished() {
        return position == planned ? begun : begun - 1;
    }

    @Override
    public int next(long step, Point current, UniformRandomProvider random) {
        while (position == planned) {
            dissection.randomPreorder(random, preorder);
            plan(current, begun++ % AT_BOUND_PERIOD == 0, random);
        }
        int variable = plan[position++];
        int taken = position % STEPS_PER_VISIT;
        if (taken >= STEPS_PER_NON_LOCAL_VISIT && !dissection.isLocal(variable)) {
            position += STEPS_PER_VISIT - taken;
        }
        return variable;
    }

    @Override
    public void keep(State state) {
        planned = state.keep(planned);
        position = state.keep(position);
        begun = state.keep(begun);
        for (int visit = 0; visit < planned; visit += STEPS_PER_VISIT) {
            Arrays.fill(plan, visit, visit + STEPS_PER_VISIT, state.keep(plan[visit]));
        }
    }

    private void plan(Point current, boolean includeAtBound, UniformRandomProvider random) {
        position = 0;
        planned = 0;
        for (int treeNode : preorder) {
            for (int pass = 0; pass < PASSES; pass++) {
                // In a fixed order, the same variables would always take up a window's residual first.
                int count = shuffle(windows[treeNode], random);
                for (int i = 0; i < count; i++) {
                    int variable = shuffled[i];
                    if ((includeAtBound && pass == 0) || !isAtBound(variable, current)) {
                        visit(variable);
                    }
                }
            }
        }
        for (int variable : nonLocal) {
            if (includeAtBound || !isAtBound(variable, current)) {
                visit(variable);
            }
        }
    }

    /** Fisher and Yates's shuffle into the spare array, since the library's allocates. Returns the count. */
    private int shuffle(int[] variables, UniformRandomProvider random) {
        for (int i = 0; i < variables.length; i++) {
            int place = random.nextInt(i + 1);
            shuffled[i] = shuffled[place];
            shuffled[place] = variables[i];
        }
        return variables.length;
    }

    private void visit(int variable) {
        Arrays.fill(plan, planned, planned + STEPS_PER_VISIT, variable);
        planned += STEPS_PER_VISIT;
    }

    private boolean isAtBound(int variable, Point current) {
        return unknowns.isNearBound(variable, current.value(variable), AT_BOUND_TOLERANCE);
    }
}
