package lehr.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.anneal.constrained.Outcome;
import lehr.benchmarks.internal.user.UserResult;
import lehr.benchmarks.internal.user.Variables;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Markup;

/** The files of a user's own problem. */
public final class MinimumReport {
    /** The names of the files that {@link #files} makes, result.json aside. */
    public static final List<String> NAMES = List.of(RunFiles.REPORT);

    private MinimumReport() {}

    /** Why the best point may be no answer. */
    public static List<String> warnings(UserResult result) {
        List<String> warnings = new ArrayList<>();
        List<Double> values = result.best().outcome().constraints();
        if (!result.best().outcome().feasible()) {
            warnings.add(IntStream.range(0, values.size())
                    .filter(i -> values.get(i) > 0)
                    .mapToObj(i -> InputException.quote(result.constraints().get(i))
                            + (values.get(i) == UserResult.EQUAL_SIDES
                                    ? " with equal sides"
                                    : " by " + Numbers.brief(values.get(i))))
                    .collect(Collectors.joining(", ", "No feasible point was found. The nearest breaks ", ".")));
        }
        if (!result.unresolved().isEmpty()) {
            warnings.add("This may not be a minimum: the bounds of " + Variables.listed(result.unresolved())
                    + " are too wide for the search. Give tighter bounds, or a start of the right size.");
        }
        return warnings;
    }

    private static double margin(double constraint) {
        return constraint == UserResult.EQUAL_SIDES ? 0 : 0 - constraint;
    }

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, UserResult result) {
        Outcome outcome = result.best().outcome();
        Map<String, Object> values = Variables.byName(result.best().point());
        RunFiles files = new RunFiles(run)
                .key("cost", outcome.cost())
                .key("x", Variables.flat(result.best().point()))
                .key("variables", Variables.byKey(result.best().point()))
                .key("evaluations", result.evaluations())
                .key("stopReason", result.stopReason())
                .key("feasible", outcome.feasible())
                .key(
                        "constraints",
                        IntStream.range(0, outcome.constraints().size())
                                .mapToObj(i -> Json.object(
                                        "name",
                                        result.constraints().get(i),
                                        "margin",
                                        margin(outcome.constraints().get(i))))
                                .toList());
        result.failure().ifPresent(failure -> files.key("failure", failure));
        files.page.keyFigures(
                "Cost",
                Numbers.rounded(outcome.cost(), 10),
                "Evaluations",
                Long.toString(result.evaluations()),
                "Stopped by",
                result.stopReason());
        result.failure().ifPresent(failure -> files.page.warning("The run is unfinished: " + failure));
        warnings(result).forEach(files.page::warning);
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
        if (!outcome.constraints().isEmpty()) {
            files.page
                    .section("Constraints")
                    .table(
                            List.of("Constraint", "Margin"),
                            IntStream.range(0, outcome.constraints().size())
                                    .mapToObj(i -> List.of(
                                            result.constraints().get(i),
                                            Numbers.rounded(
                                                    margin(outcome.constraints().get(i)), 3)))
                                    .toList(),
                            row -> outcome.constraints().get(row) > 0 ? "failed" : "");
        }
        if (!result.localMinima().isEmpty()) {
            localMinima(files, result);
        }
        return files.finish();
    }

    private static void localMinima(RunFiles files, UserResult result) {
        files.key(
                "localMinima",
                result.localMinima().stream()
                        .map(one -> Json.object("cost", one.cost(), "x", Variables.flat(one.point())))
                        .toList());
        files.page
                .section("Local minima", "Where branches stopped, lowest first. They are not refined.")
                .table(
                        List.of("Cost", "Point"),
                        result.localMinima().stream()
                                .map(one -> List.of(
                                        Numbers.brief(one.cost()),
                                        Variables.flat(one.point()).stream()
                                                .map(MinimumReport::shown)
                                                .collect(Collectors.joining(", "))))
                                .toList());
    }

    /** A variable's value for people. */
    public static String shown(Object value) {
        return value instanceof Double number ? Numbers.rounded(number, 8) : value.toString();
    }

    private static Markup history(UserResult result) {
        List<UserResult.Mark> marks = result.history();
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
}
