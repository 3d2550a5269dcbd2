package lehr.aircraft.format.internal.propeller;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lehr.aircraft.internal.propulsion.Propeller;
import lehr.aircraft.internal.propulsion.PropellerSweep;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.Notices;

/** APC's performance file: a block for each rpm, whose columns are found by their headings. */
final class ApcFile {
    static final Pattern BLOCK = Pattern.compile("(?i)PROP[\\h,;\"]++RPM[\\h,;\"]*+=[\\h,;\"]*+(\\d{1,6})");

    private static final double MPH = 0.44704;
    private static final int FEWEST_ROWS = 5;

    /** The older files give J to two decimals, so a diameter is taken from V and J only above this. */
    private static final double PRECISE_RATIO = 0.3;

    private static final double SIZE_TOLERANCE = 0.04;

    private final Path file;
    private final List<String> lines;
    private final NavigableMap<Double, List<Row>> blocks = new TreeMap<>();
    private int skipped;

    private record Row(double speed, PropellerSweep.Sample sample) {}

    ApcFile(Path file, String text) {
        this.file = file;
        lines = text.lines().toList();
        List<Row> rows = null;
        List<String> headings = List.of();
        for (int i = 0; i < lines.size(); i++) {
            Matcher block = BLOCK.matcher(lines.get(i));
            List<String> cells = cells(lines.get(i));
            if (block.find()) {
                rows = blocks.computeIfAbsent(Double.valueOf(block.group(1)), rpm -> new ArrayList<>());
                headings = List.of();
            } else if (cells.containsAll(List.of("v", "j", "ct", "cp"))) {
                headings = cells;
            } else if (rows != null && !cells.isEmpty() && !Double.isNaN(Numbers.parse(cells.get(0)))) {
                addRow(i + 1, headings, cells, rows);
            }
        }
    }

    PropellerTable table() {
        blocks.entrySet()
                .removeIf(block -> block.getKey() == 0 || block.getValue().size() < FEWEST_ROWS);
        double[] diameters = blocks.entrySet().stream()
                .flatMapToDouble(block -> block.getValue().stream()
                        .filter(row -> row.sample.advanceRatio() > PRECISE_RATIO)
                        .mapToDouble(row -> 60 * row.speed / (block.getKey() * row.sample.advanceRatio())))
                .sorted()
                .toArray();
        if (diameters.length == 0) {
            throw new InputException(file, "found no block with " + FEWEST_ROWS + " whole rows of V, J, Ct and Cp");
        }
        if (skipped > 0) {
            Notices.add(file, "passed over " + skipped + " rows with NaN or empty cells");
        }
        double implied = diameters[diameters.length / 2];
        Optional<double[]> title = lines.stream()
                .takeWhile(line -> !BLOCK.matcher(line).find())
                .flatMap(line -> PropellerTable.SIZE.matcher(line).results())
                .map(size -> new double[] {
                    PropellerTable.INCH * Numbers.parse(size.group(1)),
                    PropellerTable.INCH * Numbers.parse(size.group(2))
                })
                .filter(size -> Math.abs(size[0] / implied - 1) < SIZE_TOLERANCE)
                .findFirst();
        if (title.isEmpty()) {
            Notices.add(
                    file,
                    "its title gives no size that fits its rows, whose V in mph and J give a diameter of "
                            + Numbers.rounded(implied / PropellerTable.INCH, 3) + " in");
        }
        double diameter = title.map(size -> size[0]).orElse(implied);
        return new PropellerTable(
                Propeller.Source.COMPUTED,
                diameter,
                title.map(size -> size[1]).orElse(Double.NaN),
                blocks.entrySet().stream()
                        .map(block -> sweep(block.getKey(), block.getValue(), diameter))
                        .toList(),
                List.of());
    }

    /** Where J has few digits, V gives it more exactly. */
    private static PropellerSweep sweep(double rpm, List<Row> rows, double diameter) {
        return new PropellerSweep(
                rpm,
                PropellerTable.ordered(rows.stream()
                        .map(row -> {
                            double given = row.sample.advanceRatio();
                            double ofSpeed = 60 * row.speed / (rpm * diameter);
                            return new PropellerSweep.Sample(
                                    Math.rint(100 * given) / 100 == given && Math.abs(ofSpeed - given) < 0.006
                                            ? ofSpeed
                                            : given,
                                    row.sample.thrust(),
                                    row.sample.power());
                        })
                        .toList()));
    }

    private void addRow(int line, List<String> headings, List<String> cells, List<Row> rows) {
        if (headings.isEmpty()) {
            throw new InputException(file, line, "found numbers before the headings V, J, Ct and Cp");
        }
        if (cells.size() < headings.size() || cells.stream().anyMatch(cell -> cell.contains("nan"))) {
            skipped++;
            return;
        }
        double[] values = Stream.of("v", "j", "ct", "cp")
                .mapToDouble(name -> Numbers.parse(cells.get(headings.indexOf(name))))
                .toArray();
        if (cells.size() > headings.size() || Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new InputException(file, line, "expected " + headings.size() + " numbers, one under each heading");
        }
        rows.add(new Row(MPH * values[0], PropellerTable.sample(file, line, values[1], values[2], values[3])));
    }

    /** A negative number may touch the one before it. Commas separate only where nothing else does. */
    private static List<String> cells(String line) {
        String plain = line.toLowerCase(Locale.ROOT)
                .replace("\"", " ")
                .replaceAll("(?<=[\\dn])-", " -")
                .strip();
        List<String> cells = split(plain, "[\\s\\h;]+");
        return cells.size() == 1 || cells.stream().anyMatch(cell -> cell.endsWith(","))
                ? split(plain, "[\\s\\h,]+")
                : cells;
    }

    private static List<String> split(String line, String between) {
        return Arrays.stream(line.split(between))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }
}
