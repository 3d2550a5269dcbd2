package lehr.files.internal.formula;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** One instruction of a formula in postfix order. */
interface Step {
    /** Works on the top of a stack of this size, and returns its new size. */
    int apply(double[] stack, int size, double[] variables);

    /** The same for many rows at once. Each entry and each variable has a value for every row. */
    int applyAll(double[][] stack, int size, double[][] variables);

    record Constant(double value) implements Step {
        @Override
        public int apply(double[] stack, int size, double[] variables) {
            stack[size] = value;
            return size + 1;
        }

        @Override
        public int applyAll(double[][] stack, int size, double[][] variables) {
            Arrays.fill(stack[size], value);
            return size + 1;
        }
    }

    record Variable(int index) implements Step {
        @Override
        public int apply(double[] stack, int size, double[] variables) {
            stack[size] = variables[index];
            return size + 1;
        }

        @Override
        public int applyAll(double[][] stack, int size, double[][] variables) {
            System.arraycopy(variables[index], 0, stack[size], 0, stack[size].length);
            return size + 1;
        }
    }

    record Unary(DoubleUnaryOperator function) implements Step {
        @Override
        public int apply(double[] stack, int size, double[] variables) {
            stack[size - 1] = function.applyAsDouble(stack[size - 1]);
            return size;
        }

        @Override
        public int applyAll(double[][] stack, int size, double[][] variables) {
            double[] top = stack[size - 1];
            for (int i = 0; i < top.length; i++) {
                top[i] = function.applyAsDouble(top[i]);
            }
            return size;
        }
    }

    record Binary(DoubleBinaryOperator function) implements Step {
        @Override
        public int apply(double[] stack, int size, double[] variables) {
            stack[size - 2] = function.applyAsDouble(stack[size - 2], stack[size - 1]);
            return size - 1;
        }

        @Override
        public int applyAll(double[][] stack, int size, double[][] variables) {
            double[] left = stack[size - 2];
            for (int i = 0; i < left.length; i++) {
                left[i] = function.applyAsDouble(left[i], stack[size - 1][i]);
            }
            return size - 1;
        }
    }

    /** An operator, by its sign. A switch costs less than a call that could be to any function. */
    record Arithmetic(char sign) implements Step {
        @Override
        public int apply(double[] stack, int size, double[] variables) {
            stack[size - 2] = of(stack[size - 2], stack[size - 1]);
            return size - 1;
        }

        @Override
        public int applyAll(double[][] stack, int size, double[][] variables) {
            double[] left = stack[size - 2];
            double[] right = stack[size - 1];
            for (int i = 0; i < left.length; i++) {
                left[i] = of(left[i], right[i]);
            }
            return size - 1;
        }

        private double of(double a, double b) {
            return switch (sign) {
                case '+' -> a + b;
                case '-' -> a - b;
                case '*' -> a * b;
                case '/' -> Functions.divide(a, b);
                case '%' -> a % b;
                default -> Functions.power(a, b);
            };
        }
    }

    /** The second of three values if the first is positive, and else the third. */
    record Conditional() implements Step {
        @Override
        public int apply(double[] stack, int size, double[] variables) {
            stack[size - 3] = of(stack[size - 3], stack[size - 2], stack[size - 1]);
            return size - 2;
        }

        @Override
        public int applyAll(double[][] stack, int size, double[][] variables) {
            Arrays.setAll(stack[size - 3], i -> of(stack[size - 3][i], stack[size - 2][i], stack[size - 1][i]));
            return size - 2;
        }

        private static double of(double condition, double then, double otherwise) {
            return Double.isNaN(condition) ? condition : condition > 0 ? then : otherwise;
        }
    }
}
