package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lehr.anneal.Generators;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;
import lehr.eit.imaging.internal.calibration.ApproximationError;
import lehr.eit.imaging.internal.calibration.Calibration;
import lehr.eit.imaging.internal.calibration.ErrorAllowances;
import lehr.eit.imaging.internal.calibration.FrameErrors;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.math.internal.algebra.ParallelProducts;

/**
 * Simulated annealing for the scene with the greatest evidence, in stages of a tempered likelihood. The first stage
 * inflates the errors most, so that large shapes form first. Before each later one the error model is estimated again,
 * about the best scene so far.
 */
public final class OutlineSearch implements Stateful {
    /** Fixed, so that the result does not depend on the threads. */
    private static final int CHAINS = 4;

    private static final int DRAWS = 100;
    private static final int MOST_SOLVES_A_DRAW = 2;

    /** Geometric cooling runs from this temperature to 1, the posterior's own. */
    private static final double FIRST_TEMPERATURE = 4;

    /** After this share of the budget, the worst chain is replaced if it lags the best by this many temperatures. */
    private static final double INDEPENDENT_SHARE = 0.25;

    private static final double MOST_LAG = 8;

    /** Where each stage ends, as a share of the budget. {@link ErrorAllowances} has their likelihoods' settings. */
    private static final double[] STAGE_ENDS = {0.35, 0.65, 1};

    /** A stage also ends after this many evaluations that have not lowered its best cost by 1. */
    private static final long PATIENCE = 1500;

    /** The same while the best scene has no inclusion. */
    private static final int EMPTY_PATIENCE = 300;

    /** A new stage starts only if more than this many solves a chain are left. */
    private static final int LEAST_STAGE_SOLVES = 10;

    /** The budget is at least this many times the solves that correct the draws. */
    private static final double BUDGET_OVER_DRAWS = 6;

    private final Domain domain;
    private final Calibration calibration;
    private final double[] values;
    private final ApproximationError approximationError;
    private final boolean onlyExtreme;
    private final double strength;
    private final long budget;
    private final long seed;

    private final int drawSolves;
    private List<Round> rounds = new ArrayList<>();

    /** The inclusions about which the present stage's error model was estimated. */
    private List<FourierInclusion> linearisationPoint = List.of();

    private PopulationAnnealer population;
    private int stage;
    private long evaluations;
    private double bestCost = Double.POSITIVE_INFINITY;
    private long improvedAt;

    /**
     * One round, after which the chains are compared.
     *
     * @param stage from 0; costs of different stages cannot be compared
     * @param evaluations the forward solves so far
     * @param temperature in the cost's units
     * @param cost the best of this stage so far
     * @param moves tried since the last round
     * @param accepted how many of those
     */
    public record Round(int stage, long evaluations, double temperature, double cost, long moves, long accepted) {}

    /**
     * Starts every chain from the empty body, for one evaluation.
     *
     * @param values the frame's volts, pattern after pattern, with NaN for those that it lacks
     * @param onlyExtreme whether all objects are known to be insulators or metal
     */
    public OutlineSearch(
            Domain domain,
            FrameErrors errors,
            double[] values,
            boolean onlyExtreme,
            double strength,
            long budget,
            long seed) {
        this.strength = strength;
        this.domain = domain;
        this.values = values;
        this.onlyExtreme = onlyExtreme;
        this.budget = budget;
        this.seed = Generators.seeded(seed).nextLong();
        calibration = errors.calibration();
        approximationError = new ApproximationError(errors, values);
        drawSolves = (int) Math.min(MOST_SOLVES_A_DRAW, budget / (BUDGET_OVER_DRAWS * DRAWS));
        population = new PopulationAnnealer(
                domain, likelihood(errors), onlyExtreme, Collections.nCopies(CHAINS, List.of()), List.of(List.of()));
        evaluations = 1;
    }

    /** Whether only the draws are left. */
    public boolean finished() {
        return evaluations >= searchBudget() || (stage == STAGE_ENDS.length - 1 && stalled());
    }

    /** One round of all chains. */
    public void advance(Workers workers) {
        int chains = population.scenes.size();
        boolean fresh = rounds.isEmpty();
        if (stage < STAGE_ENDS.length - 1
                && (evaluations > STAGE_ENDS[stage] * searchBudget() || stalled())
                && searchBudget() - evaluations > (long) LEAST_STAGE_SOLVES * chains) {
            stage++;
            bestCost = Double.POSITIVE_INFINITY;
            fresh = true;
            linearisationPoint = best().inclusions;
            List<List<FourierInclusion>> starts =
                    population.scenes.stream().map(Scene::inclusions).toList();
            population = new PopulationAnnealer(
                    domain,
                    ParallelProducts.among(workers, () -> likelihood(errorsAbout(linearisationPoint))),
                    onlyExtreme,
                    starts,
                    List.of(linearisationPoint));
            evaluations += chains + 2;
        }
        double done = Math.max((double) evaluations / searchBudget(), stage == 0 ? 0 : STAGE_ENDS[stage - 1]);
        double temperature = StrictMath.pow(FIRST_TEMPERATURE, 1 - done);
        PopulationAnnealer.Tally tally = population.round(
                workers, temperature, searchBudget() - evaluations, fresh, seed + (long) chains * rounds.size());
        evaluations += tally.evaluations();
        if (done > INDEPENDENT_SHARE && !fresh) {
            population.replaceWorst(MOST_LAG * temperature);
        }
        if (best().cost() < bestCost - 1) {
            bestCost = best().cost();
            improvedAt = evaluations;
        }
        rounds.add(new Round(stage, evaluations, temperature, best().cost(), tally.moves(), tally.accepted()));
    }

    /** A scene follows from its inclusions, so only those are kept. */
    @Override
    public void keep(State state) {
        stage = state.keep(stage);
        evaluations = state.keep(evaluations);
        bestCost = state.keep(bestCost);
        improvedAt = state.keep(improvedAt);
        rounds = state.keepAll(Round.class, rounds);
        linearisationPoint = state.keep(SceneSnapshot.class, SceneSnapshot.of(linearisationPoint))
                .inclusions(domain);
        List<List<FourierInclusion>> chains = kept(state, population.scenes);
        List<List<FourierInclusion>> modes = kept(state, population.modes.scenes());
        if (state.restoring()) {
            population = new PopulationAnnealer(
                    domain,
                    stage == 0 ? likelihood() : likelihood(errorsAbout(linearisationPoint)),
                    onlyExtreme,
                    chains,
                    modes);
        }
    }

    private List<List<FourierInclusion>> kept(State state, List<Scene> scenes) {
        return state
                .keepAll(
                        SceneSnapshot.class,
                        scenes.stream()
                                .map(scene -> SceneSnapshot.of(scene.inclusions))
                                .toList())
                .stream()
                .map(snapshot -> snapshot.inclusions(domain))
                .toList();
    }

    /** Approximate posterior samples, at temperature 1. Call it once, at the end. */
    public List<List<FourierInclusion>> draw(Workers workers) {
        evaluations += (long) DRAWS * drawSolves;
        return population.draw(workers, DRAWS, drawSolves, seed - DRAWS);
    }

    /** The scene with the greatest evidence. */
    public Scene best() {
        return population.modes.best();
    }

    /** The present stage's likelihood. */
    public Likelihood likelihood() {
        return population.likelihood;
    }

    /** The forward solves so far. */
    public long evaluations() {
        return evaluations;
    }

    /** The rounds so far. */
    public List<Round> rounds() {
        return List.copyOf(rounds);
    }

    private boolean stalled() {
        return evaluations - improvedAt > (best().inclusions.isEmpty() ? EMPTY_PATIENCE : PATIENCE);
    }

    private long searchBudget() {
        return budget - (long) DRAWS * drawSolves;
    }

    private Likelihood likelihood(FrameErrors errors) {
        return Likelihood.of(
                errors,
                values,
                Math.sqrt(strength) * ErrorAllowances.STAGE_NOISE_INFLATION.get(stage),
                Math.sqrt(strength)
                        * approximationError.nonlinear(ErrorAllowances.STAGE_APPROXIMATION_ERROR.get(stage)));
    }

    private FrameErrors errorsAbout(List<FourierInclusion> inclusions) {
        LeadFields fields = new LeadFields(calibration.model());
        ElementCoverage coverage = new ElementCoverage(domain, inclusions);
        double[] table = fields.solve(coverage.relative);
        return FrameErrors.about(calibration, values, table, coverage.jacobian(fields));
    }
}
