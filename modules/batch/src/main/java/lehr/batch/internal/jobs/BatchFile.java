package lehr.batch.internal.jobs;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.files.InputException;
import lehr.files.Inputs;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;

/** Reads a batch file, and makes a job of each combination of the values that it lists. */
public final class BatchFile {
    static final int MOST_JOBS = 100_000;

    private static final int LONGEST_NAME = 80;

    private final Map<String, CommandSyntax> commands;
    private final Map<String, BatchJob> jobs = new LinkedHashMap<>();
    private final Map<String, Object> common = new LinkedHashMap<>();

    private final Set<List<Object>> seen = new HashSet<>();

    private BatchFile(Map<String, CommandSyntax> commands) {
        this.commands = commands;
    }

    /** The jobs in the file's order. They may run these commands. */
    public static List<BatchJob> read(Settings file, Map<String, CommandSyntax> commands) {
        BatchFile batch = new BatchFile(commands);
        List<Settings> tables = file.allow("title", "seed", "threads", "job").tables("job");
        if (tables.isEmpty()) {
            throw file.get("job").error("missing; expected at least one [[job]] table");
        }
        if (file.get("seed").isGiven()) {
            batch.common.put("seed", file.get("seed").any());
        }
        IntStream.range(0, tables.size()).forEach(i -> batch.add(tables.get(i), "job" + (i + 1)));
        return List.copyOf(batch.jobs.values());
    }

    private void add(Settings table, String usualName) {
        String command = table.get("run").word(commands.keySet());
        String name = table.get("name").or(usualName).text();
        CommandSyntax flags = Objects.requireNonNull(commands.get(command));
        Map<String, Object> fixed = new LinkedHashMap<>();
        leaves(table, "", Set.of("run", "name", "each")).forEach((key, setting) -> {
            flags.check(key, setting);
            fixed.put(key, setting.any());
        });
        List<Map<String, Object>> combinations = List.of(Map.of());
        for (Map.Entry<String, Setting> listed :
                leaves(table.table("each"), "", Set.of()).entrySet()) {
            flags.check(listed.getKey(), listed.getValue());
            List<?> values = values(listed.getValue(), flags.namesFiles(listed.getKey()));
            if (fixed.containsKey(listed.getKey())) {
                throw listed.getValue().error("also given outside each; expected one or the other");
            }
            if (jobs.size() + (long) combinations.size() * values.size() > MOST_JOBS) {
                throw listed.getValue().error("this takes the batch past the limit of " + MOST_JOBS + " jobs");
            }
            combinations = combinations.stream()
                    .flatMap(earlier -> values.stream().map(value -> joined(earlier, Map.of(listed.getKey(), value))))
                    .toList();
        }
        for (Map<String, Object> varied : combinations) {
            List<String> arguments = flags.arguments(joined(joined(common, fixed), varied));
            String folder = folder(name, varied, arguments);
            if (!seen.add(List.of(name, arguments))
                    || jobs.put(folder.toLowerCase(Locale.ROOT), new BatchJob(folder, command, varied, arguments))
                            != null) {
                throw table.get("each")
                        .error("the job " + InputException.quote(String.join(" ", arguments)) + " is listed twice");
            }
        }
    }

    /** A table's values by their dotted keys. */
    private static Map<String, Setting> leaves(Settings table, String prefix, Set<String> reserved) {
        Map<String, Setting> leaves = new LinkedHashMap<>();
        for (String key : table.keys()) {
            Setting setting = table.get(key);
            if (reserved.contains(Spelling.normal(key))) {
                continue;
            }
            String dotted = prefix.isEmpty() ? key.toLowerCase(Locale.ROOT) : prefix + key;
            leaves.putAll(
                    setting.any() instanceof Map
                            ? leaves(table.table(key), dotted + ".", Set.of())
                            : Map.of(dotted, setting));
        }
        return leaves;
    }

    private static List<?> values(Setting setting, boolean files) {
        List<?> listed = setting.any() instanceof List<?> list ? list : List.of(setting.any());
        if (listed.isEmpty()) {
            throw setting.error("found an empty list, expected at least one value");
        }
        return listed.stream()
                .<Object>flatMap(value -> files && value instanceof String name && name.contains("*")
                        ? matches(setting, name).stream()
                        : Stream.of(value))
                .toList();
    }

    /** The files whose names fit a pattern with * in its last part, in the alphabet's order. */
    private static List<String> matches(Setting setting, String pattern) {
        String slashed = pattern.replace('\\', '/');
        String folder = slashed.substring(0, slashed.lastIndexOf('/') + 1);
        String glob = slashed.substring(folder.length()).replaceAll("[\\[\\]{}?]", "\\\\$0");
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(
                Inputs.current().locate(setting.folder()).resolve(folder).toAbsolutePath(), glob)) {
            files.forEach(file -> names.add(String.valueOf(file.getFileName())));
        } catch (IOException | InvalidPathException e) {
            throw setting.error("cannot list the folder " + InputException.quote(folder)
                    + "; a * may stand only in a file's own name");
        }
        names.removeIf(name -> name.startsWith("."));
        if (names.isEmpty()) {
            throw setting.error("no file fits " + InputException.quote(pattern));
        }
        return names.stream().sorted().map(name -> folder + name).toList();
    }

    /** Made of the job's own values, so that it stays the same when a list grows. */
    private String folder(String name, Map<String, Object> varied, List<String> arguments) {
        String words = name
                + varied.entrySet().stream()
                        .map(entry -> "-" + entry.getKey().replaceFirst(".*\\.", "") + "-"
                                + BatchJob.text(entry.getValue()).replaceFirst(".*[/\\\\]", ""))
                        .collect(Collectors.joining());
        String plain = words.replaceAll(canName(words) ? "[^\\p{L}\\p{M}\\p{N}_.-]+" : "[^\\w.-]+", "_")
                .replaceAll("^[.-]|\\.$", "_");
        boolean enough =
                !plain.isEmpty() && plain.length() <= LONGEST_NAME && !jobs.containsKey(plain.toLowerCase(Locale.ROOT));
        return enough
                ? plain
                : plain.substring(0, Math.min(plain.length(), LONGEST_NAME)) + "_"
                        + Integer.toHexString(arguments.hashCode());
    }

    /** In a bare locale, Java can name only ASCII files. */
    private static boolean canName(String words) {
        return Charset.forName(System.getProperty("native.encoding", "US-ASCII"))
                        .newEncoder()
                        .canEncode(words)
                && words.chars().noneMatch(c -> Character.isSurrogate((char) c));
    }

    private static Map<String, Object> joined(Map<String, Object> first, Map<String, ?> second) {
        Map<String, Object> both = new LinkedHashMap<>(first);
        both.putAll(second);
        return both;
    }
}
