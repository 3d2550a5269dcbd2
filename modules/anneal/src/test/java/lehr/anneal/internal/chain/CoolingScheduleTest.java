package lehr.anneal.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lehr.anneal.Annealer;
import lehr.anneal.Cooling;
import lehr.anneal.Feedback;
import lehr.anneal.Generators;
import lehr.anneal.Level;
import lehr.anneal.Problem;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoolingScheduleTest {
    private static final int N = 200;
    private static final Problem SPHERE = Problem.of(
            Space.box(N, -5, 5), p -> Arrays.stream(p.toArray()).map(x -> x * x).sum());

    private static List<Level> levels(Annealer.Builder builder, long evaluations) {
        List<Level> levels = new ArrayList<>();
        builder.stop(Stop.evaluations(evaluations))
                .build()
                .minimize(SPHERE, Generators.seeded(4), p -> levels.add(p.level()));
        return levels;
    }

    @Test
    void theInitialTemperatureGivesTheAcceptanceRatio() {
        assertThat(levels(Annealer.builder(), 20_000).get(0).acceptance()).isCloseTo(0.8, within(0.05));
    }

    @Test
    void equalChangesGiveTheClosedFormTemperature() {
        // Half the moves are downhill, so the uphill ones need exp(-3/T) = 0.6.
        assertThat(InitialTemperature.forAcceptance(0.8, new double[] {3, -3, 3, 0, Double.NaN}))
                .isCloseTo(-3 / Math.log(0.6), within(1e-12));
    }

    @Test
    void aLevelEndsAtFiveNCandidatesOrHalfAsManyAccepted() {
        List<Level> levels = levels(Annealer.builder().cooling(Cooling.geometric(0.7)), 30_000);
        List<Level> whole = levels.subList(0, levels.size() - 1);
        assertThat(whole).allMatch(level -> level.candidates() == 5 * N || level.accepted() == 5 * N / 2);
        assertThat(whole).anyMatch(level -> level.candidates() < 5 * N).anyMatch(level -> level.accepted() < 5 * N / 2);
        assertThat(levels.get(3).temperature() / levels.get(0).temperature()).isCloseTo(0.343, within(1e-12));
    }

    @Test
    void adaptiveCoolingFollowsTheDeviationOfAcceptedCosts() {
        CoolingSchedule cooling = new CoolingSchedule.Adaptive();
        assertThat(cooling.next(new Level(2, 100, 50, 0, 1, 0, 100), 9, 0))
                .isCloseTo(2 * Math.exp(-0.1), within(1e-15));
        assertThat(cooling.next(new Level(2, 100, 50, 0, 0.01, 0, 100), 9, 0)).isEqualTo(1.6);
        assertThat(cooling.next(new Level(2, 100, 1, 0, 0, 0, 100), 9, 0)).isEqualTo(1.98);
    }

    @ParameterizedTest
    @ValueSource(longs = {1000, 80_000})
    void fittedCoolingEndsNearItsFinalTemperatureWhateverTheBudget(long evaluations) {
        List<Level> levels =
                levels(Annealer.builder().initialTemperature(10).cooling(Cooling.fittedToBudget(1e-4)), evaluations);
        assertThat(levels.get(levels.size() - 1).temperature()).isBetween(1e-3, 1.25e-3);
    }

    /** Equipartition: each variable of a quadratic cost holds T/2 on average. */
    @Test
    void theChainSamplesTheBoltzmannDistribution() {
        Annealer.Builder held =
                Annealer.builder().feedback(Feedback.I).initialTemperature(1).cooling(Cooling.geometric(1 - 1e-12));
        double mean = levels(held, 150_000).stream()
                .skip(30)
                .mapToDouble(Level::meanCost)
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(N / 2.0, withinPercentage(10));
    }
}
