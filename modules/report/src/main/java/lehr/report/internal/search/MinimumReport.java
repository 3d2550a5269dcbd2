package lehr.report.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.minimize.Minimum;
import lehr.minimize.internal.PointValues;
import lehr.minimize.internal.history.HistoryFile;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Markup;

/** The files of a user's own problem. */
public final class MinimumReport {
    public static final String HISTORY = HistoryFile.NAME;
    public static final String FRONT = ParetoSection.FILE;

    private static final int MOST_VALUES_PRINTED = 20;

    private MinimumReport() {}

    /** The names of a run's files, result.json aside. */
    public static List<String> names(boolean withHistory) {
        return withHistory
                ? List.of(RunFiles.REPORT, ParetoSection.FILE, HISTORY)
                : List.of(RunFiles.REPORT, ParetoSection.FILE);
    }

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, Minimum result) {
        List<Minimum.Constraint> constraints = result.constraints();
        Map<String, Object> values = PointValues.byName(result.point());
        RunFiles files = new RunFiles(run)
                .key("cost", result.cost())
                .key("x", PointValues.flat(result.point()))
                .key("variables", PointValues.byKey(result.point()))
                .key("evaluations", result.evaluations())
                .key("failures", result.failures())
                .key("stopReason", result.stopReason())
                .key("feasible", result.feasible())
                .key(
                        "constraints",
                        constraints.stream()
                                .map(one -> Json.object("name", one.name(), "margin", one.margin()))
                                .toList());
        result.failure().ifPresent(failure -> files.key("failure", failure));
        result.measurement()
                .ifPresent(measured ->
                        files.key("standardError", measured.standardError()).key("measurements", measured.count()));
        List<String> figures = new ArrayList<>(
                result.objectives().isEmpty()
                        ? List.of("Cost", cost(result))
                        : List.of(
                                "Points on the front",
                                Integer.toString(result.front().size())));
        figures.addAll(List.of("Evaluations", Long.toString(result.evaluations()), "Stopped by", result.stopReason()));
        figures.addAll(result.failures() > 0 ? List.of("Failed points", Long.toString(result.failures())) : List.of());
        files.page.keyFigures(figures.toArray(String[]::new));
        result.failure().ifPresent(failure -> files.page.warning("The run is unfinished: " + failure));
        files.warn(result.warnings());
        if (!result.objectives().isEmpty()) {
            ParetoSection.add(files, result);
        }
        files.page
                .section(
                        result.objectives().isEmpty()
                                ? "The best point"
                                : "A compromise: the point nearest to the ideal")
                .narrowTable(
                        List.of("Variable", "Value"),
                        values.entrySet().stream()
                                .map(entry -> List.of(entry.getKey(), shown(entry.getValue())))
                                .toList());
        if (result.objectives().isEmpty()) {
            files.page.figure(
                    result.measurement().isPresent() ? "Lowest single value" : "Best feasible cost",
                    history(result),
                    result.measurement()
                            .map(measured -> "The lowest values are partly luck. The cost above is the mean of "
                                    + measured.count() + " fresh evaluations, with its standard error.")
                            .orElse("A curve that still falls at the right asks for more evaluations."));
        }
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

    private static String cost(Minimum result) {
        return result.measurement()
                .filter(measured -> measured.standardError() > 0)
                .map(measured -> Uncertainty.of(result.cost(), measured.standardError()))
                .orElse(Numbers.rounded(result.cost(), 10));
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
                (result.objectives().isEmpty()
                                ? "Cost " + cost(result)
                                : result.front().size() + " points on the Pareto front")
                        + " after " + result.evaluations() + " evaluations"
                        + (result.objectives().isEmpty() ? "" : "; a compromise is"),
                values.entrySet().stream()
                        .limit(MOST_VALUES_PRINTED)
                        .map(entry -> entry.getKey() + " = " + shown(entry.getValue()))
                        .collect(Collectors.joining(", ", "", values.size() > MOST_VALUES_PRINTED ? ", ..." : "")));
    }
}
