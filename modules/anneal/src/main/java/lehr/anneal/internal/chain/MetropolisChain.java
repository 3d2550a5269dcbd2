package lehr.anneal.internal.chain;

import lehr.anneal.Acceptance;
import lehr.anneal.Evaluator;
import lehr.anneal.Move;
import lehr.anneal.OwnMoves;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Space;
import lehr.anneal.Trial;
import lehr.anneal.VariableOrder;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.run.LevelStatistics;
import lehr.anneal.internal.space.PointLayout;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The Markov chain of one run: it proposes a candidate, applies the Metropolis criterion and keeps the counts. */
final class MetropolisChain {
    /** A relative change in cost below this counts as rounding. */
    private static final double ROUNDING_TOLERANCE = 1e-12;

    final CrystallizationProposal proposal;
    final LevelStatistics statistics;
    final BestPoint best;
    long evaluations = 1;
    long accepted;

    private final Acceptance acceptance;
    private final UniformRandomProvider random;
    private final ZigguratSampler.Exponential exponential;
    private final VariableOrder order;
    private final OwnMoves ownMoves;
    private final Problem problem;
    private final PointLayout layout;
    private Move move;
    private Evaluator evaluator;
    private long step;
    private double temperature = Double.POSITIVE_INFINITY;
    private double costScale;
    private boolean exploring = true;

    MetropolisChain(ChainSettings settings, Problem problem, PointLayout layout, UniformRandomProvider random) {
        Space space = problem.space();
        this.problem = problem;
        this.layout = layout;
        this.random = random;
        acceptance = settings.acceptance();
        exponential = ZigguratSampler.Exponential.of(random);
        proposal = new CrystallizationProposal(space, settings.feedback(), settings.initialFactor(), random);
        statistics = new LevelStatistics(layout.variableCount());
        order = problem.order();
        ownMoves = problem.moves();
        move = new Move(problem.start(random));
        evaluator = problem.begin(move.current());
        best = new BestPoint(move.current(), evaluator.cost(), layout);
    }

    /** Call between levels only: the level's statistics are not saved. */
    void keep(State state) {
        Point current = move.current().kept(state);
        // The format also holds the candidate, which between levels equals the current point.
        current = current.kept(state);
        if (state.restoring()) {
            move = new Move(current);
            evaluator = problem.begin(move.current());
        }
        evaluator.keep(state);
        order.keep(state);
        ownMoves.keep(state);
        proposal.keep(state);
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
            // A relative tolerance fails for a cost that tends to zero, so the initial temperature sets a floor.
            costScale = ROUNDING_TOLERANCE * levelTemperature;
        }
        temperature = levelTemperature;
        exploring = stillExploring;
        statistics.clear();
    }

    /** Tries one candidate at the level's temperature. */
    void metropolisStep() {
        ownMoves.offer(step, move, random);
        if (move.size() > 0) {
            ownMoves.decided(applyMetropolisCriterion());
            return;
        }
        int variable = order.next(step++, move.current(), random);
        proposal.propose(variable, move);
        statistics.candidatesByVariable[variable]++;
        if (applyMetropolisCriterion()) {
            statistics.acceptedByVariable[variable]++;
            proposal.accepted(variable, exploring);
        } else {
            proposal.rejected(variable);
        }
    }

    /** Takes one step of a random walk that accepts every finite cost, and returns the exact change. */
    double randomWalkStep() {
        proposal.propose(order.next(step++, move.current(), random), move);
        Trial trial = evaluate();
        boolean tightening = true;
        while (tightening) {
            tightening = trial.tighten();
        }
        double change = trial.estimate();
        commitOrReject(trial, change < Double.POSITIVE_INFINITY);
        return change;
    }

    /** Tries a fresh random point. A step changes one variable, which may not be enough to reach a finite cost. */
    void tryRandomPoint() {
        Point target = move.current().space().randomPoint(random);
        for (int variable : layout.freeVariables()) {
            if (layout.slotCount(variable) == 1) {
                move.set(variable, target.value(variable));
            } else {
                permuteTo(target, variable);
            }
        }
        Trial trial = evaluate();
        commitOrReject(trial, Acceptance.exact().accepts(trial, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    /** A move changes a permutation only by swaps, so this takes one for each position. */
    private void permuteTo(Point target, int variable) {
        int[] positionOf = new int[layout.slotCount(variable)];
        for (int position = 0; position < positionOf.length; position++) {
            positionOf[move.candidate().item(variable, position)] = position;
        }
        for (int position = 0; position < positionOf.length; position++) {
            int source = positionOf[target.item(variable, position)];
            positionOf[move.candidate().item(variable, position)] = source;
            move.swap(variable, position, source);
        }
    }

    private boolean applyMetropolisCriterion() {
        // The threshold is -T ln u. It is drawn first, so that tightening cannot change the random stream.
        double threshold = temperature * exponential.sample();
        Trial trial = evaluate();
        boolean accept = acceptance.accepts(trial, temperature, threshold);
        commitOrReject(trial, accept);
        return accept;
    }

    private Trial evaluate() {
        evaluations++;
        statistics.candidates++;
        return evaluator.trial(move);
    }

    private void commitOrReject(Trial trial, boolean accept) {
        if (!accept) {
            move.reject();
            return;
        }
        double before = evaluator.cost();
        trial.commit();
        double after = evaluator.cost();
        accepted++;
        statistics.addAccepted(
                after, Math.abs(after - before) > ROUNDING_TOLERANCE * Math.max(Math.abs(after), costScale));
        best.update(move, after);
        move.accept();
    }
}
