package lehr.anneal;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;
import lehr.anneal.checkpoint.Stopwatch;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** One run's outer loop: the first temperature, the levels, the stop rules and the listener. */
final class Run implements Stateful {
    private static final int CANDIDATES_PER_VARIABLE = 5;
    private static final int SHORTEST_LEVEL = 100;
    private static final int FEWEST_FITTED_LEVELS = 50;
    private static final int FROZEN_LEVELS = 5;
    private static final double FROZEN_SHARE = 0.01;
    /** Without a budget or a time limit, this ends the search for a first finite cost. */
    private static final int MOST_LEAPS = 100_000;

    private final Stopwatch watch = new Stopwatch();
    private final Annealer settings;
    private final Stop stop;
    private final ProgressListener listener;
    private final Space space;
    private final Chain chain;
    private final Checkpoint checkpoint;
    private long spentBefore;
    private double initialTemperature;
    private double temperature;
    private boolean exploring;
    private int stillLevels;
    private @Nullable StopReason reason;

    Run(
            Annealer settings,
            Problem problem,
            UniformRandomProvider random,
            ProgressListener listener,
            Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
        this.settings = settings;
        this.listener = listener;
        stop = settings.stop;
        space = problem.space();
        chain = new Chain(settings, problem, random);
    }

    Result toEnd() {
        if (!checkpoint.restore(this)) {
            begin();
        }
        while (reason == null) {
            level();
            checkpoint.offer(this);
        }
        StopReason why = reason;
        checkpoint.save(this);
        List<Integer> factors = IntStream.range(0, space.size())
                .mapToObj(chain.crystallization::factor)
                .toList();
        return new Result(
                chain.best.point(), chain.best.cost(), chain.evaluations, chain.accepted, why, factors, List.of());
    }

    @Override
    public void keep(State state) {
        chain.keep(state);
        watch.keep(state);
        spentBefore = state.keep(spentBefore);
        initialTemperature = state.keep(initialTemperature);
        temperature = state.keep(temperature);
        exploring = state.keep(exploring);
        stillLevels = state.keep(stillLevels);
        reason = state.keepIfAny(StopReason.class, reason);
    }

    private void begin() {
        boolean movable = space.freedom() > 0;
        boolean limited = stop.hasBudget() || stop.hasTimeLimit();
        while (!Double.isFinite(chain.cost())) {
            if (!movable || limitReached() != null || (!limited && chain.evaluations >= MOST_LEAPS)) {
                throw new NoFiniteCostException(chain.evaluations);
            }
            chain.leap();
        }
        initialTemperature = movable ? settings.initialTemperature.orElseGet(this::probe) : 1;
        temperature = initialTemperature;
        spentBefore = chain.evaluations;
        exploring = Double.isFinite(explorationSpread());
        reason = movable ? limitReached() : StopReason.FROZEN;
    }

    private double probe() {
        long wanted = Math.max(SHORTEST_LEVEL, 10L * space.freedom());
        double[] changes = new double[(int) Math.min(wanted, Math.max(1, stop.evaluations / 10))];
        for (int i = 0; i < changes.length && limitReached() == null; i++) {
            changes[i] = chain.wander();
        }
        return InitialTemperature.forAcceptance(settings.initialAcceptance, changes);
    }

    private void level() {
        chain.beginLevel(temperature, exploring);
        reason = equilibrate(levelLength());
        Level level = chain.tally.toLevel(temperature, chain.cost(), chain.best.cost(), chain.evaluations);
        stillLevels = chain.tally.effective < FROZEN_SHARE * level.candidates() ? stillLevels + 1 : 0;
        if (!listener.onLevel(new View(level)) && reason == null) {
            reason = StopReason.LISTENER;
        }
        if (reason == null && stop.whenFrozen && stillLevels >= FROZEN_LEVELS) {
            reason = StopReason.FROZEN;
        }
        double share = (double) (chain.evaluations - spentBefore) / (stop.evaluations - spentBefore);
        temperature = settings.cooling.next(level, initialTemperature, share);
        exploring = level.spread() > explorationSpread();
    }

    private double explorationSpread() {
        return settings.explorationSpread.orElse(initialTemperature / 100);
    }

    /** Runs one level, to the equilibrium of Duran et al. (2021), section 2.3, or to a limit. */
    private @Nullable StopReason equilibrate(long length) {
        LevelTally tally = chain.tally;
        StopReason limit;
        do {
            chain.advance();
            limit = limitReached();
        } while (limit == null && tally.candidates < length && 2 * tally.accepted < length);
        return limit;
    }

    private long levelLength() {
        long usual = Math.max(SHORTEST_LEVEL, (long) CANDIDATES_PER_VARIABLE * space.freedom());
        // A small budget gets shorter levels, or it would be spent before the temperature had fallen.
        long fitted = Math.max(1, Math.min(usual, stop.evaluations / FEWEST_FITTED_LEVELS));
        return settings.levelLength.orElse(settings.cooling.needsBudget() ? fitted : usual);
    }

    private @Nullable StopReason limitReached() {
        if (chain.best.cost() <= stop.target) {
            return StopReason.TARGET;
        }
        if (chain.evaluations >= stop.evaluations) {
            return StopReason.BUDGET;
        }
        if (checkpoint.interrupted()) {
            return StopReason.INTERRUPTED;
        }
        return stop.hasTimeLimit() && watch.nanos() >= stop.nanos ? StopReason.TIME : null;
    }

    private final class View implements Progress {
        private final Level level;

        View(Level level) {
            this.level = level;
        }

        @Override
        public Level level() {
            return level;
        }

        @Override
        public OptionalDouble shareDone() {
            return stop.shareDone(chain.evaluations, watch.nanos());
        }

        @Override
        public Point current() {
            return chain.current().copy();
        }

        @Override
        public int crystallization(int variable) {
            return chain.crystallization.factor(variable);
        }

        @Override
        public long candidates(int variable) {
            return chain.tally.candidatesByVariable[variable];
        }

        @Override
        public long accepted(int variable) {
            return chain.tally.acceptedByVariable[variable];
        }
    }
}
