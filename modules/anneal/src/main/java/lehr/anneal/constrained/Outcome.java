package lehr.anneal.constrained;

import java.util.Arrays;
import java.util.List;

/**
 * What one evaluation gives.
 *
 * @param cost to be minimised
 * @param constraints each at most 0 where the point is feasible; as many at every point
 */
public record Outcome(double cost, List<Double> constraints) {

    /** A cost, and any constraints. */
    public static Outcome of(double cost, double... constraints) {
        return new Outcome(
                cost,
                constraints.length == 0
                        ? List.of()
                        : Arrays.stream(constraints).boxed().toList());
    }

    /** The sum of the constraints that are above 0. */
    public double violation() {
        double sum = 0;
        for (double constraint : constraints) {
            sum += Math.max(0, constraint);
        }
        return sum;
    }

    /** Whether every constraint holds. */
    public boolean feasible() {
        return violation() == 0;
    }

    boolean isFinite() {
        return Double.isFinite(cost) && Double.isFinite(violation());
    }
}
