package lehr.anneal.internal.local;

import java.util.stream.IntStream;
import lehr.anneal.internal.math.Vectors;

/**
 * A point's coordinates, with the cost and then the constraints there.
 *
 * @param x its coordinates
 * @param values the cost, and each constraint, which is at most 0 where it holds
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Sample(double[] x, double[] values) {
    public double cost() {
        return values[0];
    }

    public boolean isFinite() {
        return Double.isFinite(Vectors.largestMagnitude(values));
    }

    public boolean isFeasible() {
        return IntStream.range(1, values.length).allMatch(i -> values[i] <= 0);
    }
}
