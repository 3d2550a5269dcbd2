package lehr.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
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
                    .registerConverter(Path.class, Main::path)
                    .setParameterExceptionHandler(Main::badUsage)
                    .setExecutionExceptionHandler(Main::failure);
            String[] arguments = invocation.arguments.toArray(String[]::new);
            return invocation.notices.collect(() -> invocation.inputs.serve(() -> line.execute(arguments)));
        } catch (OutOfMemoryError e) {
            err.println("lehr: out of memory; allow more, as with LEHR_JAVA_OPTS=-Xmx4g");
            return FAILED;
        } catch (StackOverflowError e) {
            return internalError(e, err);
        }
    }

    private static int badUsage(ParameterException e, String[] arguments) {
        CommandLine command = e.getCommandLine();
        List<String> near = e instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        command.getErr()
                .println("lehr: " + plain(String.valueOf(e.getMessage()))
                        + (near.isEmpty() ? ";" : "; did you mean " + near.get(0) + "?") + " see "
                        + command.getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(InputException.quote(name)
                    + " is no file name here; one with accents needs a UTF-8 locale, as with LC_ALL=C.UTF-8");
        }
    }

    /** Picocli's message, without Java's names for numbers. */
    private static String plain(String message) {
        return message.replaceFirst(
                        "(?s)is not a (double|float)$", "is not a number; write numbers with a decimal point")
                .replaceFirst("(?s)is not (a long|an int)$", "is not a whole number")
                .replaceAll("\\p{Cc}", " ");
    }

    /** The stack trace is for developers, who ask for it. */
    private static int internalError(Throwable e, PrintWriter err) {
        err.println(
                "lehr: an internal error ended the run. Please report it, with your input and the output of the same"
                        + " command under LEHR_JAVA_OPTS=-Dlehr.trace=true");
        if (Boolean.getBoolean("lehr.trace")) {
            e.printStackTrace(err);
        }
        return FAILED;
    }

    private static int failure(Exception e, CommandLine command, ParseResult parsed) {
        if (e instanceof EarlyEnd end) {
            return end.status;
        }
        if (!(e instanceof InputException || e instanceof OutputException)) {
            return internalError(e, command.getErr());
        }
        command.getErr().println("lehr: " + e.getMessage());
        return e instanceof InputException ? BAD_INPUT : FAILED;
    }
}
