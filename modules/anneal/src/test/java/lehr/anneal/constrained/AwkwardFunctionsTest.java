package lehr.anneal.constrained;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lehr.anneal.BatchFunction;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.Point;
import lehr.anneal.RunSettings;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.Variable;
import lehr.anneal.algorithms.Algorithms;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Functions that no model fits, at budgets that the trust region searches. */
class AwkwardFunctionsTest {
    private static final List<DoubleUnaryOperator> SHAPES = List.of(
            u -> 0,
            u -> u,
            Math::floor,
            Math::log,
            u -> 1e300 * u * u,
            u -> 1e-310 * u,
            u -> Math.exp(300 * u),
            u -> u > 0 ? Double.MAX_VALUE : -Double.MAX_VALUE,
            u -> Math.sin(1e9 * u) > 0 ? Double.NaN : u * u,
            u -> Math.sqrt(Math.abs(u)));

    private static Variable variable(int index, Random random) {
        String name = "x" + index;
        return switch (random.nextInt(7)) {
            case 0 -> Variable.integer(name, -1, random.nextInt(4));
            case 1 -> Variable.categorical(name, "a", "b", "c");
            case 2 -> Variable.real(name, 1, 1 + 1e-14);
            case 3 -> Variable.real(name, -1e150, 1e150);
            default -> Variable.real(name, -2, 3);
        };
    }

    @Property(tries = 150, seed = "3")
    void theRunKeepsToItsBudgetAndReportsItsBestPoint(@ForAll long seed) {
        Random random = new Random(seed);
        Space space = Space.of(IntStream.range(0, 1 + random.nextInt(4))
                .mapToObj(i -> variable(i, random))
                .toList());
        List<DoubleUnaryOperator> shapes = random.ints(1 + random.nextInt(3), 0, SHAPES.size())
                .mapToObj(SHAPES::get)
                .toList();
        int batchSize = 1 << random.nextInt(4);
        int budget = 1 + random.nextInt(150);
        List<Outcome> seen = new ArrayList<>();
        Minimization run = Minimization.ofBatches(space, shapes.size() - 1, new BatchFunction<>() {
            @Override
            public int batchSize() {
                return batchSize;
            }

            @Override
            public List<Outcome> evaluate(List<Point> points) {
                assertThat(points)
                        .allMatch(point -> Arrays.stream(point.toArray()).allMatch(Double::isFinite));
                List<Outcome> outcomes =
                        points.stream().map(point -> outcome(point, shapes)).toList();
                seen.addAll(outcomes);
                return outcomes;
            }
        });
        try {
            run.run(Algorithms.auto(), RunSettings.of(Stop.evaluations(budget), seed));
        } catch (NoFiniteCostException none) {
            assertThat(seen).noneMatch(Outcome::isFinite);
        }
        assertThat(seen).hasSizeBetween(1, budget);
        assertThat(run.best()
                                .map(Found::outcome)
                                .filter(Outcome::feasible)
                                .map(Outcome::cost)
                                .orElse(Double.NaN)
                        + 0.0)
                .usingComparator(Double::compare)
                .isEqualTo(seen.stream()
                        .filter(one -> one.isFinite() && one.feasible())
                        .mapToDouble(one -> one.cost() + 0.0)
                        .min()
                        .orElse(Double.NaN));
    }

    private static Outcome outcome(Point point, List<DoubleUnaryOperator> shapes) {
        double[] x = point.toArray();
        double sum = Arrays.stream(x).sum() + x[0] * x[x.length - 1];
        return Outcome.of(
                shapes.get(0).applyAsDouble(sum),
                IntStream.range(1, shapes.size())
                        .mapToDouble(i -> shapes.get(i).applyAsDouble(i - x[i % x.length]))
                        .toArray());
    }
}
