package lehr.files.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import lehr.files.InputException;
import net.objecthunter.exp4j.Expression;
import net.objecthunter.exp4j.ExpressionBuilder;
import net.objecthunter.exp4j.function.Function;

/** A user's arithmetic formula. It is parsed, never compiled or run as code. Safe to share between threads. */
public final class Formula {
    private static final int LONGEST = 100_000;
    private static final int MOST_NAMES_SHOWN = 12;

    private final Expression expression;
    private final List<String> variables;

    /**
     * Parses a formula with the usual operators and functions, min and max among them.
     *
     * @throws IllegalArgumentException if it is malformed or names anything but these variables
     */
    public Formula(String text, List<String> variables) {
        if (text.length() > LONGEST) {
            throw new IllegalArgumentException("the formula is longer than the limit of " + LONGEST + " characters");
        }
        this.variables = List.copyOf(variables);
        try {
            expression = new ExpressionBuilder(
                            text.toLowerCase(Locale.ROOT).replaceAll("\\s", " ").replace("**", "^"))
                    .variables(Set.copyOf(variables))
                    .functions(binary("min", Math::min), binary("max", Math::max), naturalLogarithm())
                    .implicitMultiplication(false)
                    .build();
            evaluate(new double[variables.size()]);
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(
                    "cannot read the formula " + InputException.quote(text)
                            + (e.getMessage() == null ? "" : " (" + InputException.quote(e.getMessage()) + ")")
                            + "; expected arithmetic in "
                            + variables.stream()
                                    .limit(MOST_NAMES_SHOWN)
                                    .collect(Collectors.joining(
                                            ", ", "", variables.size() > MOST_NAMES_SHOWN ? ", ..." : "")),
                    e);
        }
    }

    /** Its value for these values of the variables, in their order; NaN after a division by zero. */
    public synchronized double evaluate(double... values) {
        for (int i = 0; i < values.length; i++) {
            expression.setVariable(variables.get(i), values[i]);
        }
        try {
            return expression.evaluate();
        } catch (ArithmeticException e) {
            return Double.NaN;
        }
    }

    private static Function naturalLogarithm() {
        return new Function("ln", 1) {
            @Override
            public double apply(double... arguments) {
                return Math.log(arguments[0]);
            }
        };
    }

    private static Function binary(String name, DoubleBinaryOperator operator) {
        return new Function(name, 2) {
            @Override
            public double apply(double... arguments) {
                return operator.applyAsDouble(arguments[0], arguments[1]);
            }
        };
    }
}
