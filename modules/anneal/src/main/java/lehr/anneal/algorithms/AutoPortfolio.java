package lehr.anneal.algorithms;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import lehr.anneal.Algorithm;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.local.LocalProblem;

/**
 * The default algorithm, {@code auto}: a portfolio that plans by its budget. It opens with what is cheapest,
 * local searches and one run of CMA-ES. Then its {@link Method}s take turns, and one that gains gets more of them.
 * The result is invariant to the scale of the cost.
 *
 * <p>docs/auto.md gives the plan, the constants and what they were tuned on.
 */
final class AutoPortfolio implements Search.Steps {
    /** The most of the budget for the initial sample, and for the line searches of a separable function. */
    private static final double SAMPLE_SHARE = 0.05;

    private static final double SEPARABLE_SHARE = 0.8;
    private static final int POINTS_PER_LINE = 400;

    /** The first quasi-Newton search gets this share of the budget, and at least so much for each coordinate. */
    private static final double QUASI_NEWTON_SHARE = 0.15;

    private static final int QUASI_NEWTON_PER_COORDINATE = 100;

    /** With a trust region the sample is larger: this share of the budget, and at most so many points a coordinate. */
    private static final double MODEL_SAMPLE_SHARE = 0.15;

    private static final int MODEL_SAMPLE_PER_COORDINATE = 8;

    /** In many coordinates, more points are too far apart to help. */
    private static final int MAX_MODEL_SAMPLE = 50;

    /** Its first search, the quasi-Newton search after it, and its restarts get so much for each coordinate. */
    private static final int FIRST_MODEL_PER_COORDINATE = 75;

    private static final int POLISH_PER_COORDINATE = 80;
    private static final int RESTARTS_PER_COORDINATE = 40;

    /** The most of the budget for those restarts, and that quasi-Newton search's first step. */
    private static final double RESTARTS_SHARE = 0.4;

    private static final double POLISH_STEP = 0.002;

    /** Of the opening searches and the global ones, as a share of each range. */
    private static final double STEP_SIZE = 0.2;

    /** Up to this budget for each coordinate the first CMA-ES is screened, for so many evaluations a coordinate. */
    private static final int SMALL_BUDGET = 500;

    private static final int SCREENED_PER_COORDINATE = 200;

    /** The first CMA-ES has the default population for each so many evaluations a coordinate, up to a limit. */
    private static final double BUDGET_PER_POPULATION = 300;

    private static final double MAX_FIRST_POPULATIONS = 6;

    /** A local CMA-ES draws its step size below this. A smaller one comes with a smaller population. */
    private static final double LOCAL_STEP_SIZE = 0.04;

    private static final double LOCAL_STEP_RANGE = 16;
    private static final double LOCAL_POPULATIONS = 3;
    private static final double LOCAL_POPULATION_RANGE = 5;

    private static final int GLOBAL_POPULATION_PER_COORDINATE = 10;
    private static final int MAX_POPULATION = 4000;

    /** The Gaussian has found no trend unless it narrows to this width in so many generations. */
    private static final double TREND_WIDTH = 0.12;

    private static final int TREND_GENERATIONS = 40;

    private static final int GAUSSIAN_POPULATION_PER_COORDINATE = 36;
    private static final int MAX_GAUSSIAN_POPULATION = 20_000;
    private static final int GAUSSIAN_GENERATIONS = 100;

    /** The deviation, as a share of the ranges, at which CMA-ES takes over from the annealed Gaussian. */
    private static final double HANDOVER_WIDTH = 0.003;

    /** The share of the budget for one turn of local searches, and for one of annealing. */
    private static final double TURN_SHARE = 0.03;

    private static final double ANNEALING_TURN_SHARE = 0.2;

    /** A crystallization chain needs a budget above one of these. */
    private static final long CHAIN_BUDGET = 2000;

    private static final long CHAIN_BUDGET_PER_COORDINATE = 200;

    /** A turn that gains is charged only this share of its evaluations. */
    private static final double CHARGE_AFTER_GAIN = 0.15;

    /** A gain counts from this share of all that the run has gained. */
    private static final double LEAST_GAIN = 1e-9;

    /** The methods that take turns, with their shares of the evaluations. */
    private enum Method {
        GLOBAL(0.3),
        MULTISTART(0.15),
        BASIN_HOPPING(0.22),
        LOCAL_CMA_ES(0.35),
        ANNEALING(1);

        private final double share;

        Method(double share) {
            this.share = share;
        }
    }

    private final Search search;
    private final Coordinates box;
    private final int n;
    private final boolean noisy;
    private final boolean continuous;
    private final boolean discrete;
    private final boolean hasCmaEs;
    private final LocalStarts local;
    private final AnnealingPortfolio annealing;
    private final Map<Method, Double> charged = new EnumMap<>(Method.class);
    private int turn;
    private int globalRuns;

    private AutoPortfolio(Search search, boolean noisy) {
        this.search = search;
        this.noisy = noisy;
        box = search.coordinates();
        n = box.count();
        continuous = LocalProblem.supports(box);
        discrete = IntStream.range(0, n).anyMatch(i -> !box.isContinuous(i));
        hasCmaEs = n <= LocalProblem.MAX_DIMENSION && IntStream.range(0, n).anyMatch(i -> !box.isKey(i));
        local = new LocalStarts(search);
        annealing = new AnnealingPortfolio(search);
    }

    static Algorithm algorithm(Options options) {
        boolean noisy = options.whole("noisy", 0, 0, 1) == 1;
        Algorithm current = Search.by(search -> new AutoPortfolio(search, noisy));
        Algorithm first = Search.by(AnnealingPortfolio::new);
        return (problem, settings) ->
                (settings.checkpoint().isOfFirstFormat() ? first : current).minimize(problem, settings);
    }

    @Override
    public void step() {
        long left = search.budget() - search.evaluations() % search.budget();
        long end = search.evaluations() + left;
        if (!hasCmaEs) {
            anneal(turn, left);
        } else if (turn == 0 && noisy) {
            // A population that spreads the budget over just enough generations averages the most noise out.
            int population =
                    (int) Math.min(MAX_POPULATION, Math.max(CmaEs.defaultPopulation(n), left / (20 + 10L * n)));
            new CmaEs(search, search.start(), STEP_SIZE, population, left <= SMALL_BUDGET * (long) n ? left / 2 : 0)
                    .runThroughNoise(end);
        } else if (turn == (noisy ? 1 : 0)) {
            open(left);
        } else if (turn == (noisy ? 2 : 1)) {
            firstCmaEs(end);
        } else {
            takeTurn(left, end);
        }
        turn++;
    }

    @Override
    public void keep(State state) {
        local.keep(state);
        for (Method method : Method.values()) {
            charged.put(method, state.keep(charged.getOrDefault(method, 0.0)));
        }
        turn = state.keep(turn);
        globalRuns = state.keep(globalRuns);
    }

    private void open(long left) {
        double[] costs = local.drawSample(sampleSize(left));
        if (!discrete && (n == 1 || BrentStep.isSeparable(costs))) {
            new BrentStep(search, LocalProblem.spread(Arrays.stream(costs)))
                    .run(search.evaluations() + (long) (SEPARABLE_SHARE * left), POINTS_PER_LINE);
        }
        double allowance = Math.max(
                QUASI_NEWTON_SHARE * left,
                (local.modelBased ? FIRST_MODEL_PER_COORDINATE : QUASI_NEWTON_PER_COORDINATE) * n);
        local.fromBest(STEP_SIZE, search.evaluations() + (long) (discrete ? left / 4.0 : allowance));
        local.tryChoices(search.evaluations() + left / 2);
        if (local.modelBased && !discrete) {
            local.polish(POLISH_STEP, search.evaluations() + (long) POLISH_PER_COORDINATE * n);
        }
        if (local.modelBased && continuous) {
            local.fromRandomPoints(
                    search.evaluations() + (long) Math.min(RESTARTS_SHARE * left, RESTARTS_PER_COORDINATE * n));
        }
    }

    private int sampleSize(long left) {
        if (!local.modelBased) {
            return (int) Math.min(SAMPLE_SHARE * left, n + 4);
        }
        int most = Math.min(MODEL_SAMPLE_PER_COORDINATE * n + 4, MAX_MODEL_SAMPLE);
        return (int) Math.min(MODEL_SAMPLE_SHARE * left, most);
    }

    private void firstCmaEs(long end) {
        double perCoordinate = (double) search.budget() / n;
        boolean small = perCoordinate <= SMALL_BUDGET;
        double populations = Math.max(1, Math.min(MAX_FIRST_POPULATIONS, perCoordinate / BUDGET_PER_POPULATION));
        new CmaEs(
                        search,
                        small ? box.of(search.best().point()) : local.innerPoint(),
                        STEP_SIZE,
                        (int) (populations * CmaEs.defaultPopulation(n)),
                        small ? (long) SCREENED_PER_COORDINATE * n : 0)
                .run(discrete ? (search.evaluations() + end) / 2 : end);
        if (discrete && continuous) {
            local.fromBest(LOCAL_STEP_SIZE, (search.evaluations() + end) / 2);
        }
    }

    private void takeTurn(long left, long end) {
        Method method = Arrays.stream(Method.values())
                .filter(one -> one == Method.ANNEALING
                        ? discrete
                        : continuous || one == Method.GLOBAL || one == Method.LOCAL_CMA_ES)
                .min(Comparator.comparingDouble(one -> charged.getOrDefault(one, 0.0) / one.share))
                .orElseThrow();
        long begun = search.evaluations();
        double before = search.best().cost();
        long turnEnd = begun + (long) (TURN_SHARE * search.budget());
        switch (method) {
            case MULTISTART -> local.fromRandomPoints(turnEnd);
            case BASIN_HOPPING -> local.hop(turnEnd);
            case LOCAL_CMA_ES -> {
                double smallness = search.random().nextDouble();
                double populations = LOCAL_POPULATIONS * Math.pow(LOCAL_POPULATION_RANGE, 1 - smallness);
                cmaEs(
                        box.of(search.best().point()),
                        LOCAL_STEP_SIZE / Math.pow(LOCAL_STEP_RANGE, smallness),
                        populations * CmaEs.defaultPopulation(n),
                        end);
            }
            case GLOBAL -> globalSearch(end);
            default -> anneal(1, Math.min(left, (long) (ANNEALING_TURN_SHARE * search.budget())));
        }
        boolean gained = before - search.best().cost() > LEAST_GAIN * (local.firstCost() - before);
        // A turn that met only known points is charged too, or it would have every turn.
        long spent = Math.max(search.evaluations() - begun, turnEnd - begun + 1);
        charged.merge(method, (gained ? CHARGE_AFTER_GAIN : 1) * spent, Double::sum);
    }

    /** The annealed Gaussian follows a trend beneath many minima best, but is slow to learn a narrow valley. */
    private void globalSearch(long end) {
        int run = globalRuns++;
        long left = end - search.evaluations();
        int population = (int) Math.min(
                GAUSSIAN_POPULATION_PER_COORDINATE * n * (1 + run / 4.0),
                Math.min(MAX_GAUSSIAN_POPULATION, (double) left / GAUSSIAN_GENERATIONS));
        if (run % 2 == 1 || population < GLOBAL_POPULATION_PER_COORDINATE * n) {
            cmaEs(
                    local.innerPoint(),
                    STEP_SIZE,
                    Math.scalb((double) GLOBAL_POPULATION_PER_COORDINATE * n, run / 2),
                    end);
            return;
        }
        double before = search.best().cost();
        AnnealedGaussian gaussian = new AnnealedGaussian(search, population);
        gaussian.coolTo(TREND_WIDTH, search.evaluations() + (long) TREND_GENERATIONS * population);
        if (gaussian.width() <= TREND_WIDTH) {
            gaussian.coolTo(HANDOVER_WIDTH, end - left / 20);
            cmaEs(gaussian.best(), gaussian.width(), 0, end);
        }
        // Where it has gained, it has the next global turn too.
        globalRuns += search.best().cost() < before ? 1 : 0;
    }

    /** With this population, if the evaluations that are left allow it to converge. */
    private void cmaEs(double[] start, double stepSize, double population, long end) {
        double affordable = Math.min(MAX_POPULATION, (end - search.evaluations()) / (100 + 10.0 * n));
        int size = (int) Math.max(CmaEs.defaultPopulation(n), Math.min(population, affordable));
        new CmaEs(search, start, stepSize, size, 0).run(end);
    }

    /** A crystallization chain makes one trial at a time, and needs thousands of them. */
    private void anneal(int run, long evaluations) {
        if (search.batchSize() > 1 || search.budget() <= Math.min(CHAIN_BUDGET, CHAIN_BUDGET_PER_COORDINATE * n)) {
            new ParallelTrials(search).run(evaluations);
        } else if (hasCmaEs) {
            annealing.annealCoordinates(run, Math.max(1, evaluations));
        } else {
            annealing.annealAlone(run, evaluations);
        }
    }
}
