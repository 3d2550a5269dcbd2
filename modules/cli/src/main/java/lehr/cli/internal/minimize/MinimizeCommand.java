package lehr.cli.internal.minimize;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import lehr.anneal.NoFiniteCostException;
import lehr.cli.internal.run.AlgorithmOptions;
import lehr.cli.internal.run.CaseEdits;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.SearchOptions;
import lehr.files.Inputs;
import lehr.files.Setting;
import lehr.files.Settings;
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

    @Option(
            names = "--run",
            paramLabel = "CMD",
            description = "A program that is started for each point, as in \"sim "
                    + "--width {w}\". The last number that it prints is the cost.")
    @Nullable
    String template;

    @Option(names = "--ask-tell", description = "Print the points, and read their costs from standard input.")
    boolean askTell;

    @Option(
            names = "--objective",
            paramLabel = "F",
            description = "One of two or three formulas whose Pareto front is wanted.")
    @Nullable
    List<String> objectives;

    @Option(
            names = "--command-objectives",
            paramLabel = "N",
            description = "How many costs a program prints, for their Pareto front.")
    @Nullable
    Long printedObjectives;

    @Option(names = "--dimension", paramLabel = "N", description = "The number of variables.")
    @Nullable
    Long dimension;

    @Option(names = "--lower", paramLabel = "A", split = ",", description = "One lower bound for all, or one for each.")
    @Nullable
    List<Double> lower;

    @Option(names = "--upper", paramLabel = "B", split = ",", description = "The same for the upper bounds.")
    @Nullable
    List<Double> upper;

    @Option(names = "--log", paramLabel = "NAME", split = ",", description = "Variables to search on a log scale.")
    @Nullable
    List<String> logarithmic;

    @Option(names = "--history", paramLabel = "FILE", description = "An earlier history.csv to start from.")
    @Nullable
    Path history;

    @Option(
            names = "--batch",
            paramLabel = "N",
            description = "The points that a program gets at once (default: --threads if given, or 1). The result"
                    + " depends on this.")
    @Nullable
    Long batch;

    @Option(
            names = "--noisy",
            description = "The cost varies between evaluations, so the best point is measured again.")
    @Nullable
    Boolean noisy;

    @Option(names = "--start", paramLabel = "X", split = ",", description = "The first point (default: a random one).")
    @Nullable
    List<Double> start;

    @Option(
            names = "--constraint",
            paramLabel = "C",
            description = "Such as \"x1 + x2 <= 1\" or \"x1 = 2 * x2\". May be repeated.")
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
        Settings settings = tuning.applyTo(run.settings)
                .override("formula", "--formula", formula)
                .override("command", "--command", command)
                .override("run", "--run", template)
                .override("objectives", "--objective", objectives)
                .override("command_objectives", "--command-objectives", printedObjectives)
                .override("log", "--log", logarithmic)
                .override("history", "--history", history)
                .override("batch", "--batch", batch)
                .override("noisy", "--noisy", noisy)
                .override("dimension", "--dimension", dimension)
                .override("lower", "--lower", lower)
                .override("upper", "--upper", upper)
                .override("start", "--start", start)
                .override("constraints", "--constraint", constraints)
                .override("algorithm", "--algorithm", algorithm)
                .override("seconds", "--seconds", seconds)
                .override("target", "--target", target)
                .override("timeout", "--timeout", timeout);
        Minimize problem = askTell
                ? Minimize.askTell(
                        settings,
                        run.takeStandardOutput(),
                        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)))
                : Minimize.of(settings);
        run.invocation.program =
                problem.program().map(program -> ProgramFiles.namedBy(program.command(), program.folder()));
        open(run, problem);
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
        if (result.objectives().isEmpty()) {
            run.remove(MinimumReport.FRONT);
        }
        result.warnings().forEach(run::warn);
        run.summarize(MinimumReport.summary(result));
        return result.failure()
                .map(failure -> run.fail(failure + ". The best point so far is in "
                        + run.out.resolve(OutputFolder.RESULT) + run.howToGoOn()))
                .orElse(0);
    }

    private static void open(CommandRun run, Minimize problem) {
        Path own = run.out.resolve(MinimumReport.HISTORY).toAbsolutePath().normalize();
        Setting earlier = run.settings.get("history");
        if (earlier.isGiven()
                && Inputs.current()
                        .locate(earlier.path())
                        .toAbsolutePath()
                        .normalize()
                        .equals(own)) {
            throw earlier.error("this run would overwrite that file; give another --out");
        }
        run.open(MinimumReport.names(problem.hasHistory()));
        if (run.invocation.resumed || !run.invocation.store.isEmpty()) {
            problem.resumeIn(run.out);
        } else if (problem.hasHistory()) {
            // Were the run killed at once, resuming must not find another run's answers.
            run.remove(MinimumReport.HISTORY);
            problem.folder(run.out);
        }
    }
}
