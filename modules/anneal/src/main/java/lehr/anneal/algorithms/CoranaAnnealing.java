package lehr.anneal.algorithms;

import java.util.stream.IntStream;
import lehr.anneal.Algorithm;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;

/**
 * Simulated annealing with step-size adaptation (Corana, Marchesi, Martini and Ridella, ACM TOMS 13, 1987): uniform
 * steps along each coordinate in turn, whose ranges are steered toward an acceptance ratio of a half. As in pagmo, the
 * cooling schedule is geometric between two temperatures; here it spans the budget.
 */
final class CoranaAnnealing implements Search.Steps {
    /** N_s: sweeps over all coordinates between step-size adjustments. */
    private static final int SWEEPS = 20;

    /** c: how strongly a step's range is adjusted. */
    private static final double GAIN = 2;

    private final Search search;
    private final double initialTemperature;
    private final double finalTemperature;
    private final double[] x;
    private final double[] range;
    private double cost;

    private CoranaAnnealing(Search search, double initialTemperature, double finalTemperature) {
        this.search = search;
        this.initialTemperature = initialTemperature;
        this.finalTemperature = finalTemperature;
        x = search.start();
        range = IntStream.range(0, x.length)
                .mapToDouble(search.coordinates()::width)
                .toArray();
        cost = search.evaluate(x);
    }

    static Algorithm algorithm(Options options) {
        double initialTemperature = options.positive("initial_temperature", 10);
        double finalTemperature =
                options.number("final_temperature", Math.min(initialTemperature, 1e-10), 1e-300, initialTemperature);
        return Search.by(search -> new CoranaAnnealing(search, initialTemperature, finalTemperature));
    }

    @Override
    public void step() {
        Coordinates box = search.coordinates();
        double temperature = initialTemperature
                * Math.pow(finalTemperature / initialTemperature, (double) search.evaluations() / search.budget());
        search.temperature(temperature);
        int[] accepted = new int[x.length];
        for (int trial = 0; trial < SWEEPS * x.length; trial++) {
            int i = trial % x.length;
            double previous = x[i];
            double from = Math.max(box.lower(i), previous - range[i]);
            x[i] = from + search.random().nextDouble() * (Math.min(box.upper(i), previous + range[i]) - from);
            double candidate = search.evaluate(x);
            if (MetropolisCriterion.accepts(cost, candidate, temperature, search.random())) {
                cost = candidate;
                accepted[i]++;
                search.accepted(cost);
            } else {
                x[i] = previous;
            }
        }
        for (int i = 0; i < x.length; i++) {
            double acceptanceRatio = (double) accepted[i] / SWEEPS;
            // The range stays as it is for acceptance ratios from 0.4 to 0.6.
            double factor = 1 + GAIN * Math.max(0, Math.abs(acceptanceRatio - 0.5) - 0.1) / 0.4;
            range[i] = Math.min(box.width(i), acceptanceRatio > 0.5 ? range[i] * factor : range[i] / factor);
        }
    }

    @Override
    public void keep(State state) {
        state.keepIn(x, range);
        cost = state.keep(cost);
    }
}
