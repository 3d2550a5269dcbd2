package lehr.files.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lehr.files.InputException;
import lehr.files.Numbers;

/** Some columns of a table of words and numbers, found by their headings, whatever the separator and the title. */
public final class NamedColumns {
    /** The header is looked for among so many lines. */
    private static final int HEADER_LINES = 100;

    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    /**
     * One line.
     *
     * @param line its number, from 1
     * @param cells in the order of the names asked for, and then the optional ones; empty where a column is missing
     */
    public record Row(int line, List<String> cells) {}

    private NamedColumns() {}

    /** The rows below the first line that has all the required headings. */
    public static List<Row> read(Path file, List<String> lines, List<String> required, List<String> optional) {
        List<String> closest = required;
        for (int at = 0; at < Math.min(HEADER_LINES, lines.size()); at++) {
            for (Separator separator : Separator.values()) {
                List<String> header = separator.split(lines.get(at));
                ToIntFunction<String> column = columns(header);
                List<String> missing = required.stream()
                        .filter(name -> column.applyAsInt(name) < 0)
                        .toList();
                if (missing.isEmpty()) {
                    int[] columns = Stream.concat(required.stream(), optional.stream())
                            .mapToInt(column)
                            .toArray();
                    return checked(file, rows(file, lines, at, separator, columns));
                }
                closest = missing.size() < closest.size() ? missing : closest;
            }
        }
        throw new InputException(
                file, "found no column headed " + InputException.quote(closest.get(0)) + ", or several");
    }

    /** A heading in another letter case serves if it is the only one. */
    private static ToIntFunction<String> columns(List<String> header) {
        Map<String, Integer> exact = new HashMap<>();
        Map<String, Integer> anyCase = new HashMap<>();
        for (int i = 0; i < header.size(); i++) {
            exact.merge(header.get(i), i, (first, second) -> -1);
            anyCase.merge(header.get(i).toLowerCase(Locale.ROOT), i, (first, second) -> -1);
        }
        Set<Integer> taken = new HashSet<>();
        Map<String, Integer> found = new HashMap<>();
        return name -> found.computeIfAbsent(name, key -> {
            int column = exact.getOrDefault(name, anyCase.getOrDefault(name.toLowerCase(Locale.ROOT), -1));
            return taken.add(column) ? column : -1;
        });
    }

    private static List<Row> rows(Path file, List<String> lines, int header, Separator separator, int[] columns) {
        List<String> headings = separator.split(lines.get(header));
        int needed = 1 + Arrays.stream(columns).max().orElseThrow();
        List<Row> rows = new ArrayList<>();
        for (int at = header + 1; at < lines.size(); at++) {
            List<String> cells = separator.split(lines.get(at));
            if (cells.stream().allMatch(String::isEmpty) || lines.get(at).startsWith("#")) {
                continue;
            }
            if (cells.size() < needed || cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new InputException(
                        file,
                        at + 1,
                        "found " + cells.size() + " cells, expected " + headings.size() + " as in the header");
            }
            rows.add(new Row(
                    at + 1,
                    Arrays.stream(columns)
                            .mapToObj(i -> i < 0 ? "" : cells.get(i))
                            .toList()));
        }
        return rows;
    }

    /** A comma beside decimal points, or always before three digits, may be a thousands separator. */
    private static List<Row> checked(Path file, List<Row> rows) {
        Supplier<Stream<String>> numbers = () -> rows.stream().flatMap(row -> row.cells().stream());
        Predicate<String> withComma = cell -> cell.contains(",") && !Double.isNaN(Numbers.parse(cell));
        Optional<String> example = numbers.get().filter(withComma).findFirst();
        if (example.isPresent()
                && (numbers.get().filter(withComma).allMatch(THOUSANDS.asMatchPredicate())
                        || numbers.get().anyMatch(cell -> cell.contains(".") && !Double.isNaN(Numbers.parse(cell))))) {
            throw new InputException(
                    file,
                    "the comma in " + InputException.quote(example.get())
                            + " may be a decimal mark or part thousands; use decimal points, and no grouping");
        }
        return rows;
    }
}
