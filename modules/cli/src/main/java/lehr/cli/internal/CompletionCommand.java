package lehr.cli.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code lehr completion}. */
@Command(
        name = "completion",
        description = "Print the script that completes commands and flags in Bash and Zsh.",
        footer = "%nExample:%n  source <(lehr completion)")
final class CompletionCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    public void run() {
        CommandLine root = Objects.requireNonNull(spec).root().commandLine();
        root.getOut().print(AutoComplete.bash("lehr", root) + "\n");
        root.getOut().flush();
    }
}
