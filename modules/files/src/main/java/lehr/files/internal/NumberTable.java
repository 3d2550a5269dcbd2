package lehr.files.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lehr.files.InputException;
import lehr.files.InputFiles;

/**
 * Rows of numbers from a text file, and the header above them if there is one. An empty cell, NaN or NA is NaN.
 *
 * @param file where it came from
 * @param header the column names as written, or nothing
 * @param rows at least one row; their lengths may differ
 */
public record NumberTable(Path file, List<String> header, List<Row> rows) {
    /** The largest file. */
    public static final int LIMIT_MEGABYTES = 32;

    /** One line's numbers. */
    public static final class Row {
        private final int line;
        private final List<String> labels;
        private final double[] values;

        Row(int line, List<String> labels, double[] values) {
            this.line = line;
            this.labels = labels;
            this.values = values;
        }

        /** Its line in the file, from 1. */
        public int line() {
            return line;
        }

        /** Its cells in the table's columns of text, which the numbers and the header leave out. */
        public List<String> labels() {
            return labels;
        }

        /** How many numbers it has. */
        public int size() {
            return values.length;
        }

        /** The number in a column, counted from 0. */
        public double get(int column) {
            return values[column];
        }
    }

    /** Reads a file of at most 32 MB, finding its encoding, separator, decimal mark, title and header. */
    public static NumberTable read(Path file) {
        return parse(file, InputFiles.text(file, LIMIT_MEGABYTES));
    }

    /** As {@link #read}, for text already decoded. */
    public static NumberTable parse(Path file, String text) {
        return new TableParser(file, text).parse();
    }

    /** Whether all rows have the same length. */
    public boolean isRectangular() {
        return rows.stream().allMatch(row -> row.size() == rows.get(0).size());
    }

    /** The length that all rows share; an input error if they differ. */
    public int width() {
        Row first = rows.get(0);
        for (Row row : rows) {
            if (row.size() != first.size()) {
                throw new InputException(
                        file,
                        row.line(),
                        "found " + row.size() + " numbers, expected " + first.size() + " as on line " + first.line());
            }
        }
        return first.size();
    }

    /** The one column whose whole heading matches this pattern, in any letter case. */
    public OptionalInt column(String pattern) {
        Pattern name = Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
        int[] found = IntStream.range(0, header.size())
                .filter(i -> name.matcher(header.get(i)).matches())
                .toArray();
        return found.length == 1 && isRectangular() && header.size() == width()
                ? OptionalInt.of(found[0])
                : OptionalInt.empty();
    }

    /** These columns of a table with a header, in this order. */
    public NumberTable select(int... columns) {
        return new NumberTable(
                file,
                Arrays.stream(columns).mapToObj(header::get).toList(),
                rows.stream()
                        .map(row -> new Row(
                                row.line,
                                row.labels,
                                Arrays.stream(columns).mapToDouble(row::get).toArray()))
                        .toList());
    }

    /** The table with the labels that were taken off its lines before parsing, and without their headings. */
    public NumberTable labelled(Map<Integer, String> byLine) {
        return new NumberTable(
                file,
                header.subList(Math.max(0, header.size() - rows.get(0).size()), header.size()),
                rows.stream()
                        .map(row -> byLine.containsKey(row.line)
                                ? new Row(row.line, List.of(byLine.getOrDefault(row.line, "")), row.values)
                                : row)
                        .toList());
    }

    /** All numbers, row after row. */
    public double[] flat() {
        return rows.stream().flatMapToDouble(row -> Arrays.stream(row.values)).toArray();
    }

    /** An input error unless every cell holds a number. */
    public NumberTable requireComplete() {
        for (Row row : rows) {
            for (int column = 0; column < row.size(); column++) {
                if (Double.isNaN(row.get(column))) {
                    throw new InputException(
                            file, row.line(), "value " + (column + 1) + " is empty or NaN, expected a number");
                }
            }
        }
        return this;
    }

    /**
     * If the first column numbers the rows from 0 or 1, in any order, the table sorted by that column and without it.
     */
    public Optional<NumberTable> withoutIndex() {
        List<Row> sorted = rows.stream()
                .sorted(Comparator.comparingDouble(row -> row.get(0)))
                .toList();
        double first = sorted.get(0).get(0);
        List<Row> rest = new ArrayList<>();
        for (Row row : sorted) {
            if ((first != 0 && first != 1) || row.get(0) != first + rest.size() || row.size() < 2) {
                return Optional.empty();
            }
            rest.add(new Row(row.line, row.labels, Arrays.copyOfRange(row.values, 1, row.size())));
        }
        List<String> names = header.size() == rows.get(0).size() ? header.subList(1, header.size()) : header;
        return Optional.of(new NumberTable(file, names, rest));
    }
}
