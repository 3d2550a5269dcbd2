package lehr.anneal;

import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The Metropolis chain of one run: it proposes a candidate, decides on it and keeps the counts. */
final class Chain {
    /** Below this share of the cost, a change is taken for rounding. */
    private static final double ROUNDING = 1e-12;

    final Crystallization crystallization;
    final LevelTally tally;
    final BestPoint best;
    long evaluations = 1;
    long accepted;

    private final Acceptance acceptance;
    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential exponential;
    private final VariableOrder order;
    private final OwnMoves ownMoves;
    private final Problem problem;
    private final Move move;
    private final int[] freeVariables;
    private Evaluator evaluator;
    private long step;
    private double temperature = Double.POSITIVE_INFINITY;
    private double costScale;
    private boolean exploring = true;

    Chain(Annealer settings, Problem problem, UniformRandomProvider random) {
        Space space = problem.space();
        this.problem = problem;
        this.random = random;
        acceptance = settings.acceptance;
        exponential = ZigguratSampler.Exponential.of(random);
        crystallization = new Crystallization(space, settings.feedback, settings.initialFactor, random);
        tally = new LevelTally(space.size());
        order = problem.order();
        ownMoves = problem.moves();
        move = new Move(problem.start(random));
        evaluator = problem.begin(move.current());
        best = new BestPoint(move.current(), evaluator.cost());
        freeVariables = space.freeVariables();
    }

    /** Between levels, when the tally holds nothing of use. */
    void keep(State state) {
        state.keepIn(move.current().values, move.candidate().values);
        evaluator = state.restoring() ? problem.begin(move.current()) : evaluator;
        evaluator.keep(state);
        order.keep(state);
        ownMoves.keep(state);
        crystallization.keep(state);
        best.keep(state);
        state.keepIn(random);
        evaluations = state.keep(evaluations);
        accepted = state.keep(accepted);
        step = state.keep(step);
        temperature = state.keep(temperature);
        costScale = state.keep(costScale);
    }

    double cost() {
        return evaluator.cost();
    }

    Point current() {
        return move.current();
    }

    void beginLevel(double levelTemperature, boolean stillExploring) {
        if (Double.isInfinite(temperature)) {
            // A cost that tends to zero has no size of its own to compare a change with.
            costScale = ROUNDING * levelTemperature;
        }
        temperature = levelTemperature;
        exploring = stillExploring;
        tally.clear();
    }

    /** Tries one candidate at the level's temperature. */
    void advance() {
        ownMoves.offer(step, move, random);
        if (move.size() > 0) {
            decide();
            return;
        }
        int variable = order.next(step++, move.current(), random);
        crystallization.propose(variable, move);
        tally.candidatesByVariable[variable]++;
        if (decide()) {
            tally.acceptedByVariable[variable]++;
            crystallization.accepted(variable, exploring);
        } else {
            crystallization.rejected(variable);
        }
    }

    /** Takes one step of a walk that accepts every finite cost, and returns the exact change. */
    double wander() {
        crystallization.propose(order.next(step++, move.current(), random), move);
        Trial trial = evaluate();
        boolean open = true;
        while (open) {
            open = trial.tighten();
        }
        double change = trial.estimate();
        settle(trial, change < Double.POSITIVE_INFINITY);
        return change;
    }

    /** Tries a fresh random point. A step changes one variable, which may not be enough to reach a finite cost. */
    void leap() {
        Point target = move.current().space().randomPoint(random);
        for (int variable : freeVariables) {
            move.copyUnchecked(variable, target);
        }
        Trial trial = evaluate();
        settle(trial, Acceptance.exact().accepts(trial, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    private boolean decide() {
        // An exponential number is -ln u. It is drawn first, so the trial's work cannot change the random stream.
        double threshold = temperature * exponential.sample();
        Trial trial = evaluate();
        boolean accept = acceptance.accepts(trial, temperature, threshold);
        settle(trial, accept);
        return accept;
    }

    private Trial evaluate() {
        evaluations++;
        tally.candidates++;
        return evaluator.trial(move);
    }

    private void settle(Trial trial, boolean accept) {
        if (!accept) {
            move.reject();
            return;
        }
        double before = evaluator.cost();
        trial.commit();
        double after = evaluator.cost();
        accepted++;
        tally.addAccepted(after, Math.abs(after - before) > ROUNDING * Math.max(Math.abs(after), costScale));
        best.follow(move, after);
        move.accept();
    }
}
