package lehr.cli;

import java.util.List;
import lehr.benchmarks.internal.study.CellResult;
import lehr.benchmarks.internal.study.Study;
import picocli.CommandLine.Command;

/** {@code lehr bench}. */
@Command(
        name = "bench",
        description = "Compare annealers on test functions, and rerun five papers' tables.",
        subcommands = {BenchRunCommand.class, BenchPaperCommand.class, BenchListCommand.class},
        footer = "%nExample:%n  lehr bench paper hsat --out out")
final class BenchCommand {
    private BenchCommand() {}

    static List<CellResult> run(Study study, Job job) {
        List<CellResult> cells =
                job.search((checkpoint, bar) -> study.run(job.seed, job.threads, bar::show, checkpoint));
        if (cells.isEmpty()) {
            throw job.withoutResult();
        }
        return cells;
    }
}
