package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;

/** The examples in the commands' help. */
class HelpTest {
    private static Stream<CommandSpec> commands(CommandSpec command) {
        return Stream.concat(
                Stream.of(command),
                command.subcommands().values().stream().flatMap(line -> commands(line.getCommandSpec())));
    }

    private static List<CommandSpec> commands() {
        return commands(Lehr.commands()).toList();
    }

    @Test
    void everyHelpHasAnExampleThatParses() {
        for (CommandSpec command : commands()) {
            List<String> words = List.of((command.qualifiedName() + " --help").split(" "));
            String help = Lehr.plain(words.subList(1, words.size()).toArray())
                    .succeeded()
                    .out();
            assertThat(help).contains("Example:");
            String example = String.join("", command.usageMessage().footer())
                    .replaceFirst(".*?lehr ", "")
                    .replaceFirst("\\)$", "");
            String[] arguments = Pattern.compile("\"[^\"]*\"|\\S+")
                    .matcher(example)
                    .results()
                    .map(word -> word.group().replace("\"", ""))
                    .toArray(String[]::new);

            assertThat("lehr " + example).startsWith(command.qualifiedName());
            assertThat(commands().get(0).commandLine().parseArgs(arguments).unmatched())
                    .isEmpty();
            assertThat(arguments)
                    .filteredOn(word -> word.matches("(examples|meshes)/.*"))
                    .allMatch(file -> Files.exists(Lehr.ROOT.resolve(file)));
        }
    }
}
