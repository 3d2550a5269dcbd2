package lehr.aircraft.format.internal.airfoil;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lehr.files.InputException;
import lehr.files.internal.Notices;
import lehr.files.internal.NumberTable;

/** Finds an airfoil's points in the columns of a table. */
final class OutlineColumns {
    private static final Pattern NOT_SIDES = Pattern.compile("(?i)camber|thick|mean|\\by_?[ct]\\b");

    private static final Pattern Y_FIRST = Pattern.compile("(?i)\\W*+[yz]\\b.*\\bx\\b");

    private OutlineColumns() {}

    /**
     * From x and y, from x with both sides' y, or from x and y of each side. Row numbers and a constant z are dropped.
     */
    static List<double[]> points(NumberTable table, String heading) {
        Path file = table.file();
        int width = table.width();
        List<double[]> columns = new ArrayList<>(IntStream.range(0, width)
                .mapToObj(column -> table.rows().stream()
                        .mapToDouble(row -> row.get(column))
                        .toArray())
                .toList());
        if (width > 2 && isRowNumber(columns.get(0))) {
            columns.remove(0);
        }
        if (columns.size() > 2) {
            columns.removeIf(column -> extent(column) == 0);
        }
        if (columns.size() == 2) {
            if (width > 2) {
                Notices.add(file, "passed over the columns that are constant or number the rows");
            }
            boolean swapped = Y_FIRST.matcher(heading).lookingAt() && extent(columns.get(1)) > extent(columns.get(0));
            return pairs(columns.get(swapped ? 1 : 0), columns.get(swapped ? 0 : 1));
        }
        if (!isSides(columns) || NOT_SIDES.matcher(heading).find()) {
            throw new InputException(
                    file,
                    "found " + columns.size() + (columns.size() == 1 ? " column" : " columns")
                            + ", expected x and y, or x with the upper and the lower y," + " or x and y of each side");
        }
        boolean sharedX = columns.size() == 3;
        Notices.add(
                file,
                sharedX ? "read the columns as x and the y of each side" : "read the columns as x and y of each side");
        List<double[]> points = new ArrayList<>(pairs(columns.get(0), columns.get(1)));
        points.addAll(pairs(columns.get(sharedX ? 0 : 2), columns.get(columns.size() - 1)));
        return points;
    }

    /** Each x column is monotonic, and spans over twice the range of the y column beside it. */
    private static boolean isSides(List<double[]> columns) {
        int count = columns.size();
        if (count != 3 && count != 4) {
            return false;
        }
        double[] secondX = columns.get(count == 3 ? 0 : 2);
        double[] firstY = columns.get(1);
        double[] secondY = columns.get(count - 1);
        return isMonotonic(columns.get(0))
                && isMonotonic(secondX)
                && extent(firstY) < extent(columns.get(0)) / 2
                && extent(secondY) < extent(secondX) / 2;
    }

    private static List<double[]> pairs(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> new double[] {x[i], y[i]})
                .toList();
    }

    private static boolean isRowNumber(double[] column) {
        return (column[0] == 0 || column[0] == 1)
                && IntStream.range(0, column.length).allMatch(i -> column[i] == column[0] + i);
    }

    private static boolean isMonotonic(double[] column) {
        double way = Math.signum(column[column.length - 1] - column[0]);
        double slack = 0.002 * extent(column);
        return way != 0 && IntStream.range(1, column.length).allMatch(i -> way * (column[i] - column[i - 1]) > -slack);
    }

    private static double extent(double[] column) {
        return Arrays.stream(column).max().orElse(0)
                - Arrays.stream(column).min().orElse(0);
    }
}
