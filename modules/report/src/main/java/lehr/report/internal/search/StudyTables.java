package lehr.report.internal.search;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.benchmarks.internal.papers.Figure;
import lehr.benchmarks.internal.study.CellResult;
import lehr.benchmarks.internal.study.Comparison;
import lehr.files.Numbers;
import lehr.files.Spelling;

/** A study's tables as rows of text, the header first, for the page and for the console. */
public final class StudyTables {
    private StudyTables() {}

    /** One row for each algorithm on each problem. */
    public static List<List<String>> cells(List<CellResult> cells) {
        return headed(
                List.of(
                        "Function",
                        "n",
                        "Budget",
                        "Algorithm",
                        "Best",
                        "Mean",
                        "Deviation",
                        "Median error",
                        "Solved",
                        "Evaluations/s"),
                cells.stream()
                        .map(cell -> List.of(
                                cell.cell().function().name(),
                                Integer.toString(cell.cell().dimension()),
                                Long.toString(cell.cell().budget()),
                                cell.cell().algorithm(),
                                Numbers.rounded(cell.costs()[0], 4),
                                Numbers.rounded(cell.mean(), 4),
                                Numbers.rounded(cell.deviation(), 2),
                                Numbers.rounded(cell.medianError(), 3),
                                cell.solved() + " of " + cell.runs().size(),
                                Numbers.rounded(cell.rate(), 2))));
    }

    /** One row for each algorithm. */
    public static List<List<String>> standings(Comparison comparison) {
        return headed(
                List.of("Algorithm", "Mean rank", "Problems solved", "Wins", "Losses"),
                comparison.standings().stream()
                        .map(one -> List.of(
                                one.algorithm(),
                                Numbers.rounded(one.meanRank(), 3),
                                one.solved() + " of " + one.problems(),
                                Long.toString(one.wins()),
                                Long.toString(one.losses()))));
    }

    /** One row for each of a paper's figures. */
    public static List<List<String>> figures(List<Figure> figures, List<CellResult> cells) {
        return headed(
                List.of(
                        "table",
                        "column",
                        "function",
                        "dimension",
                        "evaluations",
                        "statistic",
                        "published",
                        "ours",
                        "verdict"),
                figures.stream().map(figure -> {
                    CellResult result = resultOf(figure, cells);
                    boolean published = !Double.isNaN(figure.published());
                    return List.of(
                            figure.table(),
                            figure.column(),
                            figure.cell().function().name(),
                            Integer.toString(figure.cell().dimension()),
                            Long.toString(figure.cell().budget()),
                            Spelling.normal(figure.statistic().name()),
                            published ? Numbers.brief(figure.published()) : "",
                            Numbers.rounded(figure.ours(result), 3),
                            published ? Spelling.normal(figure.verdict(result).name()) : "");
                }));
    }

    /** How many of the figures reproduce, in a sentence. */
    public static String tally(List<Figure> figures, List<CellResult> cells) {
        ToLongFunction<Figure.Verdict> count = verdict -> figures.stream()
                .filter(figure -> figure.verdict(resultOf(figure, cells)) == verdict)
                .count();
        if (count.applyAsLong(Figure.Verdict.UNPUBLISHED) == figures.size()) {
            return "The paper has only plots, so only its ranking can be checked: it has HSAT first on every function.";
        }
        return "Of " + figures.size() + " figures " + count.applyAsLong(Figure.Verdict.REPRODUCED)
                + " reproduce; ours is better in " + count.applyAsLong(Figure.Verdict.BETTER) + " and worse in "
                + count.applyAsLong(Figure.Verdict.WORSE) + ". docs/benchmarks.md gives the test.";
    }

    /** Rows as lines of aligned columns. */
    public static List<String> aligned(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow())
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    static CellResult resultOf(Figure figure, List<CellResult> cells) {
        return cells.stream()
                .filter(cell -> cell.cell().equals(figure.cell()))
                .findFirst()
                .orElseThrow();
    }

    private static List<List<String>> headed(List<String> header, Stream<List<String>> rows) {
        return Stream.concat(Stream.of(header), rows).toList();
    }
}
