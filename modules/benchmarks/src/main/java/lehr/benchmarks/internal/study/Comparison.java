package lehr.benchmarks.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.benchmarks.functions.Suite;
import org.hipparchus.stat.inference.MannWhitneyUTest;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * How algorithms compare over a study's problems.
 *
 * @param byProblem the cells of each problem
 * @param standings each algorithm's record, the best mean rank first
 * @param tests every pair on every problem
 */
public record Comparison(Map<String, List<CellResult>> byProblem, List<Standing> standings, List<PairTest> tests) {
    /** The significance level: the family-wise error rate of the whole study. */
    public static final double LEVEL = 0.05;

    /**
     * One algorithm over all problems.
     *
     * @param algorithm its name
     * @param meanRank by median error, 1 being the best; ties share their ranks
     * @param solved problems whose median error is at most 1e-8
     * @param problems those that it ran
     * @param wins tests in which it is significantly better
     * @param losses those in which it is significantly worse
     */
    public record Standing(String algorithm, double meanRank, long solved, long problems, long wins, long losses) {}

    /**
     * A two-sided Wilcoxon rank-sum (Mann-Whitney U) test of final errors.
     *
     * @param problem on which
     * @param better the algorithm with the lower ranks
     * @param worse the other
     * @param p its own p-value
     * @param adjusted that value after Holm's correction for all tests of the study
     */
    public record PairTest(String problem, String better, String worse, double p, double adjusted) {

        /** Whether the difference is significant after the correction. */
        public boolean significant() {
            return adjusted < LEVEL;
        }
    }

    /** Compares a study's cells. */
    public static Comparison of(List<CellResult> cells) {
        Map<String, List<CellResult>> byProblem = cells.stream()
                .collect(Collectors.groupingBy(cell -> cell.cell().problem(), LinkedHashMap::new, Collectors.toList()));
        List<PairTest> raw = new ArrayList<>();
        Map<String, List<Double>> ranks = new LinkedHashMap<>();
        byProblem.forEach((problem, results) -> {
            double[] problemRanks = new NaturalRanking()
                    .rank(results.stream().mapToDouble(CellResult::medianError).toArray());
            for (int i = 0; i < results.size(); i++) {
                ranks.computeIfAbsent(results.get(i).cell().algorithm(), name -> new ArrayList<>())
                        .add(problemRanks[i]);
                for (int j = 0; j < i; j++) {
                    raw.add(test(problem, results.get(j), results.get(i)));
                }
            }
        });
        double[] adjusted = holm(raw.stream().mapToDouble(PairTest::p).toArray());
        List<PairTest> tests = IntStream.range(0, raw.size())
                .mapToObj(i -> new PairTest(
                        raw.get(i).problem(),
                        raw.get(i).better(),
                        raw.get(i).worse(),
                        raw.get(i).p(),
                        adjusted[i]))
                .toList();
        return new Comparison(
                byProblem,
                ranks.entrySet().stream()
                        .map(entry -> standing(entry.getKey(), entry.getValue(), cells, tests))
                        .sorted(Comparator.comparingDouble(Standing::meanRank))
                        .toList(),
                tests);
    }

    private static Standing standing(String name, List<Double> ranks, List<CellResult> cells, List<PairTest> tests) {
        return new Standing(
                name,
                ranks.stream().mapToDouble(Double::doubleValue).average().orElseThrow(),
                cells.stream()
                        .filter(cell -> cell.cell().algorithm().equals(name) && cell.medianError() <= Suite.SOLVED)
                        .count(),
                ranks.size(),
                tests.stream()
                        .filter(test -> test.significant() && test.better().equals(name))
                        .count(),
                tests.stream()
                        .filter(test -> test.significant() && test.worse().equals(name))
                        .count());
    }

    private static PairTest test(String problem, CellResult a, CellResult b) {
        double[] first = a.errors();
        double[] both = DoubleStream.concat(Arrays.stream(first), Arrays.stream(b.errors()))
                .toArray();
        boolean firstLower = Arrays.stream(new NaturalRanking().rank(both), 0, first.length)
                        .average()
                        .orElseThrow()
                <= (both.length + 1) / 2.0;
        double p = rankSum(first, b.errors());
        return new PairTest(
                problem,
                (firstLower ? a : b).cell().algorithm(),
                (firstLower ? b : a).cell().algorithm(),
                p,
                p);
    }

    /** By the normal approximation, corrected for ties and continuity. */
    static double rankSum(double[] a, double[] b) {
        boolean allEqual =
                DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).allMatch(value -> value == a[0]);
        return allEqual ? 1 : Math.min(1, new MannWhitneyUTest().mannWhitneyUTest(a, b, false));
    }

    /** The Holm-Bonferroni step-down adjustment (Holm, Scand. J. Statist. 6, 1979), which Hipparchus lacks. */
    static double[] holm(double[] p) {
        int[] order = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .mapToInt(i -> i)
                .toArray();
        double[] adjusted = new double[p.length];
        double running = 0;
        for (int k = 0; k < order.length; k++) {
            running = Math.max(running, Math.min(1, (p.length - k) * p[order[k]]));
            adjusted[order[k]] = running;
        }
        return adjusted;
    }
}
