package lehr.anneal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnnealerTest {
    private static final Problem SPHERE = Problem.of(Space.box(4, -5, 5), AnnealerTest::sphere);

    private static double sphere(Point point) {
        return Arrays.stream(point.toArray()).map(x -> (x - 1) * (x - 1)).sum();
    }

    private static Annealer.Builder budget(long evaluations) {
        return Annealer.builder().stop(Stop.evaluations(evaluations));
    }

    @ParameterizedTest
    @EnumSource(Feedback.class)
    void minimisesTheSphereWithEveryFeedbackStrategy(Feedback feedback) {
        Result result = budget(60_000).feedback(feedback).build().minimize(SPHERE, 1);
        assertThat(result.best().toArray()).containsExactly(new double[] {1, 1, 1, 1}, within(1e-4));
        assertThat(result.cost()).isEqualTo(sphere(result.best()));
    }

    @Test
    void solvesAProblemOfAllFiveKindsOfVariable() {
        Space space = Space.of(
                Variable.real("x", -5, 5),
                Variable.permutation("tour", 9),
                Variable.integer("n", -500, 500),
                Variable.categorical("metal", "steel", "brass", "tin"),
                Variable.cyclic("angle", 0, 360));
        Problem problem = Problem.of(
                space,
                p -> Math.abs(p.value("x") - 2)
                        + Math.abs(p.integer("n") - 77) / 100.0
                        + (p.choice("metal").equals("tin") ? 0 : 1)
                        + 1
                        - Math.cos(Math.toRadians(p.value("angle") - 359))
                        + tourOfCircle(p.order("tour")));
        Point best = Annealer.builder().build().minimize(problem, 3).best();
        assertThat(best.value("x")).isCloseTo(2, within(1e-6));
        assertThat(best.integer("n")).isEqualTo(77);
        assertThat(best.choice("metal")).isEqualTo("tin");
        assertThat(best.value("angle")).isCloseTo(359, within(0.01));
        assertThat(tourOfCircle(best.order("tour")))
                .as("the regular polygon")
                .isCloseTo(18 * Math.sin(Math.PI / 9), within(1e-12));
        assertThat(best.toString()).contains("n=77, metal=tin");
    }

    private static double tourOfCircle(int[] order) {
        return IntStream.range(0, order.length)
                .mapToDouble(i ->
                        2 * Math.abs(Math.sin(Math.PI * (order[i] - order[(i + 1) % order.length]) / order.length)))
                .sum();
    }

    @Property(tries = 200, seed = "1")
    void keepsToBudgetAndBoundsAndReturnsTheLowestPointSeen(
            @ForAll @IntRange(min = 1, max = 600) int evaluations, @ForAll long seed, @ForAll Feedback feedback) {
        Space space = Space.of(
                Variable.real("x", 2, 3),
                Variable.real("pinned", 4, 4),
                Variable.integer("n", 0, 1),
                Variable.cyclic("a", -1, 1),
                Variable.permutation("p", 4));
        List<Double> costs = new ArrayList<>();
        Problem problem = Problem.of(space, p -> {
            assertThat(p.value("x")).isBetween(2.0, 3.0);
            assertThat(p.value("pinned")).isEqualTo(4);
            assertThat(p.integer("n")).isBetween(0, 1);
            assertThat(p.value("a")).isGreaterThanOrEqualTo(-1).isLessThan(1);
            assertThat(p.order("p")).containsExactlyInAnyOrder(0, 1, 2, 3);
            costs.add(sphere(p));
            return sphere(p);
        });
        Result result = budget(evaluations).feedback(feedback).build().minimize(problem, seed);
        assertThat(costs).hasSize(evaluations);
        assertThat(result.evaluations()).isEqualTo(evaluations);
        assertThat(result.stopReason()).isEqualTo(StopReason.BUDGET);
        assertThat(sphere(result.best())).isEqualTo(result.cost()).isEqualTo(Collections.min(costs));
    }

    @Test
    void oneSeedGivesOneResult() {
        Annealer annealer = budget(2000).build();
        assertThat(annealer.minimize(SPHERE, 7).best().toArray())
                .isEqualTo(annealer.minimize(SPHERE, 7).best().toArray())
                .isNotEqualTo(annealer.minimize(SPHERE, 8).best().toArray());
    }

    @Test
    void theDefaultsAreInvariantToTheScaleOfTheCost() {
        Problem scaled = Problem.of(SPHERE.space(), p -> 0x1p40 * sphere(p));
        Annealer annealer = budget(10_000).build();
        assertThat(annealer.minimize(scaled, 2).best().toArray())
                .isEqualTo(annealer.minimize(SPHERE, 2).best().toArray());
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void aCostThatIsNotFiniteRejectsTheMove(double bad) {
        Problem holed = Problem.of(SPHERE.space(), p -> p.value(0) < 2 || p.value(1) < 2 ? bad : sphere(p))
                .startingAt(SPHERE.space().point(-5, -5, 0, 0));
        assertThat(budget(30_000).build().minimize(holed, 1).cost()).isCloseTo(2, within(1e-3));
        assertThatThrownBy(() -> Annealer.builder().build().minimize(Problem.of(SPHERE.space(), p -> bad), 1))
                .isInstanceOf(NoFiniteCostException.class);
    }

    @Test
    void eachStopRuleGivesItsReason() {
        assertThat(reason(Stop.frozen())).isEqualTo(StopReason.FROZEN);
        assertThat(reason(Stop.target(-1))).isEqualTo(StopReason.FROZEN);
        assertThat(reason(Stop.target(0.01).or(Stop.evaluations(1_000_000)))).isEqualTo(StopReason.TARGET);
        assertThat(reason(Stop.time(Duration.ofMillis(5)))).isEqualTo(StopReason.TIME);
        Result stopped = budget(9999)
                .build()
                .minimize(SPHERE, Generators.seeded(1), p -> p.level().evaluations() < 500);
        assertThat(stopped.stopReason()).isEqualTo(StopReason.LISTENER);
        assertThat(stopped.evaluations()).isBetween(500L, 600L);
    }

    private static StopReason reason(Stop stop) {
        return Annealer.builder().stop(stop).build().minimize(SPHERE, 1).stopReason();
    }

    @Test
    void aProblemWithNothingFreeIsEvaluatedOnce() {
        Result result = budget(100).build().minimize(Problem.of(Space.box(2, 3, 3), AnnealerTest::sphere), 1);
        assertThat(result.evaluations()).isEqualTo(1);
        assertThat(result.cost()).isEqualTo(8);
    }

    @Test
    void aProblemChoosesItsOrderAndOffersItsOwnMoves() {
        Problem ordered = SPHERE.startingAt(SPHERE.space().point(0, 0, 0, 0)).withOrder(VariableOrder.cycle(1, 3));
        assertThat(budget(20_000).build().minimize(ordered, 1).best().toArray())
                .containsExactly(new double[] {0, 1, 0, 1}, within(1e-3));
        Problem helped = ordered.withMoves((step, move, random) -> {
            if (random.nextInt(50) == 0) {
                move.set(0, 1);
                move.set(2, 1);
            }
        });
        assertThat(budget(20_000).build().minimize(helped, 1).cost()).isLessThan(1e-6);
        assertThatThrownBy(() ->
                        budget(999).build().minimize(SPHERE.withMoves((step, move, random) -> move.set(0, 6)), 1))
                .hasMessageContaining("6.0 is not a value of");
    }

    @Test
    void badSettingsAreExplained() {
        assertThatThrownBy(() -> Variable.real("x", 2, 1)).hasMessage("x: lower bound 2.0 is above upper bound 1.0");
        assertThatThrownBy(() -> Stop.evaluations(0)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> Cooling.geometric(1)).hasMessageContaining("between 0 and 1");
        assertThatThrownBy(() ->
                        Annealer.builder().cooling(Cooling.fittedToBudget(0.1)).build())
                .hasMessageContaining("Stop.evaluations");
        assertThatThrownBy(() -> Space.of(Variable.permutation("p", 3)).point(0, 1, 1))
                .hasMessageContaining("twice");
    }
}
