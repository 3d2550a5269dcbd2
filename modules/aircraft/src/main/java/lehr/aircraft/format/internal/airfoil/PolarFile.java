package lehr.aircraft.format.internal.airfoil;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.format.internal.airfoil.NumberBlocks.Block;
import lehr.aircraft.internal.airfoil.Polar;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.NumberTable;

/** Reads a polar at a fixed Reynolds number, as XFOIL, XFLR5 or Airfoil Tools saves it. */
public final class PolarFile {
    private static final Pattern REYNOLDS = Pattern.compile("(?i)\\b(?:Re\\h*+[=:]|Reynolds number\"?\\h*+[=:,;\\t])"
            + "[\\h\",;]*+(\\d++(?:[., ]\\d{3}(?!\\d))*+(?:[.,]\\d++)?)"
            + "(?:[\\h\",;]*+e[\\h\",;]*+\\+?(\\d++)|\\h?(k)\\b)?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:[., ]\\d{3})++");
    private static final Pattern VARYING = Pattern.compile("(?i)Reynolds number\\s*~");
    private static final Pattern HEADING = Pattern.compile("(?i)\\W*+(?:alpha|alfa|aoa)(?:\\W.*)");
    private static final double LEAST_REYNOLDS = 1e3;
    private static final double GREATEST_REYNOLDS = 1e9;

    private PolarFile() {}

    public static Polar read(Path file, String text) {
        double reynolds = reynolds(file, text);
        List<String> lines = text.lines().toList();
        int[] headings = IntStream.range(0, lines.size())
                .filter(i -> HEADING.matcher(lines.get(i)).matches())
                .toArray();
        if (headings.length == 0) {
            throw new InputException(file, "found no heading row that starts with alpha");
        }
        int heading = headings[0];
        // XFLR5's later headings have spaces in them, so the columns are counted here and not by the table.
        List<String> names = List.of(lines.get(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[(\\[][^()\\[\\]]*+[)\\]]|_", "")
                .replaceFirst("^\\W+", "")
                .split("[\\s,;|\"]+"));
        int[] columns = Stream.of("cl", "cd", "cm").mapToInt(names::indexOf).toArray();
        NumberTable table = rows(file, text, headings);
        int width = table.width();
        if (Arrays.stream(columns).anyMatch(column -> column < 0 || column >= width)) {
            throw new InputException(file, heading + 1, "expected columns alpha, CL, CD and CM");
        }
        try {
            return new Polar(
                    reynolds,
                    table.rows().stream()
                            .map(row -> new Polar.Sample(
                                    row.get(0), row.get(columns[0]), row.get(columns[1]), row.get(columns[2])))
                            .toList());
        } catch (IllegalArgumentException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    private static double reynolds(Path file, String text) {
        List<Double> found = REYNOLDS.matcher(text)
                .results()
                .map(match -> {
                    String digits = match.group(1);
                    if (match.group(2) != null) {
                        return Numbers.parse(digits + "e" + match.group(2));
                    }
                    return match.group(3) != null
                            ? 1000 * Numbers.parse(digits)
                            : Numbers.parse(GROUPED.matcher(digits).matches() ? digits.replaceAll("\\D", "") : digits);
                })
                .toList();
        double number = found.isEmpty() ? Double.NaN : found.get(0);
        if (!(number >= LEAST_REYNOLDS && number <= GREATEST_REYNOLDS)
                || VARYING.matcher(text).find()) {
            throw new InputException(
                    file,
                    "expected a viscous polar at a fixed Reynolds number, with a line such as \"Re = 0.200 e 6\"");
        }
        return number;
    }

    /** Words may follow the last row. Among the rows they are damage, or the start of another polar. */
    private static NumberTable rows(Path file, String text, int[] headings) {
        NumberBlocks blocks = new NumberBlocks(file, text, line -> line);
        List<Block> below = blocks.blocks().stream()
                .filter(block -> block.to() > headings[0] + 1)
                .toList();
        if (below.isEmpty()) {
            throw new InputException(file, headings[0] + 1, "found no rows of numbers under this heading");
        }
        int end = below.get(below.size() - 1).to();
        if (headings.length > 1 && headings[1] < end) {
            throw new InputException(file, headings[1] + 1, "a second polar starts here; give each its own file");
        }
        int[] after = blocks.nonEmptyLines(end, Integer.MAX_VALUE);
        if (after.length > 0 && blocks.line(after[0]).matches("[\\s\"]*+-?\\d*+[.,]\\d.*")) {
            throw blocks.notARow(after[0], "a whole row of numbers");
        }
        int start = below.get(0).from();
        for (int index : blocks.nonEmptyLines(headings[0] + 1, start)) {
            if (blocks.line(index).matches(".*\\d[.,]\\d.*")) {
                throw blocks.notARow(index, "a whole row of numbers");
            }
        }
        blocks.skip(end, Integer.MAX_VALUE, "after the rows");
        return blocks.table(new Block(Math.max(start, headings[0] + 1), end, 0), "");
    }
}
