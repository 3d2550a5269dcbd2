package lehr.anneal.algorithms;

import java.util.Arrays;
import lehr.anneal.checkpoint.State;

/**
 * The shape of a chain's steps: a matrix A whose product with Gaussian numbers is a step, kept beside its inverse so
 * that it can be stretched along any direction in n² operations (Suttorp, Hansen and Igel, Machine Learning 75, 2009).
 */
final class StepShape {
    private final int size;
    private final double[][] matrix;
    private final double[][] inverse;
    private final double[] row;

    /** A round one. */
    StepShape(int size) {
        this.size = size;
        matrix = new double[size][size];
        inverse = new double[size][size];
        row = new double[size];
        for (int i = 0; i < size; i++) {
            matrix[i][i] = 1;
            inverse[i][i] = 1;
        }
    }

    void keep(State state) {
        state.keepIn(matrix);
        state.keepIn(inverse);
    }

    /** The step for these numbers. */
    void step(double[] numbers, double[] out) {
        multiply(matrix, numbers, out);
    }

    /** The numbers that give this step. */
    void numbers(double[] step, double[] out) {
        multiply(inverse, step, out);
    }

    /** Makes the covariance keep times itself, plus add times the square of a step, given with its numbers. */
    void stretch(double keep, double add, double[] step, double[] numbers) {
        double squares = dot(numbers, numbers);
        if (!(squares > 1e-100)) {
            return;
        }
        double scale = Math.sqrt(keep);
        double along = Math.sqrt(1 + add * squares / keep);
        Arrays.fill(row, 0);
        for (int i = 0; i < size; i++) {
            combine(row, 1, numbers[i], inverse[i]);
        }
        for (int i = 0; i < size; i++) {
            combine(matrix[i], scale, scale * (along - 1) / squares * step[i], numbers);
            combine(inverse[i], 1 / scale, (1 / along - 1) / (scale * squares) * numbers[i], row);
        }
    }

    /** The deviation of the coordinate that moves most. */
    double longest() {
        return Math.sqrt(
                Arrays.stream(matrix).mapToDouble(one -> dot(one, one)).max().orElse(0));
    }

    static double dot(double[] a, double[] b) {
        double even = 0;
        double odd = a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1];
        for (int i = 0; i + 1 < a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd;
    }

    static void combine(double[] target, double keep, double add, double[] other) {
        for (int i = 0; i < target.length; i++) {
            target[i] = keep * target[i] + add * other[i];
        }
    }

    private static void multiply(double[][] by, double[] vector, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = dot(by[i], vector);
        }
    }
}
