package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares runs' files, but for the times that they report. */
final class Results {
    private Results() {}

    /**
     * Each file's checksum by its name, and result.json's text. Pages hold times, and only show what the others hold.
     */
    static Map<String, String> of(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file, StandardCharsets.ISO_8859_1);
                files.put(
                        folder.relativize(file).toString(),
                        file.endsWith("result.json")
                                ? text.replaceAll("\"(\\w*[sS]econds?|threads)\" : [^,\\n]*,?\\s*", "")
                                        .replaceAll("[,\\s]+}", "}")
                                : file.endsWith("report.html") ? "" : Integer.toHexString(text.hashCode()));
            }
        }
        assertThat(files).containsKey("result.json");
        return files;
    }
}
