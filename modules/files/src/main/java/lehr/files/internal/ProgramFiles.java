package lehr.files.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The files that a program's command names, such as its script. What those import or open cannot be seen.
 *
 * @param folder where the command runs, as an absolute path
 * @param fingerprints by each file's name, which starts from that folder
 */
public record ProgramFiles(String folder, Map<String, String> fingerprints) implements Serializable {
    /** A larger file is known by its length and date, and is not sent to a cluster. */
    public static final long LARGEST_READ = 64 << 20;

    /** A shell's word, or the sign that redirects output. */
    public static final Pattern WORD = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\\\ |[^\\s\"';&|<>()=])++|>");

    private static final Pattern SOURCE =
            Pattern.compile("(?i).*\\.(py|sh|bash|r|jl|m|js|rb|pl|lua|awk|java|jar|exe|bat|ps1)");

    public static ProgramFiles namedBy(String command, Path folder) {
        Path absolute = folder.toAbsolutePath().normalize();
        Map<String, String> found = new TreeMap<>();
        addNamed(command, absolute, found);
        return new ProgramFiles(absolute.toString(), found);
    }

    private static void addNamed(String command, Path folder, Map<String, String> found) {
        String before = "";
        String within = "";
        for (String quoted :
                WORD.matcher(command).results().map(MatchResult::group).toList()) {
            String word = quoted.replaceAll("[\"']|\\\\(?= )", "");
            String name = word.startsWith("/") ? word : within + word;
            switch (before) {
                case ">" -> {}
                case "cd" -> within = name + "/";
                case "-c" -> addNamed(word, folder, found);
                default -> {
                    for (String file : before.equals("-m")
                            ? List.of(name, within + word.replace('.', '/') + ".py")
                            : List.of(name)) {
                        fingerprint(folder, file).ifPresent(fingerprint -> found.put(file, fingerprint));
                    }
                }
            }
            before = word;
        }
    }

    private static Optional<String> fingerprint(Path folder, String name) {
        try {
            Path file = folder.resolve(name);
            if (!Files.isRegularFile(file)) {
                return Optional.empty();
            }
            return Optional.of(
                    Files.size(file) > LARGEST_READ
                            ? Files.size(file) + "@"
                                    + Files.getLastModifiedTime(file).toMillis()
                            : Fingerprint.of(Files.readAllBytes(file)));
        } catch (IOException | InvalidPathException notAFile) {
            return Optional.empty();
        }
    }

    /** Whether all of them are on this machine's disk as they were. */
    public boolean arePresent() {
        return Files.isDirectory(Path.of(folder))
                && fingerprints.keySet().stream().allMatch(this::isUnchanged);
    }

    /**
     * A line for each, to be kept with a result. A file that has changed meanwhile is taken for the program's output
     * and left out, unless it is code.
     */
    public String record() {
        return fingerprints.keySet().stream()
                .filter(name -> isUnchanged(name) || isCode(Path.of(folder).resolve(name)))
                .map(this::line)
                .collect(Collectors.joining("\n"));
    }

    /** Whether it is a script or an executable. */
    public static boolean isCode(Path file) {
        return SOURCE.matcher(file.toString()).matches() || Files.isExecutable(file);
    }

    /** The files of an earlier {@link #record} that differ from these. */
    public List<String> changedSince(String record) {
        return record.lines()
                .filter(line -> !line.equals(line(nameIn(line))))
                .map(ProgramFiles::nameIn)
                .toList();
    }

    private static String nameIn(String line) {
        return line.substring(line.indexOf(' ') + 1);
    }

    private String line(String name) {
        return fingerprints.get(name) + " " + name;
    }

    private boolean isUnchanged(String name) {
        return fingerprint(Path.of(folder), name).equals(Optional.ofNullable(fingerprints.get(name)));
    }
}
