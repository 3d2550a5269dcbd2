package lehr.files;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keys that are set from the command line, as if the case file had them. */
final class Edits {
    private static final int DEEPEST = 16;

    private Edits() {}

    /** A copy of the table, with each dotted key set to its TOML value. Text needs no quotes. */
    static Map<String, Object> applied(Map<String, Object> table, Map<String, String> edits) {
        Map<String, Object> edited = table;
        for (Map.Entry<String, String> edit : edits.entrySet()) {
            List<String> keys = List.of(edit.getKey().strip().split("\\.", -1));
            if (keys.contains("") || keys.size() > DEEPEST) {
                throw new InputException("--set: found the key " + InputException.quote(edit.getKey())
                        + ", expected one like mesh.height");
            }
            edited = with(edited, keys, value(edit.getValue().strip()));
        }
        return edited;
    }

    private static Object value(String text) {
        try {
            Map<String, Object> parsed = Toml.parse(Path.of("--set"), "value = " + text);
            return parsed.size() == 1 ? parsed.getOrDefault("value", text) : text;
        } catch (InputException bare) {
            return text;
        }
    }

    private static Map<String, Object> with(Map<?, ?> table, List<String> keys, Object value) {
        Map<String, Object> copy = new LinkedHashMap<>();
        table.forEach((key, inner) -> copy.put(key.toString(), inner));
        String key = copy.keySet().stream()
                .filter(own -> Spelling.normal(own).equals(Spelling.normal(keys.get(0))))
                .findFirst()
                .orElse(keys.get(0));
        Object present = copy.getOrDefault(key, Map.of());
        if (keys.size() == 1) {
            copy.put(key, value);
        } else if (present instanceof Map<?, ?> inner) {
            copy.put(key, with(inner, keys.subList(1, keys.size()), value));
        } else {
            throw new InputException("--set: " + InputException.quote(key) + " is not a table, so it has no key "
                    + InputException.quote(keys.get(1)));
        }
        return copy;
    }
}
