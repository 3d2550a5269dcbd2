package lehr.anneal.internal.chain;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lehr.anneal.Level;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Progress;
import lehr.anneal.ProgressListener;
import lehr.anneal.Result;
import lehr.anneal.StopReason;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;
import lehr.anneal.checkpoint.Stopwatch;
import lehr.anneal.internal.run.LevelStatistics;
import lehr.anneal.internal.run.StoppingCriteria;
import lehr.anneal.internal.space.PointLayout;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** The outer loop of simulated annealing: initial temperature, temperature levels, cooling and stopping criteria. */
public final class AnnealingRun implements Stateful {
    /** The random walk that sets the initial temperature has 10N steps, and at least 100. */
    private static final long WALK_STEPS_PER_VARIABLE = 10;

    private static final long MIN_WALK_STEPS = 100;

    /** The walk takes at most a tenth of the budget. */
    private static final long WALK_BUDGET_DIVISOR = 10;

    /** Cooling fitted to a budget gets at least this many levels. */
    private static final int MIN_FITTED_LEVELS = 50;

    /** By default, strategy IV explores while the costs' deviation exceeds a hundredth of the initial temperature. */
    private static final double EXPLORATION_DIVISOR = 100;

    /** The chain is frozen after five levels in a row in which under 1% of the candidates changed the cost. */
    private static final int FROZEN_LEVELS = 5;

    private static final double FROZEN_ACCEPTANCE_RATIO = 0.01;

    /** Without a budget or a time limit, this ends the search for a first finite cost. */
    private static final int MAX_RANDOM_POINTS = 100_000;

    private final Stopwatch watch = new Stopwatch();
    private final ChainSettings settings;
    private final StoppingCriteria stop;
    private final ProgressListener listener;
    private final PointLayout layout;
    private final MetropolisChain chain;
    private final Checkpoint checkpoint;
    private long spentBefore;
    private double initialTemperature;
    private double temperature;
    private boolean exploring;
    private int frozenLevels;
    private @Nullable StopReason reason;

    public AnnealingRun(
            ChainSettings settings,
            Problem problem,
            UniformRandomProvider random,
            ProgressListener listener,
            Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
        this.settings = settings;
        this.listener = listener;
        stop = settings.stop();
        layout = new PointLayout(problem.space().variables());
        chain = new MetropolisChain(settings, problem, layout, random);
    }

    public Result run() {
        if (!checkpoint.restore(this)) {
            initialize();
        }
        while (reason == null) {
            runLevel();
            checkpoint.offer(this);
        }
        StopReason stopReason = reason;
        checkpoint.save(this);
        List<Integer> factors = IntStream.range(0, layout.variableCount())
                .mapToObj(chain.proposal::factor)
                .toList();
        return new Result(
                chain.best.point(),
                chain.best.cost(),
                chain.evaluations,
                chain.accepted,
                stopReason,
                factors,
                List.of());
    }

    @Override
    public void keep(State state) {
        chain.keep(state);
        watch.keep(state);
        spentBefore = state.keep(spentBefore);
        initialTemperature = state.keep(initialTemperature);
        temperature = state.keep(temperature);
        exploring = state.keep(exploring);
        frozenLevels = state.keep(frozenLevels);
        reason = state.keepIfAny(StopReason.class, reason);
    }

    private void initialize() {
        boolean movable = layout.dimension() > 0;
        boolean limited = stop.isLimited();
        while (!Double.isFinite(chain.cost())) {
            if (!movable || limitReached() != null || (!limited && chain.evaluations >= MAX_RANDOM_POINTS)) {
                throw new NoFiniteCostException(chain.evaluations);
            }
            chain.tryRandomPoint();
        }
        initialTemperature = movable ? settings.initialTemperature().orElseGet(this::estimateInitialTemperature) : 1;
        temperature = initialTemperature;
        spentBefore = chain.evaluations;
        exploring = Double.isFinite(explorationSpread());
        reason = movable ? limitReached() : StopReason.FROZEN;
    }

    private double estimateInitialTemperature() {
        long wanted = Math.max(MIN_WALK_STEPS, WALK_STEPS_PER_VARIABLE * layout.dimension());
        double[] changes = new double[(int) Math.min(wanted, Math.max(1, stop.evaluations() / WALK_BUDGET_DIVISOR))];
        for (int i = 0; i < changes.length && limitReached() == null; i++) {
            changes[i] = chain.randomWalkStep();
        }
        return InitialTemperature.forAcceptance(settings.initialAcceptance(), changes);
    }

    private void runLevel() {
        chain.beginLevel(temperature, exploring);
        reason = equilibrate(levelLength());
        Level level = chain.statistics.toLevel(temperature, chain.cost(), chain.best.cost(), chain.evaluations);
        frozenLevels = chain.statistics.effective < FROZEN_ACCEPTANCE_RATIO * level.candidates() ? frozenLevels + 1 : 0;
        if (!listener.onLevel(new ChainProgress(level)) && reason == null) {
            reason = StopReason.LISTENER;
        }
        if (reason == null && stop.whenFrozen() && frozenLevels >= FROZEN_LEVELS) {
            reason = StopReason.FROZEN;
        }
        double share = (double) (chain.evaluations - spentBefore) / (stop.evaluations() - spentBefore);
        temperature = Math.max(Double.MIN_NORMAL, settings.cooling().next(level, initialTemperature, share));
        exploring = level.spread() > explorationSpread();
    }

    private double explorationSpread() {
        return settings.explorationSpread().orElse(initialTemperature / EXPLORATION_DIVISOR);
    }

    /** Runs one level, to the equilibrium of Duran et al. (2021), section 2.3, or to a limit. */
    private @Nullable StopReason equilibrate(long length) {
        LevelStatistics statistics = chain.statistics;
        StopReason limit;
        do {
            chain.metropolisStep();
            limit = limitReached();
        } while (limit == null && statistics.candidates < length && 2 * statistics.accepted < length);
        return limit;
    }

    private long levelLength() {
        long defaultLength = LevelStatistics.defaultLength(layout.dimension());
        // A small budget gets shorter levels, or it would be spent before the temperature had fallen.
        long fitted = Math.max(1, Math.min(defaultLength, stop.evaluations() / MIN_FITTED_LEVELS));
        return settings.levelLength().orElse(settings.cooling().needsBudget() ? fitted : defaultLength);
    }

    private @Nullable StopReason limitReached() {
        return stop.reached(chain.best.cost(), chain.evaluations, false, checkpoint, watch);
    }

    private final class ChainProgress implements Progress {
        private final Level level;

        ChainProgress(Level level) {
            this.level = level;
        }

        @Override
        public Level level() {
            return level;
        }

        @Override
        public OptionalDouble shareDone() {
            return stop.shareDone(chain.evaluations, watch);
        }

        @Override
        public Point current() {
            return chain.current().copy();
        }

        @Override
        public int crystallization(int variable) {
            return chain.proposal.factor(variable);
        }

        @Override
        public long candidates(int variable) {
            return chain.statistics.candidatesByVariable[variable];
        }

        @Override
        public long accepted(int variable) {
            return chain.statistics.acceptedByVariable[variable];
        }
    }
}
