package lehr.anneal.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.internal.local.LocalProblem;
import lehr.anneal.internal.math.Parabola;
import lehr.anneal.internal.math.Vectors;

/**
 * A global search for an additively separable function: the Brent-STEP line search along every coordinate at
 * once (Baudiš and Pošík, GECCO 2015). It refines a bracketed minimum by a parabola where that promises a gain, and
 * otherwise bisects the interval in which the least curvature would give one.
 */
final class BrentStep {
    /** Every so many points of a line, its lowest parabola is tried even if it promises nothing. */
    private static final int FORCED_PERIOD = 10;

    /** A gain counts from this share of the spread of a line's first values. */
    private static final double LEAST_GAIN = 1e-13;

    private static final double FAILED_INTERVAL = 30;

    /** A line's first points are evenly spaced. */
    private static final int GRID = 3;

    /** An interaction of coordinates below this share of the costs' spread is rounding. */
    private static final double SEPARABLE = 1e-7;

    /** Bisection aims this share of that spread below the lowest value. */
    private static final double GOAL_SHARE = 1e-4;

    /** The ratio of a bracket's two sides past which its parabola is not trusted. */
    private static final int MOST_LOPSIDED = 30;

    private final Search search;
    private final Coordinates box;
    private final List<Line> lines;
    private final double spread;
    private double[] x;
    private double cost;
    private int turn;

    /** From the run's best point. The spread is that of the costs in a sample. */
    BrentStep(Search search, double spread) {
        this.spread = spread;
        this.search = search;
        box = search.coordinates();
        x = box.of(search.best().point());
        cost = search.best().cost();
        lines = IntStream.range(0, box.count()).mapToObj(Line::new).toList();
    }

    /** Two points, and the two that come of swapping every other coordinate between them. */
    static List<double[]> crossed(double[] a, double[] b) {
        return List.of(
                a,
                b,
                Vectors.of(a.length, i -> i % 2 == 0 ? b[i] : a[i]),
                Vectors.of(a.length, i -> i % 2 == 0 ? a[i] : b[i]));
    }

    /** Whether that swap leaves the sum of the costs as it is, as in differential grouping (Omidvar et al., 2014). */
    static boolean isSeparable(double[] costs) {
        double interaction = (costs[2] - costs[0]) + (costs[3] - costs[1]);
        return Math.abs(interaction) < SEPARABLE * (Math.abs(costs[2] - costs[0]) + Math.abs(costs[2] - costs[1]));
    }

    /** Runs until the run has made this many evaluations, or the lines have about this many points each. */
    void run(long end, int mostPoints) {
        int count = Vectors.roundedUp(lines.size() + Math.min(1, lines.size() - 1), search.batchSize());
        boolean predicted = true;
        while (predicted && turn < mostPoints * lines.size() && search.evaluations() + count <= end) {
            predicted = round(count);
        }
        if (predicted && !Arrays.equals(lowest(), x)) {
            search.evaluateAll(new double[][] {lowest()});
        }
    }

    /** Adds points to the lines, and tries their lowest ones together. Returns whether they were independent. */
    private boolean round(int count) {
        List<double[]> points = new ArrayList<>(Arrays.equals(lowest(), x) ? List.of() : List.of(lowest()));
        int first = points.size();
        List<Line> asked = new ArrayList<>();
        while (points.size() < count) {
            Line line = lines.get(turn++ % lines.size());
            double[] point = x.clone();
            point[line.coordinate] = line.propose();
            asked.add(line);
            points.add(point);
        }
        double[] costs = search.evaluateAll(points.toArray(double[][]::new));
        for (int k = first; k < count; k++) {
            Line line = asked.get(k - first);
            line.set(points.get(k)[line.coordinate], line.valueAt(x[line.coordinate]) + (costs[k] - cost));
        }
        // Where points fail in several variables, the coordinates are not independent after all.
        boolean independent = (first == 0 || costs[0] <= cost + SEPARABLE * spread)
                && (lines.size() == 1 || Double.isFinite(Vectors.largestMagnitude(costs)));
        int best = Vectors.order(costs)[0];
        if (costs[best] < cost) {
            x = points.get(best);
            cost = costs[best];
        }
        return independent;
    }

    private double[] lowest() {
        return Vectors.of(x.length, i -> lines.get(i).places[lines.get(i).lowest()]);
    }

    /** The points along one coordinate, in ascending order, with their costs up to a constant. */
    private final class Line {
        private final int coordinate;
        private double[] places;

        /** NaN while a point is being evaluated. */
        private double[] values = {0};

        private int proposed;
        private double leastGain;

        Line(int coordinate) {
            this.coordinate = coordinate;
            places = new double[] {x[coordinate]};
        }

        double propose() {
            double place = proposed < GRID
                    ? box.clamp(
                            coordinate,
                            box.lower(coordinate) + box.width(coordinate) * (proposed == 2 ? 0.382 : proposed))
                    : next();
            proposed++;
            int at = -Arrays.binarySearch(places, place) - 1;
            if (at >= 0) {
                places = inserted(places, at, place);
                values = inserted(values, at, Double.NaN);
            }
            return place;
        }

        void set(double place, double value) {
            values[Arrays.binarySearch(places, place)] = Double.isFinite(value) ? value : Double.POSITIVE_INFINITY;
        }

        double valueAt(double place) {
            return values[Arrays.binarySearch(places, place)];
        }

        int lowest() {
            int lowest = Arrays.binarySearch(places, x[coordinate]);
            for (int i = 0; i < values.length; i++) {
                lowest = values[i] < values[lowest] ? i : lowest;
            }
            return lowest;
        }

        private double next() {
            leastGain = leastGain > 0 ? leastGain : LEAST_GAIN * LocalProblem.spread(Arrays.stream(values));
            double goal = values[lowest()] - leastGain;
            Parabola best = new Parabola(Double.NaN, Double.POSITIVE_INFINITY);
            for (int i = 1; i + 1 < places.length; i++) {
                if (values[i] < values[i - 1] && values[i] < values[i + 1]) {
                    Parabola parabola = Parabola.through(
                            places[i - 1], values[i - 1], places[i], values[i], places[i + 1], values[i + 1]);
                    boolean apart = Math.abs(parabola.vertex() - places[i]) > 1e-9 * box.width(coordinate);
                    best = apart && parabola.value() < best.value()
                            ? new Parabola(safeguarded(parabola.vertex(), i), parabola.value())
                            : best;
                }
            }
            boolean forced = proposed % FORCED_PERIOD == 0 && Double.isFinite(best.value());
            return best.value() < goal || forced
                    ? best.vertex()
                    : easiest(values[lowest()] - GOAL_SHARE * leastGain / LEAST_GAIN);
        }

        /** A bracket with one far end converges slowly, so a step is taken toward that end. */
        private double safeguarded(double vertex, int middle) {
            double left = places[middle] - places[middle - 1];
            double right = places[middle + 1] - places[middle];
            if (Math.max(left, right) < MOST_LOPSIDED * Math.min(left, right)) {
                return vertex;
            }
            return places[middle] + Math.copySign(Math.sqrt(left * right), right - left);
        }

        private double easiest(double goal) {
            double median = Double.NaN;
            double least = Double.POSITIVE_INFINITY;
            double place = (places[0] + places[1]) / 2;
            for (int i = 0; i + 1 < places.length; i++) {
                double left = Math.sqrt(values[i] - goal);
                double right = Math.sqrt(values[i + 1] - goal);
                if (!Double.isFinite(left + right) && Double.isNaN(median)) {
                    double[] known = Arrays.stream(values)
                            .filter(Double::isFinite)
                            .sorted()
                            .toArray();
                    median = Math.sqrt(known[known.length / 2] - goal);
                }
                // An end that failed or is still being evaluated counts as a high one, and two that failed as far
                // higher.
                double unknown = Double.isInfinite(left) && Double.isInfinite(right) ? FAILED_INTERVAL : 2;
                double ends = (Double.isFinite(left) ? left : unknown * median)
                        + (Double.isFinite(right) ? right : unknown * median);
                double difficulty = ends / (places[i + 1] - places[i]);
                if (difficulty < least) {
                    least = difficulty;
                    place = (places[i] + places[i + 1]) / 2;
                }
            }
            return place;
        }
    }

    private static double[] inserted(double[] values, int at, double value) {
        double[] longer = Arrays.copyOf(values, values.length + 1);
        System.arraycopy(values, at, longer, at + 1, values.length - at);
        longer[at] = value;
        return longer;
    }
}
