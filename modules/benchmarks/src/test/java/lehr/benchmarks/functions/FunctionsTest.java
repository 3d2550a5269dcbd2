package lehr.benchmarks.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import lehr.anneal.Evaluator;
import lehr.anneal.Generators;
import lehr.anneal.Move;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Stop;
import lehr.anneal.Trial;
import lehr.anneal.Variable;
import lehr.anneal.algorithms.Algorithms;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionsTest {
    private static double at(Suite suite, String name, double... x) {
        Problem problem = suite.function(name).orElseThrow().problem(x.length);
        return problem.cost(problem.space().point(x));
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    /** Worked by hand from the papers' formulas. */
    @ParameterizedTest
    @CsvSource({
        "DURAN2021, sphere, 1 -2 3, 14",
        "DURAN2021, rosenbrock, -1 2 0, 1705",
        "DURAN2021, rosenbrock_duran, -1 2 0, 1709",
        "DURAN2021, rastrigin, 0.5 2, 24.25",
        "DURAN2021, griewank, 3.141592653589793 0, 2.0024674011",
        "DURAN2021, ackley, 1 -1, 3.6253849384",
        "DURAN2021, weierstrass, 0.5 -3, 3.9999980927",
        "DURAN2021, zakharov, 1 2, 50.3125",
        "COUPLED, f7, 0.7 -1.2, 21.25",
        "COUPLED, f8, 0 0, 837.9657745449",
        "COUPLED, goldstein_price, 0 0, 600",
        "COUPLED, branin, 0 6, 19.6021126423",
        "COUPLED, schubert3, 3 3 3, 3.1415926536",
        "COUPLED, schubert5, 0 0 0 0 0, 0.5",
        "COUPLED, griewank2, 3.141592653589793 0, 2.049348022",
        "COBWEB, quartic, 1 -1 0.5, 3.1875",
        "COBWEB, largest, 1 -7 3, 7",
        "COBWEB, penalised, -1 11, 114.1371669412",
        "COBWEB, kowalik, 0 0 0 0, 0.14841318"
    })
    void hasItsValueAtAKnownPoint(Suite suite, String name, String point, double expected) {
        assertThat(at(suite, name, numbers(point))).isCloseTo(expected, within(1e-8));
    }

    /** The minimisers as the literature prints them, to about six digits. */
    @ParameterizedTest
    @CsvSource({
        "COUPLED, branin, 3.14159265 2.275",
        "COUPLED, goldstein_price, 0 -1",
        "COUPLED, shekel5, 4.00004 4.00013 4.00004 4.00013",
        "COUPLED, shekel7, 4.00057 4.00069 3.99949 3.99961",
        "COUPLED, hartman3, 0.114614 0.555649 0.852547",
        "COUPLED, hartman6, 0.20169 0.150011 0.476874 0.275332 0.311652 0.6573",
        "COUPLED, schubert3, -1 -1 -1",
        "COUPLED, schubert5, 1 1 1 1 1",
        "COUPLED, schwefel, 420.9687 420.9687",
        "COUPLED, rosenbrock, 1 1 1",
        "COBWEB, kowalik, 0.192833 0.190836 0.123117 0.135766",
        "COBWEB, foxholes, -31.97833 -31.97833"
    })
    void hasItsMinimumWhereItIsKnownToBe(Suite suite, String name, String point) {
        assertThat(at(suite, name, numbers(point)))
                .isCloseTo(suite.function(name).orElseThrow().minimum(), within(1e-6));
    }

    /** The least of 100,001 points along each axis, refined by SciPy. */
    @Test
    void theShubertBowlHasItsMinimum() {
        TestFunction bowl = Suite.COBWEB.function("shubert_bowl").orElseThrow();
        assertThat(Algorithms.auto()
                        .minimize(bowl.problem(2), Stop.evaluations(20_000), 1)
                        .cost())
                .isCloseTo(-25.547183493574, within(1e-9));
    }

    @Property(tries = 50, seed = "1")
    void weierstrassIsItsPrintedSum(@ForAll @DoubleRange(min = -0.5, max = 0.5) @Scale(9) double x) {
        double sum = IntStream.rangeClosed(0, 20)
                .mapToDouble(j -> Math.pow(0.5, j)
                        * (Math.cos(2 * Math.PI * Math.pow(3, j) * (x + 0.5)) - Math.cos(Math.PI * Math.pow(3, j))))
                .sum();
        assertThat(at(Suite.COUPLED, "f5", x)).isCloseTo(sum, within(1e-10));
    }

    /** A rotation keeps lengths, and near the origin these functions depend on little else. */
    @ParameterizedTest
    @ValueSource(ints = {9, 11, 12, 13})
    void aRotatedFunctionKeepsItsMinimumAndDiffersElsewhere(int number) {
        double tiny = number == 11 ? 1e-14 : 1e-5;
        assertThat(at(Suite.COUPLED, "f" + number, tiny, 0, tiny, 0))
                .isCloseTo(at(Suite.COUPLED, "f" + (number - 6), tiny, 0, tiny, 0), withinPercentage(0.01));
        assertThat(at(Suite.COUPLED, "f" + number, 0.4, 0, 0.3, 0))
                .isNotCloseTo(at(Suite.COUPLED, "f" + (number - 6), 0.4, 0, 0.3, 0), withinPercentage(0.1));
    }

    @Test
    void theOtherRotatedOnesKeepTheirMinima() {
        assertThat(at(Suite.COUPLED, "f10", 0, 0, 0)).isZero();
        assertThat(at(Suite.COUPLED, "f14", 420.96, 420.96, 420.96)).isCloseTo(0, within(1e-4));
    }

    /** The shift and the rotation are written out here from the suite's definition, for two variables. */
    @Test
    void everyShiftedFunctionIsZeroAtItsShift() {
        double[] shares = {-(0.2 + 0.5 * 0.6180339887498949), 0.2 + 0.5 * 0.2360679774997898};
        assertThat(Suite.SHIFTED.functions()).hasSize(10).allSatisfy(function -> {
            double bound =
                    ((Variable.Real) function.problem(2).space().variables().get(0)).upper();
            assertThat(at(Suite.SHIFTED, function.name(), bound * shares[0], bound * shares[1]))
                    .isCloseTo(0, within(1e-10));
        });
        double expected = Math.pow(Math.cos(Math.PI / 8), 2) + 1e6 * Math.pow(Math.cos(3 * Math.PI / 8), 2);
        assertThat(at(Suite.SHIFTED, "rot_ellipsoid", 100 * shares[0] + 1, 100 * shares[1]))
                .isCloseTo(expected, withinPercentage(1e-8));
    }

    @Property(tries = 150, seed = "2")
    void incrementalEvaluationMatchesFullEvaluation(
            @ForAll Suite suite, @ForAll @IntRange(min = 1, max = 13) int dimension, @ForAll long seed) {
        UniformRandomProvider random = Generators.seeded(seed);
        Problem problem = suite.functions()
                .get(random.nextInt(suite.functions().size()))
                .problem(Math.max(suite == Suite.BBOB ? 2 : 1, dimension));
        Move move = new Move(problem.space().randomPoint(random));
        Evaluator evaluator = problem.begin(move.current());
        for (int step = 0; step < 30; step++) {
            Point other = problem.space().randomPoint(random);
            random.ints(1 + random.nextInt(3), 0, problem.space().variables().size())
                    .forEach(i -> move.set(i, other.value(i)));
            Trial trial = evaluator.trial(move);
            double fresh = problem.cost(move.candidate());
            assertThat(evaluator.cost() + trial.estimate())
                    .isCloseTo(fresh, within(1e-12 * (1 + Math.abs(fresh) + Math.abs(evaluator.cost()))));
            if (random.nextBoolean()) {
                trial.commit();
                move.accept();
            } else {
                move.reject();
            }
        }
    }
}
