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
 * One chain. It cools from a random design on the coarse lattice. The wing's wake parts high tails from low ones, and a
 * cool chain cannot cross it, so each chain is held to one side while it is hot. Its best then sits on limits that the
 * fine lattice puts slightly elsewhere, so short cold rounds follow with each margin corrected by the difference
 * between the two.
 */
final class DesignChain implements Problem {
    /** Temperatures, as shares of the score's range. */
    private static final double HOT = 0.03;

    private static final double WARM = 0.003;
    private static final double COLD = 1e-4;
    private static final double COLDEST = 3e-5;
    /** Of the cooling's budget, down to WARM. */
    private static final double HOT_SHARE = 0.4;
    /** The first crystallization factor of a run that goes on from a good design. */
    private static final int SETTLED = 22;

    private static final double MORE_CAUTION = 3;
    private static final int ROUNDS = 4;
    /** Of the budget, for each round. */
    private static final double ROUND_SHARE = 0.03;

    private static final int MOST_SNAPSHOTS = 400;

    /** Feasible designs first, and then by cost. */
    static final Comparator<Evaluation> BETTER_FIRST = Comparator.<Evaluation, Boolean>comparing(
                    evaluation -> !evaluation.feasible())
            .thenComparingDouble(Penalty.PLAIN::cost);

    private final DesignSpace space;
    private final Feedback strategy;
    private final UniformRandomProvider random;
    private final SearchListener listener;
    private final HistoryMoves moves = new HistoryMoves();
    private final long[] endedAfter = new long[Stage.ALL.size()];
    private final Checkpoint checkpoint;
    private List<ChainResult.Snapshot> snapshots = new ArrayList<>();
    private Penalty penalty = Penalty.PLAIN;
    private @Nullable StagedEvaluator evaluator;
    private long spent;

    /** Hears how many designs a chain has evaluated, and its best score so far. */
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
        long round = (long) (ROUND_SHARE * budget);
        int rounds = round < 3 ? 0 : ROUNDS;
        long cooling = budget - rounds * round - 1;
        Consumer<Progress> recorder = progress -> {
            if (snapshots.size() * cooling
                    < MOST_SNAPSHOTS * (spent + progress.level().evaluations())) {
                snapshots.add(snapshot(progress));
            }
        };
        penalty = Penalty.keepingTail(tailSide);
        Point point = anneal(this, HOT, WARM, Math.max(1, (long) (HOT_SHARE * cooling)), recorder, this::keepSnapshots);
        // A chain that is still outside may be under rules where breaking a limit pays.
        double caution = Objects.requireNonNull(evaluator).foundFeasible() ? 1 : MORE_CAUTION;
        penalty = Penalty.steeper(caution);
        point = spent < cooling
                ? anneal(startingAt(point), WARM, COLD, cooling - spent, recorder, this::keepSnapshots)
                : point;
        Evaluation last = fine(point);
        Evaluation best = last;

        for (int i = 0; i < rounds && !checkpoint.interrupted(); i++) {
            spent++;
            penalty = Penalty.correcting(
                    new Evaluation(space.design(point), space.rules(), Fidelity.COARSE).finish(), last, caution);
            point = anneal(startingAt(point), COLD, COLDEST, round - 2, progress -> {}, state -> {});
            last = fine(point);
            caution *= last.feasible() ? 1 : MORE_CAUTION;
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
                .initialCrystallization(from == HOT ? 1 : SETTLED)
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
