package lehr.anneal.algorithms;

import java.util.Arrays;
import java.util.Optional;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.math.SymmetricEigen;
import lehr.anneal.internal.math.Vectors;

/**
 * The search distribution of CMA-ES and its update, with negative weights and the default parameters of Hansen's
 * tutorial (arXiv:1604.00772). Hipparchus' CMA-ES hides its state, so it can be neither screened nor checkpointed.
 */
final class CmaDistribution {
    /** The eigenvalues are kept within this ratio. */
    private static final double MAX_CONDITION = 1e16;

    final double[] mean;
    double stepSize;

    private final int n;
    private final double[] weights;
    private final double muEff;
    private final double stepPathRate;
    private final double pathRate;
    private final double rankOneRate;
    private final double rankMuRate;
    private final double[] stepPath;
    private final double[] path;
    private final double[][] covariance;

    /** The eigenvectors as rows, and the roots of the eigenvalues. */
    private final double[][] axes;

    private final double[] lengths;
    private long generation;

    CmaDistribution(double[] mean, double stepSize, int population) {
        this.mean = mean.clone();
        this.stepSize = stepSize;
        n = mean.length;
        weights = Vectors.of(population, k -> Math.log((population + 1) / 2.0 / (k + 1)));
        double[] positive = Arrays.stream(weights).filter(weight -> weight > 0).toArray();
        double[] negative = Arrays.stream(weights).filter(weight -> weight < 0).toArray();
        muEff = effectiveSize(positive);
        stepPathRate = (muEff + 2) / (n + muEff + 3);
        pathRate = (4 + muEff / n) / (n + 4 + 2 * muEff / n);
        rankOneRate = 2 / (Math.pow(n + 1.3, 2) + muEff);
        rankMuRate = Math.min(1 - rankOneRate, 2 * (muEff - 1.75 + 1 / muEff) / (Math.pow(n + 2, 2) + muEff));
        double negativeSum = Math.min(
                Math.min(1 + rankOneRate / rankMuRate, 1 + 2 * effectiveSize(negative) / (muEff + 2)),
                (1 - rankOneRate - rankMuRate) / (n * rankMuRate));
        double up = 1 / Arrays.stream(positive).sum();
        double down = -negativeSum / Arrays.stream(negative).sum();
        Arrays.setAll(weights, k -> weights[k] * (weights[k] > 0 ? up : down));
        stepPath = new double[n];
        path = new double[n];
        covariance = new double[n][n];
        axes = new double[n][n];
        lengths = Vectors.of(n, i -> 1);
        for (int i = 0; i < n; i++) {
            covariance[i][i] = 1;
            axes[i][i] = 1;
        }
    }

    private static double effectiveSize(double[] weights) {
        return Math.pow(Arrays.stream(weights).sum(), 2) / Vectors.dot(weights, weights);
    }

    void keep(State state) {
        state.keepIn(mean, stepPath, path, lengths);
        state.keepIn(covariance);
        state.keepIn(axes);
        stepSize = state.keep(stepSize);
        generation = state.keep(generation);
    }

    long generation() {
        return generation;
    }

    /** The standard deviation of one coordinate. */
    double deviation(int i) {
        return stepSize * Math.sqrt(covariance[i][i]);
    }

    double maxDeviation() {
        return stepSize * Vectors.largestMagnitude(lengths);
    }

    /** The point for a standard normal vector. */
    double[] point(double[] z) {
        double[] point = mean.clone();
        for (int k = 0; k < n; k++) {
            Vectors.combine(point, 1, stepSize * lengths[k] * z[k], axes[k]);
        }
        return point;
    }

    /** The inverse of {@link #point}. */
    double[] whitened(double[] point) {
        double[] away = Vectors.of(n, i -> point[i] - mean[i]);
        return Vectors.of(n, k -> Vectors.dot(axes[k], away) / (stepSize * lengths[k]));
    }

    /** Learns from a generation's points and their standard normal vectors, best first. */
    void update(double[][] points, double[][] z) {
        double[][] steps = new double[points.length][];
        Arrays.setAll(steps, k -> Vectors.of(n, i -> (points[k][i] - mean[i]) / stepSize));
        double[] selected = Arrays.copyOf(weights, weights.length / 2);
        double[] shift = Vectors.weightedSum(steps, selected);
        Vectors.combine(mean, 1, stepSize, shift);
        double stepVariance = stepPathRate * (2 - stepPathRate);
        Vectors.combine(
                stepPath,
                1 - stepPathRate,
                Math.sqrt(stepVariance * muEff),
                Vectors.weightedSum(axes, Vectors.weightedSum(z, selected)));
        generation++;
        double length = Vectors.norm(stepPath) / (Math.sqrt(n) * (1 - 1 / (4.0 * n) + 1 / (21.0 * n * n)));
        boolean stalled = length / Math.sqrt(1 - Math.pow(1 - stepPathRate, 2.0 * generation)) > 1.4 + 2.0 / (n + 1);
        double pathVariance = pathRate * (2 - pathRate);
        Vectors.combine(path, 1 - pathRate, stalled ? 0 : Math.sqrt(pathVariance * muEff), shift);
        double kept = 1
                - rankOneRate * (stalled ? 1 - pathVariance : 1)
                - rankMuRate * Arrays.stream(weights).sum();
        double[] rates = Vectors.of(
                weights.length,
                k -> rankMuRate * weights[k] * (weights[k] > 0 ? 1 : n / (Vectors.dot(z[k], z[k]) + 1e-12)));
        for (int i = 0; i < n; i++) {
            Vectors.combine(covariance[i], kept, rankOneRate * path[i], path);
            for (int k = 0; k < steps.length; k++) {
                Vectors.combine(covariance[i], 1, rates[k] * steps[k][i], steps[k]);
            }
        }
        double damping = 1 + stepPathRate + 2 * Math.max(0, Math.sqrt((muEff - 1) / (n + 1)) - 1);
        stepSize *= Math.exp(Math.min(1, stepPathRate / damping * (length - 1)));
        // The covariance changes slowly, so its n³ decomposition is not needed in every generation.
        if (generation % (1 + (long) (Math.max(0.5, n / 60.0) / (n * (rankOneRate + rankMuRate)))) == 0) {
            decompose();
        }
    }

    /** Scales the distribution along one coordinate. */
    void widen(int i, double factor) {
        for (int j = 0; j < n; j++) {
            covariance[i][j] *= factor;
            covariance[j][i] *= factor;
        }
    }

    private void decompose() {
        Optional<SymmetricEigen> eigen = SymmetricEigen.of(covariance);
        if (eigen.isEmpty()) {
            stepSize = 0;
            return;
        }
        double[] values = eigen.get().values();
        double least = Vectors.largestMagnitude(values) / MAX_CONDITION;
        for (int k = 0; k < n; k++) {
            lengths[k] = Math.sqrt(Math.max(least, values[k]));
            axes[k] = eigen.get().vectors()[k];
        }
    }
}
