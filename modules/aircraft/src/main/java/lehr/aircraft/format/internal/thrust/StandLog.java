package lehr.aircraft.format.internal.thrust;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lehr.aircraft.internal.propulsion.StandCorrection;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.Numbers;
import lehr.files.internal.Notices;
import lehr.files.internal.NumberTable;

/** Reads a thrust stand's log of runs at rest, as RCbenchmark saves it or in a team's own columns. */
public final class StandLog {
    /** Columns of scatter or extremes, beside those of the means. */
    private static final Pattern STATISTIC =
            Pattern.compile(".*(?<![a-z])(?:std|stdev|sd|dev|err|error|min|max|peak)(?![a-z]).*");

    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:(?:grand |sub)?totals?|sum|mean|average)\\W*");

    /** A number with a unit or grouped digits. Its column would pass for one of labels. */
    private static final Pattern DECORATED =
            Pattern.compile("(?i)[\\d.,]++(?:\\h\\d{3}[\\d.,\\h]*+|\\h*+(?:%|[\u00b5u]s|rpm))");

    private static final double SHORTEST_PULSE = 1000;
    private static final double PULSE_RANGE = 1000;

    private final NumberTable table;
    private final List<String> headings;

    private enum Quantity {
        CURRENT("current|corrente|corriente|courant|strom|amps?|amperes?|i", "m?a"),
        VOLTAGE("voltage|tensao|tension|voltaje|spannung|volts?|vbat|[uv]", "m?v"),
        THROTTLE("throttle|esc|pwm|duty|gas|acelerador", "(?!)"),
        RPM("rpm", "rpm|1/min");

        private final Pattern byName;
        private final Pattern byUnit;

        Quantity(String names, String units) {
            byName = Pattern.compile(
                    "(?:(?:battery|batt?|dc|supply|motor|mean|avg)[ _.]*)?(?:" + names + ")(?![a-z]).*");
            byUnit = Pattern.compile(".*[(\\[_ ](?:" + units + ")[)\\]]?");
        }
    }

    /** Reads a file. */
    public StandLog(Path file) {
        NumberTable whole = measurements(ThrustFile.headed(file, InputFiles.text(file, ThrustFile.LIMIT_MEGABYTES)));
        if (whole.header().size() != whole.width()) {
            throw new InputException(
                    file, "expected a heading over each column, among them thrust, current and voltage");
        }
        table = whole.select(IntStream.range(0, whole.width())
                .filter(i -> !STATISTIC.matcher(plain(whole.header().get(i))).matches())
                .filter(i -> whole.rows().stream().anyMatch(row -> Math.abs(row.get(i)) > 0))
                .toArray());
        headings = table.header().stream().map(StandLog::plain).toList();
    }

    /** The whole rows whose columns of text hold any of these labels, or all of them if there are none. */
    public List<StandCorrection.Reading> readings(List<String> labels) {
        ThrustFile.Column thrust = ThrustFile.find(table, ThrustTableQuantity.THRUST);
        ToDoubleFunction<NumberTable.Row> current = electrical(Quantity.CURRENT, "A");
        ToDoubleFunction<NumberTable.Row> voltage = electrical(Quantity.VOLTAGE, "V");
        ToDoubleFunction<NumberTable.Row> throttle = throttle();
        OptionalInt rpm = column(Quantity.RPM);
        double sign = table.rows().stream()
                                .mapToDouble(row -> row.get(thrust.index()))
                                .filter(Double::isFinite)
                                .sum()
                        < 0
                ? -1
                : 1;
        if (sign < 0) {
            Notices.add(table.file(), "the thrust is negative, as a pusher's is, so its sign is turned");
        }
        for (String label : labels) {
            if (table.rows().stream().noneMatch(row -> has(row, label))) {
                throw new InputException(table.file(), "no row has the label " + InputException.quote(label));
            }
        }
        return table.rows().stream()
                .filter(row -> labels.isEmpty() || labels.stream().anyMatch(label -> has(row, label)))
                .map(row -> new StandCorrection.Reading(
                        throttle.applyAsDouble(row),
                        sign * thrust.factor() * row.get(thrust.index()),
                        current.applyAsDouble(row),
                        voltage.applyAsDouble(row),
                        rpm.isPresent() && row.get(rpm.getAsInt()) > 0 ? row.get(rpm.getAsInt()) / 60 : Double.NaN))
                .filter(reading -> Double.isFinite(reading.thrust() + reading.current() + reading.voltage()))
                .toList();
    }

    private static NumberTable measurements(NumberTable table) {
        for (NumberTable.Row row : table.rows()) {
            for (String label : row.labels()) {
                if (DECORATED.matcher(label).matches()) {
                    throw new InputException(
                            table.file(),
                            row.line(),
                            "found " + InputException.quote(label)
                                    + ", expected a plain number, with its unit in the heading");
                }
            }
        }
        List<NumberTable.Row> rows = table.rows().stream()
                .filter(row -> row.labels().stream().noneMatch(SUMMARY.asMatchPredicate()))
                .toList();
        if (rows.isEmpty() || rows.size() == table.rows().size()) {
            return table;
        }
        Notices.add(table.file(), "its rows of totals or means are passed over");
        return new NumberTable(table.file(), table.header(), rows);
    }

    private static boolean has(NumberTable.Row row, String label) {
        return row.labels().stream().anyMatch(label::equalsIgnoreCase);
    }

    private ToDoubleFunction<NumberTable.Row> electrical(Quantity quantity, String unit) {
        String word = quantity.name().toLowerCase(Locale.ROOT);
        int column = column(quantity)
                .orElseThrow(() -> new InputException(
                        table.file(), "no column with values is headed " + word + " or has the unit (" + unit + ")"));
        double factor = headings.get(column).matches(".*[(\\[_ ]m[av][)\\]]?") ? 0.001 : 1;
        return row -> factor * row.get(column);
    }

    /** As a pulse in microseconds, a percentage or a share. */
    private ToDoubleFunction<NumberTable.Row> throttle() {
        OptionalInt column = column(Quantity.THROTTLE);
        if (column.isEmpty()) {
            return row -> Double.NaN;
        }
        int index = column.getAsInt();
        double greatest = table.rows().stream()
                .mapToDouble(row -> row.get(index))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        String heading = InputException.quote(table.header().get(index));
        if (greatest <= 100) {
            return row -> row.get(index) / (greatest > 1 ? 100 : 1);
        }
        if (greatest < SHORTEST_PULSE || greatest > 2500) {
            throw new InputException(
                    table.file(),
                    heading + " reaches " + Numbers.brief(greatest)
                            + "; expected percent, or a pulse of 1000 to 2000 microseconds");
        }
        Notices.add(
                table.file(),
                heading + " is read as a pulse that gives no throttle at 1000 microseconds and all at 2000");
        return row -> Math.max(0, Math.min(1, (row.get(index) - SHORTEST_PULSE) / PULSE_RANGE));
    }

    /** A name wins over a unit alone, and an optical speed over one from the controller. */
    private OptionalInt column(Quantity quantity) {
        for (Pattern pattern : List.of(
                quantity.byName,
                Pattern.compile(quantity == Quantity.RPM ? ".*optical.*rpm.*" : "(?!)"),
                quantity.byUnit)) {
            int[] found = IntStream.range(0, headings.size())
                    .filter(i -> pattern.matcher(headings.get(i)).matches())
                    .filter(i ->
                            quantity != Quantity.THROTTLE || !headings.get(i).matches(".*(?:temp|volt|current).*"))
                    .toArray();
            if (found.length > 1) {
                throw new InputException(
                        table.file(),
                        "the headings " + InputException.quote(table.header().get(found[0])) + " and "
                                + InputException.quote(table.header().get(found[1])) + " may each be the "
                                + quantity.name().toLowerCase(Locale.ROOT) + "; keep one such column");
            }
            if (found.length == 1) {
                return OptionalInt.of(found[0]);
            }
        }
        return OptionalInt.empty();
    }

    private static String plain(String heading) {
        return Normalizer.normalize(heading.substring(0, Math.min(heading.length(), 200)), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .strip();
    }
}
