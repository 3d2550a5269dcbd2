package lehr.report.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.files.Numbers;
import lehr.files.internal.Csv;
import lehr.files.internal.Json;
import lehr.minimize.Minimum;
import lehr.minimize.internal.PointValues;
import lehr.minimize.internal.history.HistoryFormat;
import lehr.report.internal.RunFiles;
import lehr.report.internal.drawing.Chart;

/** A Pareto front in the report, in result.json and in pareto.csv. */
final class ParetoSection {
    static final String FILE = "pareto.csv";

    private static final int MOST_LISTED = 15;
    private static final int LONGEST_LABEL = 40;

    private ParetoSection() {}

    static void add(RunFiles files, Minimum result) {
        List<Minimum.ParetoPoint> front = result.front();
        List<String> names = result.objectives();
        HistoryFormat columns = HistoryFormat.of(result.point().space(), names.size(), 0, 0);
        List<String> header = Stream.concat(columns.variableHeadings().stream(), columns.outputs().stream())
                .toList();
        List<List<Object>> rows = front.stream()
                .map(one -> Stream.<Object>concat(PointValues.cells(one.point()).stream(), one.costs().stream())
                        .toList())
                .toList();
        files.text(FILE, Csv.of(header, rows));
        files.key("objectives", names)
                .key(
                        "front",
                        front.stream()
                                .map(one -> Json.object("costs", one.costs(), "x", PointValues.flat(one.point())))
                                .toList());
        List<Minimum.ParetoPoint> chosen = front.stream()
                .filter(one ->
                        Arrays.equals(one.point().toArray(), result.point().toArray()))
                .limit(1)
                .toList();
        chosen.forEach(one -> files.key("costs", one.costs()));
        files.page.section(
                "The Pareto front",
                "Among these points, a gain in one objective is a loss in another.  " + FILE + " has them all.");
        for (int j = 1; j < names.size(); j++) {
            for (int i = 0; i < j; i++) {
                Chart chart = new Chart(label(names, i), label(names, j))
                        .dots("Front", costs(front, i), costs(front, j))
                        .dots("Compromise", costs(chosen, i), costs(chosen, j));
                files.page.figure("Objectives " + (i + 1) + " and " + (j + 1), chart.svg(), "");
            }
        }
        int listed = Math.min(MOST_LISTED, front.size());
        files.page.table(
                Stream.concat(
                                IntStream.range(0, names.size()).mapToObj(i -> label(names, i)),
                                Stream.of(String.join(", ", columns.variableHeadings())))
                        .toList(),
                IntStream.range(0, listed)
                        .mapToObj(k -> front.get(k * (front.size() - 1) / Math.max(1, listed - 1)))
                        .map(one -> Stream.concat(
                                        one.costs().stream().map(Numbers::brief),
                                        Stream.of(PointValues.flat(one.point()).stream()
                                                .map(value -> value instanceof Double number
                                                        ? Numbers.rounded(number, 5)
                                                        : value.toString())
                                                .collect(Collectors.joining(", "))))
                                .toList())
                        .toList());
    }

    private static String label(List<String> names, int i) {
        return names.get(i).length() <= LONGEST_LABEL ? names.get(i) : "Objective " + (i + 1);
    }

    private static double[] costs(List<Minimum.ParetoPoint> points, int objective) {
        return points.stream().mapToDouble(one -> one.costs().get(objective)).toArray();
    }
}
