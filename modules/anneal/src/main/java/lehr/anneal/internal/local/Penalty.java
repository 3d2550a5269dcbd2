package lehr.anneal.internal.local;

import java.util.Arrays;
import lehr.anneal.internal.math.Vectors;

/** The l1 penalty on violated constraints, whose weights follow the multipliers by Powell's rule (1978). */
final class Penalty {
    /** A constraint's weight is at least this multiple of its multiplier. */
    private static final double FACTOR = 1.5;

    private static final double MOST_GROWTH = 10;

    private final double[] weights;

    Penalty(int constraints) {
        weights = new double[constraints];
    }

    void update(double[] multipliers) {
        Arrays.setAll(weights, i -> {
            double needed = FACTOR * multipliers[i];
            return Math.max(needed, (weights[i] + needed) / 2);
        });
    }

    /** Raises all weights until a step that lessens the violations gains twice what it adds to the cost. */
    void outweigh(double rise, double[] before, double[] after) {
        double lessened = of(before) - of(after);
        if (lessened > 0 && lessened < 2 * rise) {
            Arrays.setAll(weights, i -> weights[i] * Math.min(MOST_GROWTH, 2 * rise / lessened));
        }
    }

    double of(double[] constraints) {
        return Vectors.dot(weights, Vectors.of(constraints.length, i -> Math.max(0, constraints[i])));
    }
}
