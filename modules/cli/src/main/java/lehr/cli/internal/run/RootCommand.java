package lehr.cli.internal.run;

import lehr.batch.internal.command.Invocation;
import picocli.CommandLine.Model.CommandSpec;

/** What a subcommand may ask of the command at the top. */
public interface RootCommand {
    /** The command line that is being run. */
    Invocation invocation();

    /** The root of a subcommand. */
    static RootCommand of(CommandSpec subcommand) {
        return (RootCommand) subcommand.root().userObject();
    }
}
