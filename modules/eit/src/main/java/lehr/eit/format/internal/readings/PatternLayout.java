package lehr.eit.format.internal.readings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.format.PatternFiles;
import lehr.eit.forward.PatternTable;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.Notices;
import lehr.files.internal.NumberTable;

/** The ways in which a table of numbers may hold a value for each pattern and electrode. */
public final class PatternLayout {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)(\\d{1,6})\\D*");

    private final NumberTable table;
    private final int electrodes;
    private final double scale;

    public PatternLayout(NumberTable table, int electrodes, char unit) {
        this.table = inUsualOrder(table);
        this.electrodes = electrodes;
        scale = scale(table, unit);
    }

    /** Puts the columns that the header names as the index, or as the electrodes of a triple, first. */
    private static NumberTable inUsualOrder(NumberTable table) {
        int[] first = Stream.of(
                        "frame|time.*|pattern|index|number|no?|#",
                        "(electrode.)?(in|source|from)",
                        "(electrode.)?(out|sink|to)")
                .flatMapToInt(name -> table.column(name).stream())
                .toArray();
        return first.length == 0
                ? table
                : table.select(IntStream.concat(Arrays.stream(first), IntStream.range(0, table.width()))
                        .distinct()
                        .toArray());
    }

    /** An index column and one electrode too few would otherwise pass for a whole table. */
    private boolean looksIndexed() {
        return table.rows().size() > 2 && table.withoutIndex().isPresent();
    }

    /** A header may give the unit, as in "e1 (mV)" or "current_mA". */
    public static double scale(NumberTable table, char unit) {
        Matcher units = Pattern.compile("(?i)(?<![\\p{L}])([mu\u00b5\u03bc])" + unit + "(?![\\p{L}])")
                .matcher(String.join(" ", table.header()));
        Set<Double> scales = units.results()
                .map(found -> found.group(1).equalsIgnoreCase("m") ? 1e-3 : 1e-6)
                .collect(Collectors.toSet());
        if (scales.size() > 1) {
            throw new InputException(
                    table.file(), "the header names more than one unit, expected the same for all columns");
        }
        return scales.stream().findFirst().orElse(1.0);
    }

    public String shape() {
        int count = table.flat().length;
        if (table.rows().size() == 1 || table.rows().size() == count) {
            return count + " numbers";
        }
        return table.rows().size() + " rows of " + table.width() + " numbers";
    }

    /** One row a pattern, or one column a pattern if the header says so; with or without an index column. */
    public Optional<PatternTable> matrix() {
        if (!table.isRectangular()) {
            return Optional.empty();
        }
        List<String> header = table.header();
        if (header.size() > 2
                && header.get(header.size() - 1).toLowerCase(Locale.ROOT).startsWith("pat")) {
            NumberTable columns = table.withoutIndex().orElse(table);
            return columns.rows().size() == electrodes ? Optional.of(arrange(columns, true)) : Optional.empty();
        }
        if (table.width() == electrodes + 1) {
            return table.withoutIndex().map(rows -> arrange(rows, false));
        }
        return table.width() == electrodes && !looksIndexed() ? Optional.of(arrange(table, false)) : Optional.empty();
    }

    /** All values in one row, in one column, or wrapped over lines of a few each. */
    Optional<PatternTable> stream(int patterns) {
        int count = patterns * electrodes;
        boolean pairs = table.rows().size() == count && table.rows().get(0).size() == 2;
        NumberTable values = pairs ? table.withoutIndex().orElse(table) : table;
        if (values.flat().length != count || (!pairs && looksIndexed())) {
            return Optional.empty();
        }
        if (values.rows().size() == electrodes && values.isRectangular() && patterns > 1) {
            throw new InputException(
                    table.file(),
                    "found " + shape() + ", which looks transposed; expected one row a pattern,"
                            + " or columns headed pattern-1, pattern-2, ...");
        }
        return Optional.of(scaled(values.flat()));
    }

    /**
     * Several frames of this many readings: one a row, one a column, one row a pattern under a repeating index, or all
     * in one run.
     */
    Optional<PatternTable> frames(int count, int patterns) {
        List<NumberTable.Row> rows = table.rows();
        int width = rows.get(0).size();
        DoubleStream values = Arrays.stream(table.flat());
        if (!table.isRectangular()) {
            return table.flat().length == count ? Optional.of(scaled(count, values)) : Optional.empty();
        } else if (startsWithCounter(count, patterns)) {
            return Optional.of(scaled(count, byHeading(1)));
        } else if (rows.size() == count
                && width == 3
                && rows.stream().allMatch(row -> row.get(0) % 1 == 0 && row.get(1) % 1 == 0)) {
            return listedByNumber();
        } else if (rows.size() == count && width != count) {
            NumberTable columns = table.withoutIndex().orElse(table);
            return Optional.of(scaled(
                    count,
                    IntStream.range(0, columns.width() * count)
                            .mapToDouble(i -> columns.rows().get(i % count).get(i / count))));
        }
        boolean run = (width == 1 || rows.size() == 1) && width * rows.size() % count == 0;
        return run || (width == count && !looksIndexed()) ? Optional.of(scaled(count, byHeading(0))) : Optional.empty();
    }

    /** All rows from a column on, in the order of the numbers in the headings. */
    private DoubleStream byHeading(int first) {
        int width = table.width();
        int[] places =
                order(table.header().size() == width ? table.header().subList(first, width) : List.of(), width - first);
        int[] columns = new int[places.length];
        IntStream.range(0, places.length).forEach(column -> columns[places[column]] = first + column);
        return table.rows().stream()
                .flatMapToDouble(row -> Arrays.stream(columns).mapToDouble(row::get));
    }

    /** One reading a row, after the numbers of its pattern and its channel. */
    private Optional<PatternTable> listedByNumber() {
        List<NumberTable.Row> rows = table.rows();
        boolean distinct = rows.stream()
                        .map(row -> List.of(row.get(0), row.get(1)))
                        .distinct()
                        .count()
                == rows.size();
        DoubleStream values = rows.stream()
                .sorted(Comparator.<NumberTable.Row>comparingDouble(row -> row.get(0))
                        .thenComparingDouble(row -> row.get(1)))
                .mapToDouble(row -> row.get(2));
        return distinct ? Optional.of(scaled(rows.size(), values)) : Optional.empty();
    }

    private PatternTable scaled(int width, DoubleStream values) {
        return new PatternTable(width, values.toArray()).scaled(scale);
    }

    private boolean startsWithCounter(int count, int patterns) {
        List<NumberTable.Row> rows = table.rows();
        if (table.width() == count + 1) {
            return table.column("frame|time.*").isPresent()
                    || table.withoutIndex().isPresent()
                    || startsWithTime();
        }
        return (table.width() - 1) * patterns == count
                && rows.size() % patterns == 0
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).get(0) == rows.get(0).get(0) + i % patterns);
    }

    /** A first column with no heading that rises throughout: over several rows, or far above every reading. */
    private boolean startsWithTime() {
        List<NumberTable.Row> rows = table.rows();
        NumberTable.Row first = rows.get(0);
        boolean stamped = IntStream.range(1, rows.size())
                        .allMatch(i -> rows.get(i).get(0) > rows.get(i - 1).get(0))
                && (rows.size() > 2
                        || IntStream.range(1, first.size())
                                .noneMatch(i -> 100 * Math.abs(first.get(i)) >= first.get(0)));
        if (stamped) {
            Notices.add(
                    table.file(),
                    "the first column, from " + Numbers.exact(first.get(0))
                            + ", is taken for a time or a frame number, and skipped");
        }
        return stamped;
    }

    /** Electrode in, electrode out, current; any number of them on a line. */
    public Optional<PatternTable> triples() {
        boolean fourColumns = table.rows().get(0).size() == 4 && table.isRectangular();
        double[] values = (fourColumns ? table.withoutIndex().orElse(table) : table).flat();
        // A row of currents has a negative one, and a triple never starts with one.
        boolean named = IntStream.range(0, values.length)
                .allMatch(i -> i % 3 == 2 || (values[i] >= 0 && values[i] == Math.rint(values[i])));
        boolean wholeLines = table.rows().size() == 1 || table.rows().get(0).size() % 3 == 0 || fourColumns;
        if (!named
                || !wholeLines
                || (electrodes <= 4
                        && matrix().isPresent()
                        && Arrays.stream(values).anyMatch(value -> value < 0))) {
            return Optional.empty();
        }
        if (values.length % 3 != 0) {
            throw new InputException(
                    table.file(), "found " + values.length + " numbers, expected whole triples; is the file cut off?");
        }
        if (values.length / 3 > PatternFiles.MOST_PATTERNS) {
            throw new InputException(
                    table.file(),
                    "found " + values.length / 3 + " patterns; the limit is " + PatternFiles.MOST_PATTERNS);
        }
        double[] currents = new double[values.length / 3 * electrodes];
        for (int i = 0; i < values.length; i += 3) {
            currents[i / 3 * electrodes + electrode(values[i], i / 3)] += values[i + 2];
            currents[i / 3 * electrodes + electrode(values[i + 1], i / 3)] -= values[i + 2];
        }
        return Optional.of(scaled(currents));
    }

    private int electrode(double number, int pattern) {
        if (number < 1 || number > electrodes) {
            throw new InputException(
                    table.file(),
                    "pattern " + (pattern + 1) + " drives electrode " + Numbers.brief(number)
                            + ", but the mesh has electrodes 1 to " + electrodes);
        }
        return (int) number - 1;
    }

    private PatternTable arrange(NumberTable values, boolean transposed) {
        int width = values.width();
        int height = values.rows().size();
        int[] columns = order(values.header(), width);
        int[] rows = order(
                values.rows().stream()
                        .map(row -> String.join(" ", row.labels()))
                        .toList(),
                height);
        double[] arranged = new double[width * height];
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                int at = transposed ? columns[column] * height + rows[row] : rows[row] * width + columns[column];
                arranged[at] = values.rows().get(row).get(column);
            }
        }
        return scaled(arranged);
    }

    /** Each name's place by the number in it, if the names number 1 to n or 0 to n - 1; otherwise as they stand. */
    private static int[] order(List<String> names, int count) {
        int[] numbers = names.stream()
                .map(NUMBERED::matcher)
                .filter(Matcher::matches)
                .mapToInt(name -> Integer.parseInt(name.group(2)))
                .toArray();
        int first = Arrays.stream(numbers).min().orElse(0);
        boolean complete = names.size() == count
                && Arrays.stream(numbers)
                                .filter(n -> n < first + count)
                                .distinct()
                                .count()
                        == count;
        return complete
                ? Arrays.stream(numbers).map(number -> number - first).toArray()
                : IntStream.range(0, count).toArray();
    }

    private PatternTable scaled(double[] values) {
        return scaled(electrodes, Arrays.stream(values));
    }
}
