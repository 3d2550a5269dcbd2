package lehr.benchmarks.internal.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** The measure of the BBOB suite: the share of 51 targets, from 1e2 down to 1e-8 above the minimum, that runs reach. */
public final class TargetShares {
    /** The usual budgets, in evaluations for each variable. */
    public static final List<Long> BUDGETS = List.of(100L, 1000L, 10_000L);

    /** The dimension of the peers' figures. */
    public static final int PEERS_DIMENSION = 10;

    /** Other programs' shares at the usual budgets. docs/benchmarks.md says how they were measured. */
    public static final List<Peer> PEERS = List.of(
            new Peer("pycma IPOP", List.of(0.20, 0.61, 0.77)),
            new Peer("SciPy dual_annealing", List.of(0.27, 0.39, 0.51)));

    private static final int TARGETS = 51;
    private static final int TARGETS_PER_DECADE = 5;

    /** Another program, and its share at each budget. */
    public record Peer(String name, List<Double> shares) {}

    /** The cells of one algorithm, dimension and budget. */
    public record Group(String algorithm, int dimension, long budget, List<CellResult> cells) {
        public double share() {
            return cells.stream().mapToDouble(TargetShares::of).average().orElseThrow();
        }

        /** The standard error of that share over the instances; NaN with one. */
        public double standardError() {
            int runs = cells.stream().mapToInt(cell -> cell.runs().size()).min().orElseThrow();
            double[] byInstance = IntStream.range(0, runs)
                    .mapToDouble(i -> cells.stream()
                            .mapToDouble(cell -> of(cell.runs().get(i).cost()))
                            .average()
                            .orElseThrow())
                    .toArray();
            return runs < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(byInstance) / runs);
        }

        /** The time for one evaluation, the function's own included. */
        public double microseconds() {
            List<CellResult.Run> runs =
                    cells.stream().flatMap(cell -> cell.runs().stream()).toList();
            return 1e6
                    * runs.stream().mapToDouble(CellResult.Run::seconds).sum()
                    / runs.stream().mapToLong(CellResult.Run::evaluations).sum();
        }
    }

    private TargetShares() {}

    /** Those that one error reaches. */
    public static double of(double error) {
        // Dividing by a power of ten gives the last target as exactly 1e-8.
        return IntStream.range(0, TARGETS)
                        .filter(i -> error <= 100 / Math.pow(10, (double) i / TARGETS_PER_DECADE))
                        .count()
                / (double) TARGETS;
    }

    /** The mean over a cell's runs. */
    public static double of(CellResult cell) {
        return Arrays.stream(cell.costs()).map(TargetShares::of).average().orElseThrow();
    }

    /** By dimension, algorithm and budget. */
    public static List<Group> groups(List<CellResult> cells) {
        return cells.stream()
                .collect(Collectors.groupingBy(cell -> List.of(
                        cell.cell().algorithm(),
                        cell.cell().dimension(),
                        cell.cell().budget())))
                .values()
                .stream()
                .map(same -> new Group(
                        same.get(0).cell().algorithm(),
                        same.get(0).cell().dimension(),
                        same.get(0).cell().budget(),
                        same))
                .sorted(Comparator.comparingInt(Group::dimension)
                        .thenComparing(Group::algorithm)
                        .thenComparingLong(Group::budget))
                .toList();
    }
}
