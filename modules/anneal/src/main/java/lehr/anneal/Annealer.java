package lehr.anneal;

import java.util.OptionalDouble;
import java.util.OptionalLong;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.internal.chain.AnnealingRun;
import lehr.anneal.internal.chain.ChainSettings;
import lehr.anneal.internal.run.StoppingCriteria;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulated annealing with the crystallization heuristic (Duran et al., Applied Sciences 11, 11814, 2021).
 * Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Space space = Space.of(Variable.real("x", -5, 5), Variable.integer("n", 1, 9));
 * Problem problem = Problem.of(space, p -> Math.abs(p.value("x") * p.integer("n") - 7));
 * Result result = Annealer.builder().stop(Stop.evaluations(20_000)).build().minimize(problem, 1);
 * }</pre>
 */
public final class Annealer {
    private final ChainSettings settings;

    private Annealer(ChainSettings settings) {
        this.settings = settings;
    }

    /** Starts from the defaults: strategy IV, adaptive cooling from 80% acceptance, exact decisions, until frozen. */
    public static Builder builder() {
        return new Builder();
    }

    /** Runs with a generator made from the seed, and no listener. */
    public Result minimize(Problem problem, long seed) {
        return minimize(problem, Generators.seeded(seed), progress -> true);
    }

    /**
     * Runs one chain on the calling thread.
     *
     * @throws NoFiniteCostException if no point that it tried had a finite cost
     */
    public Result minimize(Problem problem, UniformRandomProvider random, ProgressListener listener) {
        return minimize(problem, random, listener, Checkpoint.none());
    }

    /** The same, going on from the checkpoint's state and saving its own there as levels end. */
    public Result minimize(
            Problem problem, UniformRandomProvider random, ProgressListener listener, Checkpoint checkpoint) {
        return new AnnealingRun(settings, problem, random, listener, checkpoint).run();
    }

    /** Collects and checks the settings. */
    public static final class Builder {
        private Feedback feedback = Feedback.IV;
        private Cooling cooling = Cooling.adaptive();
        private Acceptance acceptance = Acceptance.exact();
        private StoppingCriteria stop = Stop.frozen().criteria();
        private OptionalDouble initialTemperature = OptionalDouble.empty();
        private double initialAcceptance = 0.8;
        private int initialFactor = 1;
        private OptionalDouble explorationSpread = OptionalDouble.empty();
        private OptionalLong levelLength = OptionalLong.empty();

        private Builder() {}

        /** The step-size adaptation: how an acceptance lowers a crystallization factor. */
        public Builder feedback(Feedback value) {
            feedback = value;
            return this;
        }

        /** The cooling schedule. */
        public Builder cooling(Cooling value) {
            cooling = value;
            return this;
        }

        /** How the Metropolis criterion treats interval costs. */
        public Builder acceptance(Acceptance value) {
            acceptance = value;
            return this;
        }

        /** When the run ends. A target alone may never be met, so it also ends the run when frozen. */
        public Builder stop(Stop value) {
            return criteria(value.criteria());
        }

        Builder criteria(StoppingCriteria value) {
            stop = value.terminating();
            return this;
        }

        /** Starts at this temperature, with no random walk to estimate one. */
        public Builder initialTemperature(double value) {
            require(value > 0 && Double.isFinite(value), "the initial temperature must be positive", value);
            initialTemperature = OptionalDouble.of(value);
            return this;
        }

        /** Starts at the temperature that gives this acceptance ratio on the moves of a short random walk. */
        public Builder initialAcceptance(double share) {
            require(share > 0.5 && share < 1, "the initial acceptance must lie between 0.5 and 1", share);
            initialAcceptance = share;
            initialTemperature = OptionalDouble.empty();
            return this;
        }

        /** Every variable's first crystallization factor. The default, 1, gives the longest steps. */
        public Builder initialCrystallization(int factor) {
            require(factor >= 1, "the crystallization factor must be at least 1", factor);
            initialFactor = factor;
            return this;
        }

        /**
         * Strategy IV explores while a level's accepted costs have a standard deviation above this. The default, a
         * hundredth of the initial temperature, does not depend on the cost's units; Duran et al.'s program uses 10.
         * Infinity refines from the start.
         */
        public Builder explorationSpread(double value) {
            require(value >= 0, "the exploration spread must not be negative", value);
            explorationSpread = OptionalDouble.of(value);
            return this;
        }

        /**
         * The length of the Markov chain at each temperature: a level ends after this many candidates, or half as many
         * accepted. The default is 5N for N free variables, and at least 100.
         */
        public Builder levelLength(long candidates) {
            require(candidates >= 1, "a level needs at least 1 candidate", candidates);
            levelLength = OptionalLong.of(candidates);
            return this;
        }

        /** The annealer with these settings. */
        public Annealer build() {
            if (cooling.schedule().needsBudget() && !stop.hasBudget()) {
                throw new IllegalArgumentException("cooling fitted to a budget needs Stop.evaluations");
            }
            return new Annealer(new ChainSettings(
                    feedback,
                    cooling.schedule(),
                    acceptance,
                    stop,
                    initialTemperature,
                    initialAcceptance,
                    initialFactor,
                    explorationSpread,
                    levelLength));
        }

        private static void require(boolean holds, String rule, Number found) {
            if (!holds) {
                throw new IllegalArgumentException(rule + ", found " + found);
            }
        }
    }
}
