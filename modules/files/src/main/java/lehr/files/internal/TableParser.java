package lehr.files.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.files.InputException;
import lehr.files.Numbers;

/** Finds the rows of numbers in a text, and tells them from a title, a header and damage. */
final class TableParser {
    private static final Set<String> MISSING = Set.of("", "nan", "-nan", "na", "n/a", "#n/a");
    private static final Pattern TWO_INTEGERS = Pattern.compile("[-+]?\\d+,\\d+([eEdD][-+]?\\d+)?|[-+]?\\d+");
    private static final Pattern SURELY_DECIMAL = Pattern.compile(".*(,0\\d|[eEdD]).*|-0,.*");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern UNIT =
            Pattern.compile("-?|\\[.*]|\\(.*\\)|[mu\u00b5]?[VAs]|[mc]?m|m/s|km/h|N|k?gf?|lbf?|deg");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#N/A|#[A-Z/0]{3,8}[!?]");
    private static final int FEWEST_FOR_A_LAYOUT = 12;

    /** A line's cells, how many of them are text, and the cells of any columns of text that were set aside. */
    private record Line(int number, List<String> cells, int texts, List<String> labels) {
        static Line of(int number, List<String> cells, List<String> labels) {
            return new Line(
                    number,
                    cells,
                    (int) cells.stream().filter(TableParser::isText).count(),
                    labels);
        }

        Line without(Set<Integer> columns) {
            Map<Boolean, List<String>> parts = IntStream.range(0, cells.size())
                    .boxed()
                    .collect(Collectors.partitioningBy(
                            columns::contains, Collectors.mapping(cells::get, Collectors.toList())));
            return of(number, parts.getOrDefault(false, List.of()), parts.getOrDefault(true, List.of()));
        }

        boolean hasNumber(int column) {
            return !Double.isNaN(Numbers.parse(cells.get(column)));
        }
    }

    private final Path file;
    private final String text;

    TableParser(Path file, String text) {
        this.file = file;
        this.text = text;
    }

    NumberTable parse() {
        List<Line> lines = split();
        setTextColumnsAside(lines);
        int start = firstDataLine(lines);
        List<Line> data = lines.subList(start, lines.size());
        for (Line line : data) {
            if (line.texts() > 0) {
                throw notANumber(line);
            }
        }
        List<String> header = start == 0 ? List.of() : header(lines.get(start - 1), data.get(0));
        if (start > 1
                && lines.get(start - 2).cells().size() == header.size()
                && header.stream().allMatch(UNIT.asMatchPredicate())) {
            header = withUnits(lines.get(start - 2).cells(), header);
        }
        checkDecimalMarks(data);
        checkEnding(data);
        return table(header, data);
    }

    /** A column with no number in it holds names or notes, if it is the first or has a heading. */
    private static void setTextColumnsAside(List<Line> lines) {
        int width = lines.get(lines.size() - 1).cells().size();
        int start = lines.size();
        while (start > 0
                && lines.get(start - 1).cells().size() == width
                && !isNumberedHeader(lines.get(start - 1))
                && IntStream.range(0, width).anyMatch(lines.get(start - 1)::hasNumber)) {
            start--;
        }
        List<Line> block = lines.subList(start, lines.size());
        boolean headed = start > 0 && lines.get(start - 1).cells().size() == width;
        Set<Integer> columns = IntStream.range(0, headed ? width : 1)
                .filter(column -> block.stream().noneMatch(line -> line.hasNumber(column))
                        && block.stream().anyMatch(line -> isText(line.cells().get(column))))
                .boxed()
                .collect(Collectors.toSet());
        if (!columns.isEmpty()) {
            lines.subList(headed ? start - 1 : start, lines.size()).replaceAll(line -> line.without(columns));
        }
    }

    private List<Line> split() {
        List<String> raw = text.lines().toList();
        List<String> content =
                raw.stream().filter(line -> !line.isBlank() && !isComment(line)).toList();
        Separator separator = Separator.of(content);
        if (separator == Separator.COMMA && isColumnOfDecimalCommas(content)) {
            separator = Separator.SEMICOLON;
        }
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < raw.size(); i++) {
            List<String> cells = isComment(raw.get(i)) ? List.of() : separator.split(raw.get(i));
            if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                lines.add(Line.of(i + 1, cells, List.of()));
            }
        }
        if (lines.isEmpty()) {
            throw new InputException(file, "found no numbers");
        }
        return lines;
    }

    private static boolean isComment(String line) {
        String start = line.stripLeading();
        return (start.startsWith("#") && !SPREADSHEET_ERROR.matcher(start).lookingAt())
                || start.startsWith("%")
                || start.startsWith("//");
    }

    private static boolean isText(String cell) {
        return Double.isNaN(Numbers.parse(cell)) && !MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** "12,5" alone on each line is one number or two. */
    private boolean isColumnOfDecimalCommas(List<String> content) {
        List<String> rows = content.stream()
                .map(String::strip)
                .dropWhile(line -> !TWO_INTEGERS.matcher(line).matches())
                .toList();
        if (rows.isEmpty()
                || !rows.stream().allMatch(row -> TWO_INTEGERS.matcher(row).matches())) {
            return false;
        }
        if (rows.stream().anyMatch(row -> SURELY_DECIMAL.matcher(row).matches() || !row.contains(","))) {
            return true;
        }
        if (rows.size() < content.size()
                && content.get(content.size() - rows.size() - 1).contains(",")) {
            return false;
        }
        throw new InputException(
                file,
                InputException.quote(rows.get(0))
                        + " may be two columns or one number with a decimal comma; add a header or use points");
    }

    private int firstDataLine(List<Line> lines) {
        int start = 0;
        while (start < lines.size() && lines.get(start).texts() > 0) {
            start++;
        }
        if (start == lines.size()) {
            throw notANumber(lines.get(start - 1));
        }
        return start + 1 < lines.size() && isNumberedHeader(lines.get(start)) ? start + 1 : start;
    }

    /** Columns headed 0, 1, 2, ... or 1, 2, 3, 4, ..., as data frames save them. */
    private static boolean isNumberedHeader(Line line) {
        List<String> cells = line.cells();
        int skipped = Double.isNaN(Numbers.parse(cells.get(0))) ? 1 : 0;
        if (cells.size() - skipped < 3) {
            return false;
        }
        int first = cells.get(skipped).equals("0") ? 0 : 1;
        return cells.size() + 1 - first >= 4
                && IntStream.range(skipped, cells.size())
                        .allMatch(i -> cells.get(i).equals(Integer.toString(first + i - skipped)));
    }

    private List<String> header(Line above, Line firstRow) {
        int width = above.cells().size();
        long numbers = above.cells().stream()
                .filter(cell -> !Double.isNaN(Numbers.parse(cell)))
                .count();
        boolean mostlyNumbers = numbers > above.texts() || (numbers == above.texts() && above.hasNumber(0));
        if (width >= firstRow.cells().size() - 1 && mostlyNumbers && !isNumberedHeader(above)) {
            throw notANumber(above);
        }
        return above.cells();
    }

    private static List<String> withUnits(List<String> names, List<String> units) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> (names.get(i) + " " + units.get(i).replace("-", "")).strip())
                .toList();
    }

    private InputException notANumber(Line line) {
        String cell =
                line.cells().stream().filter(TableParser::isText).findFirst().orElseThrow();
        return new InputException(file, line.number(), "found " + InputException.quote(cell) + ", expected a number");
    }

    /** A comma beside decimal points, or always before three digits, may be a thousands separator. */
    private void checkDecimalMarks(List<Line> data) {
        boolean points = false;
        boolean surelyDecimal = false;
        Line withComma = null;
        String example = "";
        for (Line line : data) {
            for (String cell : line.cells()) {
                boolean comma = cell.indexOf(',') >= 0 && !isText(cell);
                points |= cell.indexOf('.') >= 0 && !isText(cell);
                surelyDecimal |= comma && !THOUSANDS.matcher(cell).matches();
                if (comma && withComma == null) {
                    withComma = line;
                    example = cell;
                }
            }
        }
        if (withComma != null && (points || !surelyDecimal)) {
            throw new InputException(
                    file,
                    withComma.number(),
                    "the comma in " + InputException.quote(example)
                            + " may be a decimal mark or part thousands; use decimal points, and no grouping");
        }
    }

    /** A file cut inside its last number still parses, but that number no longer looks like those before it. */
    private void checkEnding(List<Line> data) {
        if (Character.isWhitespace(text.charAt(text.length() - 1))) {
            return;
        }
        Line line = data.get(data.size() - 1);
        List<String> cells = data.subList(Math.max(0, data.size() - 4 * FEWEST_FOR_A_LAYOUT), data.size()).stream()
                .flatMap(row -> row.cells().stream())
                .toList();
        String last = cells.get(cells.size() - 1);
        List<Integer> layouts = cells.subList(0, cells.size() - 1).stream()
                .map(TableParser::fractionLength)
                .filter(length -> length > 0)
                .toList();
        boolean fixed = layouts.size() >= FEWEST_FOR_A_LAYOUT
                && layouts.stream().distinct().count() == 1;
        boolean wholeAllowed = fractionLength(last) == 0 && layouts.size() < cells.size() - 1;
        if (fixed && !last.isEmpty() && !wholeAllowed && fractionLength(last) < layouts.get(0)) {
            throw new InputException(
                    file,
                    line.number(),
                    "the last number, " + InputException.quote(last)
                            + ", is shorter than all before it, so the file looks cut off;"
                            + " if it is whole, end it with a line break");
        }
    }

    private static int fractionLength(String cell) {
        int mark = Math.max(cell.indexOf('.'), cell.indexOf(','));
        return mark < 0 ? 0 : cell.length() - mark;
    }

    /** Drops the columns at either side that are empty throughout and have no name. */
    private NumberTable table(List<String> header, List<Line> data) {
        boolean aligned = header.size() >= data.get(0).cells().size();
        int from = Integer.MAX_VALUE;
        int to = 0;
        for (List<String> cells : Stream.concat(
                        Stream.of(aligned ? header : List.<String>of()),
                        data.stream().map(Line::cells))
                .toList()) {
            for (int column = 0; column < cells.size(); column++) {
                if (!cells.get(column).isEmpty()) {
                    from = Math.min(from, column);
                    to = Math.max(to, column + 1);
                }
            }
        }
        List<NumberTable.Row> rows = new ArrayList<>();
        for (Line line : data) {
            if (line.cells().size() <= from) {
                throw new InputException(file, line.number(), "found no numbers");
            }
            double[] values = line
                    .cells()
                    .subList(from, Math.min(to, line.cells().size()))
                    .stream()
                    .mapToDouble(Numbers::parse)
                    .toArray();
            rows.add(new NumberTable.Row(line.number(), line.labels(), values));
        }
        return new NumberTable(file, aligned ? header.subList(from, Math.min(to, header.size())) : header, rows);
    }
}
