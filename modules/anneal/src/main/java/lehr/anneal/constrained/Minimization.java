package lehr.anneal.constrained;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lehr.anneal.Algorithm;
import lehr.anneal.Generators;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Result;
import lehr.anneal.RunSettings;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.StopReason;
import lehr.anneal.algorithms.Algorithms;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stopwatch;
import lehr.anneal.internal.run.StoppingCriteria;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * One run on a function that may have inequality constraints. It keeps the best point as it goes, so that point is
 * there even if the function throws. Constraints are handled by an augmented Lagrangian (the method of multipliers):
 * global searches by the algorithm alternate with local searches, each followed by a multiplier update.
 *
 * <pre>{@code
 * Minimization run = new Minimization(space, 1, p -> Outcome.of(p.value("x"), 2 - p.value("x")));
 * Result result = run.run(Algorithms.auto(), RunSettings.of(Stop.evaluations(10_000), 1));
 * boolean feasible = run.best().orElseThrow().outcome().feasible();
 * }</pre>
 */
public final class Minimization {
    /** The random sample that scales the cost and the constraints. It takes at most a tenth of the budget. */
    private static final int SCALING_SAMPLE = 40;

    private static final int SAMPLE_BUDGET_DIVISOR = 10;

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

    /** By violation, then by cost. The last rule breaks ties the same way on any number of threads. */
    private static final Comparator<Found> BETTER_FIRST = Comparator.<Found>comparingDouble(
                    found -> found.outcome().violation())
            .thenComparingDouble(found -> found.outcome().cost())
            .thenComparing(found -> found.point().toArray(), Arrays::compare);

    private final Space space;
    private final int constraints;
    private final Function<Point, Outcome> function;
    private @Nullable Point start;
    private @Nullable Found best;
    private long evaluations;
    private long accepted;
    private @Nullable StopReason stopReason;

    /** A function that gives this many constraints with each cost. */
    public Minimization(Space space, int constraints, Function<Point, Outcome> function) {
        this.space = space;
        this.constraints = constraints;
        this.function = function;
    }

    /** Makes this the first point. */
    public Minimization startingAt(Point first) {
        start = first.copy();
        return this;
    }

    /** The best point so far: the cheapest feasible one or, if there is none, the one with the least violation. */
    public synchronized Optional<Found> best() {
        return Optional.ofNullable(best);
    }

    /** The evaluations that have been completed. */
    public synchronized long evaluations() {
        return evaluations;
    }

    /**
     * Makes the run, once. With constraints, a run with no budget gets 10,000 evaluations for each variable, and the
     * listener's levels hold values of the augmented Lagrangian in place of costs.
     *
     * @throws NoFiniteCostException if no point that it tried had a finite outcome
     */
    public Result run(Algorithm algorithm, RunSettings settings) {
        if (evaluations() > 0) {
            throw new IllegalStateException("a minimization runs only once");
        }
        if (constraints == 0) {
            Problem problem = Problem.of(space, point -> evaluate(point).cost());
            return algorithm.minimize(
                    start == null ? problem : problem.startingAt(start),
                    settings.withCheckpoint(settings.checkpoint().with(this::keep)));
        }
        new MethodOfMultipliers(settings).run(algorithm);
        Found found = best().orElseThrow(() -> new NoFiniteCostException(evaluations()));
        return new Result(
                found.point(),
                found.outcome().cost(),
                evaluations(),
                accepted,
                stopReason == null ? StopReason.FROZEN : stopReason,
                List.of(),
                List.of());
    }

    private synchronized void keep(State state) {
        evaluations = state.keep(evaluations);
        if (state.keep(best != null)) {
            Found known = best == null ? new Found(space.randomPoint(Generators.seeded(0)), Outcome.of(0)) : best;
            best = new Found(known.point().kept(state), state.keep(Outcome.class, known.outcome()));
        } else {
            best = null;
        }
        stopReason = state.keepIfAny(StopReason.class, stopReason);
    }

    private Outcome evaluate(Point point) {
        Outcome outcome = function.apply(point);
        if (outcome.constraints().size() != constraints) {
            throw new IllegalArgumentException("expected " + constraints + " constraints, found "
                    + outcome.constraints().size());
        }
        synchronized (this) {
            evaluations++;
            if (outcome.isFinite() && (best == null || BETTER_FIRST.compare(new Found(point, outcome), best) < 0)) {
                best = new Found(point.copy(), outcome);
            }
        }
        return outcome;
    }

    private final class MethodOfMultipliers {
        private final Stopwatch watch = new Stopwatch();
        private final RunSettings settings;
        private final UniformRandomProvider random;
        private final long budget;
        private final Checkpoint checkpoint;

        MethodOfMultipliers(RunSettings settings) {
            checkpoint = settings.checkpoint().with(Minimization.this::keep).with(watch);
            this.settings = settings;
            random = Generators.seeded(settings.seed());
            budget = settings.stop()
                    .budget()
                    .orElse(StoppingCriteria.DEFAULT_BUDGET_PER_VARIABLE
                            * space.variables().size());
        }

        void run(Algorithm algorithm) {
            List<Outcome> sample = new ArrayList<>();
            do {
                sample.add(evaluate(sample.isEmpty() && start != null ? start : space.randomPoint(random)));
            } while (sample.size() < Math.min(SCALING_SAMPLE, budget / SAMPLE_BUDGET_DIVISOR) && shouldContinue());
            AugmentedLagrangian lagrangian = AugmentedLagrangian.from(sample, constraints);
            AugmentedLagrangian ofBestPoint = lagrangian;
            long searches = Math.max(
                    1,
                    Math.min(
                            MAX_SEARCHES,
                            budget / (SEARCH_PER_VARIABLE * space.variables().size())));
            for (int search = 0; search < searches && shouldContinue(); search++) {
                long end = evaluations()
                        + (long) ((budget - evaluations()) / (searches - search + FINAL_REFINEMENT_WEIGHT));
                Optional<Outcome> before = best().map(Found::outcome);
                Optional<Found> current = minimize(algorithm, lagrangian, search == 0 ? start : null, (long)
                        (SEARCH_SHARE * (end - evaluations())));
                AugmentedLagrangian refined = refine(current, lagrangian, end);
                ofBestPoint = best().map(Found::outcome).equals(before) ? ofBestPoint : refined;
                lagrangian = lagrangian.forRestart();
            }
            refine(best(), ofBestPoint, budget);
            shouldContinue();
        }

        /** Alternates multiplier updates with local searches, from a point. */
        private AugmentedLagrangian refine(Optional<Found> from, AugmentedLagrangian first, long end) {
            Optional<Found> current = from;
            AugmentedLagrangian lagrangian = first;
            long each = Math.max(
                    (end - evaluations()) / LOCAL_SEARCH_DIVISOR,
                    LOCAL_SEARCH_PER_VARIABLE * space.variables().size());
            for (int update = 0;
                    update < MAX_UPDATES && current.isPresent() && evaluations() < end && shouldContinue();
                    update++) {
                lagrangian = lagrangian.updatedAt(current.get().outcome());
                Algorithm localSearch = Algorithms.named(
                        "quench", Map.of("first_step", FIRST_STEP_SIZE / Math.pow(STEP_SIZE_DIVISOR, update)));
                current = minimize(localSearch, lagrangian, current.get().point(), Math.min(each, end - evaluations()));
            }
            return lagrangian;
        }

        private Optional<Found> minimize(
                Algorithm algorithm, AugmentedLagrangian lagrangian, @Nullable Point from, long maxEvaluations) {
            Problem problem = Problem.of(space, point -> lagrangian.merit(evaluate(point)));
            Stop stop = Stop.evaluations(Math.max(1, maxEvaluations - 1));
            Optional<Duration> time = timeLeft();
            try {
                Result result = algorithm.minimize(
                        from == null ? problem : problem.startingAt(from),
                        new RunSettings(
                                time.map(left -> stop.or(Stop.time(left))).orElse(stop),
                                random.nextLong(),
                                settings.threads(),
                                progress -> {
                                    stopReason =
                                            settings.listener().onLevel(progress) ? stopReason : StopReason.LISTENER;
                                    return shouldContinue();
                                },
                                checkpoint.next()));
                accepted += result.accepted();
                return shouldContinue()
                        ? Optional.of(new Found(result.best(), evaluate(result.best())))
                                .filter(found -> found.outcome().isFinite())
                        : Optional.empty();
            } catch (NoFiniteCostException none) {
                return Optional.empty();
            }
        }

        private Optional<Duration> timeLeft() {
            return settings.stop()
                    .timeLimit()
                    .map(limit -> Duration.ofNanos(Math.max(1, limit.toNanos() - watch.nanos())));
        }

        private boolean shouldContinue() {
            if (stopReason == null
                    && best().filter(found -> found.outcome().feasible()
                                    && settings.stop()
                                            .isReachedBy(found.outcome().cost()))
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
}
