package lehr.minimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import lehr.anneal.Space;
import lehr.anneal.Variable;
import lehr.files.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemKindsTest {
    private static Minimize cec(String name) {
        return switch (name) {
            case "g03" ->
                Minimize.formula("-1e5 * x1*x2*x3*x4*x5*x6*x7*x8*x9*x10")
                        .over(Space.box(10, 0, 1))
                        .subjectTo("x1^2+x2^2+x3^2+x4^2+x5^2+x6^2+x7^2+x8^2+x9^2+x10^2 = 1");
            case "g11" ->
                Minimize.formula("x1^2 + (x2 - 1)^2").over(Space.box(2, -1, 1)).subjectTo("x2 == x1^2");
            default ->
                Minimize.formula("exp(x1*x2*x3*x4*x5)")
                        .over(Space.of(IntStream.rangeClosed(1, 5)
                                .mapToObj(i -> Variable.real("x" + i, i < 3 ? -2.3 : -3.2, i < 3 ? 2.3 : 3.2))
                                .toList()))
                        .subjectTo("x1^2+x2^2+x3^2+x4^2+x5^2 = 10", "x2*x3 = 5*x4*x5", "x1^3 + x2^3 = -1");
        };
    }

    /** The optima with exact equalities: closed forms, and for g13 that of Hock and Schittkowski's problem 80. */
    @ParameterizedTest
    @CsvSource({"g03, -1", "g11, 0.75", "g13, 0.0539498478"})
    void theEqualityProblemsOfCec2006(String name, double optimum) {
        for (long seed = 101; seed <= 103; seed++) {
            Minimum found = cec(name).target(optimum + 1e-7).run(seed);
            assertThat(found.feasible()).isTrue();
            assertThat(found.cost()).isCloseTo(optimum, within(1e-7));
        }
    }

    /** CEC 2006 allows 1e-4, with which x2 = x1² + 1e-4 gives 0.7499. */
    @Test
    void aToleranceWidensAnEquality() {
        Settings settings = Settings.parse(
                Path.of("p"), "formula = 'x1^2 + (x2 - 1)^2'\nconstraints = ['x2 = x1^2']\nequality_tolerance = 1e-4");
        assertThat(Minimize.of(settings)
                        .over(Space.box(2, -1, 1))
                        .evaluations(300)
                        .run(1)
                        .cost())
                .isCloseTo(0.7499, within(1e-9));
    }

    @Test
    void anEqualityOfTinyOrHugeSidesStillBinds() {
        for (double unit : new double[] {1e-12, 1e12}) {
            Minimum found = Minimize.formula("x1 + x2")
                    .over(Space.box(2, 0.1, 9))
                    .subjectTo(unit + " * x1 * x2 = 4 * " + unit)
                    .evaluations(400)
                    .run(1);
            assertThat(found.feasible()).isTrue();
            assertThat(found.cost()).isCloseTo(4, within(1e-6));
        }
        assertThat(Minimize.formula("x1")
                        .over(Space.box(1, 0, 1))
                        .subjectTo("x1 = 2")
                        .evaluations(200)
                        .run(1)
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"x1 = 2\" by 1");
    }

    @Test
    void aLogScaleFindsValuesThatAreDecadesApart() {
        Space space = Space.of(
                Variable.real("rate", 1e-12, 1e3),
                Variable.integer("size", 1, 1_000_000),
                Variable.real("top", 1e-3, 30));
        Minimum found = Minimize.formula("(log10(rate) + 9)^2 + (log10(size) - 2)^2 - top")
                .over(space)
                .logScale("rate", "size", "top")
                .evaluations(600)
                .run(1);
        assertThat(found.point().value("rate")).isCloseTo(1e-9, withinPercentage(0.1));
        assertThat(found.point().integer("size")).isEqualTo(100);
        assertThat(found.point().value("top")).isEqualTo(30);
    }

    /** The mean of 30 standard scores passes 0.6 once in a thousand. The lowest value seen is about 2.5 too low. */
    @Test
    void aNoisyCostIsReportedWithoutItsLuck() {
        double scores = 0;
        double errors = 0;
        for (int seed = 0; seed < 30; seed++) {
            Random noise = new Random(7919L * seed);
            Minimum found = Minimize.function(
                            p -> Math.pow(p.value(0) - 1, 2) + Math.pow(p.value(1), 2) + noise.nextGaussian())
                    .over(Space.box(2, -5, 5))
                    .noisy()
                    .evaluations(400)
                    .run(seed);
            double truth = Math.pow(found.point().value(0) - 1, 2)
                    + Math.pow(found.point().value(1), 2);
            scores += (found.cost() - truth) / found.measurement().orElseThrow().standardError() / 30;
            errors += truth / 30;
            assertThat(found.evaluations()).isLessThanOrEqualTo(400);
        }
        assertThat(scores).isBetween(-0.6, 0.6);
        assertThat(errors).isLessThan(0.25);
    }

    /** The fronts of ZDT2 and DTLZ2 are closed forms, and so is the quarter circle. */
    @Test
    void paretoFrontsAreCoveredFromEndToEnd() {
        String g = "(1 + 3 * (x2 + x3 + x4))";
        covers(
                Minimize.objectives("x1", g + " * (1 - (x1 / " + g + ")^2)").over(Space.box(4, 0, 1)),
                0.02,
                t -> List.of(t[0], 1 - t[0] * t[0]));
        covers(
                Minimize.objectives("x1", "x2").over(Space.box(2, 0, 2)).subjectTo("x1^2 + x2^2 = 1"),
                0.04,
                t -> List.of(Math.cos(1.57 * t[0]), Math.sin(1.57 * t[0])));
        String r = "(1 + (x3 - 0.5)^2) * ";
        covers(
                Minimize.objectives(
                                r + "cos(x1*pi/2) * cos(x2*pi/2)",
                                r + "cos(x1*pi/2) * sin(x2*pi/2)",
                                r + "sin(x1*pi/2)")
                        .over(Space.box(3, 0, 1)),
                0.15,
                t -> List.of(
                        Math.cos(1.57 * t[0]) * Math.cos(1.57 * t[1]),
                        Math.cos(1.57 * t[0]) * Math.sin(1.57 * t[1]),
                        Math.sin(1.57 * t[0])));
    }

    private static void covers(Minimize problem, double distance, Function<double[], List<Double>> exact) {
        Minimum found = problem.evaluations(2500).run(101);
        assertThat(found.evaluations()).isLessThanOrEqualTo(2500);
        for (int k = 0; k < 121; k++) {
            List<Double> wanted = exact.apply(new double[] {k / 11 / 10.0, k % 11 / 10.0});
            assertThat(found.front().stream()
                            .mapToDouble(one -> Math.sqrt(IntStream.range(0, wanted.size())
                                    .mapToDouble(i -> Math.pow(one.costs().get(i) - wanted.get(i), 2))
                                    .sum()))
                            .min()
                            .orElseThrow())
                    .as("from %s", wanted)
                    .isLessThan(distance);
        }
        for (Minimum.ParetoPoint one : found.front()) {
            assertThat(found.front().stream()
                            .filter(other -> IntStream.range(0, one.costs().size())
                                    .allMatch(i ->
                                            other.costs().get(i) <= one.costs().get(i))))
                    .containsExactly(one);
        }
    }
}
