package lehr.cli.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Entries under headings: a class's members, a command's flags or a run's keys. In a file the entries are indented. */
record Listing(Map<String, Set<String>> sections) {
    private static final String INDENT = "  ";

    Listing() {
        this(new TreeMap<>());
    }

    static Listing read(Path file) throws IOException {
        Listing listing = new Listing();
        String heading = "";
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(INDENT)) {
                listing.section(heading).add(line.strip());
            } else {
                heading = line;
                listing.section(heading);
            }
        }
        return listing;
    }

    void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        sections.forEach((heading, entries) -> {
            text.append(heading).append('\n');
            entries.forEach(entry -> text.append(INDENT).append(entry).append('\n'));
        });
        Files.writeString(file, text);
    }

    /** The entries under a heading, which is added if it is new. */
    Set<String> section(String heading) {
        return sections.computeIfAbsent(heading, key -> new TreeSet<>());
    }

    /** What this listing has and the other lacks. */
    List<String> missingFrom(Listing other) {
        List<String> missing = new ArrayList<>();
        sections.forEach((heading, entries) -> {
            Set<String> present = other.sections.get(heading);
            if (present == null) {
                missing.add(heading + ": missing");
            } else {
                entries.stream()
                        .filter(entry -> !present.contains(entry))
                        .forEach(entry -> missing.add(heading + ": missing " + entry));
            }
        });
        return missing;
    }
}
