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
import lehr.eit.imaging.internal.calibration.FrameErrors;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.math.internal.algebra.ParallelProducts;

/**
 * The whole search, from coarse to fine. Its first stage trusts the readings little, so that large shapes form first.
 * Before each later one the errors are learned again, about the best scene so far.
 */
public final class OutlineSearch implements Stateful {
    /** Fixed, so that the result does not depend on the threads. */
    private static final int CHAINS = 4;

    private static final int DRAWS = 100;
    private static final int MOST_SOLVES_A_DRAW = 2;

    /** It falls geometrically to 1, the noise's own. */
    private static final double FIRST_TEMPERATURE = 4;

    /** For this share of the budget no chain is culled; after it, one that lags by so many temperatures. */
    private static final double ALONE = 0.25;

    private static final double LAG = 8;

    /** As shares of the budget. */
    private static final double[] STAGE_ENDS = {0.35, 0.65, 1};

    /** In each stage, errors count for this many times what was learned, and at most this much clutter is added. */
    private static final double[] INFLATION = {3, 2, 1.7};

    private static final double[] CLUTTER = {0.003, 0.0005, 0.0002};

    /** A stage also ends after this many evaluations that have not lowered its best cost by 1. */
    private static final long PATIENCE = 1500;

    private final Domain arena;
    private final Calibration calibration;
    private final double[] values;
    private final ApproximationError clutter;
    private final boolean onlyExtreme;
    private final double strength;
    private final long budget;
    private final long seed;

    private final int drawSolves;
    private List<Round> rounds = new ArrayList<>();

    /** What the errors of a later stage were learned about. */
    private List<FourierInclusion> learnedAbout = List.of();

    private PopulationAnnealer population;
    private int stage;
    private long evaluations;
    private double record = Double.POSITIVE_INFINITY;
    private long recordAt;

    /**
     * One meeting of the chains.
     *
     * @param stage from 0; costs of different stages cannot be compared
     * @param evaluations the exact solves so far
     * @param temperature in the cost's units
     * @param cost the best of this stage so far
     * @param moves tried since the last meeting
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
            Domain arena,
            FrameErrors errors,
            double[] values,
            boolean onlyExtreme,
            double strength,
            long budget,
            long seed) {
        this.strength = strength;
        this.arena = arena;
        this.values = values;
        this.onlyExtreme = onlyExtreme;
        this.budget = budget;
        this.seed = Generators.seeded(seed).nextLong();
        calibration = errors.calibration();
        clutter = new ApproximationError(errors, values);
        drawSolves = (int) Math.min(MOST_SOLVES_A_DRAW, budget / (6.0 * DRAWS));
        population = new PopulationAnnealer(
                arena, likelihood(errors), onlyExtreme, Collections.nCopies(CHAINS, List.of()), List.of(List.of()));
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
                && searchBudget() - evaluations > 10L * chains) {
            stage++;
            record = Double.POSITIVE_INFINITY;
            fresh = true;
            learnedAbout = best().blobs;
            List<List<FourierInclusion>> starts =
                    population.scenes.stream().map(Scene::blobs).toList();
            population = new PopulationAnnealer(
                    arena,
                    ParallelProducts.among(workers, () -> likelihood(errorsAbout(learnedAbout))),
                    onlyExtreme,
                    starts,
                    List.of(learnedAbout));
            evaluations += chains + 2;
        }
        double done = Math.max((double) evaluations / searchBudget(), stage == 0 ? 0 : STAGE_ENDS[stage - 1]);
        double temperature = StrictMath.pow(FIRST_TEMPERATURE, 1 - done);
        PopulationAnnealer.Tally tally = population.round(
                workers, temperature, searchBudget() - evaluations, fresh, seed + (long) chains * rounds.size());
        evaluations += tally.evaluations();
        if (done > ALONE && !fresh) {
            population.cull(LAG * temperature);
        }
        if (best().cost() < record - 1) {
            record = best().cost();
            recordAt = evaluations;
        }
        rounds.add(new Round(stage, evaluations, temperature, best().cost(), tally.moves(), tally.accepted()));
    }

    /** A scene follows from its blobs, so only those are kept. */
    @Override
    public void keep(State state) {
        stage = state.keep(stage);
        evaluations = state.keep(evaluations);
        record = state.keep(record);
        recordAt = state.keep(recordAt);
        rounds = state.keepAll(Round.class, rounds);
        learnedAbout =
                state.keep(SceneSnapshot.class, SceneSnapshot.of(learnedAbout)).blobs(arena);
        List<List<FourierInclusion>> chains = kept(state, population.scenes);
        List<List<FourierInclusion>> explanations = kept(state, population.explanations.scenes());
        if (state.restoring()) {
            population = new PopulationAnnealer(
                    arena,
                    stage == 0 ? likelihood() : likelihood(errorsAbout(learnedAbout)),
                    onlyExtreme,
                    chains,
                    explanations);
        }
    }

    private List<List<FourierInclusion>> kept(State state, List<Scene> scenes) {
        return state
                .keepAll(
                        SceneSnapshot.class,
                        scenes.stream()
                                .map(scene -> SceneSnapshot.of(scene.blobs))
                                .toList())
                .stream()
                .map(sketch -> sketch.blobs(arena))
                .toList();
    }

    /** Draws from the posterior at the noise's temperature. Call it once, at the end. */
    public List<List<FourierInclusion>> draw(Workers workers) {
        evaluations += (long) DRAWS * drawSolves;
        return population.draw(workers, DRAWS, drawSolves, seed - DRAWS);
    }

    /** The scene with the most evidence. */
    public Scene best() {
        return population.explanations.best();
    }

    /** The present stage's likelihood. */
    public Likelihood likelihood() {
        return population.likelihood;
    }

    /** The exact solves so far. */
    public long evaluations() {
        return evaluations;
    }

    /** The rounds so far. */
    public List<Round> rounds() {
        return List.copyOf(rounds);
    }

    private boolean stalled() {
        return evaluations - recordAt > (best().blobs.isEmpty() ? PATIENCE / 5 : PATIENCE);
    }

    private long searchBudget() {
        return budget - (long) DRAWS * drawSolves;
    }

    private Likelihood likelihood(FrameErrors errors) {
        return Likelihood.of(
                errors,
                values,
                Math.sqrt(strength) * INFLATION[stage],
                Math.sqrt(strength) * clutter.nonlinear(CLUTTER[stage]));
    }

    private FrameErrors errorsAbout(List<FourierInclusion> blobs) {
        LeadFields fields = new LeadFields(calibration.model());
        ElementCoverage painting = new ElementCoverage(arena, blobs);
        double[] table = fields.solve(painting.relative);
        return FrameErrors.about(calibration, values, table, painting.responses(fields));
    }
}
