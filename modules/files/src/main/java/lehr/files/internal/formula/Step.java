package lehr.files.internal.formula;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** One instruction of a formula in postfix order. */
@FunctionalInterface
interface Step {
    /** Works on the top of a stack of this size, and returns its new size. */
    int apply(double[] stack, int size, double[] variables);

    static Step constant(double value) {
        return (stack, size, variables) -> {
            stack[size] = value;
            return size + 1;
        };
    }

    static Step variable(int index) {
        return (stack, size, variables) -> {
            stack[size] = variables[index];
            return size + 1;
        };
    }

    static Step unary(DoubleUnaryOperator function) {
        return (stack, size, variables) -> {
            stack[size - 1] = function.applyAsDouble(stack[size - 1]);
            return size;
        };
    }

    static Step binary(DoubleBinaryOperator function) {
        return (stack, size, variables) -> {
            stack[size - 2] = function.applyAsDouble(stack[size - 2], stack[size - 1]);
            return size - 1;
        };
    }
}
