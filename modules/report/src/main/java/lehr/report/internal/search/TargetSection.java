package lehr.report.internal.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.benchmarks.internal.study.CellResult;
import lehr.benchmarks.internal.study.TargetShares;
import lehr.files.Numbers;
import lehr.files.internal.Json;
import lehr.report.internal.RunFiles;
import lehr.report.internal.drawing.Chart;
import lehr.report.internal.drawing.Markup;

/** The share of the BBOB targets against the budget, beside other programs' figures. */
public final class TargetSection {
    private static final int FUNCTIONS = 24;

    private TargetSection() {}

    /** A row for each dimension and algorithm, and a column for each budget, below a header. */
    public static List<List<String>> table(List<CellResult> cells) {
        List<TargetShares.Group> groups = TargetShares.groups(cells);
        List<Double> budgets = groups.stream()
                .map(TargetSection::perVariable)
                .distinct()
                .sorted()
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("n", "Algorithm"), budgets.stream().map(budget -> Numbers.brief(budget) + " n"))
                .toList());
        for (List<TargetShares.Group> curve : curves(groups)) {
            rows.add(row(
                    curve.get(0).dimension(),
                    curve.get(0).algorithm(),
                    budgets,
                    budget -> curve.stream()
                            .filter(group -> perVariable(group) == budget)
                            .map(group -> decimals(group.share(), 3)
                                    + (Double.isNaN(group.standardError())
                                            ? ""
                                            : " +/- " + decimals(group.standardError(), 3)))
                            .findFirst()));
        }
        for (TargetShares.Peer peer : peers(groups, TargetShares.PEERS_DIMENSION)) {
            rows.add(row(
                    TargetShares.PEERS_DIMENSION,
                    peer.name() + " (stored)",
                    budgets,
                    budget -> IntStream.range(0, TargetShares.BUDGETS.size())
                            .filter(i -> TargetShares.BUDGETS.get(i).doubleValue() == budget)
                            .mapToObj(i -> decimals(peer.shares().get(i), 2))
                            .findFirst()));
        }
        return rows;
    }

    private static List<String> row(
            int dimension, String name, List<Double> budgets, DoubleFunction<Optional<String>> cell) {
        return Stream.concat(
                        Stream.of(Integer.toString(dimension), name),
                        budgets.stream().map(budget -> cell.apply(budget).orElse("")))
                .toList();
    }

    static void add(RunFiles files, List<CellResult> cells) {
        List<TargetShares.Group> groups = TargetShares.groups(cells);
        files.key(
                "targets",
                groups.stream()
                        .map(group -> Json.object(
                                "algorithm",
                                group.algorithm(),
                                "dimension",
                                group.dimension(),
                                "budget",
                                group.budget(),
                                "functions",
                                group.cells().size(),
                                "share",
                                group.share(),
                                "microsecondsPerEvaluation",
                                group.microseconds()))
                        .toList());
        List<List<String>> rows = table(cells);
        files.page
                .section(
                        "Share of the targets reached",
                        "Each function has 51 targets, from 100 down to 1e-8 above "
                                + "its minimum. Each budget has runs of its own, and a run's"
                                + " seed is its instance. The errors are standard errors over the instances."
                                + (peers(groups, TargetShares.PEERS_DIMENSION).isEmpty()
                                        ? ""
                                        : " The stored figures are not from these runs or instances."))
                .table(rows.get(0), rows.subList(1, rows.size()));
        groups.stream()
                .map(TargetShares.Group::dimension)
                .distinct()
                .forEach(dimension -> files.page.halfFigure("n = " + dimension, chart(groups, dimension), ""));
        files.page
                .section("By function", "The percentage of the targets that the runs reach.")
                .table(
                        Stream.concat(Stream.of("Function"), groups.stream().map(group -> heading(group, groups)))
                                .toList(),
                        cells.stream()
                                .map(cell -> cell.cell().function().name())
                                .distinct()
                                .map(name -> Stream.concat(
                                                Stream.of(name),
                                                groups.stream()
                                                        .map(group -> group.cells().stream()
                                                                .filter(cell -> cell.cell()
                                                                        .function()
                                                                        .name()
                                                                        .equals(name))
                                                                .map(cell -> decimals(100 * TargetShares.of(cell), 0))
                                                                .findFirst()
                                                                .orElse("")))
                                        .toList())
                                .toList());
    }

    private static String heading(TargetShares.Group group, List<TargetShares.Group> all) {
        boolean several = all.stream().anyMatch(other -> !other.algorithm().equals(group.algorithm()));
        return (several ? group.algorithm() + ", " : "") + "n=" + group.dimension() + ", "
                + Numbers.brief(perVariable(group)) + "n";
    }

    private static Markup chart(List<TargetShares.Group> groups, int dimension) {
        Chart chart = new Chart("Evaluations for each variable", "Share of targets")
                .logX()
                .fromZero();
        curves(groups).stream()
                .filter(curve -> curve.get(0).dimension() == dimension)
                .forEach(curve -> chart.line(
                        curve.get(0).algorithm(),
                        curve.stream().mapToDouble(TargetSection::perVariable).toArray(),
                        curve.stream().mapToDouble(TargetShares.Group::share).toArray()));
        peers(groups, dimension)
                .forEach(peer -> chart.line(
                        peer.name(),
                        TargetShares.BUDGETS.stream()
                                .mapToDouble(budget -> budget)
                                .toArray(),
                        peer.shares().stream().mapToDouble(share -> share).toArray()));
        return chart.svg();
    }

    /** They compare only with the whole suite, in their own dimension. */
    private static List<TargetShares.Peer> peers(List<TargetShares.Group> groups, int dimension) {
        return dimension == TargetShares.PEERS_DIMENSION
                        && groups.stream()
                                .anyMatch(group -> group.dimension() == dimension
                                        && group.cells().size() == FUNCTIONS)
                ? TargetShares.PEERS
                : List.of();
    }

    private static Collection<List<TargetShares.Group>> curves(List<TargetShares.Group> groups) {
        return groups.stream()
                .collect(Collectors.groupingBy(
                        group -> List.of(group.dimension(), group.algorithm()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private static double perVariable(TargetShares.Group group) {
        return (double) group.budget() / group.dimension();
    }

    private static String decimals(double value, int count) {
        return String.format(Locale.ROOT, "%." + count + "f", value);
    }
}
