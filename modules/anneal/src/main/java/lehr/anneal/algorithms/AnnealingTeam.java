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
 * The heterogeneous simulated annealing team, HSAT (doi:10.1115/1.4032810), and its three variants: one agent or
 * several, on Triki's adaptive cooling schedule or the Cauchy schedule. The temperature is also the scale of the Cauchy
 * step, in the variables' own units. The step is half the printed one, since the full one does not give the published
 * ranking.
 */
final class AnnealingTeam implements Search.Steps {
    private record Settings(boolean triki, int agents, double temperature, double delta, int dwell) {}

    // The defaults are the paper's settings for Ackley's function.
    private static final Settings HSAT = new Settings(true, 7, 1.65e-2, 0.291, 71);
    private static final Settings TRIKI_SINGLE = new Settings(true, 1, 0.417, 0.172, 126);
    private static final Settings CAUCHY_TEAM = new Settings(false, 5, 0.984, 0.434, 8);
    private static final Settings CAUCHY_SINGLE = new Settings(false, 1, 0.577, 7.04e-2, 3);

    private final Search search;
    private final Settings settings;
    private final double[] temperatures;
    private final double[] deltas;
    /** Each agent's candidate costs since its temperature last changed. */
    private final double[][] recentCosts;

    private double[][] points;
    private double[] costs;
    private long iterations;

    private AnnealingTeam(Search search, Settings settings) {
        this.search = search;
        this.settings = settings;
        temperatures = DoubleStream.generate(settings::temperature)
                .limit(settings.agents())
                .toArray();
        deltas = DoubleStream.generate(settings::delta).limit(settings.agents()).toArray();
        recentCosts = new double[settings.agents()][settings.dwell()];
        points = search.population(settings.agents());
        costs = search.evaluateAll(points);
    }

    static Algorithm algorithm(boolean triki, boolean team, Options options) {
        Settings defaults = triki ? (team ? HSAT : TRIKI_SINGLE) : team ? CAUCHY_TEAM : CAUCHY_SINGLE;
        Settings settings = new Settings(
                triki,
                team ? options.whole("agents", defaults.agents(), 2, 1000) : 1,
                options.positive("initial_temperature", defaults.temperature()),
                options.positive("delta", defaults.delta()),
                options.whole("dwell", defaults.dwell(), 2, 10_000));
        return Search.by(search -> new AnnealingTeam(search, settings));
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
            int source = rouletteSelect(cumulative, agent);
            chosen[agent] = points[source];
            chosenCosts[agent] = costs[source];
            for (int i = 0; i < box.count(); i++) {
                // An agent with no finite cost takes steps as wide as the box, to find one.
                double scale = Double.isFinite(costs[source]) ? 0.5 * temperatures[agent] : box.width(i);
                candidates[agent][i] = box.wrap(i, points[source][i] + scale * CauchySampler.sample(random));
            }
        }
        search.temperature(temperatures[0]);
        double[] candidateCosts = search.evaluateAll(candidates);
        for (int agent = 0; agent < points.length; agent++) {
            recentCosts[agent][(int) (iterations % settings.dwell())] = candidateCosts[agent];
            if (MetropolisCriterion.accepts(chosenCosts[agent], candidateCosts[agent], temperatures[agent], random)) {
                chosen[agent] = candidates[agent];
                chosenCosts[agent] = candidateCosts[agent];
                search.accepted(candidateCosts[agent]);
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
        state.keepIn(recentCosts);
        iterations = state.keep(iterations);
    }

    /** Weights for roulette-wheel selection (equation 4): how far each agent's cost lies below the worst. */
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

    private int rouletteSelect(double[] cumulative, int own) {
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
        double[] finite =
                Arrays.stream(recentCosts[agent]).filter(Double::isFinite).toArray();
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
