package lehr.anneal.constrained;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.Point;
import lehr.anneal.Result;
import lehr.anneal.RunSettings;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.StopReason;
import lehr.anneal.algorithms.Algorithms;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinimizationTest {
    private static final Space PLANE = Space.box(2, -2, 2);

    /** The least x + y on the unit disk is minus root 2. */
    private static Outcome disk(Point point) {
        return Outcome.of(point.value(0) + point.value(1), Math.hypot(point.value(0), point.value(1)) - 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1e12, 1e-9", "1e-12, 1e9"})
    void convergesToAnActiveConstraintInAnyUnits(double costUnit, double constraintUnit) {
        Minimization run = new Minimization(
                PLANE,
                1,
                point -> Outcome.of(
                        costUnit * disk(point).cost(),
                        constraintUnit * disk(point).constraints().get(0)));
        Result result = run.run(Algorithms.auto(), RunSettings.of(Stop.evaluations(5000), 1));
        assertThat(disk(result.best()).feasible()).isTrue();
        assertThat(result.cost() / costUnit).isCloseTo(-Math.sqrt(2), within(1e-7));
    }

    @Property(tries = 150, seed = "1")
    void anyAlgorithmKeepsAnyBudget(
            @ForAll @IntRange(min = 1, max = 400) int budget, @ForAll @IntRange(min = 0, max = 99) int which) {
        AtomicInteger calls = new AtomicInteger();
        Result result = new Minimization(
                        PLANE,
                        1,
                        point -> Outcome.of(
                                disk(point).cost(),
                                calls.incrementAndGet() * 0
                                        + disk(point).constraints().get(0)))
                .run(
                        Algorithms.named(Algorithms.names()
                                .get(which % Algorithms.names().size())),
                        RunSettings.of(Stop.evaluations(budget), 1));
        assertThat(result.evaluations()).isEqualTo(calls.get()).isLessThanOrEqualTo(budget);
    }

    @Test
    void withNoFeasiblePointItGivesTheLeastViolation() {
        Minimization run = new Minimization(PLANE, 1, point -> Outcome.of(point.value(0), 3 - point.value(0)));
        run.run(Algorithms.auto(), RunSettings.of(Stop.evaluations(2000), 1));
        assertThat(run.best().orElseThrow().outcome().violation()).isCloseTo(1, within(1e-6));
    }

    @Test
    void aTargetCountsOnlyForFeasiblePoints() {
        Result result = new Minimization(PLANE, 1, MinimizationTest::disk)
                .run(Algorithms.auto(), RunSettings.of(Stop.evaluations(50_000).or(Stop.target(-1.4)), 1));
        assertThat(result.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(result.cost()).isBetween(-Math.sqrt(2), -1.4);
    }

    @Test
    void askAndTellMakesTheSameRun() {
        Result direct = new Minimization(PLANE, 1, MinimizationTest::disk)
                .run(Algorithms.auto(), RunSettings.of(Stop.evaluations(700), 9));
        try (AskTell run = new AskTell(PLANE, 1, Algorithms.auto(), Stop.evaluations(700), 9)) {
            assertThatThrownBy(() -> run.tell(0, 0)).hasMessageContaining("call ask first");
            for (Optional<Point> next = run.ask(); next.isPresent(); next = run.ask()) {
                run.tell(disk(next.get()).cost(), disk(next.get()).constraints().get(0));
            }
            assertThat(run.result().best().toArray()).isEqualTo(direct.best().toArray());
            assertThat(run.result().evaluations()).isEqualTo(direct.evaluations());
        }
    }

    @Test
    void askAndTellMayBeLeftEarlyOrFindNothing() {
        AskTell early = new AskTell(PLANE, 0, Algorithms.auto(), Stop.evaluations(700), 9);
        double x = early.ask().orElseThrow().value(0);
        early.tell(4);
        early.close();
        assertThat(early.ask()).isEmpty();
        assertThat(early.best().orElseThrow().point().value(0)).isEqualTo(x);
        try (AskTell run = new AskTell(PLANE, 0, Algorithms.auto(), Stop.evaluations(5), 9)) {
            while (run.ask().isPresent()) {
                run.tell(Double.NaN);
            }
            assertThatThrownBy(run::result).isInstanceOf(NoFiniteCostException.class);
        }
    }
}
