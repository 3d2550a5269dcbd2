package lehr.cli.internal.bench;

import java.util.List;
import lehr.benchmarks.internal.papers.Figure;
import lehr.benchmarks.internal.papers.Paper;
import lehr.benchmarks.internal.study.CellResult;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.SearchOptions;
import lehr.report.internal.search.StudyReport;
import lehr.report.internal.search.StudyTables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lehr bench paper}. */
@Command(
        name = "paper",
        description = "Rerun a paper's tables, and print its figures beside ours.",
        sortOptions = false,
        footer = "%nExample:%n  lehr bench paper cobweb --out out")
final class BenchPaperCommand implements Runnable {
    @Parameters(paramLabel = "PAPER", description = "duran2021, coupled, hsat, lattice-agents or cobweb.")
    String name = "";

    @Option(names = "--full", description = "Every figure, with the paper's number of runs.")
    boolean full;

    @Option(names = "--runs", paramLabel = "R", description = "Another number of runs for each figure.")
    @Nullable
    Long runs;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "Leave out the figures whose runs need a larger budget.")
    @Nullable
    Long evaluations;

    @Mixin
    SearchOptions options = new SearchOptions();

    @Override
    public void run() {
        CommandRun run = options.start();
        Paper paper = Paper.read(run.settings
                .override("paper", "PAPER", name)
                .override("full", "--full", full)
                .override("runs", "--runs", runs)
                .override("evaluations", "--evaluations", evaluations));
        run.open(StudyReport.PAPER_NAMES);
        List<CellResult> cells = BenchCommand.run(paper.study(), run);
        List<Figure> figures = paper.figures().stream()
                .filter(figure ->
                        cells.stream().anyMatch(result -> result.cell().equals(figure.cell())))
                .toList();
        run.write(StudyReport.files(run.info(), cells, figures));
        run.summarize(
                String.join("\n", StudyTables.aligned(StudyTables.figures(figures, cells))),
                StudyTables.tally(figures, cells));
    }
}
