package lehr.eit.inverse.internal.solver;

import java.util.ArrayList;
import java.util.List;
import lehr.eit.forward.internal.fem.Term;
import lehr.eit.math.internal.algebra.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Treats a change of one coefficient as a low-rank update of K: conjugate gradients on its patch bound the misfit, and
 * the Sherman-Morrison-Woodbury formula applies accepted changes to the {@link WindowInverse}. It is correct for any
 * order of changes, and fast when successive ones stay in a window.
 *
 * <p>Any other change gets a new factorisation, which costs less than bringing a {@link FullSolver} up to date for it.
 * So does a change whose update would lose too much to rounding.
 */
final class LocalSolver extends MisfitSolver {
    /** In exact arithmetic the iteration ends within the patch's rank. This guards against rounding alone. */
    private static final int MOST_ITERATIONS = 200;
    /** Rounding in the patch's iteration grows with the square of this condition number. */
    private static final double GREATEST_INCREASE = 1e4;

    private final @Nullable Patch[] patches;
    private final WindowInverse inverse;
    private final PatchTrial trial;
    private final DirectMisfit directMisfit;

    private final WindowRoundingBound rounding;
    private final CoefficientChange none = new CoefficientChange(0);

    private CoefficientChange proposed = none;
    /** Whether the candidate's misfit comes from a fresh factor. */
    private boolean factored;
    /** Whether the current misfit does. */
    private boolean currentFactored;

    private @Nullable Window window;
    private @Nullable Patch loaded;
    private int coefficient;
    /** The loaded coefficient's value in the window's inverse, which is updated only when another patch is loaded. */
    private double loadedValue;

    private double value;

    LocalSolver(NestedDissection dissection, Readings readings, double[] start, Kernels kernels) {
        super(readings, start);
        patches = new Patch[start.length];
        SchurTree tree = new SchurTree(dissection);
        List<Window> windows = new ArrayList<>();
        int largestPatch = 0;
        int mostRows = 0;
        for (DissectionNode treeNode : dissection.treeNodes) {
            List<Term> terms = dissection.localTerms(treeNode);
            if (!terms.isEmpty()) {
                Window made = new Window(treeNode, terms, dissection.system, tree);
                windows.add(made);
                mostRows = Math.max(mostRows, made.rows.length);
                for (Term term : terms) {
                    patches[term.coefficient] = new Patch(term, made);
                    largestPatch = Math.max(largestPatch, term.rows.length);
                }
            }
        }
        inverse = new WindowInverse(dissection.system, tree, windows, readings, kernels);
        trial = new PatchTrial(inverse, readings, largestPatch, mostRows, kernels);
        directMisfit = new DirectMisfit(dissection.system, readings, kernels);
        rounding = new WindowRoundingBound(inverse.rounding, start.length);
        misfit = directMisfit.of(start, none);
    }

    @Override
    public void propose(CoefficientChange change) {
        iterations = 0;
        proposed = change;
        Patch patch = change.size == 1 ? patches[change.coefficients[0]] : null;
        if (patch == null) {
            // After a refresh the current misfit may come from a checkpoint, which does not store its allowance.
            if (window == null) {
                factorCurrent();
            }
            factorCandidate();
            return;
        }
        if (patch != loaded) {
            loadPatch(patch, change.coefficients[0]);
        }
        value = change.values[0];
        rounding.consider(value, trial.decreaseFactor(value - loadedValue));
        factored = false;
        candidateAllowance = rounding.allowance();
        trial.begin(value - loadedValue, this);
        if (!rounding.isAccurate()
                || trial.increaseFactor(value - loadedValue) > GREATEST_INCREASE
                || !Double.isFinite(upper())) {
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
            inverse.invalidate();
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
        misfit = directMisfit.of(coefficients, none);
        allowance = directMisfit.allowance();
        currentFactored = true;
        return true;
    }

    private void factorCandidate() {
        directMisfit.bound(this, proposed);
        factored = true;
    }

    private void loadPatch(Patch patch, int patchCoefficient) {
        boolean entering = patch.window != window;
        if (!entering && coefficients[coefficient] != loadedValue) {
            double total = coefficients[coefficient] - loadedValue;
            rounding.apply(coefficients[coefficient], trial.decreaseFactor(total));
            entering = rounding.needsRecomputing();
            trial.apply(total);
        }
        if (entering) {
            window = patch.window;
            inverse.enter(patch.window, coefficients);
            rounding.enter();
            misfit = inverse.misfit();
            allowance = inverse.rounding.allowance();
            currentFactored = false;
        }
        loaded = patch;
        coefficient = patchCoefficient;
        loadedValue = coefficients[coefficient];
        rounding.load(coefficient, loadedValue, inverse.largestInverse(patch.window.rows.length));
        trial.load(patch, loadedValue, rounding.relativeError());
    }
}
