package lehr.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import lehr.files.InputException;
import lehr.files.internal.OutputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Exit status: 0 done, 2 bad input or usage, 1 anything else. */
@Command(
        name = "lehr",
        description = "Interval simulated annealing with the crystallization heuristic.",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            EitCommand.class,
            AircraftCommand.class,
            MinimizeCommand.class,
            BenchCommand.class,
            BatchCommand.class,
            ResumeCommand.class,
            CompletionCommand.class
        },
        footer = "%nExample:%n  lehr eit reconstruct examples/eit/three-slices.toml --out out")
public final class Main {
    static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private static final long SECONDS_TO_END = 60;

    final Invocation invocation;

    Main(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Runs a command and exits. */
    public static void main(String[] arguments) {
        VectorModule.load();
        Charset charset = Charset.defaultCharset();
        Interruption interruption = new Interruption();
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!status.isDone() && interruption.request()) {
                // Java is already on its way out, so only a halt can set the status.
                Runtime.getRuntime()
                        .halt(status.completeOnTimeout(FAILED, SECONDS_TO_END, TimeUnit.SECONDS)
                                .join());
            }
        }));
        try {
            status.complete(run(
                    new Invocation(List.of(arguments), Path.of(""), interruption),
                    new PrintWriter(System.out, true, charset),
                    new PrintWriter(System.err, true, charset)));
        } finally {
            status.complete(FAILED);
        }
        System.exit(status.join());
    }

    static int run(Invocation invocation, PrintWriter out, PrintWriter err) {
        // Converters for these types are slow to load, and no option has them.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        try {
            CommandLine line = new CommandLine(new Main(invocation))
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler(Main::badUsage)
                    .setExecutionExceptionHandler(Main::failure);
            String[] arguments = invocation.arguments.toArray(String[]::new);
            return invocation.notices.collect(() -> invocation.inputs.serve(() -> line.execute(arguments)));
        } catch (OutOfMemoryError e) {
            err.println("lehr: out of memory; allow more, as with LEHR_JAVA_OPTS=-Xmx4g");
            return FAILED;
        }
    }

    private static int badUsage(ParameterException e, String[] arguments) {
        CommandLine command = e.getCommandLine();
        List<String> near = e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        command.getErr()
                .println("lehr: " + e.getMessage() + (near.isEmpty() ? ";" : "; did you mean " + near.get(0) + "?")
                        + " see " + command.getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private static int failure(Exception e, CommandLine command, ParseResult parsed) throws Exception {
        if (e instanceof EarlyEnd end) {
            return end.status;
        }
        if (!(e instanceof InputException || e instanceof OutputException)) {
            throw e;
        }
        command.getErr().println("lehr: " + e.getMessage());
        return e instanceof InputException ? BAD_INPUT : FAILED;
    }
}
