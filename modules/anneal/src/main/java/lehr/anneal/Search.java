package lehr.anneal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;
import lehr.anneal.checkpoint.Stopwatch;
import lehr.anneal.internal.run.Evaluations;
import lehr.anneal.internal.run.FinalState;
import lehr.anneal.internal.run.LevelStatistics;
import lehr.anneal.internal.run.RunOverException;
import lehr.anneal.internal.run.SearchProgress;
import lehr.anneal.internal.run.StoppingCriteria;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * One run of any {@link Algorithm}. Every evaluation goes through it, so it alone enforces the budget, the bounds and
 * the stopping criteria, and records the best point. An algorithm needs no stopping logic: when the run is over, a call
 * to this class throws an exception that ends it.
 */
public final class Search {
    /** After this many points in a row that the problem knew already, the space counts as exhausted. */
    private static final long MOST_REPEATS = 20_000;

    private final Stopwatch watch = new Stopwatch();
    private final Problem problem;
    private final StoppingCriteria stop;
    private final ProgressListener listener;
    private final Evaluations population;
    private final UniformRandomProvider random;
    private final Coordinates coordinates;
    private final LevelStatistics statistics = new LevelStatistics(0);
    private final Point start;
    private Point best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private long evaluations;
    private long accepted;
    private long lastImproved;
    private long repeatsInARow;
    private double temperature;
    private boolean frozen;
    private List<Integer> crystallization = List.of();

    /** The checkpoint of the innermost running loop. */
    private Checkpoint checkpoint;

    /** An algorithm's state in one run. */
    @FunctionalInterface
    public interface Steps {
        /** Makes one iteration. */
        void step();

        /** Saves or restores the state that it carries from one iteration to the next, if any. */
        default void keep(State state) {}

        /** The local minima that it has met, lowest first, if it keeps them. */
        default List<Solution> localMinima() {
            return List.of();
        }
    }

    private Search(Problem problem, RunSettings settings, Workers workers) {
        this.problem = problem;
        stop = settings.stop().criteria().terminating();
        population = new Evaluations(problem, workers, stop, watch);
        listener = settings.listener();
        checkpoint = settings.checkpoint().with(this::keep);
        random = Generators.seeded(settings.seed());
        coordinates = new Coordinates(problem.space());
        start = problem.start(random);
        best = start;
    }

    /** The algorithm whose state for each run this function creates. */
    public static Algorithm by(Function<Search, Steps> initializer) {
        return (problem, settings) -> {
            try (Workers workers = new Workers(settings.threads())) {
                return new Search(problem, settings, workers).run(initializer);
            }
        };
    }

    private Result run(Function<Search, Steps> initializer) {
        Checkpoint whole = checkpoint;
        FinalState finalState = new FinalState(start);
        if (!whole.restore(finalState)) {
            stepUntilOver(initializer, finalState);
            whole.save(finalState);
        }
        if (bestCost == Double.POSITIVE_INFINITY) {
            throw new NoFiniteCostException(evaluations);
        }
        return new Result(
                best, bestCost, evaluations, accepted, finalState.reason, crystallization, finalState.localMinima);
    }

    private void stepUntilOver(Function<Search, Steps> initializer, FinalState finalState) {
        Steps steps = () -> {};
        try {
            if (coordinates.count() == 0) {
                evaluate(start());
                throw new RunOverException(StopReason.FROZEN);
            }
            Steps initialized = initializer.apply(this);
            steps = initialized;
            repeat(initialized::keep, () -> {
                initialized.step();
                return true;
            });
        } catch (RunOverException over) {
            finalState.reason = over.reason;
            finalState.localMinima = steps.localMinima();
        }
    }

    /** Calls a step until it returns false. A loop that may be long goes through here, so that it can be resumed. */
    public void repeat(Stateful own, BooleanSupplier step) {
        Checkpoint outer = checkpoint;
        boolean[] running = {true};
        Stateful loop = state -> {
            running[0] = state.keep(running[0]);
            own.keep(state);
        };
        checkpoint = outer.next();
        checkpoint.restore(loop);
        while (running[0]) {
            running[0] = step.getAsBoolean();
            checkpoint.offer(loop);
        }
        checkpoint.close(loop);
        checkpoint = outer;
    }

    private void keep(State state) {
        watch.keep(state);
        statistics.keep(state);
        state.keepIn(random);
        best = best.kept(state);
        bestCost = state.keep(bestCost);
        evaluations = state.keep(evaluations);
        accepted = state.keep(accepted);
        lastImproved = state.keep(lastImproved);
        temperature = state.keep(temperature);
        crystallization = List.copyOf(state.keepAll(Integer.class, crystallization));
    }

    /** What is being minimised. */
    public Problem problem() {
        return problem;
    }

    /** The box that it is searched in. */
    public Coordinates coordinates() {
        return coordinates;
    }

    /** The run's generator. */
    public UniformRandomProvider random() {
        return random;
    }

    /** The evaluations so far. */
    public long evaluations() {
        return evaluations;
    }

    /** The budget to plan for: 10,000 for each coordinate if the run has none, in which case it may go on past that. */
    public long budget() {
        return stop.hasBudget()
                ? stop.evaluations()
                : StoppingCriteria.DEFAULT_BUDGET_PER_VARIABLE * coordinates.count();
    }

    /** How many points the problem can work on at once. {@link #evaluateAll} is best given a multiple of it. */
    public int batchSize() {
        return problem.batches().map(BatchFunction::batchSize).orElse(1);
    }

    /** The problem's own first point. */
    public double[] start() {
        return coordinates.of(start);
    }

    /** A point drawn uniformly. */
    public double[] randomPoint() {
        return coordinates.of(problem.space().randomPoint(random));
    }

    /** An initial population of this size: the problem's first point, and uniformly random ones. */
    public double[][] population(int size) {
        return IntStream.range(0, size)
                .mapToObj(i -> i == 0 ? start() : randomPoint())
                .toArray(double[][]::new);
    }

    /** The lowest point so far; before any finite cost, the first point and infinity. */
    public Solution best() {
        return new Solution(best, bestCost);
    }

    /** Notes the temperature, for the listener. */
    public void temperature(double value) {
        temperature = value;
    }

    /** The temperature last noted, or that of a chain's last level. */
    public double temperature() {
        return temperature;
    }

    /** Notes that a move to this cost was accepted. */
    public void accepted(double cost) {
        accepted++;
        statistics.addAccepted(cost, true);
    }

    /** The cost at a point; infinite in place of NaN or minus infinity. */
    public double evaluate(double[] x) {
        Point point = coordinates.point(x);
        double cost = record(point, problem.cost(point));
        refundRepeats(1);
        reportAndCheckStop();
        return cost;
    }

    /** The costs at several points, evaluated in parallel if they are expensive. */
    public double[] evaluateAll(double[][] points) {
        long left = stop.evaluations() - evaluations;
        if (points.length < left && left <= batchSize()) {
            // The last batch is filled with random points, rather than leave the budget's rest a round of its own.
            Stream<double[]> filled = Stream.concat(Arrays.stream(points), Stream.generate(this::randomPoint));
            return Arrays.copyOf(evaluateAll(filled.limit(left).toArray(double[][]::new)), points.length);
        }
        double[] costs = new double[points.length];
        int done = 0;
        do {
            long count =
                    Math.min(Math.min(points.length - done, population.mostAtOnce()), stop.evaluations() - evaluations);
            List<Point> batch = Arrays.stream(points, done, done + (int) count)
                    .map(coordinates::point)
                    .toList();
            List<OptionalDouble> found = population.costs(batch, evaluations == 0);
            for (int i = 0; i < count; i++) {
                costs[done++] = found.get(i).isPresent()
                        ? record(batch.get(i), found.get(i).getAsDouble())
                        : Double.POSITIVE_INFINITY;
            }
            refundRepeats(count);
            reportAndCheckStop();
        } while (done < points.length);
        return costs;
    }

    private void refundRepeats(long count) {
        long repeats = population.newRepeats();
        evaluations -= repeats;
        repeatsInARow = repeats < count ? 0 : repeatsInARow + repeats;
        frozen |= repeatsInARow > MOST_REPEATS;
    }

    /** Runs a crystallization chain on the problem, or on one with the same cost, for at most this many evaluations. */
    public Optional<Solution> anneal(Annealer.Builder annealer, Problem same, long maxEvaluations) {
        long before = evaluations;
        Optional<Solution> found = Optional.empty();
        try {
            Result result = annealer.criteria(stop.remaining(maxEvaluations, before, watch))
                    .build()
                    .minimize(same, random, progress -> relayProgress(progress, before), checkpoint.next());
            evaluations += result.evaluations();
            accepted += result.accepted();
            crystallization = result.crystallization();
            keepIfBest(result.best(), result.cost());
            if (result.stopReason() == StopReason.LISTENER) {
                throw new RunOverException(StopReason.LISTENER);
            }
            found = Optional.of(new Solution(result.best(), result.cost()));
        } catch (NoFiniteCostException none) {
            evaluations += none.evaluations();
        }
        refundRepeats(evaluations - before);
        reportAndCheckStop();
        return found;
    }

    private boolean relayProgress(Progress chain, long evaluationsBefore) {
        temperature = chain.level().temperature();
        return listener.onLevel(view(SearchProgress.overall(chain.level(), bestCost, evaluationsBefore), chain));
    }

    /** Ends the run as converged. */
    public void freeze() {
        frozen = true;
        reportAndCheckStop();
    }

    private double record(Point point, double cost) {
        evaluations++;
        statistics.candidates++;
        double usable = Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY;
        keepIfBest(point, usable);
        return usable;
    }

    private void keepIfBest(Point point, double cost) {
        if (cost < bestCost) {
            best = point;
            bestCost = cost;
            lastImproved = evaluations;
        }
    }

    private void reportAndCheckStop() {
        StopReason reason = limitReached();
        if (statistics.candidates >= LevelStatistics.defaultLength(coordinates.count())
                || (reason != null && statistics.candidates > 0)) {
            boolean proceed =
                    listener.onLevel(view(statistics.toLevel(temperature, bestCost, bestCost, evaluations), null));
            statistics.clear();
            reason = reason == null && !proceed ? StopReason.LISTENER : reason;
        }
        if (reason != null) {
            throw new RunOverException(reason);
        }
    }

    private @Nullable StopReason limitReached() {
        long patience = Math.max(lastImproved, StoppingCriteria.DEFAULT_BUDGET_PER_VARIABLE * coordinates.count() / 2);
        boolean stagnant = frozen || (stop.whenFrozen() && evaluations - lastImproved > patience);
        return stop.reached(bestCost, evaluations, stagnant, checkpoint, watch);
    }

    private Progress view(Level level, @Nullable Progress chain) {
        return new SearchProgress(level, stop.shareDone(level.evaluations(), watch), best, chain);
    }
}
