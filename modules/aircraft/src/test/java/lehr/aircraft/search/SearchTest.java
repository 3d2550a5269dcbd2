package lehr.aircraft.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.aircraft.Examples;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.evaluation.Margin;
import lehr.aircraft.evaluation.Stage;
import lehr.aircraft.internal.aerodynamics.Fidelity;
import lehr.anneal.Annealer;
import lehr.anneal.Cooling;
import lehr.anneal.Evaluator;
import lehr.anneal.Feedback;
import lehr.anneal.Generators;
import lehr.anneal.Level;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Result;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.checkpoint.Checkpoint;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
    private static final DesignSpace SPACE = Examples.AERODESIGN.optimizer().space();

    private static Evaluation coarse(Point point) {
        return new Evaluation(SPACE.design(point), SPACE.rules(), Fidelity.COARSE).finish();
    }

    /** From a random design straight in, with no regard to the score. */
    private static Optional<Point> randomFeasible(int seed) {
        Result result = Annealer.builder()
                .feedback(Feedback.II)
                .initialTemperature(1e-3)
                .stop(Stop.evaluations(1500).or(Stop.target(0)))
                .build()
                .minimize(Problem.of(SPACE.space(), point -> PenaltyFunction.PLAIN.violation(coarse(point))), seed);
        return result.cost() == 0 ? Optional.of(result.best()) : Optional.empty();
    }

    @Test
    @Tag("study")
    void theCoarsePayloadIsWithinThreePercentOfTheFineOnAHundredFeasibleDesigns() {
        List<Point> points = IntStream.range(0, 170)
                .parallel()
                .mapToObj(SearchTest::randomFeasible)
                .flatMap(Optional::stream)
                .toList();
        assertThat(points).hasSizeGreaterThanOrEqualTo(100);
        double[] errors = points.parallelStream()
                .mapToDouble(point -> Math.abs(coarse(point).payload()
                                / Evaluation.fine(SPACE.design(point), SPACE.rules())
                                        .payload()
                        - 1))
                .sorted()
                .toArray();
        assertThat(errors[errors.length - 1]).isLessThan(0.03);
    }

    @Property(tries = 200, seed = "6")
    void theBoundOnlyRisesFromStageToStage(@ForAll long seed) {
        Evaluation evaluation = new Evaluation(
                SPACE.design(SPACE.space().randomPoint(Generators.seeded(seed))), SPACE.rules(), Fidelity.COARSE);
        List<Double> bounds = new ArrayList<>();
        while (evaluation.advance()) {
            bounds.add(PenaltyFunction.PLAIN.cost(evaluation));
        }
        assertThat(bounds).hasSize(Stage.ALL.size()).isSorted();
    }

    @Test
    void stoppingEarlyNeverChangesADecision() {
        long[] endedAfter = new long[Stage.ALL.size()];
        Problem staged = new Problem() {
            @Override
            public Space space() {
                return SPACE.space();
            }

            @Override
            public Evaluator begin(Point start) {
                return new StagedEvaluator(SPACE, PenaltyFunction.PLAIN, start, endedAfter);
            }
        };
        Problem whole = Problem.of(SPACE.space(), point -> PenaltyFunction.PLAIN.cost(coarse(point)));
        assertThat(levels(staged)).isEqualTo(levels(whole));
        assertThat(endedAfter[Stage.TAKE_OFF.ordinal()]).isLessThan(800);
    }

    private static List<Level> levels(Problem problem) {
        List<Level> levels = new ArrayList<>();
        Annealer.builder()
                .initialTemperature(8)
                .cooling(Cooling.fittedToBudget(0.003))
                .stop(Stop.evaluations(1000))
                .build()
                .minimize(
                        problem.withMoves(new DifferentialEvolutionMoves()),
                        Generators.seeded(7),
                        progress -> levels.add(progress.level()));
        return levels;
    }

    @Test
    @Tag("study")
    void aShortSearchBeatsRandomDesignsAndPassesOnTheFineLattice() {
        Optimum optimum = new Optimizer(SPACE, 12_000, 2).run(1, 2, (share, score) -> {}, Checkpoint.none());
        double random = IntStream.range(0, 12_000)
                .parallel()
                .mapToDouble(
                        i -> -PenaltyFunction.PLAIN.cost(coarse(SPACE.space().randomPoint(Generators.seeded(i)))))
                .max()
                .orElseThrow();
        assertThat(optimum.best().margins()).allMatch(Margin::holds);
        assertThat(optimum.best().score()).isGreaterThan(1.2 * random);
        // From the five best in Brazil in 2022 to a winner of 2012.
        assertThat(optimum.best().payload()).isBetween(9.2, 16.5);
        assertThat(optimum.best().masses().empty()).isBetween(2.45, 3.5);
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 3, 101, 520})
    void theBudgetHoldsAndThreadsDoNotMatter(long budget) {
        Optimum one = new Optimizer(SPACE, budget, 3).run(5, 1, (share, score) -> {}, Checkpoint.none());
        Optimum two = new Optimizer(SPACE, budget, 3).run(5, 2, (share, score) -> {}, Checkpoint.none());
        assertThat(one.evaluations()).isBetween(budget - 2, budget);
        assertThat(one.best().airframe().design().byKey())
                .isEqualTo(two.best().airframe().design().byKey());
    }
}
