package lehr.aircraft.format.internal.propeller;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lehr.aircraft.internal.airfoil.Curve;
import lehr.aircraft.internal.propulsion.Propeller;
import lehr.aircraft.internal.propulsion.PropellerSweep;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.Notices;
import lehr.files.internal.NumberTable;

/** The UIUC database's tables for one propeller. Only a file's name gives the size, and a tunnel run's rpm. */
final class UiucFiles {
    private static final Pattern RPM = Pattern.compile("_(\\d{3,5})(?:\\.\\p{Alpha}+)?$");

    /** Runs whose rpm differ by less than this share are parts of one sweep. */
    private static final double SAME_RPM = 0.05;

    /** The database gives small propellers in millimetres, so a greater number is not taken for inches. */
    private static final double MOST_INCHES = 32;

    /** A sweep must start by this advance ratio, or else at a measurement at rest. */
    private static final double NEAR_REST = 0.2;

    private static final int FEWEST_ROWS = 3;

    private final NavigableMap<Double, List<PropellerSweep.Sample>> runs = new TreeMap<>();
    private final List<PropellerSweep.Sample> atRest = new ArrayList<>();
    private String size = "";
    private double diameter = Double.NaN;
    private double pitch = Double.NaN;

    void add(Path file, String text) {
        NumberTable table = NumberTable.parse(file, text);
        String name = String.valueOf(file.getFileName());
        readSize(file, name);
        if (table.column("r/R").isPresent()) {
            Notices.add(file, "gives the blade's shape, so it is passed over");
            return;
        }
        OptionalInt ratio = table.column("J");
        OptionalInt first = ratio.isPresent() ? ratio : table.column("RPM");
        OptionalInt thrust = table.column("C_?T");
        OptionalInt power = table.column("C_?P");
        if (table.width() < 3 || first.isEmpty() || thrust.isEmpty() || power.isEmpty()) {
            throw new InputException(
                    file,
                    "expected columns headed J, CT and CP, or RPM, CT and CP,"
                            + " or APC's blocks that start with PROP RPM =");
        }
        List<PropellerSweep.Sample> rows =
                table.select(first.getAsInt(), thrust.getAsInt(), power.getAsInt()).requireComplete().rows().stream()
                        .map(row -> PropellerTable.sample(file, row.line(), row.get(0), row.get(1), row.get(2)))
                        .toList();
        PropellerSweep.Sample slowest = PropellerTable.ordered(rows).get(0);
        if (ratio.isEmpty() ? slowest.thrust() <= 0 || slowest.power() <= 0 : rows.size() < FEWEST_ROWS) {
            throw new InputException(
                    file,
                    ratio.isEmpty()
                            ? "expected CT and CP above 0 at rest"
                            : "expected " + FEWEST_ROWS + " rows or more");
        }
        (ratio.isEmpty() ? atRest : run(file, name)).addAll(rows);
    }

    PropellerTable table() {
        List<PropellerSweep.Sample> still = PropellerTable.ordered(atRest);
        if (runs.isEmpty() && still.isEmpty()) {
            throw new IllegalArgumentException("none of its files has CT and CP");
        }
        NavigableMap<Double, List<PropellerSweep.Sample>> started = new TreeMap<>();
        runs.forEach((rpm, rows) -> started.put(rpm, fromRest(rpm, rows, still)));
        return new PropellerTable(
                runs.isEmpty() ? Propeller.Source.MEASURED_AT_REST : Propeller.Source.MEASURED,
                diameter,
                pitch,
                started.keySet().stream()
                        .map(rpm -> new PropellerSweep(rpm, continued(rpm, started)))
                        .toList(),
                still);
    }

    private void readSize(Path file, String name) {
        Matcher match = PropellerTable.SIZE.matcher(name);
        if (match.find()) {
            if (!size.isEmpty() && !size.equalsIgnoreCase(match.group())) {
                throw new InputException(
                        file, "is of a " + match.group() + " propeller, and an earlier file of a " + size);
            }
            size = match.group();
            if (Numbers.parse(match.group(1)) <= MOST_INCHES) {
                diameter = PropellerTable.INCH * Numbers.parse(match.group(1));
                pitch = PropellerTable.INCH * Numbers.parse(match.group(2));
            }
        }
    }

    private List<PropellerSweep.Sample> run(Path file, String name) {
        Matcher match = RPM.matcher(name);
        double rpm = match.find() ? Double.parseDouble(match.group(1)) : 0;
        if (!runs.isEmpty() && (rpm == 0 || runs.containsKey(0.0))) {
            throw new InputException(
                    file, "among several runs each name must end in its rpm, as in apce_12x6_5007.txt");
        }
        double key = runs.keySet().stream()
                .filter(other -> Math.abs(other / rpm - 1) < SAME_RPM)
                .findFirst()
                .orElse(rpm);
        return runs.computeIfAbsent(key, any -> new ArrayList<>());
    }

    /** With the coefficients at rest at its rpm, or at the highest if that is not known. */
    private static List<PropellerSweep.Sample> fromRest(
            double rpm, List<PropellerSweep.Sample> rows, List<PropellerSweep.Sample> still) {
        List<PropellerSweep.Sample> all = new ArrayList<>(rows);
        double start = PropellerTable.ordered(rows).get(0).advanceRatio();
        if (!still.isEmpty()) {
            double[] speeds = still.stream()
                    .mapToDouble(PropellerSweep.Sample::advanceRatio)
                    .toArray();
            double at = rpm > 0 ? rpm : speeds[speeds.length - 1];
            all.add(new PropellerSweep.Sample(
                    0,
                    new Curve(
                                    speeds,
                                    still.stream()
                                            .mapToDouble(PropellerSweep.Sample::thrust)
                                            .toArray())
                            .at(at),
                    new Curve(
                                    speeds,
                                    still.stream()
                                            .mapToDouble(PropellerSweep.Sample::power)
                                            .toArray())
                            .at(at)));
        } else if (start > NEAR_REST) {
            throw new IllegalArgumentException(
                    "the run at " + Numbers.brief(rpm) + " rpm starts at J = " + Numbers.brief(start)
                            + ", too far from rest for a take-off; add the static file, or the run before it");
        }
        return PropellerTable.ordered(all);
    }

    /** A sweep that stops early goes on parallel to the one that reaches furthest. */
    private static List<PropellerSweep.Sample> continued(double rpm, Map<Double, List<PropellerSweep.Sample>> all) {
        List<PropellerSweep.Sample> rows = new ArrayList<>(Objects.requireNonNull(all.get(rpm)));
        List<PropellerSweep.Sample> longest = Collections.max(
                all.values(),
                Comparator.comparingDouble(one -> one.get(one.size() - 1).advanceRatio()));
        PropellerSweep guide = new PropellerSweep(0, longest);
        PropellerSweep.Sample last = rows.get(rows.size() - 1);
        longest.stream()
                .filter(row -> row.advanceRatio() > last.advanceRatio())
                .forEach(row -> rows.add(new PropellerSweep.Sample(
                        row.advanceRatio(),
                        row.thrust() + last.thrust() - guide.thrust(last.advanceRatio()),
                        row.power() + last.power() - guide.power(last.advanceRatio()))));
        return rows;
    }
}
