package lehr.eit.internal.solver;

import java.util.ArrayList;
import java.util.List;
import lehr.eit.internal.fem.Term;
import lehr.eit.internal.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a change of one coefficient on its patch, within the window that holds it. It is fast when successive
 * changes stay in a window, and right in any order. Any other change is factored afresh, which costs less than bringing
 * a {@link FullSolver} up to date for it. So is a change that an update would round too much.
 */
final class LocalSolver extends MisfitSolver {
    /** In exact arithmetic the iteration ends within the patch's rank. This guards against rounding alone. */
    private static final int MOST_ITERATIONS = 200;
    /** Rounding in the patch's iteration grows with the square of this condition number. */
    private static final double GREATEST_RISE = 1e4;

    private final @Nullable Patch[] patches;
    private final WindowState state;
    private final PatchTrial trial;
    private final FreshMisfit fresh;

    private final WindowRounding rounding;
    private final Change none = new Change(0);

    private Change proposed = none;
    /** Whether the candidate's misfit comes from a fresh factor. */
    private boolean factored;
    /** Whether the current misfit does. */
    private boolean currentFactored;

    private @Nullable Window window;
    private @Nullable Patch loaded;
    private int coefficient;
    /** The loaded coefficient's value as the window knows it. Accepted changes reach the window when it is unloaded. */
    private double loadedValue;

    private double value;

    LocalSolver(Dissection dissection, Readings readings, double[] start, Kernels kernels) {
        super(readings, start);
        patches = new Patch[start.length];
        SchurTree tree = new SchurTree(dissection);
        List<Window> windows = new ArrayList<>();
        int largestPatch = 0;
        int mostRows = 0;
        for (District district : dissection.districts) {
            List<Term> terms = dissection.localTerms(district);
            if (!terms.isEmpty()) {
                Window made = new Window(district, terms, dissection.system, tree);
                windows.add(made);
                mostRows = Math.max(mostRows, made.rows.length);
                for (Term term : terms) {
                    patches[term.coefficient] = new Patch(term, made);
                    largestPatch = Math.max(largestPatch, term.rows.length);
                }
            }
        }
        state = new WindowState(dissection.system, tree, windows, readings, kernels);
        trial = new PatchTrial(state, readings, largestPatch, mostRows, kernels);
        fresh = new FreshMisfit(dissection.system, readings, kernels);
        rounding = new WindowRounding(state.rounding, start.length);
        misfit = fresh.of(start, none);
    }

    @Override
    public void propose(Change change) {
        iterations = 0;
        proposed = change;
        Patch patch = change.size == 1 ? patches[change.coefficients[0]] : null;
        if (patch == null) {
            // After a refresh the current misfit may be a checkpoint's, whose allowance is not stored.
            if (window == null) {
                factorCurrent();
            }
            factorCandidate();
            return;
        }
        if (patch != loaded) {
            turnTo(patch, change.coefficients[0]);
        }
        value = change.values[0];
        rounding.consider(value, trial.fall(value - loadedValue));
        factored = false;
        candidateAllowance = rounding.allowance();
        trial.begin(value - loadedValue, this);
        if (!rounding.isAccurate() || trial.rise(value - loadedValue) > GREATEST_RISE || !Double.isFinite(upper())) {
            factorBoth();
        }
    }

    @Override
    public boolean tighten() {
        if (factored) {
            return factorCurrent();
        }
        boolean inflated = rounding.isInflated(Math.max(allowance, candidateAllowance));
        if ((inflated && roundingDominates()) || iterations == MOST_ITERATIONS) {
            factorBoth();
            return true;
        }
        if (converged()) {
            return false;
        }
        trial.step(iterations++ == 0, this);
        if (!Double.isFinite(upper())) {
            factorBoth();
        }
        return true;
    }

    @Override
    public void commit() {
        misfit = converged() ? candidateMisfit() : trial.finish();
        allowance = candidateAllowance;
        if (factored) {
            proposed.applyTo(coefficients);
            state.forget();
            refresh();
        } else {
            coefficients[coefficient] = value;
        }
        currentFactored = factored;
    }

    @Override
    public void refresh() {
        window = null;
        loaded = null;
        currentFactored = false;
    }

    private void factorBoth() {
        factorCurrent();
        factorCandidate();
    }

    /** Returns false if there was nothing to do. */
    private boolean factorCurrent() {
        if (currentFactored) {
            return false;
        }
        misfit = fresh.of(coefficients, none);
        allowance = fresh.allowance();
        currentFactored = true;
        return true;
    }

    private void factorCandidate() {
        fresh.bound(this, proposed);
        factored = true;
    }

    private void turnTo(Patch patch, int itsCoefficient) {
        boolean entering = patch.window != window;
        if (!entering && coefficients[coefficient] != loadedValue) {
            double total = coefficients[coefficient] - loadedValue;
            rounding.apply(coefficients[coefficient], trial.fall(total));
            entering = rounding.needsEntry();
            trial.apply(total);
        }
        if (entering) {
            window = patch.window;
            state.enter(patch.window, coefficients);
            rounding.enter();
            misfit = state.misfit();
            allowance = state.rounding.allowance();
            currentFactored = false;
        }
        loaded = patch;
        coefficient = itsCoefficient;
        loadedValue = coefficients[coefficient];
        rounding.load(coefficient, loadedValue, state.largestInverse(patch.window.rows.length));
        trial.load(patch, loadedValue, rounding.relativeError());
    }
}
