package lehr.anneal.internal.chain;

import lehr.anneal.Level;

/** The rule behind a {@link lehr.anneal.Cooling}. */
@FunctionalInterface
public interface CoolingSchedule {
    /** The temperature of the level after this one. */
    double next(Level level, double initialTemperature, double shareOfBudget);

    /** Whether it needs a budget of evaluations. */
    default boolean needsBudget() {
        return false;
    }

    /** Geometric (exponential) cooling by a fixed factor. */
    record Geometric(double factor) implements CoolingSchedule {
        @Override
        public double next(Level level, double initialTemperature, double shareOfBudget) {
            return level.temperature() * factor;
        }
    }

    /** Adaptive cooling by the deviation of the accepted costs, with the constants of Duran et al.'s program. */
    record Adaptive() implements CoolingSchedule {
        private static final double RATE = 0.05;
        private static final double MIN_FACTOR = 0.8;
        private static final double FACTOR_WITHOUT_DEVIATION = 0.99;

        @Override
        public double next(Level level, double initialTemperature, double shareOfBudget) {
            double factor = level.accepted() < 2
                    ? FACTOR_WITHOUT_DEVIATION
                    : Math.max(MIN_FACTOR, StrictMath.exp(-RATE * level.temperature() / level.spread()));
            return level.temperature() * factor;
        }
    }

    /** Exponential cooling that reaches this fraction of the initial temperature at the end of the budget. */
    record FittedToBudget(double finalFraction) implements CoolingSchedule {
        @Override
        public double next(Level level, double initialTemperature, double shareOfBudget) {
            return initialTemperature * StrictMath.pow(finalFraction, shareOfBudget);
        }

        @Override
        public boolean needsBudget() {
            return true;
        }
    }
}
