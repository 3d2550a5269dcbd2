package lehr.anneal.internal.local;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import lehr.anneal.internal.math.Parabola;
import lehr.anneal.internal.math.Vectors;

/** A line search by parabolic interpolation. It also extrapolates, since a trial costs less than a gradient. */
final class LineSearch {
    private static final int MOST_ROUNDS = 8;
    private static final double LARGEST_GROWTH = 8;

    /** A batch's further trials are spaced by this factor, in turn below and above its first. */
    private static final double SPACING = 2.5;

    /** The least share of a failed length that is tried next. */
    private static final double SHORTEST_BACKTRACK = 0.02;

    private final LocalProblem problem;
    private final Sample origin;
    private final double[] step;
    private final ToDoubleFunction<Sample> merit;
    private final double slope;

    /** The merit's change at each length tried. */
    private final TreeMap<Double, Double> changes = new TreeMap<>(Map.of(0.0, 0.0));

    private Sample best;
    private double bestLength;

    /** The slope is the merit's derivative along the step, and is negative. */
    LineSearch(LocalProblem problem, Sample origin, double[] step, ToDoubleFunction<Sample> merit, double slope) {
        this.problem = problem;
        this.origin = origin;
        this.step = step;
        this.merit = merit;
        this.slope = slope;
        best = origin;
    }

    /** The lowest point so far, which is the origin if no trial gained. */
    Sample best() {
        return best;
    }

    /** Whether a trial had no value. */
    boolean metFailure() {
        return changes.containsValue(Double.POSITIVE_INFINITY);
    }

    /** Tries a length, and others about it to fill the batch. Returns the first trial. */
    Sample tryLength(double length) {
        double spacing = bestLength > 0 && changes.higherKey(bestLength) != null ? 1.2 : SPACING;
        double[] lengths =
                Vectors.of(problem.batchSize, k -> length * Math.pow(spacing, k % 2 == 0 ? k / 2.0 : -(k + 1) / 2.0));
        List<Sample> trials = problem.evaluate(Arrays.stream(lengths)
                .mapToObj(one -> problem.moved(origin.x(), one, step))
                .toList());
        for (int k = 0; k < lengths.length; k++) {
            Sample trial = trials.get(k);
            double change = trial.isFinite()
                    ? merit.applyAsDouble(trial) - merit.applyAsDouble(origin)
                    : Double.POSITIVE_INFINITY;
            if (change < change(bestLength)) {
                best = trial;
                bestLength = lengths[k];
            }
            changes.put(lengths[k], change);
        }
        return trials.get(0);
    }

    /** Goes on until the interpolated minimum lies within this factor of the best length. */
    void refine(double accuracy) {
        for (int round = 1; round < MOST_ROUNDS; round++) {
            double next = bestLength == 0 ? shortened() : interpolated();
            boolean close = bestLength > 0 && next < accuracy * bestLength && next > bestLength / accuracy;
            if (close || Arrays.equals(problem.moved(origin.x(), next, step), best.x())) {
                return;
            }
            double before = bestLength;
            tryLength(next);
            if (before > 0 && bestLength == before) {
                return;
            }
        }
    }

    private double shortened() {
        double shortest = Objects.requireNonNull(changes.higherKey(0.0));
        return Double.isFinite(change(shortest))
                ? Math.max(SHORTEST_BACKTRACK * shortest, Math.min(0.5 * shortest, fromSlope(shortest)))
                : 0.3 * shortest;
    }

    private double interpolated() {
        Double above = changes.higherKey(bestLength);
        double below = Objects.requireNonNull(changes.lowerKey(bestLength));
        if (above == null || !Double.isFinite(change(above))) {
            double limit = above == null ? LARGEST_GROWTH * bestLength : (bestLength + above) / 2;
            return Math.min(limit, fromSlope(bestLength));
        }
        if (below == 0 && above > 3 * bestLength) {
            return Math.min((bestLength + above) / 2, Math.min(LARGEST_GROWTH * bestLength, fromSlope(bestLength)));
        }
        double vertex = Parabola.through(below, change(below), bestLength, change(bestLength), above, change(above))
                .vertex();
        return Double.isFinite(vertex) ? vertex : bestLength;
    }

    /** The minimum of the parabola with the origin's value and slope, and the value at this length. */
    private double fromSlope(double length) {
        double excess = change(length) - slope * length;
        return excess > 0 ? -slope * length * length / (2 * excess) : Double.POSITIVE_INFINITY;
    }

    private double change(double length) {
        return Objects.requireNonNull(changes.get(length));
    }
}
