package lehr.anneal.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import lehr.anneal.Feedback;
import lehr.anneal.Generators;
import lehr.anneal.Move;
import lehr.anneal.Space;
import lehr.anneal.Variable;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kolmogorov-Smirnov tests at the 0.1% level: over the eleven here, a right sampler fails for 1 seed in 90. */
class StepDistributionTest {
    private static final int SAMPLES = 20_000;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 20})
    void stepsUpToFactorTwentyAreBatesOverAQuarterOfTheRange(int factor) {
        double[] steps = candidates(Variable.real("x", -6, 6), 0, factor);
        assertDistribution(steps, step -> irwinHall(factor, (step / 3 + 1) / 2 * factor));
    }

    @ParameterizedTest
    @ValueSource(ints = {21, 22, 30, 60})
    void laterStepsAreGaussian(int factor) {
        double[] steps = candidates(Variable.real("x", -6, 6), 0, factor);
        assertDistribution(steps, new NormalDistribution(0, 3 * Math.exp(18 - factor))::cumulativeProbability);
    }

    @Test
    void aStepOutOfBoundsIsDrawnAgainAndNotClamped() {
        assertDistribution(candidates(Variable.real("x", 0, 8), 0.5, 1), x -> x / 2.5);
    }

    @Test
    void aCyclicStepWrapsAround() {
        double[] angles = candidates(Variable.cyclic("a", 0, 360), 10, 1);
        assertDistribution(angles, a -> a <= 100 ? a / 180 : (a - 180) / 180);
        assertThat(Arrays.stream(angles).max().orElseThrow()).isBetween(359.0, 360.0);
    }

    @Test
    void discreteStepsAlwaysChangeTheValueAndReachEveryOtherChoice() {
        assertThat(Arrays.stream(candidates(Variable.integer("n", 0, 9), 0, 40)).distinct())
                .containsExactly(1.0);
        assertThat(Arrays.stream(candidates(Variable.categorical("c", "a", "b", "c"), 1, 1))
                        .distinct())
                .containsExactlyInAnyOrder(0.0, 2.0);
    }

    /** Table 1 of Duran et al. (2021). */
    @ParameterizedTest
    @CsvSource({
        "I,true,1",
        "I,false,1",
        "II,true,12",
        "II,false,12",
        "III,true,23",
        "III,false,23",
        "IV,true,1",
        "IV,false,21"
    })
    void feedbackFollowsThePapersTable(Feedback feedback, boolean exploring, int expected) {
        CrystallizationProposal factors =
                new CrystallizationProposal(Space.box(1, 0, 1), feedback, 23, Generators.seeded(1));
        factors.rejected(0);
        assertThat(factors.factor(0)).isEqualTo(24);
        factors.accepted(0, exploring);
        assertThat(factors.factor(0)).isEqualTo(expected);
        CrystallizationProposal lowest =
                new CrystallizationProposal(Space.box(1, 0, 1), feedback, 1, Generators.seeded(1));
        lowest.accepted(0, exploring);
        assertThat(lowest.factor(0)).isEqualTo(1);
    }

    private static double[] candidates(Variable variable, double from, int factor) {
        Space space = Space.of(variable);
        CrystallizationProposal steps =
                new CrystallizationProposal(space, Feedback.I, factor, Generators.seeded(factor));
        Move move = new Move(space.point(from));
        double[] values = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            steps.propose(0, move);
            values[i] = move.candidate().value(0);
            move.reject();
        }
        return values;
    }

    private static void assertDistribution(double[] samples, DoubleUnaryOperator cumulative) {
        double[] uniform = Arrays.stream(samples).map(cumulative).toArray();
        double p = new KolmogorovSmirnovTest()
                .kolmogorovSmirnovTest(new org.hipparchus.distribution.continuous.UniformRealDistribution(), uniform);
        assertThat(p).isGreaterThan(0.001);
    }

    /** The closed-form distribution function of a sum of n uniform numbers (Irwin 1927, Hall 1927). */
    private static double irwinHall(int n, double x) {
        if (x > n / 2.0) {
            return 1 - irwinHall(n, n - x);
        }
        double weight = 1;
        for (int k = 1; k <= n; k++) {
            weight /= k;
        }
        double sum = 0;
        for (int k = 0; k <= x; k++) {
            sum += weight * Math.pow(x - k, n);
            weight *= -(n - k) / (k + 1.0);
        }
        return sum;
    }
}
