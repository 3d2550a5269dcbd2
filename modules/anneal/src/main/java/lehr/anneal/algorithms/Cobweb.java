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
 * Imani, Ghoreishi and Shariat-Panahi's annealing with cobweb spreading. Each branch moves to the best of its children,
 * and any other child that beats the best so far starts a branch. When all have stopped, the lowest of their ends start
 * again.
 */
final class Cobweb implements Search.Steps {
    private static final int MOST_MINIMA = 50;
    /** Ends that lie this near in every coordinate, as a share of its range, count as one minimum. */
    private static final double SAME_PLACE = 0.08;

    private record Settings(int branches, int children, double exponent) {}

    @SuppressWarnings("ArrayRecordComponent") // Private, and never changed or compared.
    private record Tip(double[] x, double cost, double lowest) {}

    private final Search search;
    private final int branches;
    private final int children;
    private final double exponent;
    private final double firstTemperature;
    private List<Tip> stopped = new ArrayList<>();
    private List<Tip> minima = new ArrayList<>();
    private List<Tip> growing;

    private Cobweb(Search search, Settings settings) {
        this.search = search;
        int dimension = search.coordinates().count();
        // The paper takes the dimension for both. In 30 dimensions that spends its whole budget in five moves.
        boolean small = dimension <= 6;
        branches = settings.branches() > 0 ? settings.branches() : small ? Math.max(2, dimension) : 1;
        children = settings.children() > 0 ? settings.children() : small ? Math.max(2, dimension) : 2;
        exponent = settings.exponent();
        double[][] points = search.population(Math.max(branches, dimension));
        double[] costs = search.evaluateAll(points);
        firstTemperature = NonUniform.firstTemperature(costs);
        growing = lowest(
                IntStream.range(0, points.length).mapToObj(i -> new Tip(points[i], costs[i], costs[i])), branches);
    }

    static Algorithm algorithm(Options options) {
        Settings settings = new Settings(
                options.whole("branches", 0, 0, 1000),
                options.whole("children", 0, 0, 1000),
                options.number("exponent", 2, 0, 100));
        return Search.by(search -> new Cobweb(search, settings));
    }

    @Override
    public void step() {
        double record = search.best().cost();
        double temperature = firstTemperature / Math.log(1.0 + search.evaluations());
        search.temperature(temperature);
        double[][] points = new double[growing.size() * children][];
        Arrays.setAll(points, k -> NonUniform.mutated(growing.get(k / children).x(), exponent, search));
        double[] costs = search.evaluateAll(points);
        List<Tip> next = new ArrayList<>();
        for (int branch = 0; branch < growing.size(); branch++) {
            Tip tip = growing.get(branch);
            List<Tip> own = lowest(
                    IntStream.range(branch * children, (branch + 1) * children)
                            .mapToObj(k -> new Tip(points[k], costs[k], Math.min(costs[k], tip.lowest()))),
                    children);
            Tip child = own.get(0);
            boolean atItsLowest = tip.cost() == tip.lowest();
            if (child.cost() >= tip.lowest() && atItsLowest) {
                stopped.add(tip);
                noteMinimum(tip);
            }
            // Cooling is so slow that a branch would never stop, so it gets one uphill move to do better in.
            if (child.cost() < tip.lowest()
                    || Double.isInfinite(tip.lowest())
                    || (atItsLowest
                            && child.cost() > tip.cost()
                            && Draws.metropolis(tip.cost(), child.cost(), temperature, search.random()))) {
                next.add(child);
                search.accepted(child.cost());
            }
            own.stream().skip(1).filter(other -> other.cost() < record).forEach(next::add);
        }
        growing = lowest(next.stream(), 2 * branches);
        if (growing.isEmpty()) {
            growing = lowest(stopped.stream(), branches);
            stopped.clear();
        }
    }

    @Override
    public void keep(State state) {
        stopped = state.keepAll(Tip.class, stopped);
        minima = state.keepAll(Tip.class, minima);
        growing = state.keepAll(Tip.class, growing);
    }

    private static List<Tip> lowest(Stream<Tip> tips, int count) {
        return tips.sorted(Comparator.comparingDouble(Tip::cost)).limit(count).toList();
    }

    private void noteMinimum(Tip end) {
        if (Double.isFinite(end.cost())
                && minima.stream().noneMatch(other -> other.cost() <= end.cost() && near(other, end))) {
            minima.removeIf(other -> near(other, end));
            minima.add(end);
            minima.sort(Comparator.comparingDouble(Tip::cost));
            minima.subList(Math.min(MOST_MINIMA, minima.size()), minima.size()).clear();
        }
    }

    private boolean near(Tip a, Tip b) {
        return IntStream.range(0, a.x().length)
                .allMatch(i -> Math.abs(a.x()[i] - b.x()[i])
                        <= SAME_PLACE * search.coordinates().width(i));
    }

    @Override
    public List<Solution> localMinima() {
        Solution best = search.best();
        noteMinimum(new Tip(search.coordinates().of(best.point()), best.cost(), best.cost()));
        return minima.stream()
                .map(tip -> new Solution(search.coordinates().point(tip.x()), tip.cost()))
                .toList();
    }
}
