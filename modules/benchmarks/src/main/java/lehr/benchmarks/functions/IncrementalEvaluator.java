package lehr.benchmarks.functions;

import lehr.anneal.Evaluator;
import lehr.anneal.Move;
import lehr.anneal.Trial;
import org.jspecify.annotations.Nullable;

/**
 * Incremental (delta) evaluation by pairwise summation: the terms are the leaves of binary trees, so a move costs its
 * own terms and log n additions. A running total would be faster, but it accumulates rounding errors that hide a cost
 * of 1e-27.
 */
final class IncrementalEvaluator implements Evaluator, Trial {
    private final DecomposedFunction terms;
    private final DecomposedFunction.@Nullable Term second;
    private final boolean product;
    private final boolean chained;
    private final double[] x;
    /** Leaves lie from n on, and node i joins 2i and 2i + 1. */
    private final double[] firstTree;

    private final double[] secondTree;
    /** The undo log of an uncommitted trial. For each variable: its value, its terms, and its predecessor's term. */
    private final double[] undo;

    private final int[] changed;
    private int pending;
    private double cost;
    private double candidate;

    IncrementalEvaluator(DecomposedFunction terms, double[] start) {
        this.terms = terms;
        second = terms.second();
        product = terms.kind() == DecomposedFunction.Kind.SUM_AND_PRODUCT;
        chained = terms.kind() == DecomposedFunction.Kind.CHAINED;
        x = start;
        firstTree = new double[2 * x.length];
        secondTree = new double[2 * x.length];
        undo = new double[4 * x.length];
        changed = new int[x.length];
        for (int i = 0; i < x.length; i++) {
            refresh(i);
        }
        cost = total();
    }

    @Override
    public double cost() {
        return cost;
    }

    @Override
    public Trial trial(Move move) {
        while (pending > 0) {
            int i = changed[--pending];
            x[i] = undo[4 * pending];
            store(i, undo[4 * pending + 1], undo[4 * pending + 2]);
            if (chained && i > 0) {
                store(i - 1, undo[4 * pending + 3], 0);
            }
        }
        for (; pending < move.size(); pending++) {
            int i = move.variable(pending);
            changed[pending] = i;
            undo[4 * pending] = x[i];
            undo[4 * pending + 1] = firstTree[x.length + i];
            undo[4 * pending + 2] = secondTree[x.length + i];
            undo[4 * pending + 3] = firstTree[x.length + i - 1];
            x[i] = move.candidate().value(i);
            refresh(i);
            if (chained && i > 0) {
                refresh(i - 1);
            }
        }
        candidate = total();
        return this;
    }

    private void refresh(int i) {
        store(i, terms.firstTerm(x, i), second == null ? 0 : second.of(i, x[i], 0));
    }

    private void store(int i, double firstTerm, double secondTerm) {
        double sum = firstTerm;
        for (int node = x.length + i; node > 0; node >>= 1) {
            firstTree[node] = sum;
            sum += firstTree[node ^ 1];
        }
        double other = secondTerm;
        for (int node = x.length + i; second != null && node > 0; node >>= 1) {
            secondTree[node] = other;
            other = product ? other * secondTree[node ^ 1] : other + secondTree[node ^ 1];
        }
    }

    private double total() {
        return terms.outer().of(firstTree[1], secondTree[1], x.length);
    }

    @Override
    public double lower() {
        return candidate - cost;
    }

    @Override
    public double upper() {
        return lower();
    }

    @Override
    public double estimate() {
        return lower();
    }

    @Override
    public boolean tighten() {
        return false;
    }

    @Override
    public void commit() {
        cost = candidate;
        pending = 0;
    }
}
