package lehr.anneal.internal.local;

import java.util.Arrays;
import java.util.List;
import lehr.anneal.internal.math.Vectors;

/**
 * Gaussian-process regression with a polynomial kernel, for a function's gradient and Hessian at a centre. Without its
 * higher terms and noise it is the interpolation of least Frobenius norm (Powell, 2004). Those terms take up what a
 * quadratic cannot fit, so that distant, close or rough points do no harm.
 */
final class KernelRegression {
    /**
     * The kernel's parameters.
     *
     * @param length the distance over which the Hessian changes by its own size
     * @param noise the noise, as a share of the quadratic term at the points' usual distance
     */
    record Smoothness(double length, double noise) {}

    /**
     * The steps from the centre to the points.
     *
     * @param scale their usual length
     * @param steps in that unit
     * @param products the lower triangle of their dot products
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    record Design(double scale, double[][] steps, double[][] products) {
        static Design of(List<double[]> steps, double scale) {
            double[][] scaled =
                    steps.stream().map(step -> Vectors.scaled(1 / scale, step)).toArray(double[][]::new);
            double[][] products = new double[scaled.length][];
            Arrays.setAll(products, i -> Vectors.times(Arrays.copyOf(scaled, i + 1), scaled[i]));
            return new Design(scale, scaled, products);
        }
    }

    /** Variances over the quadratic term's: of the linear one, which is all but free, and of a multiple of |s|². */
    private static final double LINEAR = 1e4;

    private static final double ISOTROPIC = 0.3;

    /** The same for the quartic term, and for independent errors of third and fifth order, at a length of 1. */
    private static final double QUARTIC = 0.4;

    private static final double THIRD_ORDER = 3e-3;
    private static final double FIFTH_ORDER = 3e-4;

    private static final double JITTER = 1e-13;

    final Smoothness smoothness;
    private final Design design;

    /**
     * The Cholesky factor of the covariance of the changes from the centre's value. Close points make that singular to
     * rounding, where EJML's factorisation would stop, so this one keeps each pivot above the jitter.
     */
    private final double[][] factor;

    KernelRegression(Design design, Smoothness smoothness) {
        this.design = design;
        this.smoothness = smoothness;
        double[][] products = design.products();
        double cubic = Math.pow(design.scale() / smoothness.length(), 2);
        double quartic = QUARTIC * cubic * cubic;
        double noise = smoothness.noise() * smoothness.noise();
        factor = new double[products.length][];
        for (int i = 0; i < factor.length; i++) {
            double[] row = new double[i + 1];
            double q = products[i][i];
            for (int j = 0; j <= i; j++) {
                double t = products[i][j];
                row[j] = noise + ISOTROPIC * q * products[j][j] + t * (LINEAR + t * (1 + t * (cubic + t * quartic)));
            }
            double jitter = JITTER * row[i];
            row[i] += jitter + noise + q * q * q * cubic * (THIRD_ORDER + FIFTH_ORDER * q * q * cubic * cubic);
            substitute(row, i);
            row[i] = Math.sqrt(Math.max(jitter, row[i] - Vectors.dot(row, row, i)));
            factor[i] = row;
        }
    }

    /** Forward substitution with the factor's first rows. */
    private void substitute(double[] right, int rows) {
        for (int i = 0; i < rows; i++) {
            right[i] = (right[i] - Vectors.dot(factor[i], right, i)) / factor[i][i];
        }
    }

    /** The gradient's prior is flat, so it takes up a degree of freedom for each coordinate. */
    private int degreesOfFreedom() {
        return Math.max(1, factor.length - design.steps()[0].length);
    }

    /** The likeliest size of the quadratic term. */
    private double amplitude(double[] changes) {
        double[] white = changes.clone();
        substitute(white, white.length);
        return Vectors.norm(white) / Math.sqrt(degreesOfFreedom());
    }

    /** The logarithm of the restricted marginal likelihood, up to a constant. */
    double logLikelihood(double[] changes) {
        return -degreesOfFreedom() * Math.log(amplitude(changes))
                - Arrays.stream(factor)
                        .mapToDouble(row -> Math.log(row[row.length - 1]))
                        .sum();
    }

    /** The standard deviation of the noise. */
    double noise(double[] changes) {
        return amplitude(changes) * smoothness.noise();
    }

    /** The posterior mean to second order, given the centre's value and each point's change from it. */
    Quadratic quadratic(double value, double[] changes) {
        double[] weights = changes.clone();
        substitute(weights, weights.length);
        for (int i = weights.length - 1; i >= 0; i--) {
            weights[i] /= factor[i][i];
            for (int j = 0; j < i; j++) {
                weights[j] -= weights[i] * factor[i][j];
            }
        }
        double[][] steps = design.steps();
        int n = steps[0].length;
        double[][] hessian = new double[n][n];
        for (int k = 0; k < steps.length; k++) {
            double weight = 2 * weights[k] / (design.scale() * design.scale());
            for (int i = 0; i < n; i++) {
                Vectors.add(hessian[i], weight * steps[k][i], steps[k]);
                hessian[i][i] += ISOTROPIC * weight * design.products()[k][k];
            }
        }
        return new Quadratic(
                value
                        + smoothness.noise()
                                * smoothness.noise()
                                * Arrays.stream(weights).sum(),
                Vectors.scaled(LINEAR / design.scale(), Vectors.weightedSum(steps, weights)),
                hessian);
    }
}
