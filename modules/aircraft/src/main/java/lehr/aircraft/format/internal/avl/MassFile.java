package lehr.aircraft.format.internal.avl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.internal.stability.MassProperties;
import lehr.aircraft.internal.stability.Tensor;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Spelling;

/** Reads an AVL mass file: its units, and items with multipliers and addends. */
public final class MassFile {
    /** Mass, x, y, z, Ixx, Iyy, Izz, Ixy, Ixz and Iyz. */
    private static final int COLUMNS = 10;

    private static final List<String> CONSTANTS = List.of("Lunit", "Munit", "Tunit", "g", "rho");
    private static final Pattern CONSTANT = Pattern.compile("(\\p{L}++)\\s*+=\\s*+(.*)");

    /** A plus sign that is joined to a digit may also start an item's mass. AVL takes it for the line of addends. */
    private static final Pattern MODIFIER = Pattern.compile("([*+])\\s*+(.*)");

    private final AvlLines lines;
    private final Map<String, Double> constants = new HashMap<>();
    private final Map<String, String> names = new HashMap<>();
    private final List<double[]> items = new ArrayList<>();
    private final double[] multipliers = new double[COLUMNS];
    private final double[] addends = new double[COLUMNS];

    private MassFile(Path file) {
        lines = new AvlLines(file);
        Arrays.fill(multipliers, 1);
    }

    /** The mass properties in a file of at most 4 MB. */
    public static MassProperties read(Path file) {
        MassFile reader = new MassFile(file);
        while (reader.lines.peek().isPresent()) {
            reader.readLine(reader.lines.line("an item"));
        }
        return reader.total();
    }

    private void readLine(String line) {
        Matcher constant = CONSTANT.matcher(line);
        Matcher modifier = MODIFIER.matcher(line);
        if (constant.matches()) {
            readConstant(constant.group(1), constant.group(2));
        } else if (modifier.matches()) {
            double[] values = row(modifier.group(2), 1, "a number for each column");
            System.arraycopy(values, 0, modifier.group(1).equals("*") ? multipliers : addends, 0, values.length);
        } else if (AvlLines.leadingNumbers(line).length == 0 && items.isEmpty() && !line.matches("[-.\\d].*")) {
            lines.notice("passed over " + InputException.quote(line) + ", which stands above the items");
        } else {
            double[] item = Arrays.copyOf(row(line, 4, "an item's mass, x, y and z"), COLUMNS);
            Arrays.setAll(item, i -> multipliers[i] * item[i] + addends[i]);
            items.add(item);
        }
    }

    private double[] row(String text, int fewest, String expected) {
        int count = Math.min(COLUMNS, AvlLines.leadingNumbers(text).length);
        return Arrays.copyOf(lines.numbersIn(text, Math.max(fewest, count), expected), count);
    }

    private void readConstant(String typed, String text) {
        String name = CONSTANTS.stream()
                .filter(typed::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> lines.error(
                        "unknown name " + InputException.quote(typed) + "; " + Spelling.suggestion(typed, CONSTANTS)));
        double value = lines.numbersIn(text, 1, "the value of " + name)[0];
        if (value < 1e-12) {
            throw lines.error("found " + name + " = " + Numbers.brief(value) + ", expected a value above 0");
        }
        constants.put(name, value);
        String[] words = text.split("\\s+", 3);
        if (words.length > 1 && words[1].matches("\\p{L}{1,12}")) {
            names.put(name, words[1]);
        }
    }

    private MassProperties total() {
        double mass = items.stream().mapToDouble(item -> item[0]).sum();
        if (!(mass > 0)) {
            throw new InputException(
                    lines.file, "its items' masses sum to " + Numbers.brief(mass) + ", expected more than 0");
        }
        Vector3 centre = Vector3.ZERO;
        for (double[] item : items) {
            centre = centre.plus(item[0] / mass, new Vector3(item[1], item[2], item[3]));
        }
        Tensor inertia = Tensor.ZERO;
        for (double[] item : items) {
            Vector3 arm = new Vector3(item[1], item[2], item[3]).minus(centre);
            inertia = inertia.plus(1, new Tensor(item[4], item[5], item[6], -item[7], -item[8], -item[9]))
                    .plus(item[0] * arm.dot(arm), Tensor.IDENTITY)
                    .plus(-item[0], Tensor.outer(arm));
        }
        Stream.of("g", "rho")
                .filter(name -> !constants.containsKey(name))
                .forEach(name ->
                        lines.notice("has no " + name + ", so that is 1, as in AVL, unless it is given elsewhere"));
        double length = constants.getOrDefault("Lunit", 1.0);
        double unit = constants.getOrDefault("Munit", 1.0);
        return new MassProperties(
                mass * unit,
                centre,
                Tensor.ZERO.plus(unit * length * length, inertia),
                new MassProperties.Units(
                        length,
                        names.getOrDefault("Lunit", "m"),
                        names.getOrDefault("Munit", "kg"),
                        names.getOrDefault("Tunit", "s")),
                constants.getOrDefault("g", 1.0),
                constants.getOrDefault("rho", 1.0));
    }
}
