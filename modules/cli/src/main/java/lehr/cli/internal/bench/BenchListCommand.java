package lehr.cli.internal.bench;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.benchmarks.functions.Suite;
import lehr.benchmarks.functions.TestFunction;
import lehr.benchmarks.internal.papers.Paper;
import lehr.cli.internal.run.RunOptions;
import lehr.files.Numbers;
import lehr.minimize.internal.search.AlgorithmCatalogue;
import lehr.report.internal.search.StudyTables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code lehr bench list}. */
@Command(
        name = "list",
        description = "List the algorithms with their options, the suites with their functions, and the papers.",
        footer = "%nExample:%n  lehr bench list")
final class BenchListCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

    /** Accepted as everywhere, so that a script need not treat this command apart. It writes no files. */
    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public void run() {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        out.println("Algorithms, and their options' defaults");
        print(
                out,
                AlgorithmCatalogue.names().stream()
                        .map(name -> List.of(
                                name,
                                AlgorithmCatalogue.defaults(name).entrySet().stream()
                                        .map(option -> option.getKey() + "=" + Numbers.brief(option.getValue()))
                                        .collect(Collectors.joining(" ")))));
        out.println("Suites, and their functions");
        print(
                out,
                Arrays.stream(Suite.values())
                        .map(suite -> List.of(
                                suite.key(),
                                suite.functions().stream()
                                        .map(TestFunction::name)
                                        .collect(Collectors.joining(" ")))));
        out.println("Papers");
        print(out, Paper.ALL.stream().map(suite -> List.of(suite.key())));
    }

    private static void print(PrintWriter out, Stream<List<String>> rows) {
        StudyTables.aligned(rows.toList()).forEach(line -> out.println("  " + line));
    }
}
