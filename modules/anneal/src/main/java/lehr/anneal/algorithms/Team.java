package lehr.anneal.algorithms;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.anneal.Algorithm;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The heterogeneous simulated annealing team (doi:10.1115/1.4032810) and its three variants: one agent or several, on
 * Triki's schedule or Cauchy's. The temperature is also the step's scale, in the variables' own units. The step is half
 * the printed one, with which the published ranking does not appear.
 */
final class Team implements Search.Steps {
    private record Settings(boolean triki, int agents, double temperature, double delta, int dwell) {}

    private final Search search;
    private final Settings settings;
    private final double[] temperatures;
    private final double[] deltas;
    /** Each agent's candidate costs since its temperature last changed. */
    private final double[][] recent;

    private double[][] points;
    private double[] costs;
    private long iterations;

    private Team(Search search, Settings settings) {
        this.search = search;
        this.settings = settings;
        temperatures = DoubleStream.generate(settings::temperature)
                .limit(settings.agents())
                .toArray();
        deltas = DoubleStream.generate(settings::delta).limit(settings.agents()).toArray();
        recent = new double[settings.agents()][settings.dwell()];
        points = search.population(settings.agents());
        costs = search.evaluateAll(points);
    }

    /** The defaults are the paper's figures for Ackley's function. */
    static Algorithm algorithm(boolean triki, boolean team, Options options) {
        double[] usual = triki
                ? (team ? new double[] {7, 1.65e-2, 0.291, 71} : new double[] {1, 0.417, 0.172, 126})
                : team ? new double[] {5, 0.984, 0.434, 8} : new double[] {1, 0.577, 7.04e-2, 3};
        Settings settings = new Settings(
                triki,
                team ? options.whole("agents", (int) usual[0], 2, 1000) : 1,
                options.positive("initial_temperature", usual[1]),
                options.positive("delta", usual[2]),
                options.whole("dwell", (int) usual[3], 2, 10_000));
        return Search.by(search -> new Team(search, settings));
    }

    @Override
    public void step() {
        Coordinates box = search.coordinates();
        UniformRandomProvider random = search.random();
        double[][] chosen = new double[points.length][];
        double[] chosenCosts = new double[points.length];
        double[][] candidates = new double[points.length][box.count()];
        double[] cumulative = cumulativeWeights();
        for (int agent = 0; agent < points.length; agent++) {
            int source = draw(cumulative, agent);
            chosen[agent] = points[source];
            chosenCosts[agent] = costs[source];
            for (int i = 0; i < box.count(); i++) {
                // From where no cost is finite, a short step would lead nowhere.
                double scale = Double.isFinite(costs[source]) ? 0.5 * temperatures[agent] : box.width(i);
                candidates[agent][i] = box.wrap(i, points[source][i] + scale * Draws.cauchy(random));
            }
        }
        search.temperature(temperatures[0]);
        double[] found = search.evaluateAll(candidates);
        for (int agent = 0; agent < points.length; agent++) {
            recent[agent][(int) (iterations % settings.dwell())] = found[agent];
            if (Draws.metropolis(chosenCosts[agent], found[agent], temperatures[agent], random)) {
                chosen[agent] = candidates[agent];
                chosenCosts[agent] = found[agent];
                search.accepted(found[agent]);
            }
        }
        points = chosen;
        costs = chosenCosts;
        if (++iterations % settings.dwell() == 0) {
            IntStream.range(0, points.length).forEach(this::cool);
        }
    }

    @Override
    public void keep(State state) {
        Arrays.setAll(points, i -> state.keep(points[i]));
        state.keepIn(costs, temperatures, deltas);
        state.keepIn(recent);
        iterations = state.keep(iterations);
    }

    /** Equation 4: how far each agent lies below the worst. */
    private double[] cumulativeWeights() {
        double worst = Double.NEGATIVE_INFINITY;
        for (double cost : costs) {
            worst = Double.isFinite(cost) ? Math.max(worst, cost) : worst;
        }
        double[] cumulative = new double[costs.length];
        for (int agent = 0; agent < costs.length; agent++) {
            cumulative[agent] = (agent == 0 ? 0 : cumulative[agent - 1]) + Math.max(0, worst - costs[agent]);
        }
        return cumulative;
    }

    private int draw(double[] cumulative, int own) {
        double drawn = search.random().nextDouble() * cumulative[cumulative.length - 1];
        for (int agent = 0; agent < cumulative.length; agent++) {
            if (drawn < cumulative[agent]) {
                return agent;
            }
        }
        return own;
    }

    private void cool(int agent) {
        if (!settings.triki()) {
            temperatures[agent] = settings.temperature() / (1 + settings.delta() * iterations);
            return;
        }
        double[] finite = Arrays.stream(recent[agent]).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(finite).average().orElse(0);
        double variance = Arrays.stream(finite)
                .map(cost -> (cost - mean) * (cost - mean))
                .average()
                .orElse(0);
        // Equation 2 would make the temperature negative, and the paper does not say what then.
        if (variance > 0 && temperatures[agent] * deltas[agent] >= variance) {
            deltas[agent] /= 2;
        }
        double fall = temperatures[agent] * deltas[agent] / variance;
        temperatures[agent] *= fall < 1 ? 1 - fall : 1;
    }
}
