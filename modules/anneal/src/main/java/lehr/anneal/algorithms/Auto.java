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
import org.jspecify.annotations.Nullable;

/**
 * The default. No one kind of step suits every function, so it takes three in turn: a quench that learns its
 * directions, for valleys; crystallization along the axes, for rugged and discrete variables; and a cloud, for rugged
 * functions that no axis fits. Each is fitted to a share of the budget and ends in a quench. Costs are only compared
 * with each other, so their unit does not matter.
 */
final class Auto implements Search.Steps {
    private static final double FIRST_STEP = 0.2;
    private static final double FIRST_QUENCH_SHARE = 0.5;
    private static final double AXES_SHARE = 0.2;
    /** Of the first temperature: where the slow cooling ends, and the fast one that follows it. */
    private static final double COLD = 1e-5;

    private static final double COLDEST = 1e-8;
    /** The shortest jumps in those two coolings, as shares of a range. */
    private static final double SHORT_JUMP = 1e-4;

    private static final double SHORTEST_JUMP = 1e-12;
    private static final double SLOW_SHARE = 0.4;
    /** Costs of discrete variables alone freeze sooner. */
    private static final double COLD_DISCRETE = 1e-3;
    /** Of what is left, for a stage that a quench must follow. */
    private static final double BEFORE_QUENCH = 0.9;
    /** A cloud is kept small enough for this many. */
    private static final double GENERATIONS = 100;
    /**
     * The first quenches give way once they gain less than this share of the cost. They go on later if they still lead.
     */
    private static final double SLOW_GAIN = 1e-4;
    /** Widths of a cloud, as shares of the ranges. */
    private static final double NARROW = 1e-5;

    private static final double NARROWEST = 1e-15;
    private static final double MEMBERS_PER_COORDINATE = 28;
    private static final int MOST_MEMBERS = 20_000;

    private final Search search;
    private final Coordinates box;
    private final boolean quenches;
    private final boolean continuous;
    private final int[] discrete;
    private @Nullable Quench unfinished;
    private @Nullable Quench paused;
    private int stage;

    Auto(Search search) {
        this.search = search;
        box = search.coordinates();
        quenches = Quench.suits(box);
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
        if (!quenches) {
            axes(turn, continuous ? left : Math.min(left, Math.max(budget / 4, 2000L * box.count())));
        } else if (turn == 0) {
            quenchFrom(search.start(), FIRST_STEP, (long) (FIRST_QUENCH_SHARE * left));
        } else if (unfinished != null
                && unfinished.cost() <= search.best().cost()
                && (stage > 1 || left < 300L * box.count())) {
            finish(unfinished, left / 3, 0);
            // A quench that only crawls must leave the other stages their turn.
            paused = unfinished;
            unfinished = null;
            return;
        } else if (turn % 4 == 1) {
            axes(turn, (long) Math.min(BEFORE_QUENCH * left, Math.max(AXES_SHARE * budget, 200.0 * box.count())));
        } else if (turn % 4 == 3) {
            restarts(left / 10);
        } else {
            cloud(turn / 4, left);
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

    private @Nullable Quench kept(State state, @Nullable Quench quench) {
        if (!state.keep(quench != null)) {
            return null;
        }
        Quench kept = quench == null || state.restoring() ? new Quench(search, search.start(), 0, 0) : quench;
        kept.keep(state);
        return kept;
    }

    private void cloud(int earlier, long left) {
        long end = search.evaluations() + (long) (BEFORE_QUENCH * left);
        double members = Math.min(left / GENERATIONS, MEMBERS_PER_COORDINATE * box.count() * (1 + earlier));
        Cloud cloud = new Cloud(search, (int) Math.min(MOST_MEMBERS, members));
        cloud.coolTo(NARROW, end);
        Quench quench = cloud.quench();
        finish(quench, left / 8, 0);
        if (quench.cost() <= search.best().cost()) {
            // A quench stalls at a kink. If the cloud soon passes it, the cloud goes on to the end.
            cloud.coolTo(NARROW / 100, end);
            if (cloud.cost() < quench.cost()) {
                cloud.coolTo(NARROWEST, end);
            }
        }
    }

    private void axes(int turn, long most) {
        Problem problem = search.problem();
        Problem fresh = turn == 0 ? problem : problem.startingAt(box.point(search.randomPoint()));
        Annealer.Builder slow = Annealer.builder()
                .feedback(Feedback.II)
                .cooling(Cooling.fittedToBudget(continuous ? COLD : COLD_DISCRETE));
        long first = continuous ? (long) (SLOW_SHARE * most) : most;
        Optional<Solution> found = search.anneal(slow, fresh.withMoves(new Jumps(problem, SHORT_JUMP)), first);
        if (continuous && found.isPresent() && search.temperature() > 0) {
            Annealer.Builder fast = Annealer.builder()
                    .feedback(Feedback.II)
                    .initialTemperature(search.temperature())
                    .cooling(Cooling.fittedToBudget(COLDEST));
            found = search.anneal(
                    fast,
                    problem.startingAt(found.get().point()).withMoves(new Jumps(problem, SHORTEST_JUMP)),
                    most - first);
        }
        found.filter(solution -> quenches)
                .ifPresent(solution ->
                        finish(new Quench(search, box.of(solution.point()), solution.cost(), 1e-4), most, SLOW_GAIN));
    }

    /**
     * Quenches from random points, for functions whose best pit follows no trend; and from the best point's discrete
     * neighbours.
     */
    private void restarts(long most) {
        long start = search.evaluations();
        search.repeat(this::keep, () -> {
            double[] x = search.randomPoint();
            if (discrete.length > 0 && search.random().nextBoolean()) {
                x = box.of(search.best().point());
                do {
                    int i = discrete[search.random().nextInt(discrete.length)];
                    x[i] = box.wrap(i, x[i] + (search.random().nextBoolean() ? 1.2 : -1.2));
                } while (search.random().nextBoolean());
            }
            quenchFrom(x, 0.02, most);
            return search.evaluations() - start < most;
        });
    }

    private void quenchFrom(double[] x, double length, long most) {
        finish(new Quench(search, x, search.evaluate(x), length), most, SLOW_GAIN);
    }

    /** A quench that leads when its time is up is taken up again later. */
    private void finish(Quench quench, long most, double slowest) {
        boolean rests = quench.run(Math.max(1, most), slowest);
        if (quench.cost() <= search.best().cost()) {
            unfinished = rests ? null : quench;
        }
    }
}
