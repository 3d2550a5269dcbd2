package lehr.aircraft.internal.sqp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import lehr.anneal.Generators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class SqpTest {
    private static TrustRegionSqp solve(Function<double[], Sample> model, double[] start, double lower, double upper) {
        double[] least = new double[start.length];
        double[] most = new double[start.length];
        Arrays.fill(least, lower);
        Arrays.fill(most, upper);
        TrustRegionSqp sqp = new TrustRegionSqp(model.andThen(Optional::of), start, model.apply(start), least, most);
        sqp.run(1e-7, Double.NEGATIVE_INFINITY, -1e-6, count -> true);
        return sqp;
    }

    /** The greatest a.x in the unit ball is |a|, and the multiplier of 1 - x.x is |a| / 2. */
    @Property(tries = 20, seed = "1")
    void aLinearFunctionOnABallHasItsClosedForm(@ForAll long seed) {
        UniformRandomProvider random = Generators.seeded(seed);
        double[] a = random.doubles(6, -1, 1).toArray();
        TrustRegionSqp found = solve(
                x -> new Sample(Linearization.dot(a, x), new double[] {1 - Linearization.dot(x, x), 5 - x[0]}),
                random.doubles(6, -2, 2).toArray(),
                -2,
                2);

        double size = Math.sqrt(Linearization.dot(a, a));
        assertThat(found.sample().objective).isCloseTo(size, within(1e-4));
        assertThat(found.multipliers()).containsExactly(new double[] {size / 2, 0}, within(5e-3));
    }

    /** Problem 35 of Hock and Schittkowski (1981): 1/9 at (4/3, 7/9, 4/9), with a multiplier of 2/9. */
    @Test
    void bealesProblemHasItsPublishedOptimum() {
        TrustRegionSqp found = solve(
                x -> new Sample(
                        -(9
                                - 8 * x[0]
                                - 6 * x[1]
                                - 4 * x[2]
                                + 2 * x[0] * x[0]
                                + 2 * x[1] * x[1]
                                + x[2] * x[2]
                                + 2 * x[0] * (x[1] + x[2])),
                        new double[] {3 - x[0] - x[1] - 2 * x[2]}),
                new double[] {0.5, 0.5, 0.5},
                0,
                3);

        assertThat(found.point()).containsExactly(new double[] {4 / 3.0, 7 / 9.0, 4 / 9.0}, within(2e-3));
        assertThat(found.multipliers()[0]).isCloseTo(2 / 9.0, within(2e-3));
    }

    @Test
    void onlyTheConstraintsThatConflictGetMultipliers() {
        TrustRegionSqp found = solve(
                x -> new Sample(-x[1] * x[1], new double[] {x[0] - 0.7, 0.9 - x[1], 2 * (0.4 - x[0])}),
                new double[] {0.1, 0.5},
                0,
                1);

        assertThat(found.sample().violation(0)).isCloseTo(0.3, within(1e-4));
        assertThat(found.multipliers()[1]).isLessThan(1e-3);
        assertThat(found.multipliers()[0])
                .isCloseTo(2 * found.multipliers()[2], withinPercentage(1))
                .isGreaterThan(1);
    }
}
