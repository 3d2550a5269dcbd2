package lehr.minimize.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Algorithm;
import lehr.anneal.Coordinates;
import lehr.anneal.Point;
import lehr.anneal.RunSettings;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.StopReason;
import lehr.anneal.constrained.Found;
import lehr.anneal.constrained.Outcome;
import lehr.minimize.Minimum;
import lehr.minimize.internal.Outcomes;

/**
 * Minimises a noisy cost. The lowest value that a search sees is mostly luck, so a few candidates are raced by
 * successive halving, and the winner is measured afresh. The candidates are the means of the search's late points, as
 * in Polyak averaging, and its lowest ones.
 */
public final class NoisySearch implements Strategy {
    /** The share of the budget that is kept for the race and the measurement, within these limits. */
    private static final double RESERVE = 0.15;

    private static final long LEAST_RESERVE = 16;
    private static final long MOST_RESERVE = 4000;

    /** The shares of the search's last points that are averaged. */
    private static final double[] WINDOWS = {0.4, 0.15, 0.05};

    private static final int LOWEST_KEPT = 3;

    /** Above any cost, so that an infeasible point ranks behind every feasible one (Deb, 2000). */
    private static final double INFEASIBLE = 1e100;

    private final Space space;
    private final Coordinates box;
    private final int constraints;
    private final boolean hasEqualities;
    private final PointFunction<Outcome> function;
    private final Optional<Point> start;
    private final List<Found> lowest = new ArrayList<>();

    /** For each window and each set of discrete values, the sum of the coordinates, and then their count. */
    private final List<Map<List<Double>, double[]>> sums = Stream.<Map<List<Double>, double[]>>generate(
                    LinkedHashMap::new)
            .limit(WINDOWS.length)
            .toList();

    private long searchBudget;
    private long evaluations;
    private Optional<Found> measured = Optional.empty();
    private Optional<Minimum.Measurement> measurement = Optional.empty();

    public NoisySearch(
            Space space,
            int constraints,
            boolean hasEqualities,
            PointFunction<Outcome> function,
            Optional<Point> start) {
        this.space = space;
        this.constraints = constraints;
        this.hasEqualities = hasEqualities;
        this.function = function;
        this.start = start;
        box = space.coordinates();
    }

    @Override
    public StopReason run(Algorithm algorithm, RunSettings settings) {
        long budget = settings.stop().budget().orElseThrow();
        long reserve = Math.min(budget / 2, Math.max(LEAST_RESERVE, Math.min(MOST_RESERVE, (long) (RESERVE * budget))));
        searchBudget = budget - reserve;
        PointFunction<Outcome> seen = function.map(this::record);
        NestedBoxes search = hasEqualities
                ? new NestedBoxes(space, constraints, seen, start)
                : new NestedBoxes(space, 0, seen.map((point, outcome) -> Outcome.of(ranked(outcome))), start);
        Stop stop = Budgets.part(settings.stop(), searchBudget, 1 - RESERVE);
        StopReason reason = search.run(
                algorithm,
                RunSettings.of(stop, settings.seed())
                        .withCheckpoint(settings.checkpoint().unsaved()));
        if (reason != StopReason.INTERRUPTED && reserve > 1) {
            // A search that the time ended has shown how many evaluations the rest of it allows.
            long affordable = reason == StopReason.TIME
                    ? Math.max(2, Math.min(reserve, (long) (RESERVE * evaluations)))
                    : reserve;
            Point winner = race(affordable / 2);
            measure(winner, (int) (affordable - affordable / 2));
        }
        return reason;
    }

    private static double ranked(Outcome outcome) {
        return outcome.feasible() || !Double.isFinite(outcome.cost())
                ? outcome.cost()
                : INFEASIBLE * (1 + outcome.violation());
    }

    private synchronized Outcome record(Point point, Outcome outcome) {
        evaluations++;
        if (Outcomes.isFinite(outcome)) {
            lowest.add(new Found(point.copy(), outcome));
            lowest.sort(Outcomes.BETTER_FOUND_FIRST);
            lowest.subList(Math.min(LOWEST_KEPT, lowest.size()), lowest.size()).clear();
            double[] x = box.of(point);
            for (int w = 0;
                    w < WINDOWS.length && outcome.feasible() && evaluations > (1 - WINDOWS[w]) * searchBudget;
                    w++) {
                List<Double> discrete = IntStream.range(0, x.length)
                        .filter(i -> !box.isContinuous(i))
                        .mapToObj(i -> x[i])
                        .toList();
                double[] sum = sums.get(w).computeIfAbsent(discrete, key -> new double[x.length + 1]);
                Arrays.setAll(sum, i -> sum[i] + (i < x.length ? x[i] : 1));
            }
        }
        return outcome;
    }

    /** The likeliest come first, and win if there are too few evaluations to try the others. */
    private Point race(long allowance) {
        List<Point> left = Stream.concat(
                        sums.stream()
                                .flatMap(window -> window.values().stream()
                                        .sorted(Comparator.comparingDouble(sum -> -sum[box.count()]))
                                        .limit(2)
                                        .map(sum -> box.point(Arrays.stream(sum)
                                                .map(value -> value / sum[box.count()])
                                                .toArray()))),
                        lowest.stream().map(Found::point))
                .collect(Collectors.toMap(Point::toString, point -> point, (first, same) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .limit(Math.max(1, allowance / 5))
                .toList();
        IdentityHashMap<Point, List<Outcome>> results = new IdentityHashMap<>();
        for (long end = evaluations + allowance; left.size() > 1 && end - evaluations >= left.size(); ) {
            int rounds = Integer.SIZE - Integer.numberOfLeadingZeros(left.size() - 1);
            int each = (int) Math.max(1, (end - evaluations) / rounds / left.size());
            List<Point> points = left.stream()
                    .flatMap(point -> Collections.nCopies(each, point).stream())
                    .toList();
            List<Outcome> outcomes = evaluate(points);
            IntStream.range(0, points.size())
                    .forEach(i -> results.computeIfAbsent(points.get(i), key -> new ArrayList<>())
                            .add(outcomes.get(i)));
            left = left.stream()
                    .sorted(Comparator.comparing(
                            point -> mean(results.getOrDefault(point, List.of())), Outcomes.BETTER_FIRST))
                    .limit((left.size() + 1) / 2)
                    .toList();
        }
        return left.get(0);
    }

    private void measure(Point point, int count) {
        List<Outcome> outcomes = evaluate(Collections.nCopies(count, point)).stream()
                .filter(Outcomes::isFinite)
                .toList();
        if (outcomes.size() > 1) {
            Outcome mean = mean(outcomes);
            double squares = outcomes.stream()
                    .mapToDouble(outcome -> Math.pow(outcome.cost() - mean.cost(), 2))
                    .sum();
            measured = Optional.of(new Found(point, mean));
            measurement = Optional.of(new Minimum.Measurement(
                    outcomes.size(), Math.sqrt(squares / (outcomes.size() - 1) / outcomes.size())));
        }
    }

    private List<Outcome> evaluate(List<Point> points) {
        List<Outcome> outcomes = function.evaluate(points);
        evaluations += points.size();
        return outcomes;
    }

    /** Of those that have values. With none, it is NaN, which sorts last. */
    private Outcome mean(List<Outcome> outcomes) {
        ToDoubleFunction<ToDoubleFunction<Outcome>> of = figure -> outcomes.stream()
                .filter(Outcomes::isFinite)
                .mapToDouble(figure)
                .average()
                .orElse(Double.NaN);
        return Outcome.of(
                of.applyAsDouble(Outcome::cost),
                IntStream.range(0, constraints)
                        .mapToDouble(i -> of.applyAsDouble(
                                outcome -> outcome.constraints().get(i)))
                        .toArray());
    }

    @Override
    public Optional<Found> best() {
        return measured.or(() -> lowest.stream().findFirst());
    }

    @Override
    public long evaluations() {
        return evaluations;
    }

    @Override
    public Optional<Minimum.Measurement> measurement() {
        return measurement;
    }
}
