package lehr.aircraft.format.internal.thrust;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.aircraft.format.internal.thrust.ThrustTableQuantity.Fit;
import lehr.aircraft.internal.airfoil.Curve;
import lehr.aircraft.rules.Engine;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.internal.Notices;
import lehr.files.internal.NumberTable;

/** Reads thrust against speed from a table. */
public final class ThrustFile {
    static final int LIMIT_MEGABYTES = 32;
    private static final int SEARCHED_LINES = 50;
    private static final int SEARCHED_WORDS = 100;
    private static final Pattern COMMENT = Pattern.compile("\\s*+(?:#|%|//)++(.*)");

    /** A column, and the factor that converts it to SI. */
    record Column(int index, double factor) {}

    private ThrustFile() {}

    /** The curve in the rows whose columns of text hold all these labels. */
    public static Curve read(Path file, List<String> labels) {
        NumberTable table = headed(file, InputFiles.text(file, LIMIT_MEGABYTES));
        Column speed = new Column(0, 1);
        Column thrust = new Column(1, 1);
        if (table.header().size() == table.width()) {
            speed = find(table, ThrustTableQuantity.SPEED);
            thrust = find(table, ThrustTableQuantity.THRUST);
            if (speed.index() == thrust.index()) {
                throw new InputException(file, "one heading names both a speed and a thrust; expected a column each");
            }
            table = table.select(speed.index(), thrust.index());
        } else if (table.width() == 2 && table.header().isEmpty()) {
            Notices.add(file, "there are no headings, so the columns are read as m/s and then N");
        } else {
            throw new InputException(
                    file,
                    "found " + table.header().size() + " headings over " + table.width()
                            + " columns, expected columns headed speed and thrust, or two columns with no header:"
                            + " m/s and then N");
        }
        List<NumberTable.Row> rows = table.requireComplete().rows().stream()
                .filter(row ->
                        labels.stream().allMatch(label -> row.labels().stream().anyMatch(label::equalsIgnoreCase)))
                .sorted(Comparator.comparingDouble(row -> row.get(0)))
                .toList();
        if (rows.isEmpty()
                || rows.stream().mapToDouble(row -> row.get(0)).distinct().count() < rows.size()) {
            List<String> example = table.rows().get(0).labels().stream()
                    .limit(2)
                    .map(InputException::quote)
                    .toList();
            throw new InputException(
                    file,
                    (rows.isEmpty()
                                    ? "no row has the labels of thrust_rows"
                                    : "a speed is given twice, so it holds several curves")
                            + (example.isEmpty() ? "" : "; choose one as with thrust_rows = " + example));
        }
        try {
            return Engine.measured(column(rows, 0, speed.factor()), column(rows, 1, thrust.factor()));
        } catch (IllegalArgumentException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    private static double[] column(List<NumberTable.Row> rows, int index, double unit) {
        return rows.stream().mapToDouble(row -> unit * row.get(index)).toArray();
    }

    /** The table, with headings that stand in a comment or have spaces in them put right. */
    static NumberTable headed(Path file, String text) {
        NumberTable table = NumberTable.parse(file, text);
        int width = table.width();
        if (table.header().size() == width) {
            return table;
        }
        String line = String.join(" ", table.header());
        if (line.isEmpty()) {
            line = text.lines()
                    .limit(table.rows().get(0).line())
                    .skip(Math.max(0, table.rows().get(0).line() - SEARCHED_LINES))
                    .map(COMMENT::matcher)
                    .filter(Matcher::matches)
                    .map(comment -> comment.group(1).strip())
                    .filter(ThrustFile::changesTheReading)
                    .reduce("", (earlier, later) -> later);
        }
        for (String between : List.of("[;\\t|]", ",", "(?<=[)\\]])\\s++", "\\s{2,}+", "\\s++")) {
            List<String> headings =
                    Arrays.stream(line.split(between)).map(String::strip).toList();
            if (!line.isEmpty() && headings.size() == width) {
                return new NumberTable(file, headings, table.rows());
            }
        }
        if (table.header().isEmpty() && !line.isEmpty()) {
            throw new InputException(
                    file,
                    "the comment " + InputException.quote(line)
                            + " names a unit or an order of columns; put these in headings,"
                            + " such as speed (km/h), thrust (kgf)");
        }
        return table;
    }

    /** Whether a comment contradicts the defaults for a table without headings: another unit, or the thrust first. */
    private static boolean changesTheReading(String comment) {
        List<String> words = List.of(comment.split("[\\s,;|]+", SEARCHED_WORDS));
        return words.stream()
                        .anyMatch(word -> Arrays.stream(ThrustTableQuantity.values())
                                .anyMatch(quantity -> quantity.read(word).factor() != 1))
                || (!words.isEmpty()
                        && ThrustTableQuantity.THRUST.read(words.get(0)).fit() != Fit.NONE
                        && words.stream().noneMatch(word -> word.matches("(?i)vs\\.?|versus|against|over|by"))
                        && words.stream()
                                .anyMatch(word ->
                                        ThrustTableQuantity.SPEED.read(word).fit() != Fit.NONE));
    }

    /** The one column whose heading fits best. */
    static Column find(NumberTable table, ThrustTableQuantity quantity) {
        Path file = table.file();
        List<ThrustTableQuantity.Reading> readings =
                table.header().stream().map(quantity::read).toList();
        Fit best = readings.stream()
                .map(ThrustTableQuantity.Reading::fit)
                .min(Comparator.naturalOrder())
                .orElse(Fit.NONE);
        List<Integer> found = IntStream.range(0, readings.size())
                .filter(i -> readings.get(i).fit() == best)
                .boxed()
                .toList();
        String headings = found.stream()
                .limit(4)
                .map(i -> InputException.quote(table.header().get(i)))
                .collect(Collectors.joining(", "));
        String word = quantity.word();
        if (best == Fit.NONE) {
            throw new InputException(
                    file,
                    "none of the headings " + headings + (found.size() > 4 ? ", ..." : "") + " is " + word
                            + " or has its unit; add the unit in brackets: " + quantity.usualUnits);
        }
        if (best == Fit.NAME_AND_UNKNOWN_UNIT) {
            throw new InputException(
                    file, "the heading " + headings + " has an unknown unit; expected none or " + quantity.usualUnits);
        }
        if (found.size() > 1) {
            throw new InputException(
                    file, "the headings " + headings + " may each be the " + word + "; keep one such column");
        }
        if (best == Fit.NAME) {
            Notices.add(
                    file,
                    headings + " has no unit, so it is read as "
                            + (quantity == ThrustTableQuantity.SPEED ? "m/s" : "N"));
        } else if (best == Fit.UNIT
                || readings.stream()
                                .filter(reading -> reading.fit() != Fit.NONE)
                                .count()
                        > 1) {
            Notices.add(file, headings + " is read as the " + word);
        }
        return new Column(found.get(0), readings.get(found.get(0)).factor());
    }
}
