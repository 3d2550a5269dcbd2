package lehr.aircraft.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.evaluation.Stage;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.anneal.Annealer;
import lehr.anneal.Cooling;
import lehr.anneal.Evaluator;
import lehr.anneal.Feedback;
import lehr.anneal.OwnMoves;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Progress;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * One simulated-annealing chain, from a random design on the coarse lattice. The wing's wake separates high tails from
 * low ones, and a cold chain cannot cross it, so at first a penalty restricts each chain to one side. The optimum lies
 * on active constraints that the fine lattice places slightly differently. So short, cold rounds follow with an
 * additive multi-fidelity correction: each coarse margin is shifted by its difference from the fine one.
 */
final class DesignChain implements Problem {
    /** Temperatures, as shares of the score's range. */
    private static final double INITIAL_TEMPERATURE = 0.03;

    private static final double RELEASE_TEMPERATURE = 0.003;
    private static final double CORRECTION_TEMPERATURE = 1e-4;
    private static final double FINAL_TEMPERATURE = 3e-5;
    /** The share of the cooling's budget in which the tail is restricted, down to RELEASE_TEMPERATURE. */
    private static final double RESTRICTED_SHARE = 0.4;
    /** The first crystallization factor of a run that starts from a good design. */
    private static final int WARM_START_CRYSTALLIZATION = 22;

    /**
     * Multiplies the penalty if the restricted phase finds no feasible design, and after each correction round that
     * ends infeasible.
     */
    private static final double PENALTY_GROWTH = 3;

    private static final int CORRECTION_ROUNDS = 4;
    /** The share of the chain's budget for each correction round. */
    private static final double CORRECTION_ROUND_SHARE = 0.03;

    /** A round spends two evaluations on the correction, and needs at least one to anneal. */
    private static final int MIN_ROUND_BUDGET = 3;

    private static final int MOST_SNAPSHOTS = 400;

    /** Feasible designs first, and then by cost. */
    static final Comparator<Evaluation> BETTER_FIRST = Comparator.<Evaluation, Boolean>comparing(
                    evaluation -> !evaluation.feasible())
            .thenComparingDouble(PenaltyFunction.PLAIN::cost);

    private final DesignSpace space;
    private final Feedback strategy;
    private final UniformRandomProvider random;
    private final SearchListener listener;
    private final DifferentialEvolutionMoves moves = new DifferentialEvolutionMoves();
    private final long[] endedAfter = new long[Stage.ALL.size()];
    private final Checkpoint checkpoint;
    private List<ChainResult.Snapshot> snapshots = new ArrayList<>();
    private PenaltyFunction penalty = PenaltyFunction.PLAIN;
    private @Nullable StagedEvaluator evaluator;
    private long spent;

    /** Receives the number of designs that a chain has evaluated, and its best score so far. */
    interface SearchListener {
        void onLevel(long evaluations, double score);
    }

    DesignChain(
            DesignSpace space,
            Feedback strategy,
            UniformRandomProvider random,
            SearchListener listener,
            Checkpoint checkpoint) {
        this.checkpoint = checkpoint.with(state -> state.keepIn(endedAfter));
        this.space = space;
        this.strategy = strategy;
        this.random = random;
        this.listener = listener;
    }

    ChainResult run(long budget, int tailSide) {
        long round = (long) (CORRECTION_ROUND_SHARE * budget);
        int rounds = round < MIN_ROUND_BUDGET ? 0 : CORRECTION_ROUNDS;
        long cooling = budget - rounds * round - 1;
        Consumer<Progress> recorder = progress -> {
            if (snapshots.size() * cooling
                    < MOST_SNAPSHOTS * (spent + progress.level().evaluations())) {
                snapshots.add(snapshot(progress));
            }
        };
        penalty = PenaltyFunction.withTailSide(tailSide);
        Point point = anneal(
                this,
                INITIAL_TEMPERATURE,
                RELEASE_TEMPERATURE,
                Math.max(1, (long) (RESTRICTED_SHARE * cooling)),
                recorder,
                this::keepSnapshots);
        // If the chain is still infeasible, a violation may gain more score than its penalty costs.
        double multiplier = Objects.requireNonNull(evaluator).foundFeasible() ? 1 : PENALTY_GROWTH;
        penalty = PenaltyFunction.scaled(multiplier);
        point = spent < cooling
                ? anneal(
                        startingAt(point),
                        RELEASE_TEMPERATURE,
                        CORRECTION_TEMPERATURE,
                        cooling - spent,
                        recorder,
                        this::keepSnapshots)
                : point;
        Evaluation last = fine(point);
        Evaluation best = last;

        for (int i = 0; i < rounds && !checkpoint.interrupted(); i++) {
            spent++;
            penalty = PenaltyFunction.correctedToFine(
                    new Evaluation(space.design(point), space.rules(), Fidelity.COARSE).finish(), last, multiplier);
            point = anneal(
                    startingAt(point),
                    CORRECTION_TEMPERATURE,
                    FINAL_TEMPERATURE,
                    round - 2,
                    progress -> {},
                    state -> {});
            last = fine(point);
            multiplier *= last.feasible() ? 1 : PENALTY_GROWTH;
            best = BETTER_FIRST.compare(last, best) < 0 ? last : best;
        }
        return new ChainResult(
                strategy, best, spent, Arrays.stream(endedAfter).boxed().toList(), List.copyOf(snapshots));
    }

    private void keepSnapshots(State state) {
        snapshots = state.keepAll(ChainResult.Snapshot.class, snapshots);
    }

    private Point anneal(
            Problem problem, double from, double to, long budget, Consumer<Progress> recorder, Stateful recorded) {
        Annealer annealer = Annealer.builder()
                .feedback(strategy)
                .initialTemperature(from * space.rules().score().range())
                .initialCrystallization(from == INITIAL_TEMPERATURE ? 1 : WARM_START_CRYSTALLIZATION)
                .cooling(Cooling.fittedToBudget(to / from))
                .stop(Stop.evaluations(budget))
                .build();
        long used = annealer.minimize(
                        problem,
                        random,
                        progress -> {
                            recorder.accept(progress);
                            listener.onLevel(
                                    spent + progress.level().evaluations(),
                                    -progress.level().bestCost());
                            return true;
                        },
                        checkpoint.next().with(recorded))
                .evaluations();
        spent += used;
        return Objects.requireNonNull(evaluator).best();
    }

    private Evaluation fine(Point point) {
        spent++;
        return Evaluation.fine(space.design(point), space.rules());
    }

    private ChainResult.Snapshot snapshot(Progress progress) {
        Evaluation current = Objects.requireNonNull(evaluator).current();
        List<ChainResult.Steps> steps = IntStream.range(0, space().variables().size())
                .mapToObj(i -> new ChainResult.Steps(
                        progress.crystallization(i), progress.candidates(i), progress.accepted(i)))
                .toList();
        return new ChainResult.Snapshot(
                progress.level(), steps, current.airframe().dimensionSum(), current.payload(), current.feasible());
    }

    @Override
    public Space space() {
        return space.space();
    }

    @Override
    public Evaluator begin(Point start) {
        evaluator = new StagedEvaluator(space, penalty, start, endedAfter);
        return evaluator;
    }

    @Override
    public OwnMoves moves() {
        return moves;
    }
}
