package lehr.benchmarks.internal.papers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lehr.benchmarks.functions.Suite;
import lehr.benchmarks.functions.TestFunction;
import lehr.benchmarks.internal.study.Cell;
import lehr.benchmarks.internal.study.Study;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.NumberTable;
import lehr.minimize.internal.search.AlgorithmCatalogue;

/**
 * A paper's figures, and the study that gives ours.
 *
 * @param figures in the paper's order
 * @param study their cells, each once
 */
public record Paper(List<Figure> figures, Study study) {
    /** The suites that belong to a paper. */
    public static final List<Suite> ALL =
            List.of(Suite.DURAN2021, Suite.COUPLED, Suite.HSAT, Suite.LATTICE_AGENTS, Suite.COBWEB);

    /** The paper that the settings name: the whole of it, or the quick part with fewer runs. */
    public static Paper read(Settings root) {
        List<String> keys = ALL.stream().map(Suite::key).toList();
        Suite suite = ALL.get(keys.indexOf(root.get("paper").word(keys)));
        boolean full = root.get("full").or(false).flag();
        Setting budget = root.get("evaluations");
        long maxBudget = budget.isGiven() ? budget.whole(1, Long.MAX_VALUE) : Long.MAX_VALUE;
        Map<String, Cell> cells = new LinkedHashMap<>();
        List<Figure> figures = Resources.table(suite.key() + ".csv").rows().stream()
                .filter(row -> (full || row.labels().get(5).equals("quick")) && row.get(1) <= maxBudget)
                .map(row -> figure(suite, row, cells))
                .toList();
        if (figures.isEmpty()) {
            throw budget.error("every figure of this paper needs more than " + maxBudget + " evaluations a run");
        }
        int runs = switch (suite) {
            case COBWEB -> 30;
            case LATTICE_AGENTS -> 10;
            default -> full ? 100 : 10;
        };
        return new Paper(
                figures,
                new Study(List.copyOf(cells.values()), root.get("runs").or(runs).integer(1, Study.MOST_RUNS)));
    }

    /**
     * The labels are table, column, function, algorithm, statistic and size. The numbers are dimension, budget, figure
     * and deviation. An algorithm may have a variant after a slash, whose presets override its own.
     */
    private static Figure figure(Suite suite, NumberTable.Row row, Map<String, Cell> cells) {
        String table = row.labels().get(0);
        String name = row.labels().get(3);
        String algorithm = name.replaceFirst("/.*", "");
        TestFunction function = suite.function(row.labels().get(2)).orElseThrow();
        Map<String, Double> options = Presets.of(suite, function, algorithm);
        options.putAll(Presets.of(suite, function, name));
        boolean drawn = table.equals("Table VI") || table.equals("Table VII");

        Cell wanted = new Cell(
                name,
                seed -> AlgorithmCatalogue.named(
                        algorithm, drawn ? Presets.withDrawnTemperature(options, seed) : options),
                function,
                (int) row.get(0),
                (long) row.get(1),
                false);
        return new Figure(
                table,
                row.labels().get(1),
                cells.computeIfAbsent(wanted.problem() + name, key -> wanted),
                Figure.Statistic.valueOf(row.labels().get(4).toUpperCase(Locale.ROOT)),
                row.get(2),
                row.get(3));
    }
}
