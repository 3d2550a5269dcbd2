package lehr.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import lehr.anneal.NoFiniteCostException;
import lehr.benchmarks.internal.user.ProgramException;
import lehr.benchmarks.internal.user.UserProblem;
import lehr.benchmarks.internal.user.UserResult;
import lehr.benchmarks.internal.user.Variables;
import lehr.files.Numbers;
import lehr.files.internal.OutputFolder;
import lehr.report.internal.MinimumReport;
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
final class MinimizeCommand implements Callable<Integer> {
    private static final int MOST_VALUES_SHOWN = 20;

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
        Job job = options.job(problemFile, changes);
        UserProblem problem = new UserProblem(tuning.applyTo(job.settings)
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
        job.invocation.program = problem.programFiles();
        job.open(MinimumReport.NAMES);
        UserResult result;
        try {
            result = job.search((checkpoint, bar) ->
                    problem.solve(job.seed, job.threads, (share, cost) -> bar.show(share, "cost", cost), checkpoint));
        } catch (ProgramException | NoFiniteCostException e) {
            return job.fail(String.valueOf(e.getMessage()));
        }
        if (result.failure().isPresent()) {
            job.leaveUnfinished();
        }
        job.write(MinimumReport.files(job.info(), result));
        MinimumReport.warnings(result).forEach(job::warn);
        Map<String, Object> values = Variables.byName(result.best().point());
        job.summarize(
                "Cost " + Numbers.rounded(result.best().outcome().cost(), 10) + " after " + result.evaluations()
                        + " evaluations",
                values.entrySet().stream()
                        .limit(MOST_VALUES_SHOWN)
                        .map(entry -> entry.getKey() + " = " + MinimumReport.shown(entry.getValue()))
                        .collect(Collectors.joining(", ", "", values.size() > MOST_VALUES_SHOWN ? ", ..." : "")));
        return result.failure()
                .map(failure -> job.fail(failure + ". The best point so far is in "
                        + job.out.resolve(OutputFolder.RESULT) + job.howToGoOn()))
                .orElse(0);
    }
}
