package lehr.report.internal.search;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.minimize.Minimum;
import lehr.minimize.internal.PointValues;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Markup;

/** The files of a user's own problem. */
public final class MinimumReport {
    /** The names of the files that {@link #files} makes, result.json aside. */
    public static final List<String> NAMES = List.of(RunFiles.REPORT);

    private static final int MOST_VALUES_PRINTED = 20;

    private MinimumReport() {}

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, Minimum result) {
        List<Minimum.Constraint> constraints = result.constraints();
        Map<String, Object> values = PointValues.byName(result.point());
        RunFiles files = new RunFiles(run)
                .key("cost", result.cost())
                .key("x", PointValues.flat(result.point()))
                .key("variables", PointValues.byKey(result.point()))
                .key("evaluations", result.evaluations())
                .key("stopReason", result.stopReason())
                .key("feasible", result.feasible())
                .key(
                        "constraints",
                        constraints.stream()
                                .map(one -> Json.object("name", one.name(), "margin", one.margin()))
                                .toList());
        result.failure().ifPresent(failure -> files.key("failure", failure));
        files.page.keyFigures(
                "Cost",
                Numbers.rounded(result.cost(), 10),
                "Evaluations",
                Long.toString(result.evaluations()),
                "Stopped by",
                result.stopReason());
        result.failure().ifPresent(failure -> files.page.warning("The run is unfinished: " + failure));
        result.warnings().forEach(files.page::warning);
        files.page
                .section("The best point")
                .narrowTable(
                        List.of("Variable", "Value"),
                        values.entrySet().stream()
                                .map(entry -> List.of(entry.getKey(), shown(entry.getValue())))
                                .toList())
                .figure(
                        "Best feasible cost",
                        history(result),
                        "A curve that still falls at the right asks for more evaluations.");
        if (!constraints.isEmpty()) {
            files.page
                    .section("Constraints")
                    .table(
                            List.of("Constraint", "Margin"),
                            constraints.stream()
                                    .map(one -> List.of(one.name(), Numbers.rounded(one.margin(), 3)))
                                    .toList(),
                            row -> constraints.get(row).holds() ? "" : "failed");
        }
        if (!result.localMinima().isEmpty()) {
            localMinima(files, result);
        }
        return files.finish();
    }

    private static void localMinima(RunFiles files, Minimum result) {
        files.key(
                "localMinima",
                result.localMinima().stream()
                        .map(one -> Json.object("cost", one.cost(), "x", PointValues.flat(one.point())))
                        .toList());
        files.page
                .section("Local minima", "Where branches stopped, lowest first. They are not refined.")
                .table(
                        List.of("Cost", "Point"),
                        result.localMinima().stream()
                                .map(one -> List.of(
                                        Numbers.brief(one.cost()),
                                        PointValues.flat(one.point()).stream()
                                                .map(MinimumReport::shown)
                                                .collect(Collectors.joining(", "))))
                                .toList());
    }

    private static String shown(Object value) {
        return value instanceof Double number ? Numbers.rounded(number, 8) : value.toString();
    }

    private static Markup history(Minimum result) {
        List<Minimum.Improvement> marks = result.history();
        int count = 2 * marks.size();
        double[] x = IntStream.range(0, count)
                .mapToDouble(i -> i + 1 == count
                        ? result.evaluations()
                        : marks.get((i + 1) / 2).evaluations())
                .toArray();
        double[] y = IntStream.range(0, count)
                .mapToDouble(i -> marks.get(i / 2).cost())
                .toArray();
        Chart chart = new Chart("Evaluations", "Cost").logX();
        return (count > 0 && y[count - 1] > 0 && y[0] > 100 * y[count - 1] ? chart.logY() : chart)
                .line("", x, y)
                .svg();
    }

    /** The lines for the console. */
    public static List<String> summary(Minimum result) {
        Map<String, Object> values = PointValues.byName(result.point());
        return List.of(
                "Cost " + Numbers.rounded(result.cost(), 10) + " after " + result.evaluations() + " evaluations",
                values.entrySet().stream()
                        .limit(MOST_VALUES_PRINTED)
                        .map(entry -> entry.getKey() + " = " + shown(entry.getValue()))
                        .collect(Collectors.joining(", ", "", values.size() > MOST_VALUES_PRINTED ? ", ..." : "")));
    }
}
