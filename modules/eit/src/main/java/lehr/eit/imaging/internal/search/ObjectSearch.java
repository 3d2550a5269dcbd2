package lehr.eit.imaging.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import lehr.anneal.Generators;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;
import lehr.eit.imaging.Estimate;
import lehr.eit.inverse.Series;
import lehr.eit.math.internal.algebra.ParallelProducts;

/**
 * Simulated annealing for the scene with the greatest evidence, in stages of a tempered likelihood. The first stage
 * inflates the errors most, so that large shapes form first. Before each later one the error model is estimated again,
 * about the best scene so far.
 */
public final class ObjectSearch<S extends Shape<S>> implements Stateful {
    /** The likelihoods that it goes through. */
    public static final int STAGES = 3;

    /** Fixed, so that the result does not depend on the threads. */
    private static final int CHAINS = 4;

    private static final int DRAWS = 64;
    private static final int MOST_SOLVES_A_DRAW = 2;

    /** Geometric cooling runs from this temperature to 1, the posterior's own. */
    private static final double FIRST_TEMPERATURE = 3;

    /** After this share of the budget, a chain is replaced if it lags the best by this many temperatures. */
    private static final double INDEPENDENT_SHARE = 0.15;

    private static final double MOST_LAG = 4;

    /** Where each stage ends, as a share of the budget. */
    private static final double[] STAGE_ENDS = {0.35, 0.7, 1};

    /**
     * A stage also ends once this many evaluations for each object, or for none, have not lowered its cost by a step.
     */
    private static final int[] PATIENCE = {40, 50, 40};

    private static final int EMPTY_PATIENCE = 150;
    private static final double LEAST_GAIN = 1.5;

    /** A new stage starts only if more than this many solves a chain are left. */
    private static final int LEAST_STAGE_SOLVES = 10;

    /** The budget is at least this many times the solves that correct the draws. */
    private static final double BUDGET_OVER_DRAWS = 6;

    private final SceneSpace<S> space;
    private final long budget;
    private final long seed;

    private final int drawSolves;
    private List<Round> rounds = new ArrayList<>();

    /** The shapes about which the present stage's error model was estimated. */
    private List<S> linearisationPoint = List.of();

    private PopulationAnnealer<S> population;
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

    /** Starts every chain from the empty body, for one evaluation. The budget counts forward solves. */
    public ObjectSearch(SceneSpace<S> space, long budget, long seed) {
        this.space = space;
        this.budget = budget;
        this.seed = Generators.seeded(seed).nextLong();
        drawSolves = (int) Math.min(MOST_SOLVES_A_DRAW, budget / (BUDGET_OVER_DRAWS * DRAWS));
        population = new PopulationAnnealer<>(
                space.stage(0, List.of()), Collections.nCopies(CHAINS, List.of()), List.of(List.of()));
        evaluations = 1;
    }

    /** Anneals until only the draws are left, or it is interrupted. It resumes from any state in the checkpoint. */
    public void run(Workers workers, Series.Listener listener, Checkpoint checkpoint) {
        checkpoint.restore(this);
        while (!finished() && !checkpoint.interrupted()) {
            advance(workers);
            checkpoint.offer(this);
            listener.onProgress((double) evaluations / budget, best().cost());
        }
        checkpoint.close(this);
    }

    private boolean finished() {
        return evaluations >= searchBudget() || (stage == STAGES - 1 && stalled());
    }

    /** One round of all chains. */
    private void advance(Workers workers) {
        int chains = population.scenes.size();
        boolean fresh = rounds.isEmpty();
        if (stage < STAGES - 1
                && (evaluations > STAGE_ENDS[stage] * searchBudget() || stalled())
                && searchBudget() - evaluations > (long) LEAST_STAGE_SOLVES * chains) {
            stage++;
            bestCost = Double.POSITIVE_INFINITY;
            fresh = true;
            linearisationPoint = best().shapes;

            population = new PopulationAnnealer<>(
                    ParallelProducts.among(workers, () -> space.stage(stage, linearisationPoint)),
                    shapes(population.scenes),
                    List.of(linearisationPoint));
            evaluations += chains + 2;
        }
        double done = Math.max((double) evaluations / searchBudget(), stage == 0 ? 0 : STAGE_ENDS[stage - 1]);
        double temperature = StrictMath.pow(FIRST_TEMPERATURE, 1 - done);
        PopulationAnnealer.Tally tally = population.round(
                workers, temperature, searchBudget() - evaluations, fresh, seed + (long) chains * rounds.size());
        evaluations += tally.evaluations();
        if (done > INDEPENDENT_SHARE && !fresh) {
            population.select(MOST_LAG * temperature);
        }
        if (best().cost() < bestCost - LEAST_GAIN) {
            bestCost = best().cost();
            improvedAt = evaluations;
        }
        rounds.add(new Round(stage, evaluations, temperature, best().cost(), tally.moves(), tally.accepted()));
    }

    /** A scene follows from its shapes, so only those are kept. */
    @Override
    public void keep(State state) {
        stage = state.keep(stage);
        evaluations = state.keep(evaluations);
        bestCost = state.keep(bestCost);
        improvedAt = state.keep(improvedAt);
        rounds = state.keepAll(Round.class, rounds);
        linearisationPoint = space.keep(state, linearisationPoint);
        List<List<S>> chains = space.keepAll(state, shapes(population.scenes));
        List<List<S>> modes = space.keepAll(state, shapes(population.modes.scenes()));
        if (state.restoring()) {
            population = new PopulationAnnealer<>(space.stage(stage, linearisationPoint), chains, modes);
        }
    }

    private List<List<S>> shapes(List<Scene<S>> scenes) {
        return scenes.stream().map(Scene::shapes).toList();
    }

    /** Approximate posterior samples, at temperature 1. Call it once, at the end. */
    public List<List<S>> draw(Workers workers) {
        PosteriorSampler<S> sampler = new PosteriorSampler<>(population.modes, DRAWS, space.surrogate());
        evaluations += (long) sampler.plainDraws() * drawSolves;
        return sampler.draw(workers, population.refiners, drawSolves, seed - DRAWS);
    }

    /** The scene with the greatest evidence. */
    public Scene<S> best() {
        return population.modes.best();
    }

    /** Its work so far, which took this long. */
    public Estimate.Effort effort(double seconds) {
        return new Estimate.Effort(
                evaluations,
                rounds.stream().mapToLong(Round::accepted).sum(),
                seconds,
                rounds.stream()
                        .map(round -> new Estimate.Round(
                                round.stage + 1,
                                round.evaluations,
                                round.cost,
                                (double) round.accepted / Math.max(1, round.moves)))
                        .toList());
    }

    private boolean stalled() {
        return evaluations - improvedAt
                > (best().shapes.isEmpty()
                        ? EMPTY_PATIENCE
                        : PATIENCE[stage] * (best().shapes.size() + 1));
    }

    private long searchBudget() {
        return budget - (long) DRAWS * drawSolves;
    }
}
