package lehr.benchmarks.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import lehr.anneal.Algorithm;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Result;
import lehr.anneal.RunSettings;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.StopReason;
import lehr.anneal.Variable;
import lehr.minimize.internal.search.AlgorithmCatalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every algorithm promises. Each is a fault that users report against other optimisers. */
class ContractTest {
    private static final Space MIXED = Space.of(
            Variable.real("x", -1, 3),
            Variable.real("pinned", 2.5, 2.5),
            Variable.real("y", 1e-9, 2e-9),
            Variable.integer("n", -3, 4),
            Variable.integer("one", 7, 7),
            Variable.categorical("kind", "a", "b", "c"),
            Variable.cyclic("angle", 0, 360),
            Variable.permutation("order", 5));

    static List<String> algorithms() {
        return AlgorithmCatalogue.names();
    }

    /** Its minimum lies on the bounds, so a search is driven against them. */
    private static double sloping(Point point) {
        return -point.value("x")
                + 1e9 * point.value("y")
                - point.integer("n")
                + point.value("kind")
                + Math.cos(point.value("angle") / 57)
                + point.order("order")[0];
    }

    private static Result run(String name, Space space, ToDoubleFunction<Point> cost, long budget, long seed) {
        return AlgorithmCatalogue.named(name, Map.of())
                .minimize(Problem.of(space, cost), Stop.evaluations(budget), seed);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void keepsTheBudgetTheBoundsAndThePinsAndReturnsItsLowestPoint(String name) {
        for (long budget : new long[] {1, 2, 7, 50, 333, 5000}) {
            List<Double> costs = new ArrayList<>();
            Result result = run(
                    name,
                    MIXED,
                    point -> {
                        // Space.point refuses any value outside its variable's bounds, and a permutation with an item
                        // twice.
                        costs.add(sloping(MIXED.point(point.toArray())));
                        return costs.get(costs.size() - 1);
                    },
                    budget,
                    budget);
            assertThat(result.evaluations()).isEqualTo(costs.size()).isBetween(1L, budget);
            assertThat(result.cost()).isEqualTo(sloping(result.best())).isEqualTo(Collections.min(costs));
            assertThat(result.best().value("pinned")).isEqualTo(2.5);
        }
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void equalBoundsThroughoutLeaveOnePoint(String name) {
        Result result = run(name, Space.box(2, 4, 4), point -> point.value(0) + point.value(1), 100, 1);
        assertThat(result.cost()).isEqualTo(8);
        assertThat(result.evaluations()).isEqualTo(1);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aCostThatIsNotFiniteIsRejected(String name) {
        for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY}) {
            Result result = run(
                    name,
                    Space.box(2, -1, 1),
                    point -> point.value(0) < 0.4 || point.value(1) < 0 ? bad : point.value(0) + point.value(1),
                    6000,
                    3);
            assertThat(result.cost()).isBetween(0.4, 0.8);
            AtomicInteger calls = new AtomicInteger();
            assertThatThrownBy(() -> run(name, Space.box(2, -1, 1), point -> calls.incrementAndGet() * bad, 300, 3))
                    .isInstanceOf(NoFiniteCostException.class)
                    .hasMessageContaining("NaN or infinite at all 300 points");
            assertThat(calls).hasValue(300);
        }
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aFlatOrHugeCostEndsNormallyInOneDimensionToo(String name) {
        assertThat(run(name, Space.box(1, -1, 1), point -> 5, 3000, 1).cost()).isEqualTo(5);
        assertThat(run(name, Space.box(1, -1, 1), point -> 1e307 * point.value(0), 3000, 1)
                        .cost())
                .isFinite();
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void oneSeedGivesOneResultAndAnotherAnother(String name) {
        Result first = run(name, MIXED, ContractTest::sloping, 400, 5);
        assertThat(run(name, MIXED, ContractTest::sloping, 400, 5).best().toArray())
                .isEqualTo(first.best().toArray());
        assertThat(run(name, MIXED, ContractTest::sloping, 400, 6).best().toArray())
                .isNotEqualTo(first.best().toArray());
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void aTargetAListenerAndATimeLimitEachEndTheRun(String name) {
        Algorithm algorithm = AlgorithmCatalogue.named(name, Map.of());
        Problem problem = Problem.of(MIXED, ContractTest::sloping);
        Stop endless = Stop.evaluations(Long.MAX_VALUE - 1);
        assertThat(algorithm.minimize(problem, endless.or(Stop.target(100)), 1).stopReason())
                .isEqualTo(StopReason.TARGET);
        assertThat(algorithm
                        .minimize(problem, RunSettings.of(endless, 1).withListener(progress -> false))
                        .stopReason())
                .isEqualTo(StopReason.LISTENER);
        assertThat(algorithm
                        .minimize(problem, Stop.time(Duration.ofNanos(1)), 1)
                        .stopReason())
                .isEqualTo(StopReason.TIME);
    }

    @ParameterizedTest
    @ValueSource(strings = {"multistart", "coupled-mvc", "hsat", "lattice-agents", "cobweb"})
    void anExpensiveCostIsEvaluatedInParallelWithTheSameResult(String name) {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        Problem expensive = Problem.of(Space.box(4, -1, 1), point -> {
            threads.add(Thread.currentThread());
            LockSupport.parkNanos(300_000);
            return Arrays.stream(point.toArray()).map(Math::abs).sum();
        });
        RunSettings settings = RunSettings.of(Stop.evaluations(300), 2);
        Result alone = AlgorithmCatalogue.named(name, Map.of()).minimize(expensive, settings);
        assertThat(threads).hasSize(1);
        assertThat(AlgorithmCatalogue.named(name, Map.of())
                        .minimize(expensive, settings.withThreads(3))
                        .best()
                        .toArray())
                .isEqualTo(alone.best().toArray());
        assertThat(threads).hasSizeBetween(2, 3);
    }

    @Test
    void noAlgorithmCanBeGivenAZeroBudgetOrReversedBounds() {
        assertThatThrownBy(() -> Stop.evaluations(0)).hasMessageContaining("at least 1 evaluation");
        assertThatThrownBy(() -> Space.box(2, 1, -1)).hasMessageContaining("lower bound 1.0 is above upper bound -1.0");
    }
}
