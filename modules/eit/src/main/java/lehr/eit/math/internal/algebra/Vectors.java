package lehr.eit.math.internal.algebra;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Arithmetic on arrays. Results are new arrays. */
public final class Vectors {
    private Vectors() {}

    /** An array of this length, entry by entry. */
    public static double[] of(int length, IntToDoubleFunction entry) {
        double[] vector = new double[length];
        Arrays.setAll(vector, entry);
        return vector;
    }

    /** The sum of the entries. */
    public static double sum(double[] vector) {
        double sum = 0;
        for (double entry : vector) {
            sum += entry;
        }
        return sum;
    }

    /** The dot product. */
    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** The distance between two points. */
    public static double distance(double[] first, double[] second) {
        double[] apart = plus(first, -1, second);
        return Math.sqrt(dot(apart, apart));
    }

    /** The first plus a multiple of the second. */
    public static double[] plus(double[] first, double scale, double[] second) {
        double[] sum = new double[first.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = first[i] + scale * second[i];
        }
        return sum;
    }

    /** A multiple. */
    public static double[] scaled(double scale, double[] vector) {
        return plus(new double[vector.length], scale, vector);
    }

    /** The elementwise product. */
    public static double[] product(double[] first, double[] second) {
        double[] product = new double[first.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = first[i] * second[i];
        }
        return product;
    }

    /** The entries at these places. */
    public static double[] pick(double[] vector, int[] places) {
        double[] picked = new double[places.length];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = vector[places[i]];
        }
        return picked;
    }

    /** The root mean square of the finite entries. */
    public static double rms(double[] vector) {
        return Math.sqrt(Arrays.stream(vector)
                .filter(Double::isFinite)
                .map(value -> value * value)
                .average()
                .orElse(0));
    }

    /** The index of the greatest entry; the first, on a tie. */
    public static int greatest(double[] vector) {
        int best = 0;
        for (int i = 1; i < vector.length; i++) {
            best = vector[i] > vector[best] ? i : best;
        }
        return best;
    }

    /** A random index, in proportion to these weights. */
    public static int drawn(double[] weights, UniformRandomProvider random) {
        double left = random.nextDouble() * Arrays.stream(weights).sum();
        int index = 0;
        while ((left -= weights[index]) >= 0 && index + 1 < weights.length) {
            index++;
        }
        return index;
    }

    /** Independent standard normal numbers. */
    public static double[] normal(int length, UniformRandomProvider random) {
        ZigguratSampler.NormalizedGaussian gaussian = ZigguratSampler.NormalizedGaussian.of(random);
        return of(length, i -> gaussian.sample());
    }

    /** The median of the finite values, the upper one for an even count; NaN if there are none. */
    public static double median(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
