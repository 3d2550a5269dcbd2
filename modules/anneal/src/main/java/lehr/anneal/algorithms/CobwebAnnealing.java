package lehr.anneal.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Algorithm;
import lehr.anneal.Search;
import lehr.anneal.Solution;
import lehr.anneal.checkpoint.State;

/**
 * Simulated annealing with cobweb spreading (Imani, Ghoreishi and Shariat-Panahi). Each branch moves to the best of its
 * children, and any other child that beats the best so far starts a branch. When all have stopped, it restarts from the
 * lowest of their end points. The cooling schedule is logarithmic.
 */
final class CobwebAnnealing implements Search.Steps {
    private static final int MAX_MINIMA = 50;
    /** End points this near in every coordinate, as a share of its range, count as one local minimum. */
    private static final double NICHE_RADIUS = 0.08;

    private record Settings(int branches, int children, double exponent) {}

    /** A branch's current point and cost, and the lowest cost on its path. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never changed or compared.
    private record Branch(double[] x, double cost, double lowest) {}

    private final Search search;
    private final int branches;
    private final int children;
    private final double exponent;
    private final double initialTemperature;
    private List<Branch> stopped = new ArrayList<>();
    private List<Branch> minima = new ArrayList<>();
    private List<Branch> active;

    private CobwebAnnealing(Search search, Settings settings) {
        this.search = search;
        int dimension = search.coordinates().count();
        // The paper takes the dimension for both. In 30 dimensions that spends its whole budget in five moves.
        boolean small = dimension <= 6;
        branches = settings.branches() > 0 ? settings.branches() : small ? Math.max(2, dimension) : 1;
        children = settings.children() > 0 ? settings.children() : small ? Math.max(2, dimension) : 2;
        exponent = settings.exponent();
        double[][] points = search.population(Math.max(branches, dimension));
        double[] costs = search.evaluateAll(points);
        initialTemperature = NonUniformAnnealing.initialTemperature(costs);
        active = lowest(
                IntStream.range(0, points.length).mapToObj(i -> new Branch(points[i], costs[i], costs[i])), branches);
    }

    static Algorithm algorithm(Options options) {
        Settings settings = new Settings(
                options.whole("branches", 0, 0, 1000),
                options.whole("children", 0, 0, 1000),
                options.number("exponent", 2, 0, 100));
        return Search.by(search -> new CobwebAnnealing(search, settings));
    }

    @Override
    public void step() {
        double bestCost = search.best().cost();
        double temperature = initialTemperature / Math.log(1.0 + search.evaluations());
        search.temperature(temperature);
        double[][] points = new double[active.size() * children][];
        Arrays.setAll(
                points,
                k -> NonUniformAnnealing.mutated(active.get(k / children).x(), exponent, search));
        double[] costs = search.evaluateAll(points);
        List<Branch> next = new ArrayList<>();
        for (int branch = 0; branch < active.size(); branch++) {
            Branch parent = active.get(branch);
            List<Branch> own = lowest(
                    IntStream.range(branch * children, (branch + 1) * children)
                            .mapToObj(k -> new Branch(points[k], costs[k], Math.min(costs[k], parent.lowest()))),
                    children);
            Branch child = own.get(0);
            boolean atItsLowest = parent.cost() == parent.lowest();
            if (child.cost() >= parent.lowest() && atItsLowest) {
                stopped.add(parent);
                recordMinimum(parent);
            }
            // Logarithmic cooling would never stop a branch, so it gets one uphill move in which to improve.
            if (child.cost() < parent.lowest()
                    || Double.isInfinite(parent.lowest())
                    || (atItsLowest
                            && child.cost() > parent.cost()
                            && MetropolisCriterion.accepts(
                                    parent.cost(), child.cost(), temperature, search.random()))) {
                next.add(child);
                search.accepted(child.cost());
            }
            own.stream().skip(1).filter(other -> other.cost() < bestCost).forEach(next::add);
        }
        active = lowest(next.stream(), 2 * branches);
        if (active.isEmpty()) {
            active = lowest(stopped.stream(), branches);
            stopped.clear();
        }
    }

    @Override
    public void keep(State state) {
        stopped = state.keepAll(Branch.class, stopped);
        minima = state.keepAll(Branch.class, minima);
        active = state.keepAll(Branch.class, active);
    }

    private static List<Branch> lowest(Stream<Branch> candidates, int count) {
        return candidates
                .sorted(Comparator.comparingDouble(Branch::cost))
                .limit(count)
                .toList();
    }

    private void recordMinimum(Branch end) {
        if (Double.isFinite(end.cost())
                && minima.stream().noneMatch(other -> other.cost() <= end.cost() && near(other, end))) {
            minima.removeIf(other -> near(other, end));
            minima.add(end);
            minima.sort(Comparator.comparingDouble(Branch::cost));
            minima.subList(Math.min(MAX_MINIMA, minima.size()), minima.size()).clear();
        }
    }

    private boolean near(Branch a, Branch b) {
        return IntStream.range(0, a.x().length)
                .allMatch(i -> Math.abs(a.x()[i] - b.x()[i])
                        <= NICHE_RADIUS * search.coordinates().width(i));
    }

    @Override
    public List<Solution> localMinima() {
        Solution best = search.best();
        recordMinimum(new Branch(search.coordinates().of(best.point()), best.cost(), best.cost()));
        return minima.stream()
                .map(end -> new Solution(search.coordinates().point(end.x()), end.cost()))
                .toList();
    }
}
