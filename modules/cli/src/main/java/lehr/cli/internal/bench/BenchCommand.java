package lehr.cli.internal.bench;

import java.util.List;
import lehr.benchmarks.internal.study.CellResult;
import lehr.benchmarks.internal.study.Study;
import lehr.cli.internal.run.CommandRun;
import picocli.CommandLine.Command;

/** {@code lehr bench}. */
@Command(
        name = "bench",
        description = "Compare annealers on test functions, and rerun five papers' tables.",
        subcommands = {BenchRunCommand.class, BenchPaperCommand.class, BenchListCommand.class},
        footer = "%nExample:%n  lehr bench paper hsat --out out")
public final class BenchCommand {
    private BenchCommand() {}

    static List<CellResult> run(Study study, CommandRun run) {
        List<CellResult> cells =
                run.search((checkpoint, bar) -> study.run(run.seed, run.threads, bar::show, checkpoint));
        if (cells.isEmpty()) {
            throw run.withoutResult();
        }
        return cells;
    }
}
