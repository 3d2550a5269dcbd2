package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;

/** What programs and scripts may rely on. */
class SurfaceTest {
    private static Stream<CommandSpec> commands(CommandSpec command) {
        return Stream.concat(
                Stream.of(command),
                command.subcommands().values().stream().flatMap(line -> commands(line.getCommandSpec())));
    }

    private static List<CommandSpec> commands() {
        return commands(Lehr.commands()).toList();
    }

    private static boolean isSupported(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.getName().contains(".internal.")
                && type.getEnclosingClass().map(SurfaceTest::isSupported).orElse(true);
    }

    private static boolean isSupported(JavaMember member) {
        return member.getModifiers().contains(JavaModifier.PUBLIC)
                && !member.getModifiers().contains(JavaModifier.SYNTHETIC)
                && !Set.of("toString", "hashCode", "equals").contains(member.getName())
                && member.getAllInvolvedRawTypes().stream()
                        .noneMatch(type -> type.getName().contains(".internal."));
    }

    /** A line may be added to supported.txt. One that has been released is never taken out. */
    @Test
    void theSupportedSurfaceIsTheListedOne() throws IOException {
        Stream<String> members = ArchitectureTest.LEHR.stream()
                .filter(SurfaceTest::isSupported)
                .map(type -> type.getName() + ": "
                        + type.getMembers().stream()
                                .filter(SurfaceTest::isSupported)
                                .map(member -> member.getFullName()
                                        .substring(type.getName().length() + 1)
                                        .replaceAll("\\b[a-z.]+\\.(?=[A-Z])| ", ""))
                                .sorted()
                                .collect(Collectors.joining(" ")));
        Stream<String> flags = commands().stream()
                .map(command -> command.qualifiedName() + ": "
                        + String.join(" ", new TreeSet<>(command.optionsMap().keySet())));
        Path found = Files.write(
                Path.of("target/supported.txt"),
                Stream.concat(flags, members).map(String::strip).sorted().toList());

        assertThat(found).hasSameTextualContentAs(Path.of("src/test/resources/supported.txt"));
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
