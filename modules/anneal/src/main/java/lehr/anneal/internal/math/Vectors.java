package lehr.anneal.internal.math;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Vector operations on plain arrays. At these sizes they are faster than EJML's, and their order of sums is fixed. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    /** The dot product of the first elements, in two partial sums that the processor can overlap. */
    public static double dot(double[] a, double[] b, int length) {
        double even = 0;
        double odd = length % 2 == 0 ? 0 : a[length - 1] * b[length - 1];
        for (int i = 0; i + 1 < length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd;
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    /** Sets the target to a times itself plus b times the other. */
    public static void combine(double[] target, double a, double b, double[] other) {
        for (int i = 0; i < target.length; i++) {
            target[i] = a * target[i] + b * other[i];
        }
    }

    /** Adds a multiple of the other, which may be longer, to the target. */
    public static void add(double[] target, double factor, double[] other) {
        for (int i = 0; i < target.length; i++) {
            target[i] += factor * other[i];
        }
    }

    public static double[] scaled(double factor, double[] a) {
        double[] scaled = new double[a.length];
        add(scaled, factor, a);
        return scaled;
    }

    /** A new vector. */
    public static double[] of(int length, IntToDoubleFunction element) {
        double[] vector = new double[length];
        Arrays.setAll(vector, element);
        return vector;
    }

    /** The product of a matrix, given by its rows, and a vector. */
    public static double[] times(double[][] rows, double[] vector) {
        return of(rows.length, i -> dot(rows[i], vector));
    }

    /** The sum of the rows, each times its weight. */
    public static double[] weightedSum(double[][] rows, double[] weights) {
        double[] sum = new double[rows[0].length];
        for (int i = 0; i < weights.length; i++) {
            combine(sum, 1, weights[i], rows[i]);
        }
        return sum;
    }

    public static double largestMagnitude(double[] a) {
        double largest = 0;
        for (double value : a) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** The indices, by ascending value. Equal values keep their order. */
    public static int[] order(double[] values) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .mapToInt(i -> i)
                .toArray();
    }

    /** The least multiple of the unit that is at least the count. */
    public static int roundedUp(int count, int unit) {
        return (count + unit - 1) / unit * unit;
    }
}
