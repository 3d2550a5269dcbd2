package lehr.cli.internal.bench;

import java.util.List;
import lehr.benchmarks.functions.Suite;
import lehr.benchmarks.internal.papers.StudyRequest;
import lehr.benchmarks.internal.study.CellResult;
import lehr.benchmarks.internal.study.Comparison;
import lehr.benchmarks.internal.study.Study;
import lehr.cli.internal.run.AlgorithmOptions;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.SearchOptions;
import lehr.report.internal.search.StudyReport;
import lehr.report.internal.search.StudyTables;
import lehr.report.internal.search.TargetSection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lehr bench run}. */
@Command(
        name = "run",
        description = "Run algorithms on test functions, and compare them.",
        sortOptions = false,
        footer = "%nExample:%n  lehr bench run --suite shifted --function rastrigin,rot_ellipsoid --algorithm"
                + " auto,cma-es --dimension 10 --runs 11")
final class BenchRunCommand implements Runnable {
    @Option(names = "--suite", paramLabel = "S", description = "shifted (default), bbob, or a paper's.")
    @Nullable
    String suite;

    @Option(
            names = "--function",
            paramLabel = "F",
            split = ",",
            description = "Functions of that suite (default: all).")
    @Nullable
    List<String> functions;

    @Option(names = "--algorithm", paramLabel = "NAME", split = ",", description = "Algorithms (default: auto).")
    @Nullable
    List<String> algorithms;

    @Option(names = "--dimension", paramLabel = "N", split = ",", description = "Dimensions (default: the suite's).")
    @Nullable
    List<Long> dimensions;

    @Option(
            names = "--runs",
            paramLabel = "R",
            description = "Runs of each, with seeds that rise from --seed (default: 10).")
    @Nullable
    Long runs;

    @Mixin
    AlgorithmOptions tuning = new AlgorithmOptions();

    @Mixin
    SearchOptions options = new SearchOptions();

    @Override
    public void run() {
        CommandRun run = options.start();
        Study study = StudyRequest.read(tuning.applyTo(run.settings)
                .override("suite", "--suite", suite)
                .override("function", "--function", functions)
                .override("algorithm", "--algorithm", algorithms)
                .override("dimension", "--dimension", dimensions)
                .override("runs", "--runs", runs));
        run.open(StudyReport.NAMES);
        List<CellResult> cells = BenchCommand.run(study, run);
        if (StudyRequest.suite(run.settings) == Suite.BBOB) {
            run.write(StudyReport.bbobFiles(run.info(), cells));
            run.summarize(StudyTables.aligned(TargetSection.table(cells)));
            return;
        }
        run.write(StudyReport.files(run.info(), cells));
        run.summarize(
                String.join("\n", StudyTables.aligned(StudyTables.cells(cells))),
                "",
                String.join("\n", StudyTables.aligned(StudyTables.standings(Comparison.of(cells)))));
    }
}
