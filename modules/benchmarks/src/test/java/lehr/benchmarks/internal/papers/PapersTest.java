package lehr.benchmarks.internal.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.anneal.Problem;
import lehr.anneal.Result;
import lehr.anneal.Solution;
import lehr.anneal.Space;
import lehr.anneal.Stop;
import lehr.anneal.algorithms.Algorithms;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.benchmarks.internal.study.CellResult;
import lehr.benchmarks.internal.study.Study;
import lehr.files.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A small part of each paper's tables. The whole is a command. */
class PapersTest {
    private static Map<Figure, CellResult> rerun(String name, int runs, Predicate<Figure> wanted) {
        List<Figure> figures = Paper.read(Settings.parse(Path.of("p"), "paper = '" + name + "'")).figures().stream()
                .filter(wanted)
                .toList();
        List<CellResult> cells =
                new Study(figures.stream().map(Figure::cell).toList(), runs).run(1, 2, share -> {}, Checkpoint.none());
        return IntStream.range(0, figures.size()).boxed().collect(Collectors.toMap(figures::get, cells::get));
    }

    private static void allAre(Map<Figure, CellResult> results, int count, Figure.Verdict... allowed) {
        assertThat(results)
                .hasSize(count)
                .allSatisfy((figure, cell) -> assertThat(figure.verdict(cell))
                        .as("%s %s: %s", figure.column(), cell.cell().problem(), figure.ours(cell))
                        .isIn((Object[]) allowed));
    }

    /** At n = 10. The verdict assumes a mean of 100 runs. Only Griewank needs that many, in the next test. */
    @Test
    @Tag("study")
    void strategyFourReachesTableFourButForGriewank() {
        allAre(
                rerun(
                        "duran2021",
                        20,
                        figure -> figure.column().equals("Strategy IV")
                                && figure.cell().dimension() == 10
                                && !figure.cell().function().name().equals("griewank")),
                6,
                Figure.Verdict.REPRODUCED,
                Figure.Verdict.BETTER);
    }

    @Test
    @Tag("study")
    void strategyFourReachesTableFourOnGriewank() {
        allAre(
                rerun(
                        "duran2021",
                        100,
                        figure -> figure.column().equals("Strategy IV")
                                && figure.cell().dimension() == 10
                                && figure.cell().function().name().equals("griewank")),
                1,
                Figure.Verdict.REPRODUCED);
    }

    @Test
    @Tag("study")
    void theCouplingsReachTablesFiveAndSix() {
        allAre(
                rerun(
                        "coupled",
                        4,
                        figure -> figure.table().equals("Table V")
                                && figure.cell().function().name().equals("sphere")),
                5,
                Figure.Verdict.REPRODUCED);
        allAre(
                rerun(
                        "coupled",
                        14,
                        figure -> figure.table().equals("Table VI")
                                && figure.cell().function().name().equals("griewank")),
                4,
                Figure.Verdict.REPRODUCED);
    }

    @Test
    @Tag("study")
    void hsatLeadsItsVariants() {
        Map<Figure, CellResult> results = rerun("hsat", 6, figure -> true);
        assertThat(results.keySet().stream()
                        .sorted(Comparator.comparingDouble(figure -> figure.ours(results.get(figure))))
                        .collect(Collectors.toMap(
                                figure -> figure.cell().function().name(), Figure::column, (first, later) -> first)))
                .isEqualTo(Map.of("ackley", "HSAT", "griewank", "HSAT", "rastrigin", "HSAT"));
    }

    @Test
    @Tag("study")
    void theLatticeReachesItsTableOfFiveVariables() {
        allAre(
                rerun(
                        "lattice-agents",
                        4,
                        figure -> figure.column().equals("MAA") && figure.cell().dimension() == 5),
                5,
                Figure.Verdict.REPRODUCED,
                Figure.Verdict.BETTER);
    }

    @Test
    void cobwebReachesItsSmallFunctions() {
        allAre(
                rerun(
                        "cobweb",
                        30,
                        figure -> figure.column().equals("CSA") && figure.cell().dimension() < 30),
                7,
                Figure.Verdict.REPRODUCED);
    }

    /** Himmelblau's function has four minima of 0. */
    @Test
    void cobwebListsTheMinimaThatItMet() {
        Problem himmelblau = Problem.of(
                Space.box(2, -5, 5),
                p -> Math.pow(p.value(0) * p.value(0) + p.value(1) - 11, 2)
                        + Math.pow(p.value(0) + p.value(1) * p.value(1) - 7, 2));
        Result result = Algorithms.named("cobweb", Map.of("branches", 40.0, "children", 8.0))
                .minimize(himmelblau, Stop.evaluations(20_000), 1);
        assertThat(result.localMinima().get(0).cost()).isEqualTo(result.cost());
        assertThat(result.localMinima()).isSortedAccordingTo(Comparator.comparingDouble(Solution::cost));
        assertThat(result.localMinima().stream()
                        .filter(one -> one.cost() < 1)
                        .map(one -> List.of(
                                Math.round(one.point().value(0)),
                                Math.round(one.point().value(1)))))
                .containsExactlyInAnyOrder(List.of(3L, 2L), List.of(-3L, 3L), List.of(-4L, -3L), List.of(4L, -2L));
    }
}
