package lehr.minimize.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
 * Finds the Pareto front of two or three objectives. The algorithm first minimises each nearly alone. The front is then
 * filled in by an evolution of the {@link ParetoArchive}, and by the epsilon-constraint method in its widest gaps.
 */
public final class ParetoSearch implements Strategy {
    /** The shares of the budget that are spent after the ends, the first evolution and the constrained searches. */
    private static final double ENDS = 0.3;

    private static final double FIRST_EVOLUTION = 0.45;
    private static final double GAPS = 0.7;

    private static final int MOST_GAP_SEARCHES = 2000;

    /** The random points that give each objective's spread. */
    private static final int SAMPLE = 6;

    /** The other objectives' weight in the search for one's least value, which keeps that end on the front. */
    private static final double OTHERS_WEIGHT = 0.1;

    /** The ends are searched again in one of so many rounds of constrained searches. */
    private static final int ENDS_PERIOD = 40;

    /** The evaluations of one constrained search, for each coordinate and one more. */
    private static final int GAP_BUDGET = 20;

    private static final int GAPS_AT_A_TIME_DIVISOR = 8;

    /** A mutation's shortest step, as a share of a range. */
    private static final double SHORTEST_STEP = 1e-3;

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
    private final Deque<Gap> widest = new ArrayDeque<>();

    /**
     * A weighted sum of the objectives to minimise, upper limits for some of them, where to start, and whether to stay
     * near.
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Goal(double[] weights, Map<Integer, Double> limits, Optional<Point> start, boolean local) {}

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
        long each = (long) GAP_BUDGET * (box.count() + function.batchSize());
        double[] spreads = drawSample(settings, random);
        for (int i = 0; i < objectives && left(settings, 1) > 0; i++) {
            int own = i;
            double[] weights = IntStream.range(0, objectives)
                    .mapToDouble(j -> (j == own ? 1 : OTHERS_WEIGHT) / spreads[j])
                    .toArray();
            minimize(
                    algorithm,
                    new Goal(weights, Map.of(), start, false),
                    Math.max(
                            left(settings, ENDS * (i + 1) / objectives),
                            Math.min(each, left(settings, 1) / (objectives + 1))),
                    settings,
                    random);
        }
        evolve(hasEqualities ? 0 : FIRST_EVOLUTION, settings, random);
        // A random change breaks an equality, so there the constrained searches do it all.
        double share = hasEqualities ? 1 : GAPS;
        long turns = Math.min(MOST_GAP_SEARCHES, left(settings, share));
        for (long turn = 0; turn < turns && left(settings, share) > 0; turn++) {
            minimize(
                    algorithm,
                    nextGoal(turn, spreads, random),
                    Math.min(each, left(settings, share)),
                    settings,
                    random);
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

    /** Evaluates a few random points, and returns each objective's spread among them. */
    private double[] drawSample(RunSettings settings, UniformRandomProvider random) {
        long count =
                Math.min(left(settings, 1), (long) function.batchSize() * ((SAMPLE - 1) / function.batchSize() + 1));
        List<Values> sample = function.evaluate(Stream.generate(() -> space.randomPoint(random))
                .limit(Math.max(0, count))
                .toList());
        return IntStream.range(0, objectives)
                .mapToDouble(i -> {
                    DoubleSummaryStatistics all = sample.stream()
                            .mapToDouble(values -> values.objectives()[i])
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    return all.getMax() > all.getMin() ? all.getMax() - all.getMin() : 1;
                })
                .toArray();
    }

    /** Mostly one objective with the others held to the middle of a gap. Now and then it is an end of the front. */
    private Goal nextGoal(long turn, double[] spreads, UniformRandomProvider random) {
        int own = (int) (turn % objectives);
        double[] weights = new double[objectives];
        weights[own] = 1;
        if (archive.isPoint(spreads)) {
            return new Goal(weights, Map.of(), Optional.empty(), false);
        }
        if (turn / objectives % ENDS_PERIOD == 0) {
            return new Goal(weights, Map.of(), Optional.of(archive.least(own).point()), true);
        }
        Gap gap = gap(random);
        Map<Integer, Double> limits = new TreeMap<>();
        IntStream.range(0, objectives)
                .filter(i -> i != own)
                .forEach(i -> limits.put(i, (gap.from().objective(i) + gap.to().objective(i)) / 2));
        return new Goal(weights, limits, Optional.of(box.point(between(gap, 0.5, random))), true);
    }

    private void minimize(
            Algorithm algorithm, Goal goal, long allowance, RunSettings settings, UniformRandomProvider random) {
        PointFunction<Outcome> scalar = function.map((point, values) -> Outcome.of(
                IntStream.range(0, objectives)
                        .mapToDouble(i -> goal.weights()[i] * values.objectives()[i])
                        .sum(),
                DoubleStream.concat(
                                values.outcome().constraints().stream().mapToDouble(value -> value),
                                goal.limits().entrySet().stream()
                                        .mapToDouble(limit -> values.objectives()[limit.getKey()] - limit.getValue()))
                        .toArray()));
        Stop stop = Budgets.part(settings.stop(), allowance, ENDS / objectives);
        RunSettings own = RunSettings.of(stop, random.nextLong())
                .withCheckpoint(settings.checkpoint().unsaved());
        try {
            if (!goal.local()) {
                new NestedBoxes(space, constraints, scalar, goal.start()).run(algorithm, own);
            } else {
                PointFunction.minimization(space, constraints + goal.limits().size(), scalar)
                        .startingAt(goal.start().orElseThrow())
                        .descend(own, settings.stop().budget().orElseThrow());
            }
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

    /** A point in a gap or between distant members, perhaps with a differential step or a mutation. */
    private Point child(UniformRandomProvider random) {
        Gap gap = gap(random);
        double kind = random.nextDouble();
        double[] x = kind < 0.15
                ? between(new Gap(gap.from(), member(random)), random.nextDouble(), random)
                : between(gap, random.nextDouble(0.3, 0.7), random);
        if (kind > 0.4 && kind < 0.7) {
            Gap other = random.nextBoolean() ? gap(random) : new Gap(member(random), member(random));
            double[] from = box.of(other.from().point());
            double[] to = box.of(other.to().point());
            double length = random.nextDouble(-1, 1);
            Arrays.setAll(x, i -> x[i] + length * (to[i] - from[i]));
        }
        boolean mutated = x.length > 0 && (kind >= 0.7 || archive.members().size() == 1);
        for (boolean more = mutated; more; more = random.nextInt(3) == 0) {
            int i = random.nextInt(x.length);
            double shortest = box.isContinuous(i) ? SHORTEST_STEP * box.width(i) : 0.5;
            x[i] += (random.nextBoolean() ? 1 : -1) * shortest * Math.pow(box.width(i) / shortest, random.nextDouble());
        }
        return box.point(x);
    }

    private ParetoArchive.Member member(UniformRandomProvider random) {
        return archive.members().get(random.nextInt(archive.members().size()));
    }

    /** One of the widest. Finding them takes the square of the archive's size, so several are found at a time. */
    private Gap gap(UniformRandomProvider random) {
        if (widest.isEmpty()) {
            int objective = random.nextInt(objectives);
            List<ParetoArchive.Member> members = archive.members();
            // A gap may be a break in the front that nothing fills, so chance has a say.
            members.stream()
                    .map(from -> new Gap(from, archive.next(from, objective)))
                    .map(gap -> Map.entry(
                            gap, -archive.squaredDistance(gap.from(), gap.to()) * Math.pow(random.nextDouble(), 4)))
                    .toList()
                    .stream()
                    .sorted(Map.Entry.comparingByValue())
                    .limit(1 + members.size() / GAPS_AT_A_TIME_DIVISOR)
                    .forEach(entry -> widest.add(entry.getKey()));
        }
        return widest.remove();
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
