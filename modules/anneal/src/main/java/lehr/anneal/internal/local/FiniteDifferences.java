package lehr.anneal.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.internal.math.Vectors;

/**
 * Gradients by finite differences, with steps that balance the truncation error against the function's noise (Berahas,
 * Byrd and Nocedal, SIAM Journal on Optimization 29, 2019).
 */
final class FiniteDifferences {
    private static final double LONGEST_STEP = 0.05;
    private static final double LEAST_CONSTRAINED_CURVATURE = 0.1;

    /** The evenly spaced points beside the current one from which the noise is estimated. */
    private static final int NOISE_POINTS = 5;

    /** The spacing grows by this factor while neighbouring values are equal. */
    private static final double SPACING_GROWTH = 30;

    private final LocalProblem problem;
    private double noise;
    private double[] steps;
    private boolean central;

    FiniteDifferences(LocalProblem problem) {
        this.problem = problem;
        steps = new double[problem.dimension()];
    }

    /** The error of the scaled cost at a point. */
    double error(Sample at) {
        return Math.max(noise, problem.roundingError(at, 0));
    }

    /** Changes to central differences. Returns false if it has done so before. */
    boolean refine() {
        boolean was = central;
        central = true;
        return !was;
    }

    /** The gradients of the scaled cost and constraints, as rows, given the Hessian's diagonal. */
    double[][] gradients(Sample at, double[] curvatures) {
        int n = problem.dimension();
        double error = error(at);
        double constraintError = IntStream.range(1, at.values().length)
                .mapToDouble(i -> Math.max(0x1p-52, problem.roundingError(at, i)))
                .max()
                .orElse(0);
        // Places that are left over in the last batch serve for central differences.
        int both = central ? n : Math.min(n, Vectors.roundedUp(n, problem.batchSize) - n);
        steps = Vectors.of(n, j -> {
            // The Lagrangian may be flat where a constraint is not.
            double curvature =
                    at.values().length > 1 ? Math.max(LEAST_CONSTRAINED_CURVATURE, curvatures[j]) : curvatures[j];
            double forward = Math.max(2 * Math.sqrt(error / curvature), Math.sqrt(constraintError));
            double step = j < both ? Math.min(10 * forward, Math.cbrt(forward * forward)) : forward;
            return Math.max(Math.min(LONGEST_STEP, step), problem.resolution(at.x(), j));
        });
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k < n + both; k++) {
            points.add(probe(at, k % n, k >= n));
        }
        List<Sample> samples = problem.evaluate(points);
        double[][] gradients = new double[at.values().length][n];
        for (int j = 0; j < n; j++) {
            Sample ahead = samples.get(j);
            Sample behind = j < both ? samples.get(n + j) : at;
            if (!ahead.isFinite() && j >= both) {
                behind = problem.evaluate(List.of(probe(at, j, true))).get(0);
            }
            differentiate(behind.isFinite() ? behind : at, ahead.isFinite() ? ahead : at, j, gradients);
        }
        return gradients;
    }

    /** The first probe goes up, unless the bound is in the way. */
    private double[] probe(Sample at, int j, boolean second) {
        boolean up = problem.room(at.x(), j, true) >= steps[j];
        return problem.movedAlong(at.x(), j, up == second ? -steps[j] : steps[j]);
    }

    private void differentiate(Sample from, Sample to, int j, double[][] gradients) {
        double distance = problem.distance(from.x(), to.x(), j);
        for (int i = 0; i < gradients.length && distance != 0; i++) {
            gradients[i][j] = (to.values()[i] - from.values()[i]) / problem.scales[i] / distance;
        }
    }

    /**
     * Estimates the cost's noise from third differences along a line (Moré and Wild, SIAM Journal on Scientific
     * Computing 33, 2011). Returns whether it is much greater than was assumed.
     */
    boolean findsNoise(Sample at) {
        double[] direction = Vectors.of(
                steps.length,
                j -> problem.isContinuous(j) ? (problem.room(at.x(), j, true) > 0.5 ? 1 : -1) * steps[j] : 0);
        int count = Vectors.roundedUp(NOISE_POINTS, problem.batchSize);
        double longest = Vectors.largestMagnitude(direction);
        for (double growth = 1; longest > 0 && growth * longest * count < 0.5; growth *= SPACING_GROWTH) {
            double spacing = growth;
            double[] costs = Stream.concat(
                            Stream.of(at),
                            problem
                                    .evaluate(IntStream.rangeClosed(1, count)
                                            .mapToObj(k -> problem.moved(at.x(), k * spacing, direction))
                                            .toList())
                                    .stream())
                    .mapToDouble(sample -> problem.scaled(sample, 0))
                    .toArray();
            if (Arrays.stream(costs).distinct().count() > count / 2) {
                double[] third =
                        Vectors.of(count - 2, k -> costs[k + 3] - 3 * costs[k + 2] + 3 * costs[k + 1] - costs[k]);
                // The squares of the four coefficients add up to 20.
                double found = Vectors.norm(third) / Math.sqrt(20.0 * third.length);
                boolean greater = Double.isFinite(found) && found > 4 * error(at);
                noise = greater ? 2 * found : noise;
                return greater;
            }
        }
        return false;
    }
}
