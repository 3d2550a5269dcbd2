package lehr.cli.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists a result folder: its files, each JSON key with the type of its value, and each CSV heading. */
final class ResultKeys {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Lists of remarks, which a later version may have no cause to make. */
    private static final Pattern MESSAGES = Pattern.compile("\\.(warnings|notes|notices)$");

    private ResultKeys() {}

    static Set<String> of(Path folder) throws IOException {
        Set<String> entries = new TreeSet<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                entries.add(name);
                if (name.endsWith(".json")) {
                    addKeys(name + " ", JSON.readTree(file.toFile()), entries);
                } else if (name.endsWith(".csv")) {
                    addHeadings(name, file, entries);
                }
            }
        }
        return entries;
    }

    /** A number that is not finite is written as null, so null counts as a number. */
    private static void addKeys(String path, JsonNode value, Set<String> entries) {
        if (!MESSAGES.matcher(path).find()) {
            value.properties().forEach(key -> addKeys(path + "." + key.getKey(), key.getValue(), entries));
            if (value.isArray()) {
                value.forEach(item -> addKeys(path + "[]", item, entries));
            }
        }
        if (!path.endsWith(" ")) {
            entries.add(path + ": "
                    + (value.isNull() ? "number" : value.getNodeType().name().toLowerCase(Locale.ROOT)));
        }
    }

    private static void addHeadings(String name, Path file, Set<String> entries) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            Arrays.stream(lines.findFirst().orElse("").split(","))
                    .filter(cell -> !cell.matches("[-+.\\dE]*"))
                    .forEach(heading -> entries.add(name + " column " + heading.replaceFirst("-\\d+$", "-N")));
        }
    }
}
