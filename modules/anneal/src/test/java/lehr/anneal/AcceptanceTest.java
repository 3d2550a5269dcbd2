package lehr.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AcceptanceTest {
    private static final int MOVES = 200_000;

    /** Bounds that halve at each step, with the truth and the estimate anywhere inside them. */
    private static final class Halving implements Trial {
        final double truth;
        final double below;
        final double guess;
        double width = 20;
        int steps;

        Halving(Random random) {
            truth = 1 + 2 * random.nextGaussian();
            below = random.nextDouble();
            guess = random.nextDouble();
        }

        @Override
        public double lower() {
            return truth - below * width;
        }

        @Override
        public double upper() {
            return lower() + width;
        }

        @Override
        public double estimate() {
            return lower() + guess * width;
        }

        @Override
        public boolean tighten() {
            if (width == 0) {
                return false;
            }
            width = ++steps < 40 ? width / 2 : 0;
            return true;
        }

        @Override
        public void commit() {}
    }

    private record Tally(double deviations, double meanSteps) {}

    private static Tally decideMany(Acceptance rule) {
        Random random = new Random(5);
        double deviations = 0;
        double steps = 0;
        for (int i = 0; i < MOVES; i++) {
            Halving trial = new Halving(random);
            double u = random.nextDouble();
            boolean metropolis = u < Math.exp(-trial.truth / 1.5);
            deviations += rule.accepts(trial, 1.5, -1.5 * Math.log(u)) == metropolis ? 0 : 1;
            steps += trial.steps;
        }
        return new Tally(deviations / MOVES, steps / MOVES);
    }

    @Test
    void exactAcceptanceMatchesTheMetropolisCriterionAndStopsEarly() {
        Tally tally = decideMany(Acceptance.exact());
        assertThat(tally.deviations()).isZero();
        assertThat(tally.meanSteps()).isLessThan(6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.05, 0.3})
    void thePapersRuleDeviatesLessOftenThanItsErrorProbability(double probability) {
        assertThat(decideMany(Acceptance.withErrorProbability(probability)).deviations())
                .isPositive()
                .isLessThan(probability);
    }
}
