package lehr.cli.internal.minimize;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lehr.anneal.NoFiniteCostException;
import lehr.cli.internal.run.AlgorithmOptions;
import lehr.cli.internal.run.CaseEdits;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.SearchOptions;
import lehr.files.internal.OutputFolder;
import lehr.files.internal.ProgramFiles;
import lehr.minimize.Minimize;
import lehr.minimize.Minimum;
import lehr.minimize.ProgramException;
import lehr.report.internal.search.MinimumReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lehr minimize}. */
@Command(
        name = "minimize",
        description = "Minimise a formula, or the number that a program of yours prints.",
        sortOptions = false,
        footer = "%nExample:%n  lehr minimize --formula \"(x1 - 1)^2 + abs(x2)\" --dimension 2 --lower -5 --upper 5")
public final class MinimizeCommand implements Callable<Integer> {

    @Parameters(
            arity = "0..1",
            paramLabel = "PROBLEM.toml",
            description = "Named variables and constraints. A flag overrides it.")
    @Nullable
    Path problemFile;

    @Option(names = "--formula", paramLabel = "F", description = "The cost, in x1, x2, ... or the file's names.")
    @Nullable
    String formula;

    @Option(
            names = "--command",
            paramLabel = "CMD",
            description = "A program, started once, that reads a line of values and prints a line with the cost, over"
                    + " and over.")
    @Nullable
    String command;

    @Option(names = "--dimension", paramLabel = "N", description = "The number of variables.")
    @Nullable
    Long dimension;

    @Option(names = "--lower", paramLabel = "A", split = ",", description = "One lower bound for all, or one for each.")
    @Nullable
    List<Double> lower;

    @Option(names = "--upper", paramLabel = "B", split = ",", description = "The same for the upper bounds.")
    @Nullable
    List<Double> upper;

    @Option(names = "--start", paramLabel = "X", split = ",", description = "The first point (default: a random one).")
    @Nullable
    List<Double> start;

    @Option(
            names = "--constraint",
            paramLabel = "C",
            description = "An inequality, such as \"x1 + x2 <= 1\". May be repeated.")
    @Nullable
    List<String> constraints;

    @Option(names = "--algorithm", paramLabel = "NAME", description = "auto (default), or one from lehr bench list.")
    @Nullable
    String algorithm;

    @Mixin
    AlgorithmOptions tuning = new AlgorithmOptions();

    @Option(names = "--seconds", paramLabel = "S", description = "A time limit for the run.")
    @Nullable
    Double seconds;

    @Option(names = "--target", paramLabel = "COST", description = "Stop at this cost or below.")
    @Nullable
    Double target;

    @Option(
            names = "--timeout",
            paramLabel = "S",
            description = "The seconds that the program has for one answer (default: 60).")
    @Nullable
    Double timeout;

    @Mixin
    CaseEdits changes = new CaseEdits();

    @Mixin
    SearchOptions options = new SearchOptions();

    @Override
    public Integer call() {
        CommandRun run = options.start(problemFile, changes);
        Minimize problem = Minimize.of(tuning.applyTo(run.settings)
                .override("formula", "--formula", formula)
                .override("command", "--command", command)
                .override("dimension", "--dimension", dimension)
                .override("lower", "--lower", lower)
                .override("upper", "--upper", upper)
                .override("start", "--start", start)
                .override("constraints", "--constraint", constraints)
                .override("algorithm", "--algorithm", algorithm)
                .override("seconds", "--seconds", seconds)
                .override("target", "--target", target)
                .override("timeout", "--timeout", timeout));
        run.invocation.program =
                problem.program().map(program -> ProgramFiles.namedBy(program.command(), program.folder()));
        run.open(MinimumReport.NAMES);
        Minimum result;
        try {
            result = run.search(problem, "cost", ready -> ready.run(run.seed));
        } catch (ProgramException | NoFiniteCostException e) {
            return run.fail(String.valueOf(e.getMessage()));
        }
        if (result.failure().isPresent()) {
            run.leaveUnfinished();
        }
        run.write(MinimumReport.files(run.info(), result));
        result.warnings().forEach(run::warn);
        run.summarize(MinimumReport.summary(result));
        return result.failure()
                .map(failure -> run.fail(failure + ". The best point so far is in "
                        + run.out.resolve(OutputFolder.RESULT) + run.howToGoOn()))
                .orElse(0);
    }
}
