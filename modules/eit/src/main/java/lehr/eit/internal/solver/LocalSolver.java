package lehr.eit.internal.solver;

import java.util.ArrayList;
import java.util.List;
import lehr.eit.internal.fem.Term;
import lehr.eit.internal.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a change of one coefficient on its patch, within the window that holds it. It is fast when successive
 * changes stay in a window, and right in any order. Any other change is factored afresh, which costs less than bringing
 * a {@link FullSolver} up to date for it.
 */
final class LocalSolver extends MisfitSolver {
    /** In exact arithmetic the iteration ends within the patch's rank. This guards against rounding alone. */
    private static final int MOST_ITERATIONS = 200;

    private final @Nullable Patch[] patches;
    private final WindowState state;
    private final PatchTrial trial;
    private final FreshMisfit fresh;

    /** The change on trial, if it has no patch. */
    private @Nullable Change wide;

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
        misfit = fresh.of(start, new Change(0));
    }

    @Override
    public void propose(Change change) {
        iterations = 0;
        Patch patch = change.size == 1 ? patches[change.coefficients[0]] : null;
        if (patch == null) {
            wide = change;
            bound(fresh.of(coefficients, change), 0);
            return;
        }
        wide = null;
        if (patch != loaded) {
            turnTo(patch, change.coefficients[0]);
        }
        value = change.values[0];
        trial.begin(value - loadedValue, this);
    }

    @Override
    public boolean tighten() {
        if (converged() || iterations == MOST_ITERATIONS) {
            return false;
        }
        trial.step(iterations++ == 0, this);
        return true;
    }

    @Override
    public void commit() {
        misfit = converged() ? candidateMisfit() : trial.finish();
        if (wide == null) {
            coefficients[coefficient] = value;
        } else {
            wide.applyTo(coefficients);
            state.forget();
            refresh();
        }
    }

    @Override
    public void refresh() {
        window = null;
        loaded = null;
    }

    private void turnTo(Patch patch, int itsCoefficient) {
        if (patch.window != window) {
            window = patch.window;
            state.enter(patch.window, coefficients);
            misfit = state.misfit();
        } else if (coefficients[coefficient] != loadedValue) {
            trial.apply(coefficients[coefficient] - loadedValue);
        }
        loaded = patch;
        coefficient = itsCoefficient;
        loadedValue = coefficients[coefficient];
        trial.load(patch, loadedValue, misfit);
    }
}
