package lehr.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of a case file, with the command line's flags laid over it. Keys are matched in any letter case. */
public final class Settings {
    private record Flag(String dottedKey, String name, Object value) {}

    private final @Nullable Path file;
    private final String prefix;
    private final Map<String, Flag> flags;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final List<String> keys = new ArrayList<>();
    private final Map<String, Object> used = new LinkedHashMap<>();

    private Settings(@Nullable Path file, String prefix, Map<?, ?> table, Map<String, Flag> flags) {
        this.file = file;
        this.prefix = prefix;
        this.flags = flags;
        table.forEach((key, value) -> {
            keys.add(key.toString());
            if (values.put(Spelling.normal(key.toString()), value) != null) {
                throw get(key.toString()).error("given twice, in different spellings");
            }
        });
    }

    /** The top table of a TOML file of at most 1 MB. */
    public static Settings read(Path file) {
        return new Settings(file, "", Toml.read(file), new LinkedHashMap<>());
    }

    /** The same, if there is a file, with some dotted keys set to other TOML values as if it had those. */
    public static Settings read(@Nullable Path file, Map<String, String> edits) {
        return new Settings(
                file, "", Edits.applied(file == null ? Map.of() : Toml.read(file), edits), new LinkedHashMap<>());
    }

    /** As {@link #read(Path)}, for text that is already at hand. */
    public static Settings parse(Path name, String text) {
        return new Settings(name, "", Toml.parse(name, text), new LinkedHashMap<>());
    }

    /** No file: flags and defaults alone. */
    public static Settings empty() {
        return new Settings(null, "", Map.of(), new LinkedHashMap<>());
    }

    /** Lets a flag's value, unless it is null, replace the key with this dotted name. */
    public Settings override(String dottedKey, String flag, @Nullable Object value) {
        if (value != null) {
            flags.put(Spelling.normal(prefix + dottedKey), new Flag(prefix + dottedKey, flag, value));
        }
        return this;
    }

    /** An input error if this table has any key but these. */
    public Settings allow(String... allowed) {
        Set<String> known = Arrays.stream(allowed).map(Spelling::normal).collect(Collectors.toSet());
        for (String key : keys) {
            if (!known.contains(Spelling.normal(key))) {
                throw get(key).error("unknown key; " + Spelling.suggestion(key, List.of(allowed)));
            }
        }
        return this;
    }

    /** The keys that the file gives here, as written, and then those that only flags give. */
    public List<String> keys() {
        Stream<String> flagged = flags.values().stream()
                .map(Flag::dottedKey)
                .filter(dotted -> dotted.startsWith(prefix))
                .map(dotted -> dotted.substring(prefix.length()))
                .filter(key -> !values.containsKey(Spelling.normal(key)));
        return Stream.concat(keys.stream(), flagged).toList();
    }

    /** One key, given or not. */
    public Setting get(String key) {
        Flag flag = flags.get(Spelling.normal(prefix + key));
        if (flag != null) {
            return new Setting(this, key, flag.name(), flag.value(), Path.of(""));
        }
        String name = (prefix + key).replaceAll("\\p{Cc}", " ");
        Path folder = file == null || file.getParent() == null ? Path.of("") : file.getParent();
        return new Setting(
                this, key, file == null ? name : file + ": " + name, values.get(Spelling.normal(key)), folder);
    }

    /** The table under this key; an empty one if there is none. */
    public Settings table(String key) {
        if (used.get(key) instanceof Settings opened) {
            return opened;
        }
        Settings table = child(key, prefix + key + ".", given(key, Map.of()));
        used.put(key, table);
        return table;
    }

    /** The list of tables under this key; an empty one if there is none. */
    public List<Settings> tables(String key) {
        if (used.get(key) instanceof List<?> opened && !opened.isEmpty() && opened.get(0) instanceof Settings) {
            return opened.stream().map(Settings.class::cast).toList();
        }
        Object given = given(key, List.of());
        List<Settings> tables = new ArrayList<>();
        for (Object item : given instanceof List<?> list ? list : List.of(given)) {
            tables.add(child(key, prefix + key + "[" + (tables.size() + 1) + "].", item));
        }
        if (!tables.isEmpty()) {
            used.put(key, tables);
        }
        return tables;
    }

    /** Every value read so far, defaults included, nested as in the file. */
    public Map<String, Object> used() {
        Map<String, Object> plain = new LinkedHashMap<>();
        used.forEach((key, value) -> plain.put(key, plain(value)));
        plain.values().removeIf(Map.of()::equals);
        return plain;
    }

    void record(String key, Object value) {
        used.put(key, value);
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Settings::plain).toList();
        }
        return value instanceof Settings table ? table.used() : value;
    }

    private Object given(String key, Object fallback) {
        return values.getOrDefault(Spelling.normal(key), fallback);
    }

    private Settings child(String key, String childPrefix, Object given) {
        if (given instanceof Map<?, ?> table) {
            return new Settings(file, childPrefix, table, flags);
        }
        throw get(key).mismatch(given, "a table");
    }
}
