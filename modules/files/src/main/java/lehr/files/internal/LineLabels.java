package lehr.files.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import lehr.files.InputException;
import lehr.files.Numbers;

/** The labels and time stamps that loggers put before each line's numbers, as in "magnitudes : 0.12 0.10". */
public final class LineLabels {
    private static final int LONGEST = 120;

    /** Lines with fewer numbers, such as "Electrodes: 16", are titles, unless the last line is as short. */
    private static final int FEWEST_NUMBERS = 3;

    private static final String TIME = "\\d{1,2}:\\d\\d(?::\\d\\d)?(?:\\.\\d+|,\\d{3}(?=[\\s\\]]))?"
            + "(?: ?[AaPp][Mm]| ?UTC|Z|[+-]\\d\\d:?\\d\\d)?\"?";

    private static final String WORD = "(?<![\\p{L}\\d.])(?!(?i:nan?)\\b)\\p{L}\\w*\"?(?=[\\s,;])";

    /** What ends a label: a time of day, a mark, or a word. The last one on the line counts. */
    private static final Pattern END = Pattern.compile("(?<!\\d)" + TIME + "(?![\\d.:])|[:=>]|](?=.*\\d)|" + WORD);

    private static final Pattern SEPARATORS = Pattern.compile("[\\s,;|]+");
    private static final Pattern STAMPS = Pattern.compile(
            "(?i)\\b([ap]m|mon|tue|wed|thu|fri|sat|sun|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\b|\\P{L}");

    private final Path file;
    private final TreeMap<Integer, String> byLine = new TreeMap<>();
    private final List<String> lines;

    /** Without a final line break, the table reader looks for a number that was cut off. */
    private final String ending;

    /** Takes the labels off a text that is not empty. */
    public LineLabels(Path file, String text) {
        this.file = file;
        lines = new ArrayList<>(text.lines().toList());
        ending = Character.isWhitespace(text.charAt(text.length() - 1)) ? "\n" : "";
        long fewest = 0;
        for (int i = lines.size() - 1; i >= 0; i--) {
            String line = lines.get(i).strip();
            int end = labelEnd(line);
            // A list may stand in brackets, as Python prints it.
            String rest = line.substring(end).replaceFirst("^ *[,;|\\t]? *\\[?", "");
            rest = rest.endsWith("]") ? rest.substring(0, rest.length() - 1) : rest;
            long numbers = end == 0 ? 0 : numbers(rest);
            if (numbers > 0 && numbers >= fewest) {
                fewest = byLine.isEmpty() ? Math.min(numbers, FEWEST_NUMBERS) : fewest;
                byLine.put(i + 1, line.substring(0, end).strip());
                lines.set(i, rest);
            }
        }
    }

    private static int labelEnd(String line) {
        if (line.startsWith("#") || line.startsWith("%") || line.startsWith("//")) {
            return 0;
        }
        return END.matcher(line.substring(0, Math.min(line.length(), LONGEST)))
                .results()
                .mapToInt(found -> found.end())
                .max()
                .orElse(0);
    }

    /** How many numbers a text has; 0 unless they are most of its cells. The table reader names a damaged one. */
    private static long numbers(String text) {
        List<String> cells =
                SEPARATORS.splitAsStream(text).filter(cell -> !cell.isEmpty()).toList();
        long numbers = cells.stream()
                .filter(cell -> !Double.isNaN(Numbers.parse(cell)))
                .count();
        return 2 * numbers > cells.size() ? numbers : 0;
    }

    /** The first line's, in quotes, if any line has one. */
    public Optional<String> first() {
        return byLine.values().stream().findFirst().map(InputException::quote);
    }

    /** Whether so few lines have one that it is more likely a damaged cell. */
    public boolean areRare() {
        return 2L * byLine.size()
                < lines.stream()
                        .skip(byLine.firstKey() - 1L)
                        .filter(line -> !line.isBlank())
                        .count();
    }

    /** Every label, in the order of the lines. */
    public List<String> all() {
        return List.copyOf(byLine.values());
    }

    /** Refuses labels that differ in more than their numbers, since their lines may hold different quantities. */
    public void requireOneKind() {
        String first = byLine.firstEntry().getValue();
        byLine.forEach((line, label) -> {
            if (!kind(label).equals(kind(first))) {
                throw new InputException(
                        file,
                        line,
                        "found the label " + InputException.quote(label) + " after " + InputException.quote(first)
                                + "; expected one kind of line, so keep only those that hold the voltages");
            }
        });
    }

    /** A label's words, without numbers, dates and marks. */
    private static String kind(String label) {
        return STAMPS.matcher(label).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The numbers after the labels. A unit in the labels stands in for a header. */
    public NumberTable table() {
        NumberTable table =
                NumberTable.parse(file, String.join("\n", lines) + ending).labelled(byLine);
        return table.header().isEmpty()
                ? new NumberTable(file, List.of(byLine.firstEntry().getValue()), table.rows())
                : table;
    }
}
