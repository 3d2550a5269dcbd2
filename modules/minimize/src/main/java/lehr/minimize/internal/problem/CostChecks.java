package lehr.minimize.internal.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Coordinates;
import lehr.anneal.Point;
import lehr.anneal.Space;
import lehr.files.Numbers;

/** Looks in a program's answers for signs that its best point means little. It asks for none of its own. */
final class CostChecks {
    /** The first costs, whose median shows how much the run has gained. Fewer prove nothing. */
    private static final int FIRST = 10;

    /** A point is close to the best within this share of each range. The latest so many are kept. */
    private static final double CLOSE = 2e-3;

    private static final int MOST_PAIRS = 300;

    /** So many of the closest, and of the farthest, are judged by their median. */
    private static final int JUDGED = 5;

    /** Noise is at least this share of the gain, and steeper than so many gains over a range. */
    private static final double LEAST_NOISE = 1e-5;

    private static final double LEAST_SLOPE = 10;

    /** Unlike a cusp, it keeps at least this share of its size as the points come closer. */
    private static final double LEAST_KEPT = 0.2;

    /** How far a point was from the best one of its time, as a share of the ranges and in cost. */
    private record Pair(double distance, double difference) {}

    private final Coordinates box;
    private final List<Double> first = new ArrayList<>();
    private final Deque<Pair> pairs = new ArrayDeque<>();
    private double[] best = new double[0];
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    CostChecks(Space space) {
        box = space.coordinates();
    }

    /** Takes note of a feasible point's cost. */
    void see(Point point, double cost) {
        if (!Double.isFinite(cost)) {
            return;
        }
        double[] x = box.of(point);
        if (first.size() < FIRST) {
            first.add(cost);
        }
        double distance = IntStream.range(0, best.length)
                .mapToDouble(i -> Math.abs(x[i] - best[i]) / (box.isContinuous(i) ? box.width(i) : 1))
                .max()
                .orElse(1);
        if (distance <= CLOSE) {
            pairs.add(new Pair(distance, Math.abs(cost - lowest)));
        }
        if (pairs.size() > MOST_PAIRS) {
            pairs.remove();
        }
        best = cost < lowest ? x : best;
        lowest = Math.min(lowest, cost);
        highest = Math.max(highest, cost);
    }

    /** A warning if the cost never changed. */
    Optional<String> constant() {
        return first.size() == FIRST && lowest == highest
                ? Optional.of("Every point had the cost " + Numbers.brief(lowest) + ", so this one is arbitrary.")
                : Optional.empty();
    }

    /** A warning if the cost differs between points that all but coincide. */
    Optional<String> noise() {
        if (pairs.size() < 2) {
            return Optional.empty();
        }
        List<Pair> closest = judged(Comparator.comparingDouble(Pair::distance));
        double noise = median(closest.stream().map(Pair::difference));
        double gain = median(first.stream()) - lowest;
        double farther = median(judged(Comparator.comparingDouble(pair -> -pair.distance())).stream()
                .map(Pair::difference));
        double distance = median(closest.stream().map(Pair::distance));
        double least = gain * Math.max(LEAST_NOISE, LEAST_SLOPE * distance);
        return noise > least && noise > LEAST_KEPT * farther
                ? Optional.of("The cost seems noisy, or very rough: next to the best point it varies by about "
                        + Numbers.rounded(noise, 2)
                        + ". If that is noise, this is its luckiest value; the setting noisy measures it again.")
                : Optional.empty();
    }

    private List<Pair> judged(Comparator<Pair> order) {
        return pairs.stream().sorted(order).limit(JUDGED).toList();
    }

    /** Of two in the middle, the lower. */
    private static double median(Stream<Double> values) {
        List<Double> sorted = values.sorted().toList();
        return sorted.get((sorted.size() - 1) / 2);
    }
}
