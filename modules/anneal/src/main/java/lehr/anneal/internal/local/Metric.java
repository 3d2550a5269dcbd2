package lehr.anneal.internal.local;

import java.util.Arrays;
import java.util.stream.IntStream;
import lehr.anneal.internal.math.SymmetricEigen;
import lehr.anneal.internal.math.Vectors;

/** The coordinates in which a trust region is a ball. They follow the Hessian, so that it lies along a valley. */
final class Metric {
    /** One adaptation sees curvatures within this ratio. */
    private static final double MOST_CONDITION = 20;

    /** The power of a curvature by which its axis shrinks: this over the dimension, and at most the second. */
    private static final double RATE = 0.3;

    private static final double MOST_RATE = 0.25;

    private final LocalProblem problem;

    /** Each axis as a step in shares of the ranges, and the rows that give a step's coordinates. */
    private double[][] axes;

    private double[][] dual;

    Metric(LocalProblem problem) {
        this.problem = problem;
        int n = problem.dimension();
        axes = IntStream.range(0, n)
                .mapToObj(i -> Vectors.of(n, j -> i == j ? 1 : 0))
                .toArray(double[][]::new);
        dual = axes;
    }

    double[] step(double[] from, double[] to) {
        return Vectors.times(dual, problem.step(from, to));
    }

    /** The point after a step, clamped to the bounds. */
    double[] moved(double[] x, double[] step) {
        return problem.moved(x, 1, Vectors.weightedSum(axes, step));
    }

    /** The gradient of one of the problem's coordinates. */
    double[] gradientOf(int coordinate) {
        return Vectors.of(axes.length, i -> axes[i][coordinate]);
    }

    /**
     * Turns the axes to a Hessian's eigenvectors, and stretches the flat ones a little, at constant volume.
     *
     * @param flat the curvature below which all count alike
     * @return the new axes in the old coordinates
     */
    double[][] adapt(SymmetricEigen hessian, double flat) {
        int n = axes.length;
        double floor = Math.max(Vectors.largestMagnitude(hessian.values()) / MOST_CONDITION, flat) + Double.MIN_NORMAL;
        double[] logs = Vectors.of(n, i -> Math.log(Math.max(floor, Math.abs(hessian.values()[i]))));
        double mean = Arrays.stream(logs).average().orElseThrow();
        double rate = Math.min(MOST_RATE, RATE * Math.sqrt(problem.batchSize) / n);
        double[][] turn = new double[n][];
        double[][] inverse = new double[n][];
        for (int i = 0; i < n; i++) {
            double stretch = Math.exp(rate * (mean - logs[i]));
            turn[i] = Vectors.scaled(stretch, hessian.vectors()[i]);
            inverse[i] = Vectors.scaled(1 / stretch, hessian.vectors()[i]);
        }
        axes = product(turn, axes);
        dual = product(inverse, dual);
        return turn;
    }

    private static double[][] product(double[][] left, double[][] right) {
        return Arrays.stream(left).map(row -> Vectors.weightedSum(right, row)).toArray(double[][]::new);
    }
}
