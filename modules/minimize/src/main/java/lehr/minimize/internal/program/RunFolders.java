package lehr.minimize.internal.program;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lehr.anneal.Point;
import lehr.files.internal.OutputException;
import lehr.minimize.internal.PointValues;

/** A numbered folder for each evaluation of {@code --run}, with the files that the program needs. */
public final class RunFolders {
    public static final String NAME = "evaluations";

    /** Where the program's standard output goes. It also marks a folder as ours to delete. */
    static final String OUTPUT = "lehr-output.txt";

    static final String ERRORS = "lehr-errors.txt";
    static final String INPUT = "lehr-input.txt";

    private static final Pattern BRACED = Pattern.compile("(?<!\\$)\\{([^{}\\s]{1,256})}");

    /**
     * What each folder gets.
     *
     * @param files copied, each under its name
     * @param templates the text of each file in which the values are filled in, as Latin-1 so that no byte changes
     * @param keepAll whether no folder is removed
     */
    public record Contents(Map<String, Path> files, Map<String, String> templates, boolean keepAll) {}

    private final Path parent;
    private final Path base;
    private final Contents contents;

    /** Below a run's folder. Unless the run is resumed, an earlier run's folders are removed. */
    public RunFolders(Path out, Path base, Contents contents, boolean resumed) {
        parent = out.resolve(NAME);
        this.base = base;
        this.contents = contents;
        for (File earlier : resumed
                ? new File[0]
                : Objects.requireNonNullElse(parent.toFile().listFiles(), new File[0])) {
            removeIfOurs(earlier.toPath());
        }
    }

    Path prepare(Program.Request request, Set<String> moreFiles) {
        Path folder = parent.resolve(Long.toString(request.number()));
        try {
            removeIfOurs(folder);
            Files.createDirectories(parent);
            Files.createFile(Files.createDirectory(folder).resolve(OUTPUT));
            Files.writeString(folder.resolve(INPUT), PointValues.line(request.point()) + "\n");
            for (String name : moreFiles) {
                copy(base.resolve(name), folder.resolve(name));
            }
            for (Map.Entry<String, Path> file : contents.files().entrySet()) {
                copy(file.getValue(), folder.resolve(file.getKey()));
            }
            for (Map.Entry<String, String> template : contents.templates().entrySet()) {
                Path file = folder.resolve(template.getKey());
                Files.createDirectories(file.getParent());
                Files.writeString(file, filled(template.getValue(), request.point()), StandardCharsets.ISO_8859_1);
            }
        } catch (IOException e) {
            throw new OutputException(folder, e);
        }
        return folder;
    }

    /** A template's bytes as UTF-8, in which names are looked for. */
    public static String decoded(String bytes) {
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    private static String filled(String bytes, Point point) {
        Map<String, Object> values = PointValues.byName(point);
        return BRACED.matcher(bytes).replaceAll(found -> {
            Object value = values.get(decoded(found.group(1)));
            byte[] written = value == null ? null : PointValues.plain(value).getBytes(StandardCharsets.UTF_8);
            return Matcher.quoteReplacement(
                    written == null ? found.group() : new String(written, StandardCharsets.ISO_8859_1));
        });
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> all = Files.walk(from, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    void discard(long number) {
        if (!contents.keepAll()) {
            removeIfOurs(parent.resolve(Long.toString(number)));
        }
    }

    private static void removeIfOurs(Path folder) {
        if (Files.exists(folder.resolve(OUTPUT))) {
            remove(folder);
        }
    }

    /** As far as it can be removed. Links are not followed. */
    public static void remove(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            for (File child : Objects.requireNonNullElse(path.toFile().listFiles(), new File[0])) {
                remove(child.toPath());
            }
        }
        path.toFile().delete();
    }
}
