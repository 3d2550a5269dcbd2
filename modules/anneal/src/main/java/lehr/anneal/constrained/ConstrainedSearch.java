package lehr.anneal.constrained;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import lehr.anneal.Algorithm;
import lehr.anneal.Coordinates;
import lehr.anneal.Generators;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Result;
import lehr.anneal.RunSettings;
import lehr.anneal.Stop;
import lehr.anneal.StopReason;
import lehr.anneal.algorithms.Algorithms;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.Stateful;
import lehr.anneal.checkpoint.Stopwatch;
import lehr.anneal.internal.local.LocalProblem;
import lehr.anneal.internal.run.StoppingCriteria;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The search of a {@link Minimization} with constraints. It opens with the local searches of {@link ConstrainedStarts}.
 * Then the algorithm makes global searches on an {@link AugmentedLagrangian}. Each is refined by a local search and, in
 * case the function is not smooth, by the method of multipliers.
 */
final class ConstrainedSearch {
    /** The random sample that scales the cost and the constraints. It takes at most a tenth of the budget. */
    private static final int SCALING_SAMPLE = 40;

    private static final int SAMPLE_BUDGET_DIVISOR = 10;
    private static final int LOCAL_SAMPLE = 3;

    /** The opening's share of the budget. It grows up to the second, so as to be 200 for each variable. */
    private static final double OPENING_SHARE = 0.2;

    private static final double LARGEST_OPENING_SHARE = 0.7;
    private static final double OPENING_PER_VARIABLE = 200;

    /** The first step in the opening, as a share of the ranges. */
    private static final double OPENING_STEP = 0.1;

    /** The most global searches, and the budget for each variable that each of them needs. */
    private static final int MAX_SEARCHES = 3;

    private static final long SEARCH_PER_VARIABLE = 1500;

    /** The share of a round that its global search gets. Multiplier updates get the rest. */
    private static final double SEARCH_SHARE = 0.6;

    /** The budget of the final refinement of the best point, relative to one round. */
    private static final double FINAL_REFINEMENT_WEIGHT = 0.5;

    /** The most local searches, and so multiplier updates, in one refinement. */
    private static final int MAX_UPDATES = 12;

    /** A local search gets a quarter of the refinement's evaluations, and at least 20 for each variable. */
    private static final int LOCAL_SEARCH_DIVISOR = 4;

    private static final long LOCAL_SEARCH_PER_VARIABLE = 20;

    /** The first local search's step size, and what divides it after each. */
    private static final double FIRST_STEP_SIZE = 0.01;

    private static final double STEP_SIZE_DIVISOR = 3;

    private final Stopwatch watch = new Stopwatch();
    private final EvaluatedFunction function;
    private final Algorithm algorithm;
    private final RunSettings settings;
    private final UniformRandomProvider random;
    private final int variables;
    private final long budget;
    private final Checkpoint checkpoint;
    private @Nullable ConstrainedStarts opened;
    private @Nullable StopReason stopReason;
    private long accepted;

    ConstrainedSearch(EvaluatedFunction function, Algorithm algorithm, RunSettings settings) {
        this.function = function;
        this.algorithm = algorithm;
        this.settings = settings;
        checkpoint = settings.checkpoint()
                .with(state -> {
                    function.keep(state);
                    stopReason = state.keepIfAny(StopReason.class, stopReason);
                })
                .with(watch);
        random = Generators.seeded(settings.seed());
        variables = function.space.variables().size();
        budget = settings.stop().budget().orElse(StoppingCriteria.DEFAULT_BUDGET_PER_VARIABLE * variables);
    }

    Result run(@Nullable Point start) {
        List<Found> sample = drawSample(start, Math.min(SCALING_SAMPLE, budget / SAMPLE_BUDGET_DIVISOR));
        Coordinates box = function.space.coordinates();
        AugmentedLagrangian lagrangian =
                AugmentedLagrangian.from(sample.stream().map(Found::outcome).toList(), function.constraints);
        if (!checkpoint.isOfFirstFormat() && (LocalProblem.supports(box) || LocalProblem.hasIntegers(box))) {
            open(sample, start != null, lagrangian);
        }
        AugmentedLagrangian ofBestPoint = lagrangian;
        long searches = Math.max(1, Math.min(MAX_SEARCHES, budget / (SEARCH_PER_VARIABLE * variables)));
        for (int search = 0; search < searches && shouldContinue(); search++) {
            long end =
                    evaluations() + (long) ((budget - evaluations()) / (searches - search + FINAL_REFINEMENT_WEIGHT));
            Optional<Outcome> before = function.best().map(Found::outcome);
            Optional<Found> current = minimize(
                    algorithm, lagrangian, search == 0 ? start : null, (long) (SEARCH_SHARE * (end - evaluations())));
            AugmentedLagrangian refined = refine(current, lagrangian, end);
            ofBestPoint = function.best().map(Found::outcome).equals(before) ? ofBestPoint : refined;
            lagrangian = lagrangian.forRestart();
        }
        refine(function.best(), ofBestPoint, budget);
        return result();
    }

    /** One local search, scaled by a few random points, by the method that suits the whole budget. */
    Result descend(@Nullable Point start, long wholeBudget) {
        List<Found> sample = drawSample(start, LOCAL_SAMPLE);
        localStarts(sample, wholeBudget).descend(sample.get(0), OPENING_STEP, budget);
        return result();
    }

    private ConstrainedStarts localStarts(List<Found> sample, long wholeBudget) {
        return new ConstrainedStarts(
                function, sample, wholeBudget, () -> shouldContinue() ? budget - evaluations() : 0);
    }

    private Result result() {
        shouldContinue();
        Found found = function.best().orElseThrow(() -> new NoFiniteCostException(evaluations()));
        StopReason reason = stopReason == null ? StopReason.FROZEN : stopReason;
        return new Result(found.point(), found.outcome().cost(), evaluations(), accepted, reason, List.of(), List.of());
    }

    private List<Found> drawSample(@Nullable Point start, long size) {
        List<Found> sample = new ArrayList<>();
        do {
            List<Point> points = LongStream.range(0, Math.min(function.batchSize(), budget - evaluations()))
                    .mapToObj(i ->
                            sample.isEmpty() && i == 0 && start != null ? start : function.space.randomPoint(random))
                    .toList();
            sample.addAll(function.evaluateAll(points));
        } while (sample.size() < size && shouldContinue());
        return sample;
    }

    private void open(List<Found> sample, boolean hasStart, AugmentedLagrangian lagrangian) {
        opened = localStarts(sample, budget);
        double share =
                Math.min(LARGEST_OPENING_SHARE, Math.max(OPENING_SHARE, OPENING_PER_VARIABLE * variables / budget));
        long end = (long) (share * budget);
        Found first = hasStart
                ? sample.get(0)
                : Collections.min(sample, Comparator.comparingDouble(found -> lagrangian.merit(found.outcome())));
        ConstrainedStarts starts = opened;
        stage(() -> {
            starts.descend(first, OPENING_STEP, budget);
            return false;
        });
        multistart(starts, lagrangian, end / 3);
        stage(() -> {
            starts.neighbours(random, FIRST_STEP_SIZE, end);
            return false;
        });
        multistart(starts, lagrangian, end);
    }

    /** A start that meets only known points costs nothing, and ends the stage. */
    private void multistart(ConstrainedStarts starts, AugmentedLagrangian lagrangian, long end) {
        stage(() -> {
            long before = evaluations();
            if (before < end && shouldContinue()) {
                starts.fromRandomPoint(random, lagrangian::merit, OPENING_STEP, end);
            }
            return evaluations() > before;
        });
    }

    /** Calls a step until it returns false, in a loop that can be resumed. */
    private void stage(BooleanSupplier step) {
        Checkpoint place = checkpoint.next();
        boolean[] running = {true};
        Stateful loop = state -> {
            running[0] = state.keep(running[0]);
            state.keepIn(random);
        };
        place.restore(loop);
        while (running[0]) {
            running[0] = step.getAsBoolean();
            place.offer(loop);
        }
        place.save(loop);
    }

    /** Makes a local search from a point, and then alternates multiplier updates with local searches. */
    private AugmentedLagrangian refine(Optional<Found> from, AugmentedLagrangian first, long end) {
        ConstrainedStarts starts = opened;
        if (starts != null && from.isPresent()) {
            stage(() -> {
                starts.descend(from.get(), FIRST_STEP_SIZE, end);
                starts.neighbours(random, FIRST_STEP_SIZE, (evaluations() + end) / 2);
                return false;
            });
        }
        Optional<Found> current = from;
        AugmentedLagrangian lagrangian = first;
        long each = Math.max((end - evaluations()) / LOCAL_SEARCH_DIVISOR, LOCAL_SEARCH_PER_VARIABLE * variables);
        for (int update = 0;
                update < MAX_UPDATES && current.isPresent() && evaluations() < end && shouldContinue();
                update++) {
            lagrangian = lagrangian.updatedAt(current.get().outcome());
            // The (1+1)-CMA-ES would leave all but one place of a batch empty.
            Algorithm localSearch = function.batchSize() > 1
                    ? algorithm
                    : Algorithms.named(
                            "quench", Map.of("first_step", FIRST_STEP_SIZE / Math.pow(STEP_SIZE_DIVISOR, update)));
            current = minimize(localSearch, lagrangian, current.get().point(), Math.min(each, end - evaluations()));
        }
        return lagrangian;
    }

    private Optional<Found> minimize(
            Algorithm method, AugmentedLagrangian lagrangian, @Nullable Point from, long maxEvaluations) {
        Problem problem = function.problem(lagrangian::merit);
        Stop stop = Stop.evaluations(Math.max(1, maxEvaluations - 1));
        try {
            Result result = method.minimize(
                    from == null ? problem : problem.startingAt(from),
                    new RunSettings(
                            timeLeft().map(left -> stop.or(Stop.time(left))).orElse(stop),
                            random.nextLong(),
                            settings.threads(),
                            progress -> {
                                stopReason = settings.listener().onLevel(progress) ? stopReason : StopReason.LISTENER;
                                return shouldContinue();
                            },
                            checkpoint.next()));
            accepted += result.accepted();
            return shouldContinue()
                    ? Optional.of(new Found(result.best(), function.evaluate(result.best())))
                            .filter(found -> found.outcome().isFinite())
                    : Optional.empty();
        } catch (NoFiniteCostException none) {
            return Optional.empty();
        }
    }

    private long evaluations() {
        return function.evaluations();
    }

    private Optional<Duration> timeLeft() {
        return settings.stop().timeLimit().map(limit -> Duration.ofNanos(Math.max(1, limit.toNanos() - watch.nanos())));
    }

    private boolean shouldContinue() {
        if (stopReason == null
                && function.best()
                        .filter(found -> found.outcome().feasible()
                                && settings.stop().isReachedBy(found.outcome().cost()))
                        .isPresent()) {
            stopReason = StopReason.TARGET;
        } else if (stopReason == null && evaluations() >= budget) {
            stopReason = StopReason.BUDGET;
        } else if (stopReason == null
                && timeLeft().filter(left -> left.toNanos() == 1).isPresent()) {
            stopReason = StopReason.TIME;
        } else if (stopReason == null && checkpoint.interrupted()) {
            stopReason = StopReason.INTERRUPTED;
        }
        return stopReason == null;
    }
}
