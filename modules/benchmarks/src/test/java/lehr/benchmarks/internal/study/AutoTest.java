package lehr.benchmarks.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import lehr.anneal.Problem;
import lehr.anneal.Result;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.algorithms.Algorithms;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.benchmarks.functions.Suite;
import lehr.benchmarks.internal.papers.StudyRequest;
import lehr.files.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoTest {
    @Test
    void solvesEveryShiftedFunctionInTenDimensions() {
        Study study = StudyRequest.read(Settings.parse(Path.of("s"), "dimension = 10\nruns = 5"));
        assertThat(study.run(1, 2, share -> {}, Checkpoint.none()))
                .hasSize(10)
                .allSatisfy(cell ->
                        assertThat(cell.medianError()).as(cell.cell().problem()).isLessThanOrEqualTo(1e-8));
    }

    /** A power of two changes no rounding, so the runs must be the same to the last bit. */
    @ParameterizedTest
    @ValueSource(doubles = {0x1p-70, 0x1p60})
    void isInvariantToTheScaleOfTheCost(double unit) {
        Problem plain = Suite.SHIFTED.function("rot_rastrigin").orElseThrow().problem(6);
        Result scaled = Algorithms.auto()
                .minimize(
                        Problem.of(plain.space(), point -> unit * (1 + plain.cost(point))),
                        Stop.evaluations(30_000),
                        4);
        Result unscaled = Algorithms.auto()
                .minimize(Problem.of(plain.space(), point -> 1 + plain.cost(point)), Stop.evaluations(30_000), 4);
        assertThat(scaled.best().toArray()).isEqualTo(unscaled.best().toArray());
        assertThat(scaled.accepted()).isEqualTo(unscaled.accepted());
    }

    @Test
    void findsAMinimumOnTheBoundsAndOneOfManyVariables() {
        Problem edge = Problem.of(
                Space.box(6, 0, 1),
                p -> IntStream.range(0, 3)
                        .mapToDouble(i -> p.value(i) + 100 * Math.pow(p.value(i + 3) - p.value(i) - 0.3, 2))
                        .sum());
        assertThat(Algorithms.auto().minimize(edge, Stop.evaluations(10_000), 1).cost())
                .isLessThan(1e-10);
        assertThat(Algorithms.auto()
                        .minimize(
                                Suite.SHIFTED.function("sphere").orElseThrow().problem(300),
                                Stop.evaluations(600_000),
                                1)
                        .cost())
                .isLessThan(1e-4);
    }
}
