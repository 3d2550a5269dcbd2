package lehr.cli.internal;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import lehr.batch.internal.command.CommandRunner;
import lehr.batch.internal.command.ExitStatus;
import lehr.batch.internal.command.Invocation;
import lehr.cli.internal.aircraft.AircraftCommand;
import lehr.cli.internal.batch.BatchCommand;
import lehr.cli.internal.batch.ResumeCommand;
import lehr.cli.internal.bench.BenchCommand;
import lehr.cli.internal.eit.EitCommand;
import lehr.cli.internal.minimize.FitCommand;
import lehr.cli.internal.minimize.MinimizeCommand;
import lehr.cli.internal.run.EarlyExitException;
import lehr.cli.internal.run.RootCommand;
import lehr.cli.internal.run.Version;
import lehr.files.InputException;
import lehr.files.internal.OutputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** {@code lehr}. It turns every failure into one message and an exit status. */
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
            FitCommand.class,
            BenchCommand.class,
            BatchCommand.class,
            ResumeCommand.class,
            CompletionCommand.class
        },
        footer = "%nExample:%n  lehr eit reconstruct examples/eit/three-slices.toml --out out")
public final class LehrCommand implements RootCommand {
    private final Invocation invocation;

    /** Runs command lines, on this machine or on a cluster's. */
    public record Runner() implements CommandRunner {
        static {
            VectorModule.load();
        }

        @Override
        public int run(Invocation invocation, PrintWriter out, PrintWriter err) {
            return execute(invocation, out, err);
        }
    }

    public LehrCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Invocation invocation() {
        return invocation;
    }

    private static int execute(Invocation invocation, PrintWriter out, PrintWriter err) {
        // Converters for these types are slow to load, and no option has them.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        try {
            CommandLine line = new CommandLine(new LehrCommand(invocation))
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .registerConverter(Path.class, LehrCommand::path)
                    .setParameterExceptionHandler(LehrCommand::badUsage)
                    .setExecutionExceptionHandler(LehrCommand::failure);
            String[] arguments = invocation.arguments.toArray(String[]::new);
            return line.execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("lehr: out of memory; allow more, as with LEHR_JAVA_OPTS=-Xmx4g");
            return ExitStatus.FAILED;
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
        return ExitStatus.BAD_INPUT;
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
        return ExitStatus.FAILED;
    }

    private static int failure(Exception e, CommandLine command, ParseResult parsed) {
        if (e instanceof EarlyExitException end) {
            return end.status;
        }
        if (!(e instanceof InputException || e instanceof OutputException)) {
            return internalError(e, command.getErr());
        }
        command.getErr().println("lehr: " + e.getMessage());
        return e instanceof InputException ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
    }
}
