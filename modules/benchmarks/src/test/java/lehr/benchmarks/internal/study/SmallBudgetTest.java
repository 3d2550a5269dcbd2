package lehr.benchmarks.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.Variable;
import lehr.anneal.algorithms.Algorithms;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.benchmarks.functions.Suite;
import lehr.benchmarks.internal.papers.StudyRequest;
import lehr.files.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code auto} with few evaluations. Each minimum is a closed form. */
class SmallBudgetTest {
    private static final int SEEDS = 20;

    private static double rosenbrock(Point p) {
        return 100 * Math.pow(p.value(1) - p.value(0) * p.value(0), 2) + Math.pow(1 - p.value(0), 2);
    }

    private static long reached(Problem problem, long budget, double cost) {
        return LongStream.rangeClosed(101, 100 + SEEDS)
                .filter(seed -> Algorithms.auto()
                                .minimize(problem, Stop.evaluations(budget).or(Stop.target(cost)), seed)
                                .cost()
                        <= cost)
                .count();
    }

    @ParameterizedTest
    @CsvSource({"-2.048, 2.048, 19", "-5, 10, 18", "-30, 30, 12"})
    void rosenbrockInTwoVariables(double lower, double upper, int least) {
        assertThat(reached(Problem.of(Space.box(2, lower, upper), SmallBudgetTest::rosenbrock), 200, 1e-6))
                .isGreaterThanOrEqualTo(least);
    }

    @Test
    void branin() {
        assertThat(reached(Suite.COUPLED.function("branin").orElseThrow().problem(2), 200, 5 / (4 * Math.PI) + 1e-6))
                .isEqualTo(SEEDS);
    }

    @Test
    void aCostThatIsPrintedToSixDigitsOrComputedInSinglePrecision() {
        Space box = Space.box(2, -5, 5);
        assertThat(reached(
                        Problem.of(box, p -> new BigDecimal(10 + rosenbrock(p), new MathContext(6)).doubleValue()),
                        200,
                        10.001))
                .isGreaterThan(12);
        assertThat(reached(Problem.of(box, p -> (float) (10 + rosenbrock(p))), 200, 10.001))
                .isGreaterThan(12);
    }

    @Test
    void aMinimumOnTheEdgeOfWhatFails() {
        Problem edge = Problem.of(
                Space.box(2, -5, 5),
                p -> p.value(0) + p.value(1) > 1
                        ? Double.NaN
                        : Math.pow(p.value(0) - 1, 2) + Math.pow(p.value(1) - 2, 2));
        assertThat(reached(edge, 100, 2.001)).isGreaterThan(17);
    }

    /** As from an adaptive solver: each point has an error of its own, here of up to 1e-3. */
    @Test
    void aRoughCost() {
        Problem rough = Problem.of(
                Space.box(4, -5, 5),
                p -> Math.pow(p.value(0) + p.value(1) - 1, 2)
                        + 3 * Math.pow(p.value(1) - p.value(2), 2)
                        + Math.cosh(p.value(2) + p.value(3))
                        + Math.pow(p.value(3) - 2, 2)
                        + 1e-3 * new SplittableRandom(Arrays.hashCode(p.toArray())).nextDouble());
        assertThat(reached(rough, 80, 1.002)).isGreaterThan(17);
    }

    @Test
    void integersAndChoicesBesideReals() {
        Space space = Space.of(
                Variable.real("x", -5, 5),
                Variable.integer("n", 0, 200),
                Variable.categorical("kind", "a", "b", "c", "d"));
        Problem mixed = Problem.of(
                space,
                p -> Math.pow(p.value(0) - 0.02 * p.value(1) + p.value(2), 2)
                        + 1e-3 * Math.pow(p.value(1) - 130, 2)
                        + new double[] {1, 3, 0, 2}[(int) p.value(2)]);
        assertThat(reached(mixed, 300, 1e-6)).isGreaterThan(15);
    }

    /** The figures to beat are the better of pycma's and SciPy's. Instances from 101 on were tuned on. */
    @ParameterizedTest
    @CsvSource({"1000, 0.30", "10000, 0.65", "100000, 0.85"})
    @Tag("study")
    void theShareOfBbobTargetsInTenVariables(long budget, double least) {
        Study study = StudyRequest.read(
                Settings.parse(Path.of("s"), "suite = 'bbob'\ndimension = 10\nruns = 5\nevaluations = " + budget));
        assertThat(TargetShares.groups(study.run(1, 2, share -> {}, Checkpoint.none())))
                .singleElement()
                .satisfies(group -> assertThat(group.share()).isGreaterThanOrEqualTo(least));
    }

    @ParameterizedTest
    @CsvSource({"101, 0", "100, 1", "1, 11", "0.99, 11", "1.1e-8, 50", "1e-8, 51", "0, 51"})
    void anErrorReachesTheTargetsAtOrAboveIt(double error, int targets) {
        assertThat(TargetShares.of(error)).isEqualTo(targets / 51.0);
    }
}
