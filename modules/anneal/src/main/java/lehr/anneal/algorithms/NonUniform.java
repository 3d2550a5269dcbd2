package lehr.anneal.algorithms;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import lehr.anneal.Algorithm;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Zhao's annealer with non-uniform mutation, as Imani, Ghoreishi and Shariat-Panahi compare Cobweb with it. They do not
 * give its cooling, so it is geometric here and fitted to the budget.
 */
final class NonUniform implements Search.Steps {
    private static final int PROBES = 10;
    /** The share of uphill moves that the first temperature accepts. */
    private static final double FIRST_ACCEPTANCE = 0.9;

    private final Search search;
    private final double exponent;
    private final double lastShare;
    private final double first;
    private double[] x;
    private double cost;

    private NonUniform(Search search, double exponent, double lastShare) {
        this.search = search;
        this.exponent = exponent;
        this.lastShare = lastShare;
        double[][] probes = search.population(PROBES);
        first = firstTemperature(search.evaluateAll(probes));
        x = search.coordinates().of(search.best().point());
        cost = search.best().cost();
    }

    static Algorithm algorithm(Options options) {
        double exponent = options.number("exponent", 2, 0, 100);
        double lastShare = options.number("final_share", 1e-18, 1e-300, 1);
        return Search.by(search -> new NonUniform(search, exponent, lastShare));
    }

    /** Equation 3 of the Cobweb paper, from the range of some first costs. */
    static double firstTemperature(double[] costs) {
        DoubleSummaryStatistics finite =
                Arrays.stream(costs).filter(Double::isFinite).summaryStatistics();
        return Math.max(0, finite.getMax() - finite.getMin()) / -Math.log(FIRST_ACCEPTANCE);
    }

    /**
     * Its equation 5: one coordinate moves toward a bound, by a share that shrinks to nothing as the budget runs out.
     */
    static double[] mutated(double[] x, double exponent, Search search) {
        UniformRandomProvider random = search.random();
        int i = random.nextInt(x.length);
        double left = 1 - (double) (search.evaluations() % search.budget()) / search.budget();
        double bound = random.nextBoolean()
                ? search.coordinates().upper(i)
                : search.coordinates().lower(i);
        double[] moved = x.clone();
        moved[i] += (bound - x[i]) * (1 - Math.pow(random.nextDouble(), Math.pow(left, exponent)));
        return moved;
    }

    @Override
    public void step() {
        double temperature = first * Math.pow(lastShare, (double) search.evaluations() / search.budget());
        search.temperature(temperature);
        double[] candidate = mutated(x, exponent, search);
        double found = search.evaluate(candidate);
        if (Draws.metropolis(cost, found, temperature, search.random())) {
            x = candidate;
            cost = found;
            search.accepted(found);
        }
    }

    @Override
    public void keep(State state) {
        x = state.keep(x);
        cost = state.keep(cost);
    }
}
