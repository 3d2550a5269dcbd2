package lehr.anneal.algorithms;

import java.util.stream.IntStream;
import lehr.anneal.Algorithm;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;

/**
 * Corana, Marchesi, Martini and Ridella's annealer (ACM TOMS 13, 1987): uniform steps along each axis in turn, whose
 * ranges are steered toward half being accepted. As in pagmo, the cooling is geometric between two temperatures; here
 * it fits the budget.
 */
final class Corana implements Search.Steps {
    private static final int SWEEPS = 20;
    private static final double GAIN = 2;

    private final Search search;
    private final double first;
    private final double last;
    private final double[] x;
    private final double[] range;
    private double cost;

    private Corana(Search search, double first, double last) {
        this.search = search;
        this.first = first;
        this.last = last;
        x = search.start();
        range = IntStream.range(0, x.length)
                .mapToDouble(search.coordinates()::width)
                .toArray();
        cost = search.evaluate(x);
    }

    static Algorithm algorithm(Options options) {
        double first = options.positive("initial_temperature", 10);
        double last = options.number("final_temperature", Math.min(first, 1e-10), 1e-300, first);
        return Search.by(search -> new Corana(search, first, last));
    }

    @Override
    public void step() {
        Coordinates box = search.coordinates();
        double temperature = first * Math.pow(last / first, (double) search.evaluations() / search.budget());
        search.temperature(temperature);
        int[] accepted = new int[x.length];
        for (int trial = 0; trial < SWEEPS * x.length; trial++) {
            int i = trial % x.length;
            double kept = x[i];
            double from = Math.max(box.lower(i), kept - range[i]);
            x[i] = from + search.random().nextDouble() * (Math.min(box.upper(i), kept + range[i]) - from);
            double candidate = search.evaluate(x);
            if (Draws.metropolis(cost, candidate, temperature, search.random())) {
                cost = candidate;
                accepted[i]++;
                search.accepted(cost);
            } else {
                x[i] = kept;
            }
        }
        for (int i = 0; i < x.length; i++) {
            double share = (double) accepted[i] / SWEEPS;
            double factor = 1 + GAIN * Math.max(0, Math.abs(share - 0.5) - 0.1) / 0.4;
            range[i] = Math.min(box.width(i), share > 0.5 ? range[i] * factor : range[i] / factor);
        }
    }

    @Override
    public void keep(State state) {
        state.keepIn(x, range);
        cost = state.keep(cost);
    }
}
