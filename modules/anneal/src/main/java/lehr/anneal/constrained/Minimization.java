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
 * One run on a function that may have constraints. It keeps the best point as it goes, so that point is there even if
 * the function throws. With constraints, whole searches by the algorithm alternate with quenches that settle onto the
 * limits.
 *
 * <pre>{@code
 * Minimization run = new Minimization(space, 1, p -> Outcome.of(p.value("x"), 2 - p.value("x")));
 * Result result = run.run(Algorithms.auto(), RunSettings.of(Stop.evaluations(10_000), 1));
 * boolean feasible = run.best().orElseThrow().outcome().feasible();
 * }</pre>
 */
public final class Minimization {
    private static final int SAMPLE = 40;
    private static final int MOST_SEARCHES = 3;
    /** Evaluations for each variable. */
    private static final long LEAST_FOR_A_SEARCH = 1500;

    private static final long QUENCH_PER_VARIABLE = 20;
    /** What the quenches from the best point of all get, against one search. */
    private static final double LAST_QUENCHES_WEIGHT = 0.5;

    private static final double SEARCH_SHARE = 0.6;
    private static final int QUENCHES = 12;

    /** Feasible before not, then by cost. The last rule makes a tie come out the same on any threads. */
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
    private @Nullable StopReason ended;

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
     * listener's levels hold costs with the constraints' charge in them.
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
        new Rounds(settings).run(algorithm);
        Found found = best().orElseThrow(() -> new NoFiniteCostException(evaluations()));
        return new Result(
                found.point(),
                found.outcome().cost(),
                evaluations(),
                accepted,
                ended == null ? StopReason.FROZEN : ended,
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
        ended = state.keepIfAny(StopReason.class, ended);
    }

    private Outcome evaluate(Point point) {
        Outcome outcome = function.apply(point);
        if (outcome.constraints().size() != constraints) {
            throw new IllegalArgumentException("expected " + constraints + " constraints, found "
                    + outcome.constraints().size());
        }
        synchronized (this) {
            evaluations++;
            if (outcome.usable() && (best == null || BETTER_FIRST.compare(new Found(point, outcome), best) < 0)) {
                best = new Found(point.copy(), outcome);
            }
        }
        return outcome;
    }

    private final class Rounds {
        private final Stopwatch watch = new Stopwatch();
        private final RunSettings settings;
        private final UniformRandomProvider random;
        private final long budget;
        private final Checkpoint checkpoint;

        Rounds(RunSettings settings) {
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
            } while (sample.size() < Math.min(SAMPLE, budget / 10) && goesOn());
            Lagrangian lagrangian = Lagrangian.from(sample, constraints);
            Lagrangian winning = lagrangian;
            long searches = Math.max(
                    1,
                    Math.min(
                            MOST_SEARCHES,
                            budget / (LEAST_FOR_A_SEARCH * space.variables().size())));
            for (int search = 0; search < searches && goesOn(); search++) {
                long end =
                        evaluations() + (long) ((budget - evaluations()) / (searches - search + LAST_QUENCHES_WEIGHT));
                Optional<Outcome> before = best().map(Found::outcome);
                Optional<Found> here = minimize(algorithm, lagrangian, search == 0 ? start : null, (long)
                        (SEARCH_SHARE * (end - evaluations())));
                Lagrangian settled = settle(here, lagrangian, end);
                winning = best().map(Found::outcome).equals(before) ? winning : settled;
                lagrangian = lagrangian.steeper();
            }
            settle(best(), winning, budget);
            goesOn();
        }

        /** Quenches from a point, and corrects the multipliers after each. */
        private Lagrangian settle(Optional<Found> from, Lagrangian first, long end) {
            Optional<Found> here = from;
            Lagrangian lagrangian = first;
            long each = Math.max(
                    (end - evaluations()) / 4,
                    QUENCH_PER_VARIABLE * space.variables().size());
            for (int quench = 0; quench < QUENCHES && here.isPresent() && evaluations() < end && goesOn(); quench++) {
                lagrangian = lagrangian.after(here.get().outcome());
                Algorithm quencher = Algorithms.named("quench", Map.of("first_step", 0.01 / Math.pow(3, quench)));
                here = minimize(quencher, lagrangian, here.get().point(), Math.min(each, end - evaluations()));
            }
            return lagrangian;
        }

        private Optional<Found> minimize(Algorithm algorithm, Lagrangian lagrangian, @Nullable Point from, long most) {
            Problem problem = Problem.of(space, point -> lagrangian.merit(evaluate(point)));
            Stop stop = Stop.evaluations(Math.max(1, most - 1));
            Optional<Duration> time = timeLeft();
            try {
                Result result = algorithm.minimize(
                        from == null ? problem : problem.startingAt(from),
                        new RunSettings(
                                time.map(left -> stop.or(Stop.time(left))).orElse(stop),
                                random.nextLong(),
                                settings.threads(),
                                progress -> {
                                    ended = settings.listener().onLevel(progress) ? ended : StopReason.LISTENER;
                                    return goesOn();
                                },
                                checkpoint.next()));
                accepted += result.accepted();
                return goesOn()
                        ? Optional.of(new Found(result.best(), evaluate(result.best())))
                                .filter(found -> found.outcome().usable())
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

        private boolean goesOn() {
            if (ended == null
                    && best().filter(found -> found.outcome().feasible()
                                    && settings.stop()
                                            .isReachedBy(found.outcome().cost()))
                            .isPresent()) {
                ended = StopReason.TARGET;
            } else if (ended == null && evaluations() >= budget) {
                ended = StopReason.BUDGET;
            } else if (ended == null
                    && timeLeft().filter(left -> left.toNanos() == 1).isPresent()) {
                ended = StopReason.TIME;
            } else if (ended == null && checkpoint.interrupted()) {
                ended = StopReason.INTERRUPTED;
            }
            return ended == null;
        }
    }
}
