package lehr.anneal.algorithms;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import lehr.anneal.Algorithm;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulated annealing with non-uniform mutation: Zhao's annealer, as Imani, Ghoreishi and Shariat-Panahi compare Cobweb
 * with it. They give no cooling schedule, so here it is geometric over the budget.
 */
final class NonUniformAnnealing implements Search.Steps {
    private static final int INITIAL_SAMPLE = 10;
    /** The acceptance probability, at the initial temperature, of an uphill move across the sample's range of costs. */
    private static final double INITIAL_ACCEPTANCE = 0.9;

    private final Search search;
    private final double exponent;
    private final double finalFraction;
    private final double initialTemperature;
    private double[] x;
    private double cost;

    private NonUniformAnnealing(Search search, double exponent, double finalFraction) {
        this.search = search;
        this.exponent = exponent;
        this.finalFraction = finalFraction;
        double[][] sample = search.population(INITIAL_SAMPLE);
        initialTemperature = initialTemperature(search.evaluateAll(sample));
        x = search.coordinates().of(search.best().point());
        cost = search.best().cost();
    }

    static Algorithm algorithm(Options options) {
        double exponent = options.number("exponent", 2, 0, 100);
        double finalFraction = options.number("final_share", 1e-18, 1e-300, 1);
        return Search.by(search -> new NonUniformAnnealing(search, exponent, finalFraction));
    }

    /** Equation 3 of the Cobweb paper, from the range of a sample of costs. */
    static double initialTemperature(double[] costs) {
        DoubleSummaryStatistics finite =
                Arrays.stream(costs).filter(Double::isFinite).summaryStatistics();
        return Math.max(0, finite.getMax() - finite.getMin()) / -Math.log(INITIAL_ACCEPTANCE);
    }

    /**
     * Non-uniform mutation (its equation 5): one coordinate moves toward a bound, by a share that shrinks to zero over
     * the budget.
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
        double temperature =
                initialTemperature * Math.pow(finalFraction, (double) search.evaluations() / search.budget());
        search.temperature(temperature);
        double[] candidate = mutated(x, exponent, search);
        double candidateCost = search.evaluate(candidate);
        if (MetropolisCriterion.accepts(cost, candidateCost, temperature, search.random())) {
            x = candidate;
            cost = candidateCost;
            search.accepted(candidateCost);
        }
    }

    @Override
    public void keep(State state) {
        x = state.keep(x);
        cost = state.keep(cost);
    }
}
