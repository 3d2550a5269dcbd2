package lehr.benchmarks.functions;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A function of two sums (or a sum and a product) of one term for each variable, which allows incremental evaluation: a
 * move of one variable costs one term, not n. A term may also depend on the next variable.
 */
record DecomposedFunction(Term first, @Nullable Term second, Kind kind, Outer outer)
        implements ToDoubleFunction<double[]> {

    /** The term of the variable with this index, from 0. */
    @FunctionalInterface
    interface Term {
        double of(int index, double x, double next);
    }

    /** The function of both totals and the dimension. */
    @FunctionalInterface
    interface Outer {
        double of(double first, double second, int dimension);
    }

    enum Kind {
        SUMS,
        /** The second total is a product. */
        SUM_AND_PRODUCT,
        /** Terms join neighbours, so the last variable has none. */
        CHAINED
    }

    static DecomposedFunction sum(DoubleUnaryOperator term) {
        return new DecomposedFunction((i, x, next) -> term.applyAsDouble(x), null, Kind.SUMS, (sum, unused, n) -> sum);
    }

    static DecomposedFunction chained(Term term) {
        return new DecomposedFunction(term, null, Kind.CHAINED, (sum, unused, n) -> sum);
    }

    /** The function f(x - shift). */
    DecomposedFunction shifted(double[] shift) {
        Term other = second;
        return new DecomposedFunction(
                (i, x, next) -> first.of(i, x - shift[i], next - shift[Math.min(i + 1, shift.length - 1)]),
                other == null ? null : (i, x, next) -> other.of(i, x - shift[i], 0),
                kind,
                outer);
    }

    double firstTerm(double[] x, int i) {
        if (kind != Kind.CHAINED) {
            return first.of(i, x[i], 0);
        }
        return i + 1 < x.length ? first.of(i, x[i], x[i + 1]) : 0;
    }

    @Override
    public double applyAsDouble(double[] x) {
        boolean product = kind == Kind.SUM_AND_PRODUCT;
        double sum = 0;
        double other = product ? 1 : 0;
        for (int i = 0; i < x.length; i++) {
            sum += firstTerm(x, i);
            if (second != null) {
                other = product ? other * second.of(i, x[i], 0) : other + second.of(i, x[i], 0);
            }
        }
        return outer.of(sum, other, x.length);
    }
}
