package lehr.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Parses TOML into maps, lists, strings, booleans, longs and doubles. */
final class Toml {
    private static final int LIMIT_MEGABYTES = 1;
    private static final int DEEPEST_NESTING = 16;

    private Toml() {}

    static Map<String, Object> read(Path file) {
        return parse(file, InputFiles.text(file, LIMIT_MEGABYTES));
    }

    static Map<String, Object> parse(Path file, String text) {
        TomlFactory factory = TomlFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST_NESTING)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            parser.nextToken();
            return table(file, parser, 0);
        } catch (JsonProcessingException e) {
            throw syntaxError(file, text, e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static InputException syntaxError(Path file, String text, JsonProcessingException e) {
        String cause =
                String.valueOf(e.getOriginalMessage()).lines().findFirst().orElse("");
        if (cause.contains("nesting depth")) {
            return tooDeep(file);
        }
        int number = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
        Optional<String> found =
                number < 1 ? Optional.empty() : text.lines().skip(number - 1L).findFirst();
        if (found.isEmpty()) {
            return new InputException(file, "not valid TOML" + plain(cause) + "; is the file cut off?");
        }
        String line = found.get().strip();
        return new InputException(
                file, number, "not valid TOML" + plain(cause) + ": " + InputException.quote(line) + hint(line));
    }

    /** The library's reasons speak of its own tokens, so only those that help a user are passed on, reworded. */
    private static String plain(String cause) {
        if (cause.matches("(?i).*(duplicate|redefin|already|non-object|non-array).*")) {
            return " (a key or table is given twice)";
        }
        return cause.contains("Newline not permitted")
                ? " (a value, quote or bracket is missing at the line's end)"
                : "";
    }

    private static String hint(String line) {
        if (line.matches("[^\\[\"]*=\\s*-?\\d+,\\d.*")) {
            return "; write numbers with a decimal point";
        }
        if (line.contains("\\")) {
            return "; write paths with / or in single quotes";
        }
        return line.matches(".*=\\s*[\\p{L}\u201C\u2018].*")
                ? "; put text in straight double quotes, and true or false in lower case"
                : "";
    }

    private static Map<String, Object> table(Path file, JsonParser parser, int depth) throws IOException {
        Map<String, Object> table = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            parser.nextToken();
            table.put(key, value(file, parser, depth + 1));
        }
        return table;
    }

    private static Object value(Path file, JsonParser parser, int depth) throws IOException {
        if (depth > DEEPEST_NESTING) {
            throw tooDeep(file);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> table(file, parser, depth);
            case START_ARRAY -> {
                List<Object> list = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    list.add(value(file, parser, depth + 1));
                }
                yield list;
            }
            case VALUE_NUMBER_INT ->
                parser.getBigIntegerValue().bitLength() < Long.SIZE
                        ? (Object) parser.getLongValue()
                        : (Object) parser.getDoubleValue();
            case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> parser.getText();
        };
    }

    private static InputException tooDeep(Path file) {
        return new InputException(file, "tables and lists are nested more than " + DEEPEST_NESTING + " deep");
    }
}
