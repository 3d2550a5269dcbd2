package lehr.aircraft.format;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeSet;
import lehr.aircraft.internal.airfoil.Curve;
import lehr.aircraft.rules.Air;
import lehr.aircraft.rules.Engine;
import lehr.files.InputException;
import lehr.files.internal.NumberTable;

/** Reads thrust against speed from a table. */
final class ThrustFile {
    private static final Map<String, Double> SPEED_UNITS = Map.of(
            "", 1.0, "ms", 1.0, "mps", 1.0, "ms1", 1.0, "kmh", 1 / 3.6, "kph", 1 / 3.6, "mph", 0.44704, "fts", 0.3048,
            "kt", 0.514444);
    private static final Map<String, Double> THRUST_UNITS = Map.of(
            "",
            1.0,
            "n",
            1.0,
            "kg",
            Air.GRAVITY,
            "kgf",
            Air.GRAVITY,
            "g",
            Air.GRAVITY / 1000,
            "gf",
            Air.GRAVITY / 1000,
            "lb",
            4.448222,
            "lbf",
            4.448222);
    private static final String SPEED = "(?:airspeed|air[ _]speed|speed|velocity|v(?![a-z]))(.*)";
    private static final String THRUST = "(?:thrust|force|[tf](?![a-z]))(.*)";

    private ThrustFile() {}

    /** The curve in the rows whose columns of text hold all these labels. */
    static Curve read(Path file, List<String> labels) {
        NumberTable table = NumberTable.read(file);
        OptionalInt speed = table.column(SPEED);
        OptionalInt thrust = table.column(THRUST);
        double perSpeed = 1;
        double perThrust = 1;
        if (speed.isPresent() && thrust.isPresent()) {
            table = table.select(speed.getAsInt(), thrust.getAsInt());
            perSpeed = unit(file, table.header().get(0), SPEED, SPEED_UNITS);
            perThrust = unit(file, table.header().get(1), THRUST, THRUST_UNITS);
        } else if (table.width() != 2 || !table.header().isEmpty()) {
            throw new InputException(
                    file, "expected columns headed speed and thrust, or two columns with no header: m/s and then N");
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
            return Engine.measured(column(rows, 0, perSpeed), column(rows, 1, perThrust));
        } catch (IllegalArgumentException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    private static double[] column(List<NumberTable.Row> rows, int index, double unit) {
        return rows.stream().mapToDouble(row -> unit * row.get(index)).toArray();
    }

    private static double unit(Path file, String heading, String pattern, Map<String, Double> units) {
        Double factor = units.get(
                heading.toLowerCase(Locale.ROOT).replaceFirst(pattern, "$1").replaceAll("[^a-z0-9]", ""));
        if (factor == null) {
            throw new InputException(
                    file,
                    "the heading " + InputException.quote(heading) + " has an unknown unit; expected none or one of "
                            + String.join(", ", new TreeSet<>(units.keySet()).tailSet("a")));
        }
        return factor;
    }
}
