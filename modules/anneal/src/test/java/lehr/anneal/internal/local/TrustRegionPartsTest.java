package lehr.anneal.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lehr.anneal.internal.math.Vectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Expected values are closed forms, or come from random search. */
class TrustRegionPartsTest {
    private static double[] normal(Random random, int n) {
        return Vectors.of(n, i -> random.nextGaussian());
    }

    /** The function is 7 + a.s + (b.s)(c.s), whose Hessian is b c' + c b'. */
    @Property(tries = 60, seed = "1")
    void theRegressionRecoversAQuadratic(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int n) {
        Random random = new Random(seed);
        double[] a = normal(random, n);
        double[] b = normal(random, n);
        double[] c = normal(random, n);
        List<double[]> steps = Stream.generate(() -> Vectors.scaled(0.01, normal(random, n)))
                .limit((n + 1L) * (n + 2))
                .toList();
        double[] changes = steps.stream()
                .mapToDouble(s -> Vectors.dot(a, s) + Vectors.dot(b, s) * Vectors.dot(c, s))
                .toArray();
        Quadratic found = new KernelRegression(
                        KernelRegression.Design.of(steps, 0.01), new KernelRegression.Smoothness(100, 0))
                .quadratic(7, changes);
        assertThat(found.constant()).isEqualTo(7);
        assertThat(found.gradient()).containsExactly(a, within(1e-5));
        for (int i = 0; i < n; i++) {
            int row = i;
            assertThat(found.hessian()[i])
                    .containsExactly(Vectors.of(n, j -> b[row] * c[j] + c[row] * b[j]), within(1e-3));
        }
    }

    /** The curvatures are positive, so the minimum is the only one. The step's length may be 5% off. */
    @Property(tries = 200, seed = "2")
    void noFeasiblePointOfTheBallIsLowerThanTheStep(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int n) {
        Random random = new Random(seed);
        double[] gradient = normal(random, n);
        double[] curvatures = Vectors.of(n, i -> Math.exp(2 * random.nextGaussian()));
        List<HalfSpace> limits = Stream.generate(() -> new HalfSpace(normal(random, n), -random.nextDouble()))
                .limit(random.nextInt(4))
                .toList();
        double[] step = new TrustRegionStep(gradient, curvatures, limits, 1).step;
        assertThat(Vectors.norm(step)).isLessThan(1.05);
        assertThat(limits).allMatch(one -> Vectors.dot(one.normal(), step) + one.offset() < 1e-9);
        double lowest = Stream.generate(() -> Vectors.scaled(0.5, normal(random, n)))
                .limit(300)
                .filter(s -> Vectors.norm(s) < 0.95 && limits.stream().allMatch(one -> one.contains(s)))
                .mapToDouble(s -> value(gradient, curvatures, s))
                .min()
                .orElse(0);
        assertThat(value(gradient, curvatures, step)).isLessThanOrEqualTo(lowest + 1e-9);
    }

    private static double value(double[] gradient, double[] curvatures, double[] step) {
        return Vectors.dot(step, Vectors.of(step.length, i -> gradient[i] + curvatures[i] * step[i] / 2));
    }
}
