package lehr.aircraft.internal.competition;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lehr.files.internal.formula.Formula;

/** A number or a formula of a case file. Immutable. */
public final class Expression {
    /** A limit that is not given. */
    public static final Expression NONE = of(Double.POSITIVE_INFINITY);

    private final ToDoubleFunction<double[]> function;
    private final int[] used;

    /** A formula over a list of named quantities. */
    public Expression(Formula formula) {
        this(formula::evaluate, formula.variables().toArray());
    }

    private Expression(ToDoubleFunction<double[]> function, int[] used) {
        this.function = function;
        this.used = used;
    }

    public static Expression of(double constant) {
        return new Expression(values -> constant, new int[0]);
    }

    public boolean isConstant() {
        return used.length == 0;
    }

    /** The indices of the quantities that it names. */
    public IntStream used() {
        return Arrays.stream(used);
    }

    /** Its value, once each quantity that it names has been put in its place among the values. */
    public double evaluate(double[] values, IntConsumer fill) {
        for (int index : used) {
            fill.accept(index);
        }
        return function.applyAsDouble(values);
    }
}
