package lehr.report.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.benchmarks.internal.papers.Figure;
import lehr.benchmarks.internal.study.CellResult;
import lehr.benchmarks.internal.study.Comparison;
import lehr.files.Numbers;
import lehr.files.Spelling;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Chart;

/** The files of a benchmark study, and of a paper's tables rerun. */
public final class StudyReport {
    private static final String RUNS = "runs.csv";
    private static final String TABLE = "table.csv";
    /** Errors are drawn no lower, since a logarithmic axis has no zero. */
    private static final double LOWEST_DRAWN = 1e-30;

    private static final int MOST_CHARTED = 60;
    private static final int MOST_TESTS_LISTED = 400;

    /** The names of a study's files, result.json aside. */
    public static final List<String> NAMES = List.of(RUNS, RunFiles.REPORT);
    /** The same for a paper. */
    public static final List<String> PAPER_NAMES = List.of(RUNS, TABLE, RunFiles.REPORT);

    private final List<CellResult> cells;
    private final Comparison comparison;
    private final RunFiles files;

    private StudyReport(RunInfo run, List<CellResult> cells) {
        this.cells = cells;
        comparison = Comparison.of(cells);
        files = new RunFiles(run);
        files.page.keyFigures(
                "Problems",
                Integer.toString(comparison.byProblem().size()),
                "Algorithms",
                Integer.toString(comparison.standings().size()),
                "Runs of each",
                Integer.toString(cells.get(0).runs().size()),
                "Evaluations",
                Numbers.rounded(
                        cells.stream()
                                .flatMap(cell -> cell.runs().stream())
                                .mapToDouble(CellResult.Run::evaluations)
                                .sum(),
                        3));
    }

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, List<CellResult> cells) {
        return new StudyReport(run, cells).finish(true);
    }

    /** The same for the BBOB suite, which is judged by the share of its targets. */
    public static Map<String, byte[]> bbobFiles(RunInfo run, List<CellResult> cells) {
        StudyReport report = new StudyReport(run, cells);
        TargetSection.add(report.files, cells);
        return report.finish(false);
    }

    /** The same, led by a paper's figures beside ours. */
    public static Map<String, byte[]> files(RunInfo run, List<CellResult> cells, List<Figure> figures) {
        StudyReport report = new StudyReport(run, cells);
        List<List<String>> rows = StudyTables.figures(figures, cells);
        List<List<String>> body = rows.subList(1, rows.size());
        report.files.text(
                TABLE, rows.stream().map(row -> String.join(",", row) + "\n").collect(Collectors.joining()));
        report.files.key(
                "figures",
                figures.stream()
                        .map(figure -> {
                            CellResult ours = StudyTables.resultOf(figure, cells);
                            return Json.object(
                                    "table",
                                    figure.table(),
                                    "column",
                                    figure.column(),
                                    "function",
                                    figure.cell().function().name(),
                                    "dimension",
                                    figure.cell().dimension(),
                                    "evaluations",
                                    figure.cell().budget(),
                                    "statistic",
                                    Spelling.normal(figure.statistic().name()),
                                    "published",
                                    figure.published(),
                                    "ours",
                                    figure.ours(ours),
                                    "verdict",
                                    Spelling.normal(figure.verdict(ours).name()));
                        })
                        .toList());
        report.files
                .page
                .section("The paper's figures beside ours", StudyTables.tally(figures, cells))
                .table(
                        rows.get(0),
                        body,
                        row -> figures.get(row).verdict(StudyTables.resultOf(figures.get(row), cells))
                                        == Figure.Verdict.WORSE
                                ? "failed"
                                : "");
        return report.finish(true);
    }

    private Map<String, byte[]> finish(boolean inDetail) {
        files.text(
                RUNS,
                cells.stream()
                        .flatMap(cell -> cell.runs().stream()
                                .map(run -> cell.cell().algorithm() + ","
                                        + cell.cell().function().name() + ","
                                        + cell.cell().dimension() + "," + run.seed() + "," + run.evaluations() + ","
                                        + run.cost() + "\n"))
                        .collect(Collectors.joining("", "algorithm,function,dimension,seed,evaluations,cost\n", "")));
        files.key("runs", cells.stream().mapToInt(cell -> cell.runs().size()).sum())
                .key("solved", cells.stream().mapToLong(CellResult::solved).sum());
        if (cells.size() == 1) {
            files.key("medianError", cells.get(0).medianError());
        }
        files.key(
                "cells",
                cells.stream()
                        .map(cell -> Json.object(
                                "algorithm",
                                cell.cell().algorithm(),
                                "function",
                                cell.cell().function().name(),
                                "dimension",
                                cell.cell().dimension(),
                                "budget",
                                cell.cell().budget(),
                                "runs",
                                cell.runs().size(),
                                "best",
                                cell.costs()[0],
                                "mean",
                                cell.mean(),
                                "deviation",
                                cell.deviation(),
                                "medianError",
                                cell.medianError(),
                                "solved",
                                cell.solved(),
                                "evaluationsPerSecond",
                                cell.rate()))
                        .toList());
        addRanks();
        List<List<String>> rows = StudyTables.cells(cells);
        String heading = "Final costs";
        (inDetail
                        ? files.page.section(
                                heading,
                                "An error is a cost less the known minimum. A run is solved at an error of 1e-8.")
                        : files.page.foldedSection(heading))
                .table(rows.get(0), rows.subList(1, rows.size()));
        if (inDetail) {
            addCharts();
        }
        addTests();
        return files.finish();
    }

    private void table(String heading, String introduction, List<List<String>> rows) {
        files.page.section(heading, introduction).table(rows.get(0), rows.subList(1, rows.size()));
    }

    private void addRanks() {
        files.key(
                "ranks",
                comparison.standings().stream()
                        .map(one -> Json.object(
                                "algorithm",
                                one.algorithm(),
                                "meanRank",
                                one.meanRank(),
                                "solved",
                                one.solved(),
                                "problems",
                                one.problems(),
                                "wins",
                                one.wins(),
                                "losses",
                                one.losses()))
                        .toList());
        table(
                "Ranks",
                "By median error on each problem; 1 is the best. Wins and losses count the significant rank-sum tests.",
                StudyTables.standings(comparison));
    }

    private void addCharts() {
        files.page.section(
                "Convergence, and the distribution of final errors",
                "On the left, the median of the runs' lowest errors so far. On the right, the share of runs"
                        + " that end at or below each error."
                        + (comparison.byProblem().size() > MOST_CHARTED
                                ? " The first " + MOST_CHARTED + " problems are drawn."
                                : ""));
        comparison.byProblem().entrySet().stream().limit(MOST_CHARTED).forEach(problem -> {
            double floor = problem.getValue().stream()
                    .flatMapToDouble(cell -> Arrays.stream(cell.errors()))
                    .map(error -> error > 0 ? Math.max(error, LOWEST_DRAWN) : 1e-16)
                    .min()
                    .orElseThrow();
            Chart convergence = new Chart("Evaluations", "Median error").logX().logY();
            Chart distribution =
                    new Chart("Final error", "Share of runs").logX().fromZero();
            for (CellResult cell : problem.getValue()) {
                double[] errors = cell.errors();
                convergence.line(
                        cell.cell().algorithm(),
                        IntStream.range(0, CellResult.MARKS)
                                .mapToDouble(i -> CellResult.mark(cell.cell().budget(), i))
                                .toArray(),
                        Arrays.stream(cell.medianCurve())
                                .map(error -> Math.max(error, floor))
                                .toArray());
                distribution.line(
                        cell.cell().algorithm(),
                        IntStream.range(0, 2 * errors.length)
                                .mapToDouble(i -> Math.max(errors[i / 2], floor))
                                .toArray(),
                        IntStream.range(0, 2 * errors.length)
                                .mapToDouble(i -> (double) Math.floorDiv(i + 1, 2) / errors.length)
                                .toArray());
            }
            files.page
                    .halfFigure(problem.getKey(), convergence.svg(), "")
                    .halfFigure("Its final errors", distribution.svg(), "");
        });
    }

    private void addTests() {
        List<Comparison.PairTest> tests = comparison.tests();
        files.key(
                "tests",
                tests.stream()
                        .map(test -> Json.object(
                                "problem",
                                test.problem(),
                                "better",
                                test.better(),
                                "worse",
                                test.worse(),
                                "p",
                                test.p(),
                                "adjustedP",
                                test.adjusted(),
                                "significant",
                                test.significant()))
                        .toList());
        if (!tests.isEmpty()) {
            files.page
                    .section(
                            "Rank-sum tests",
                            "Two-sided, on final errors, with Holm's correction over all " + tests.size()
                                    + " tests. Marked rows are significant at 5%; with few runs none can be."
                                    + (tests.size() > MOST_TESTS_LISTED
                                            ? " result.json has those past the first " + MOST_TESTS_LISTED + "."
                                            : ""))
                    .table(
                            List.of("Problem", "Lower ranks", "Higher ranks", "p", "Corrected p"),
                            tests.stream()
                                    .limit(MOST_TESTS_LISTED)
                                    .map(test -> List.of(
                                            test.problem(),
                                            test.better(),
                                            test.worse(),
                                            Numbers.rounded(test.p(), 2),
                                            Numbers.rounded(test.adjusted(), 2)))
                                    .toList(),
                            row -> tests.get(row).significant() ? "marked" : "");
        }
    }
}
