package lehr.aircraft.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.aircraft.internal.airfoil.Polar;
import lehr.aircraft.internal.airfoil.Shape;
import lehr.files.InputException;
import lehr.files.InputFiles;
import lehr.files.Numbers;
import lehr.files.internal.NumberTable;

/** Reads and writes airfoil coordinates, and reads polars. */
public final class AirfoilFiles {
    private static final int LIMIT_MEGABYTES = 1;
    private static final Pattern REYNOLDS = Pattern.compile("(?i)\\bRe\\s*=\\s*([\\d.,]+)\\s*e\\s*(\\d+)");
    private static final Pattern VARYING = Pattern.compile("(?i)Reynolds number\\s*~");

    private AirfoilFiles() {}

    /** Coordinates in Selig's order, or in Lednicer's: two counts, then each side from the nose. */
    public static Shape shape(Path file) {
        NumberTable table = NumberTable.parse(file, withoutName(InputFiles.text(file, LIMIT_MEGABYTES)))
                .requireComplete();
        if (table.width() != 2) {
            throw new InputException(file, "found " + table.width() + " columns, expected x and y");
        }
        List<double[]> points = new ArrayList<>(table.rows().stream()
                .map(row -> new double[] {row.get(0), row.get(1)})
                .toList());
        double upper = points.get(0)[0];
        double lower = points.get(0)[1];
        if (upper >= 2 && lower >= 2 && upper == Math.rint(upper) && lower == Math.rint(lower)) {
            points.remove(0);
            if (upper + lower != points.size()) {
                throw new InputException(
                        file,
                        "its counts promise " + Numbers.brief(upper + lower) + " points, but it has " + points.size());
            }
            Collections.reverse(points.subList(0, (int) upper));
        }
        try {
            return Shape.fromOutline(points);
        } catch (IllegalArgumentException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    /** Blanks the first line unless it is a point. A name such as "2412" would pass for data. */
    private static String withoutName(String text) {
        String first = text.lines().filter(line -> !line.isBlank()).findFirst().orElseThrow();
        boolean point = first.strip().matches("[-+.\\d][-+.,\\deEdD]*[\\s,;]+[-+.\\d][-+.,\\deEdD]*");
        return point ? text : text.replaceFirst(Pattern.quote(first), "");
    }

    /** Coordinates as AVL and XFOIL read them rightly: Selig's order, under a name that cannot pass for a number. */
    public static String text(String name, Shape shape) {
        return "Airfoil " + name.replaceAll("\\p{Cc}", " ") + "\n"
                + shape.outline().stream()
                        .map(point -> String.format(Locale.ROOT, "%.6f %.6f\n", point[0], point[1]))
                        .collect(Collectors.joining());
    }

    /** A polar at a fixed Reynolds number, as XFOIL or XFLR5 saves it. */
    public static Polar polar(Path file) {
        String text = InputFiles.text(file, LIMIT_MEGABYTES);
        Matcher reynolds = REYNOLDS.matcher(text);
        double number = reynolds.find() ? Numbers.parse(reynolds.group(1) + "e" + reynolds.group(2)) : Double.NaN;
        if (!(number > 0) || VARYING.matcher(text).find()) {
            throw new InputException(
                    file,
                    "expected a viscous polar at a fixed Reynolds number, with a line such as \"Re = 0.200 e 6\"");
        }
        List<String> lines = text.lines().toList();
        int heading = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).matches("(?i)\\W*alpha\\W.*"))
                .findFirst()
                .orElseThrow(() -> new InputException(file, "found no heading row that starts with alpha"));
        // XFLR5's later headings have spaces in them, so the columns are counted here and not by the table.
        List<String> names = List.of(lines.get(heading)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^\\W+", "")
                .split("[\\s,;\"]+"));
        int[] columns = Stream.of("cl", "cd", "cm").mapToInt(names::indexOf).toArray();
        String rows = IntStream.range(0, lines.size())
                .mapToObj(i -> i <= heading || lines.get(i).matches("[-\\s]*") ? "\n" : lines.get(i) + "\n")
                .collect(Collectors.joining());
        NumberTable table = NumberTable.parse(file, rows).requireComplete();
        int width = table.width();
        if (Arrays.stream(columns).anyMatch(column -> column < 0 || column >= width)) {
            throw new InputException(file, heading + 1, "expected columns alpha, CL, CD and CM");
        }
        try {
            return new Polar(
                    number,
                    table.rows().stream()
                            .map(row -> new Polar.Sample(
                                    row.get(0), row.get(columns[0]), row.get(columns[1]), row.get(columns[2])))
                            .toList());
        } catch (IllegalArgumentException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }
}
