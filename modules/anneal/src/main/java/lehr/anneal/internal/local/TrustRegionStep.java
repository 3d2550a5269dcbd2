package lehr.anneal.internal.local;

import java.util.Arrays;
import java.util.List;
import lehr.anneal.internal.math.Vectors;

/**
 * The minimum of a quadratic with a diagonal Hessian, within a ball and some half-spaces. The Hessian is shifted until
 * the step fits the ball (Moré and Sorensen, 1983). Half-spaces out of reach are relaxed, as in the method of Byrd and
 * Omojokun.
 */
final class TrustRegionStep {
    /** The share of the radius that may go to reaching the half-spaces. */
    private static final double NORMAL_SHARE = 0.8;

    private static final double LENGTH_TOLERANCE = 0.05;
    private static final int MOST_BISECTIONS = 20;

    /** The range of shifts, as multiples of the gradient's length over the radius. */
    private static final double LEAST_SHIFT = 1e-10;

    private static final double LARGEST_SHIFT = 10;

    /** A half-space is active if the step ends within this share of its length from the edge. */
    private static final double ACTIVE = 0.1;

    /** This slack keeps an equality's two sides, which cancel but for rounding, from getting vast multipliers. */
    private static final double SLACK = 1e-7;

    double[] step;

    private final double[] gradient;
    private final double[] curvatures;
    private final List<HalfSpace> limits;

    TrustRegionStep(double[] gradient, double[] curvatures, List<HalfSpace> halfSpaces, double radius) {
        this.gradient = gradient;
        this.curvatures = curvatures;
        limits = withinReach(halfSpaces, radius);
        step = new double[gradient.length];
        double convex = Math.max(0, -Arrays.stream(curvatures).min().orElseThrow());
        // A constant cost leaves the half-spaces to be met.
        double unit = Math.max(Vectors.norm(gradient) / radius, 1e-30);
        double low = LEAST_SHIFT * unit;
        double high = LARGEST_SHIFT * unit;
        if (solve(convex + low) <= radius) {
            return;
        }
        for (int i = 0; i < MOST_BISECTIONS; i++) {
            double middle = Math.sqrt(low * high);
            double length = solve(convex + middle);
            if (Math.abs(length - radius) < LENGTH_TOLERANCE * radius) {
                return;
            }
            low = length > radius ? middle : low;
            high = length > radius ? high : middle;
        }
    }

    private List<HalfSpace> withinReach(List<HalfSpace> halfSpaces, double radius) {
        double[] origin = new double[gradient.length];
        if (halfSpaces.stream().allMatch(one -> one.contains(origin))) {
            return halfSpaces;
        }
        double share = 0;
        for (int i = 0; i < Subproblem.RELAXATIONS.length && share == 0; i++) {
            ActiveSetQp nearest = nearest(origin, relaxed(halfSpaces, Subproblem.RELAXATIONS[i]));
            double reach = Math.min(1, NORMAL_SHARE * radius / Vectors.norm(nearest.point));
            share = nearest.feasible ? reach * Subproblem.RELAXATIONS[i] : 0;
        }
        return relaxed(halfSpaces, share);
    }

    private static List<HalfSpace> relaxed(List<HalfSpace> halfSpaces, double share) {
        return halfSpaces.stream().map(one -> one.relaxed(share)).toList();
    }

    /** Returns the step's length. */
    private double solve(double shift) {
        int n = gradient.length;
        double[] free = Vectors.of(n, i -> -gradient[i] / (curvatures[i] + shift));
        if (limits.stream().allMatch(one -> one.contains(free))) {
            step = free;
        } else {
            double[] roots = Vectors.of(n, i -> Math.sqrt(curvatures[i] + shift));
            ActiveSetQp solved = nearest(
                    Vectors.of(n, i -> free[i] * roots[i]),
                    limits.stream()
                            .map(one -> new HalfSpace(Vectors.of(n, i -> one.normal()[i] / roots[i]), one.offset()))
                            .toList());
            step = Vectors.of(n, i -> solved.point[i] / roots[i]);
        }
        return Vectors.norm(step);
    }

    /**
     * For each half-space, the least-squares multiplier if the step ends on its edge, and else 0. Those of the shifted
     * problem would grow with the shift, and the shift with them.
     */
    double[] multipliers() {
        double[] none = new double[gradient.length];
        double length = Vectors.norm(step);
        return nearest(
                        Vectors.scaled(-1, gradient),
                        limits.stream()
                                .map(one -> new HalfSpace(
                                        one.isNear(step, ACTIVE * length) ? one.normal() : none,
                                        -SLACK * Vectors.norm(one.normal()) * Vectors.norm(gradient)))
                                .toList())
                .multipliers;
    }

    /** The point of the half-spaces that is nearest to a centre. */
    static ActiveSetQp nearest(double[] centre, List<HalfSpace> halfSpaces) {
        return new ActiveSetQp(
                centre,
                halfSpaces.stream().map(HalfSpace::normal).toArray(double[][]::new),
                halfSpaces.stream().mapToDouble(HalfSpace::offset).toArray());
    }
}
