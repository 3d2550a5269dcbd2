package lehr.anneal.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import lehr.anneal.Generators;
import lehr.anneal.internal.math.Vectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class ActiveSetQpTest {
    /** The Karush-Kuhn-Tucker conditions suffice for the minimum of a convex program. */
    @Property(tries = 300, seed = "17")
    void meetsTheOptimalityConditions(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int n, @ForAll @IntRange(max = 14) int m) {
        UniformRandomProvider random = Generators.seeded(seed);
        double[] inside = Vectors.of(n, i -> random.nextDouble(-1, 1));
        double[] centre = Vectors.of(n, i -> random.nextDouble(-5, 5));
        double[][] rows = new double[m][];
        for (int k = 0; k < m; k++) {
            // Some rows oppose the one before, as the two sides of an equality do.
            rows[k] = k % 3 == 2
                    ? Arrays.stream(rows[k - 1]).map(value -> -value).toArray()
                    : Vectors.of(n, i -> random.nextDouble(-1, 1));
        }
        double[] offsets =
                Vectors.of(m, k -> -Vectors.dot(rows[k], inside) - (random.nextBoolean() ? 1e-8 : random.nextDouble()));
        ActiveSetQp solved = new ActiveSetQp(centre, rows, offsets);
        assertThat(solved.feasible).isTrue();
        double[] gradient = Vectors.of(n, i -> solved.point[i] - centre[i]);
        for (int k = 0; k < m; k++) {
            double excess = Vectors.dot(rows[k], solved.point) + offsets[k];
            assertThat(excess).isLessThan(1e-9);
            assertThat(solved.multipliers[k]).isGreaterThan(-1e-12);
            assertThat(solved.multipliers[k] * excess).isCloseTo(0, within(1e-8));
            Vectors.combine(gradient, 1, solved.multipliers[k], rows[k]);
        }
        assertThat(Vectors.norm(gradient)).isLessThan(1e-8);
    }

    @Test
    void knowsRowsThatExcludeEachOther() {
        assertThat(new ActiveSetQp(new double[2], new double[][] {{1, 1}, {-2, -2}}, new double[] {1, 1}).feasible)
                .isFalse();
    }
}
