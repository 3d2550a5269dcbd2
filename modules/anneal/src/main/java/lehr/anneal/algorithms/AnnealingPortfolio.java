package lehr.anneal.algorithms;

import java.util.Optional;
import java.util.stream.IntStream;
import lehr.anneal.Annealer;
import lehr.anneal.Cooling;
import lehr.anneal.Coordinates;
import lehr.anneal.Feedback;
import lehr.anneal.Problem;
import lehr.anneal.Search;
import lehr.anneal.Solution;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.local.LocalProblem;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm {@code annealing-portfolio}, which is the {@code auto} of checkpoints in the first format. It runs
 * {@link OnePlusOneCmaEs} for ill-conditioned functions, and then cycles through crystallization annealing for
 * separable multimodal and discrete ones, {@link AnnealedGaussian} for non-separable multimodal ones, and random
 * restarts. Each stage gets a share of the budget and ends in a local search. The result is invariant to the scale of
 * the cost.
 *
 * <p>docs/algorithms.md lists the constants and what they were tuned on.
 */
final class AnnealingPortfolio implements Search.Steps {
    // Local search. Step sizes are shares of each range.

    /** The first one's step size, and its share of the budget. */
    private static final double FIRST_STEP_SIZE = 0.2;

    private static final double FIRST_SEARCH_SHARE = 0.5;

    /** Below this relative gain a local search yields to the next stage. It is resumed later if it still leads. */
    private static final double MIN_RELATIVE_GAIN = 1e-4;

    /** A resumed local search gets a third of the remaining evaluations. */
    private static final int RESUME_DIVISOR = 3;

    /** With fewer evaluations left for each coordinate, the first one is resumed at once. */
    private static final long RESUME_BELOW_PER_COORDINATE = 300;

    /** The most that a global stage takes of what is left, so that a local search can follow it. */
    private static final double GLOBAL_STAGE_SHARE = 0.9;

    // Coordinate-wise annealing.

    /** Its share of the budget, and its least evaluations for each coordinate. */
    private static final double ANNEALING_SHARE = 0.2;

    private static final double ANNEALING_PER_COORDINATE = 200;

    /** Without continuous variables a run gets a quarter of the budget, and at least 2,000 for each coordinate. */
    private static final int DISCRETE_DIVISOR = 4;

    private static final long DISCRETE_PER_COORDINATE = 2000;

    /** The share of the stage that cools slowly. */
    private static final double SLOW_COOLING_SHARE = 0.4;

    /** Final over initial temperature, for the slow cooling and the fast one after it. */
    private static final double SLOW_FINAL_FRACTION = 1e-5;

    private static final double FAST_FINAL_FRACTION = 1e-8;

    /** The same with discrete variables alone, which freeze sooner. */
    private static final double DISCRETE_FINAL_FRACTION = 1e-3;

    /** The shortest jump in each cooling, as a share of a range. */
    private static final double SLOW_MIN_JUMP = 1e-4;

    private static final double FAST_MIN_JUMP = 1e-12;

    /** The step size of the local search that follows. */
    private static final double POLISH_STEP_SIZE = 1e-4;

    // The annealed Gaussian.

    /** Its population for each coordinate, which grows by as much in each cycle, and its limit. */
    private static final double POPULATION_PER_COORDINATE = 28;

    private static final int MAX_POPULATION = 20_000;

    /** The population is kept small enough for this many generations. */
    private static final double MIN_GENERATIONS = 100;

    /** Deviations, as shares of the ranges, at which it hands over to the local search, and at which it ends. */
    private static final double HANDOVER_WIDTH = 1e-5;

    private static final double FINAL_WIDTH = 1e-15;

    /** That local search gets an eighth of the remaining evaluations. */
    private static final int HANDOVER_DIVISOR = 8;

    /** If that search leads, the Gaussian narrows by this factor to try to pass it. */
    private static final int RETRY_NARROWING = 100;

    // Restarts.

    /** They get a tenth of the remaining evaluations. */
    private static final int RESTART_DIVISOR = 10;

    /** Their initial step size. */
    private static final double RESTART_STEP_SIZE = 0.02;

    /** The move of a discrete coordinate to a neighbouring value. */
    private static final double DISCRETE_STEP = 1.2;

    private final Search search;
    private final Coordinates box;
    private final boolean hasLocalSearch;
    private final boolean continuous;
    private final int[] discrete;
    private @Nullable OnePlusOneCmaEs unfinished;
    private @Nullable OnePlusOneCmaEs paused;
    private int stage;

    AnnealingPortfolio(Search search) {
        this.search = search;
        box = search.coordinates();
        hasLocalSearch = LocalProblem.supports(box);
        discrete = IntStream.range(0, box.count())
                .filter(i -> !box.isContinuous(i))
                .toArray();
        continuous = discrete.length < box.count();
    }

    @Override
    public void step() {
        long budget = search.budget();
        long left = budget - search.evaluations() % budget;
        int turn = stage;
        if (!hasLocalSearch) {
            annealAlone(turn, left);
        } else if (turn == 0) {
            localSearchFrom(search.start(), FIRST_STEP_SIZE, (long) (FIRST_SEARCH_SHARE * left));
        } else if (unfinished != null
                && unfinished.cost() <= search.best().cost()
                && (stage > 1 || left < RESUME_BELOW_PER_COORDINATE * box.count())) {
            runLocalSearch(unfinished, left / RESUME_DIVISOR, 0);
            // Paused for one stage, so that a slow local search cannot starve the others.
            paused = unfinished;
            unfinished = null;
            return;
        } else if (turn % 4 == 1) {
            annealCoordinates(turn, (long) Math.min(
                    GLOBAL_STAGE_SHARE * left,
                    Math.max(ANNEALING_SHARE * budget, ANNEALING_PER_COORDINATE * box.count())));
        } else if (turn % 4 == 3) {
            restarts(left / RESTART_DIVISOR);
        } else {
            runGaussian(turn / 4, left);
        }
        stage++;
        unfinished = unfinished == null ? paused : unfinished;
        paused = null;
    }

    @Override
    public void keep(State state) {
        stage = state.keep(stage);
        unfinished = kept(state, unfinished);
        paused = kept(state, paused);
    }

    private @Nullable OnePlusOneCmaEs kept(State state, @Nullable OnePlusOneCmaEs localSearch) {
        if (!state.keep(localSearch != null)) {
            return null;
        }
        OnePlusOneCmaEs kept = localSearch == null || state.restoring()
                ? new OnePlusOneCmaEs(search, search.start(), 0, 0)
                : localSearch;
        kept.keep(state);
        return kept;
    }

    private void runGaussian(int cycle, long left) {
        long end = search.evaluations() + (long) (GLOBAL_STAGE_SHARE * left);
        double population = Math.min(left / MIN_GENERATIONS, POPULATION_PER_COORDINATE * box.count() * (1 + cycle));
        AnnealedGaussian gaussian = new AnnealedGaussian(search, (int) Math.min(MAX_POPULATION, population));
        gaussian.coolTo(HANDOVER_WIDTH, end);
        OnePlusOneCmaEs localSearch = gaussian.localSearch();
        runLocalSearch(localSearch, left / HANDOVER_DIVISOR, 0);
        if (localSearch.cost() <= search.best().cost()) {
            // The local search stalls where the cost is not smooth. If the Gaussian soon passes it, that runs on.
            gaussian.coolTo(HANDOVER_WIDTH / RETRY_NARROWING, end);
            if (gaussian.cost() < localSearch.cost()) {
                gaussian.coolTo(FINAL_WIDTH, end);
            }
        }
    }

    /** One run where no other method applies. */
    void annealAlone(int turn, long left) {
        long discreteRun = Math.max(search.budget() / DISCRETE_DIVISOR, DISCRETE_PER_COORDINATE * box.count());
        annealCoordinates(turn, continuous ? left : Math.min(left, discreteRun));
    }

    /** One run, which starts at the problem's own point in turn 0, and ends in a local search. */
    void annealCoordinates(int turn, long maxEvaluations) {
        Problem problem = search.problem();
        Problem fresh = turn == 0 ? problem : problem.startingAt(box.point(search.randomPoint()));
        Annealer.Builder slow = Annealer.builder()
                .feedback(Feedback.II)
                .cooling(Cooling.fittedToBudget(continuous ? SLOW_FINAL_FRACTION : DISCRETE_FINAL_FRACTION));
        long first = continuous ? (long) (SLOW_COOLING_SHARE * maxEvaluations) : maxEvaluations;
        Optional<Solution> found =
                search.anneal(slow, fresh.withMoves(new LogUniformJumps(problem, SLOW_MIN_JUMP)), first);
        if (continuous && found.isPresent() && search.temperature() > 0) {
            Annealer.Builder fast = Annealer.builder()
                    .feedback(Feedback.II)
                    .initialTemperature(search.temperature())
                    .cooling(Cooling.fittedToBudget(FAST_FINAL_FRACTION));
            found = search.anneal(
                    fast,
                    problem.startingAt(found.get().point()).withMoves(new LogUniformJumps(problem, FAST_MIN_JUMP)),
                    maxEvaluations - first);
        }
        found.filter(solution -> hasLocalSearch)
                .ifPresent(solution -> runLocalSearch(
                        new OnePlusOneCmaEs(search, box.of(solution.point()), solution.cost(), POLISH_STEP_SIZE),
                        maxEvaluations,
                        MIN_RELATIVE_GAIN));
    }

    /**
     * Multistart local search, for functions with no global structure: from random points, and from the best point's
     * discrete neighbours.
     */
    private void restarts(long maxEvaluations) {
        long start = search.evaluations();
        search.repeat(this::keep, () -> {
            double[] x = search.randomPoint();
            if (discrete.length > 0 && search.random().nextBoolean()) {
                x = box.of(search.best().point());
                do {
                    int i = discrete[search.random().nextInt(discrete.length)];
                    x[i] = box.wrap(i, x[i] + (search.random().nextBoolean() ? DISCRETE_STEP : -DISCRETE_STEP));
                } while (search.random().nextBoolean());
            }
            localSearchFrom(x, RESTART_STEP_SIZE, maxEvaluations);
            return search.evaluations() - start < maxEvaluations;
        });
    }

    private void localSearchFrom(double[] x, double stepSize, long maxEvaluations) {
        runLocalSearch(new OnePlusOneCmaEs(search, x, search.evaluate(x), stepSize), maxEvaluations, MIN_RELATIVE_GAIN);
    }

    /** A local search that still leads when its evaluations run out is resumed later. */
    private void runLocalSearch(OnePlusOneCmaEs localSearch, long maxEvaluations, double minRelativeGain) {
        boolean converged = localSearch.run(Math.max(1, maxEvaluations), minRelativeGain);
        if (localSearch.cost() <= search.best().cost()) {
            unfinished = converged ? null : localSearch;
        }
    }
}
