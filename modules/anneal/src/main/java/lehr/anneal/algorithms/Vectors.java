package lehr.anneal.algorithms;

/** The vector operations of {@link CovarianceFactor} and its users. That class says why no library does them. */
final class Vectors {
    private Vectors() {}

    /** The dot product, in two partial sums that the processor can overlap. */
    static double dot(double[] a, double[] b) {
        double even = 0;
        double odd = a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1];
        for (int i = 0; i + 1 < a.length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd;
    }

    /** Sets the target to a times itself plus b times the other. */
    static void combine(double[] target, double a, double b, double[] other) {
        for (int i = 0; i < target.length; i++) {
            target[i] = a * target[i] + b * other[i];
        }
    }
}
