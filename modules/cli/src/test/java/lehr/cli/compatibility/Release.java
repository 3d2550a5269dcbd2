package lehr.cli.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The folder that records one release. */
record Release(Path folder) {
    static final Path FOLDERS = Path.of("src/test/resources/released");
    static final Release FIRST = new Release(FOLDERS.resolve("1"));

    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(FOLDERS)) {
            return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    Path api() {
        return folder.resolve("api.txt");
    }

    Path commands() {
        return folder.resolve("commands.txt");
    }

    Path runs() {
        return folder.resolve("runs.txt");
    }

    Path inputs() {
        return folder.resolve("inputs");
    }

    Path results() {
        return folder.resolve("results.txt");
    }
}
