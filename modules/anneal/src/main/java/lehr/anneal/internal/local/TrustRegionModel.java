package lehr.anneal.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.internal.math.SymmetricEigen;
import lehr.anneal.internal.math.Vectors;

/** One iteration's models of cost and constraints, in coordinates that make the Lagrangian's Hessian diagonal. */
final class TrustRegionModel {
    /** Scaled constraints are tightened by this much, so that the iterates converge to a feasible point. */
    private static final double MARGIN = 1e-15;

    /** Curvatures below this share of the gradient over the radius do not shape the region. */
    private static final double FLAT = 0.05;

    /** The second-order corrections of a constrained step. */
    private static final int CORRECTIONS = 2;

    /** An inactive constraint's multiplier counts as this share of the cost's slope over its own. */
    private static final double LEAST_MULTIPLIER = 0.5;

    /** Added to slopes, so that a constant function has a scale too. */
    private static final double LEAST_SLOPE = 1e-8;

    private final List<Quadratic> models;
    private final double[] curvatures;
    private final List<HalfSpace> limits = new ArrayList<>();

    private TrustRegionModel(List<Quadratic> models, double[] curvatures, Stream<HalfSpace> bounds) {
        this.models = models;
        this.curvatures = curvatures;
        bounds.forEach(limits::add);
    }

    /** Adapts the metric to the fitted models, the cost's first. It is empty if they are not finite. */
    static Optional<TrustRegionModel> of(
            LocalProblem problem,
            Metric metric,
            double[] centre,
            List<Quadratic> fitted,
            double[] multipliers,
            double radius) {
        int n = problem.dimension();
        return SymmetricEigen.of(hessian(fitted, multipliers)).map(eigen -> {
            double[][] axes =
                    metric.adapt(eigen, FLAT * Vectors.norm(fitted.get(0).gradient()) / radius);
            return new TrustRegionModel(
                    fitted.stream().map(one -> one.along(axes)).toList(),
                    Vectors.of(n, i -> eigen.values()[i] * Vectors.dot(axes[i], axes[i])),
                    IntStream.range(0, 2 * n)
                            .mapToObj(k -> new HalfSpace(
                                    Vectors.scaled(k < n ? 1 : -1, metric.gradientOf(k % n)),
                                    -problem.room(centre, k % n, k < n))));
        });
    }

    /** The Lagrangian's. Curvature across an active constraint makes it convex, and changes no step along it. */
    private static double[][] hessian(List<Quadratic> fitted, double[] multipliers) {
        double[][] sum =
                Arrays.stream(fitted.get(0).hessian()).map(double[]::clone).toArray(double[][]::new);
        int[] active = IntStream.range(0, multipliers.length)
                .filter(k -> multipliers[k] > 0)
                .toArray();
        for (int k : active) {
            for (int i = 0; i < sum.length; i++) {
                Vectors.add(sum[i], multipliers[k], fitted.get(k + 1).hessian()[i]);
            }
        }
        double size = Vectors.norm(Vectors.of(sum.length, i -> Vectors.norm(sum[i])));
        for (int k : active) {
            double[] normal = fitted.get(k + 1).gradient();
            for (int i = 0; i < sum.length; i++) {
                Vectors.add(sum[i], size * normal[i] / (Vectors.dot(normal, normal) + Double.MIN_NORMAL), normal);
            }
        }
        return sum;
    }

    /** Keeps its steps within this side too. */
    TrustRegionModel within(Optional<HalfSpace> side) {
        side.ifPresent(limits::add);
        return this;
    }

    /** The cost's. */
    double[] gradient() {
        return models.get(0).gradient();
    }

    /** Its multipliers begin with the constraints'. */
    TrustRegionStep solve(double radius) {
        List<HalfSpace> near = limits.stream()
                .filter(one -> one.isNear(new double[curvatures.length], 2 * radius))
                .toList();
        TrustRegionStep solution = solve(new double[curvatures.length], near, radius);
        for (int k = 0; k < CORRECTIONS && models.size() > 1; k++) {
            solution = solve(solution.step, near, radius);
        }
        return solution;
    }

    /** With the constraints linearised, plus their curvature along an earlier step. */
    private TrustRegionStep solve(double[] earlier, List<HalfSpace> near, double radius) {
        Stream<HalfSpace> constraints = models.stream()
                .skip(1)
                .map(one -> new HalfSpace(one.gradient(), one.constant() + one.curvature(earlier) + MARGIN));
        return new TrustRegionStep(
                gradient(),
                curvatures,
                Stream.concat(constraints, near.stream()).toList(),
                radius);
    }

    /** Sets a penalty's weights so that the merit falls along a step toward the feasible side. */
    void adjust(Penalty penalty, double[] multipliers, double[] step) {
        double slope = Vectors.norm(gradient()) + LEAST_SLOPE;
        penalty.update(Vectors.of(
                multipliers.length,
                i -> Math.max(
                        multipliers[i],
                        LEAST_MULTIPLIER
                                * slope
                                / (Vectors.norm(models.get(i + 1).gradient()) + LEAST_SLOPE))));
        double[] before = values(new double[step.length]);
        double[] after = values(step);
        penalty.outweigh(after[0] - before[0], tightened(before), tightened(after));
    }

    double merit(Penalty penalty, double[] step) {
        return meritOf(penalty, values(step));
    }

    private double[] values(double[] step) {
        return Vectors.of(models.size(), i -> models.get(i).at(step));
    }

    /** Of a scaled cost and its constraints. */
    static double meritOf(Penalty penalty, double[] values) {
        return values[0] + penalty.of(tightened(values));
    }

    private static double[] tightened(double[] values) {
        return Vectors.of(values.length - 1, i -> values[i + 1] + MARGIN);
    }
}
