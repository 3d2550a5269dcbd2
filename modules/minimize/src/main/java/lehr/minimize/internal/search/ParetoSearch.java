package lehr.minimize.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Algorithm;
import lehr.anneal.Coordinates;
import lehr.anneal.Generators;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.Point;
import lehr.anneal.RunSettings;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.StopReason;
import lehr.anneal.checkpoint.Stopwatch;
import lehr.anneal.constrained.Found;
import lehr.anneal.constrained.Outcome;
import lehr.minimize.Minimum;
import lehr.minimize.internal.Outcomes;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Finds the Pareto front of two or three objectives. The algorithm first minimises each alone. The front is then filled
 * in by an evolution of the {@link ParetoArchive}, and by the epsilon-constraint method in its widest gaps.
 */
public final class ParetoSearch implements Strategy {
    /** The shares of the budget that are spent after the ends, the first evolution and the constrained searches. */
    private static final double ENDS = 0.3;

    private static final double FIRST_EVOLUTION = 0.45;
    private static final double GAPS = 0.7;

    /** The evaluations of one constrained search, for each coordinate and one more. */
    private static final int GAP_BUDGET = 20;

    /** A gap is the widest of so many random ones. */
    private static final int TOURNAMENT = 4;

    /** A mutation's shortest step, as a share of a range. */
    private static final double SHORTEST_STEP = 1e-4;

    /** The evolution ends after so many batches in a row of points that are known. */
    private static final int MOST_REPEATS = 2000;

    private final Space space;
    private final Coordinates box;
    private final int objectives;
    private final int constraints;
    private final boolean hasEqualities;
    private final PointFunction<Values> function;
    private final Optional<Point> start;
    private final ParetoArchive archive;
    private final Stopwatch watch = new Stopwatch();
    private Optional<Found> nearest = Optional.empty();
    private long calls;

    /** Two neighbours on the front. */
    private record Gap(ParetoArchive.Member from, ParetoArchive.Member to) {}

    public ParetoSearch(
            Space space,
            int objectives,
            int constraints,
            boolean hasEqualities,
            PointFunction<Values> function,
            Optional<Point> start) {
        this.space = space;
        this.objectives = objectives;
        this.constraints = constraints;
        this.hasEqualities = hasEqualities;
        this.function = function.map(this::record);
        this.start = start;
        box = space.coordinates();
        archive = new ParetoArchive(objectives);
    }

    /** Takes a point of an earlier run, which costs nothing. */
    public void offer(Point point, Values values) {
        archive.offer(point, values);
    }

    private Values record(Point point, Values values) {
        calls++;
        archive.offer(point, values);
        if (Outcomes.isFinite(values.outcome())) {
            nearest = Stream.concat(nearest.stream(), Stream.of(new Found(point.copy(), values.outcome())))
                    .min(Outcomes.BETTER_FOUND_FIRST);
        }
        return values;
    }

    @Override
    public StopReason run(Algorithm algorithm, RunSettings settings) {
        UniformRandomProvider random = Generators.seeded(settings.seed());
        double[] unlimited = new double[0];
        for (int i = 0; i < objectives && left(settings, 1) > 0; i++) {
            minimize(algorithm, i, unlimited, start, left(settings, ENDS * (i + 1) / objectives), settings, random);
        }
        evolve(hasEqualities ? 0 : FIRST_EVOLUTION, settings, random);
        // A random change breaks an equality, so there the constrained searches do it all.
        double share = hasEqualities ? 1 : GAPS;
        long each = (long) GAP_BUDGET * (box.count() + function.batchSize());
        for (long turns = left(settings, share) / each + 1; turns > 0 && left(settings, share) > 0; turns--) {
            long allowance = Math.min(each, left(settings, share));
            if (archive.members().isEmpty()) {
                minimize(algorithm, 0, unlimited, Optional.empty(), left(settings, share), settings, random);
            } else {
                Gap gap = gap(random, 4 * TOURNAMENT);
                double[] limits = IntStream.range(0, objectives)
                        .mapToDouble(i -> (gap.from().objective(i) + gap.to().objective(i)) / 2)
                        .toArray();
                minimize(
                        algorithm,
                        random.nextInt(objectives),
                        limits,
                        Optional.of(box.point(between(gap, 0.5, random))),
                        allowance,
                        settings,
                        random);
            }
        }
        evolve(1, settings, random);
        if (best().isEmpty()) {
            throw new NoFiniteCostException(evaluations());
        }
        if (settings.checkpoint().interrupted()) {
            return StopReason.INTERRUPTED;
        }
        return evaluations() >= settings.stop().budget().orElseThrow()
                ? StopReason.BUDGET
                : left(settings, 1) > 0 ? StopReason.FROZEN : StopReason.TIME;
    }

    /** The evaluations until this share of the run is spent; none once its share of the time is. */
    private long left(RunSettings settings, double share) {
        boolean late = settings.stop()
                .timeLimit()
                .filter(limit -> watch.nanos() > share * limit.toNanos())
                .isPresent();
        return (late && calls > 0) || settings.checkpoint().interrupted()
                ? 0
                : (long) (share * settings.stop().budget().orElseThrow()) - evaluations();
    }

    /** Minimises one objective, with each of the others at most its limit if there are any. */
    private void minimize(
            Algorithm algorithm,
            int objective,
            double[] limits,
            Optional<Point> from,
            long allowance,
            RunSettings settings,
            UniformRandomProvider random) {
        int[] limited =
                IntStream.range(0, limits.length).filter(i -> i != objective).toArray();
        PointFunction<Outcome> scalar = function.map((point, values) -> Outcome.of(
                values.objectives()[objective],
                DoubleStream.concat(
                                values.outcome().constraints().stream().mapToDouble(value -> value),
                                Arrays.stream(limited).mapToDouble(i -> values.objectives()[i] - limits[i]))
                        .toArray()));
        Stop stop = Budgets.part(settings.stop(), allowance, ENDS / objectives);
        try {
            new NestedBoxes(space, constraints + limited.length, scalar, from)
                    .run(
                            algorithm,
                            RunSettings.of(stop, random.nextLong())
                                    .withCheckpoint(settings.checkpoint().unsaved()));
        } catch (NoFiniteCostException none) {
            // A later search may yet find a value.
        }
    }

    private void evolve(double share, RunSettings settings, UniformRandomProvider random) {
        for (int repeats = 0; repeats < MOST_REPEATS && left(settings, share) > 0; ) {
            long before = evaluations();
            function.evaluate(
                    Stream.generate(() -> archive.members().isEmpty() ? space.randomPoint(random) : child(random))
                            .limit(Math.min(function.batchSize(), left(settings, share)))
                            .toList());
            repeats = evaluations() > before ? 0 : repeats + 1;
        }
    }

    /** A point within a gap, a differential step from a member, or a member with a coordinate or two changed. */
    private Point child(UniformRandomProvider random) {
        Gap gap = gap(random, TOURNAMENT);
        int kind = gap.from().equals(gap.to()) ? 2 : random.nextInt(3);
        double[] x = between(gap, kind == 2 ? 0 : random.nextDouble(0.25, 0.75), random);
        if (kind == 1) {
            Gap other = random.nextBoolean() ? gap(random, 1) : new Gap(member(random), member(random));
            double[] from = box.of(other.from().point());
            double[] to = box.of(other.to().point());
            double length = random.nextDouble(-1, 1);
            Arrays.setAll(x, i -> x[i] + length * (to[i] - from[i]));
        }
        for (boolean more = kind == 2 && x.length > 0; more; more = random.nextInt(3) == 0) {
            int i = random.nextInt(x.length);
            double shortest = box.isContinuous(i) ? SHORTEST_STEP * box.width(i) : 0.5;
            x[i] += (random.nextBoolean() ? 1 : -1) * shortest * Math.pow(box.width(i) / shortest, random.nextDouble());
        }
        return box.point(x);
    }

    private ParetoArchive.Member member(UniformRandomProvider random) {
        return archive.members().get(random.nextInt(archive.members().size()));
    }

    private Gap gap(UniformRandomProvider random, int draws) {
        return Stream.generate(() -> member(random))
                .limit(draws)
                .map(from -> new Gap(from, archive.next(from, random.nextInt(objectives))))
                .max(Comparator.comparingDouble(gap -> archive.squaredDistance(gap.from(), gap.to())))
                .orElseThrow();
    }

    /** A choice has no values in between, so it is taken from either end. */
    private double[] between(Gap gap, double share, UniformRandomProvider random) {
        double[] x = box.of(gap.from().point());
        double[] to = box.of(gap.to().point());
        Arrays.setAll(
                x,
                i -> box.isContinuous(i) || box.isInteger(i) || box.isKey(i)
                        ? x[i] + share * (to[i] - x[i])
                        : random.nextDouble() < share ? to[i] : x[i]);
        return x;
    }

    @Override
    public Optional<Found> best() {
        archive.thin();
        return archive.compromise()
                .map(member -> new Found(member.point(), member.values().outcome()))
                .or(() -> nearest);
    }

    @Override
    public long evaluations() {
        return calls - function.repeats();
    }

    @Override
    public List<Minimum.ParetoPoint> front() {
        archive.thin();
        return archive.members().stream()
                .sorted(Comparator.comparingDouble(member -> member.objective(0)))
                .map(member -> new Minimum.ParetoPoint(
                        member.point(),
                        Arrays.stream(member.values().objectives()).boxed().toList()))
                .toList();
    }
}
