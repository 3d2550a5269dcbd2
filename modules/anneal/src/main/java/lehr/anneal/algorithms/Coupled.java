package lehr.anneal.algorithms;

import lehr.anneal.Algorithm;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Algorithms 2 and 3 of Coupled Simulated Annealing; with no coupling, its classic and multi-start annealers. Each
 * coordinate is scaled to [-1, 1], takes its own Cauchy step, and wraps. The printed isotropic step does not give the
 * printed tables.
 */
final class Coupled implements Search.Steps {
    private static final double WANTED_VARIANCE = 0.99;
    private static final double CONTROL_RATE = 0.05;

    private record Settings(
            Coupling coupling, int chains, double stepTemperature, double acceptanceTemperature, int levelSteps) {}

    private final Search search;
    private final Settings settings;
    private final double[][] points;
    private final double[][] probes;
    private final double[] costs;
    private final long levelSteps;
    private double temperature;
    private long steps;

    private Coupled(Search search, Settings settings) {
        this.search = search;
        this.settings = settings;
        long dimension = search.coordinates().count();
        levelSteps = settings.levelSteps() > 0 ? settings.levelSteps() : dimension * dimension;
        temperature = settings.acceptanceTemperature();
        points = search.population(settings.chains());
        probes = new double[points.length][points[0].length];
        costs = search.evaluateAll(points);
    }

    static Algorithm algorithm(Coupling coupling, int chains, Options options) {
        Settings settings = new Settings(
                coupling,
                chains == 1 ? 1 : options.whole("chains", chains, 2, 1000),
                options.positive("step_temperature", coupling == Coupling.CONTROLLED ? 1 : 0.1),
                options.positive("acceptance_temperature", 0.001),
                options.whole("level_steps", 0, 0, Integer.MAX_VALUE));
        return Search.by(search -> new Coupled(search, settings));
    }

    @Override
    public void step() {
        Coordinates box = search.coordinates();
        UniformRandomProvider random = search.random();
        long level = steps / levelSteps + 1;
        double half = settings.stepTemperature() / level / 2;
        for (int chain = 0; chain < points.length; chain++) {
            for (int i = 0; i < box.count(); i++) {
                probes[chain][i] = box.wrap(i, points[chain][i] + half * box.width(i) * Draws.cauchy(random));
            }
        }
        search.temperature(temperature);
        double[] probed = search.evaluateAll(probes);
        double[] before = costs.clone();
        for (int chain = 0; chain < points.length; chain++) {
            double cost = probed[chain];
            if (cost <= before[chain]
                    || (Double.isFinite(cost)
                            && random.nextDouble() < settings.coupling().uphill(before, chain, cost, temperature))) {
                System.arraycopy(probes[chain], 0, points[chain], 0, box.count());
                costs[chain] = cost;
                search.accepted(cost);
            }
        }
        steps++;
        if (settings.coupling() == Coupling.CONTROLLED && steps % levelSteps == 0) {
            temperature = Math.max(
                    Double.MIN_NORMAL,
                    Math.min(
                            1e300,
                            temperature * (varianceShare() < WANTED_VARIANCE ? 1 - CONTROL_RATE : 1 + CONTROL_RATE)));
        } else if (steps % levelSteps == 0) {
            temperature = settings.acceptanceTemperature() / Math.log(level + 1.0);
        }
    }

    @Override
    public void keep(State state) {
        state.keepIn(points);
        state.keepIn(costs);
        temperature = state.keep(temperature);
        steps = state.keep(steps);
    }

    /** Equation 16, over its greatest value. */
    private double varianceShare() {
        double squares = 0;
        for (int chain = 0; chain < costs.length; chain++) {
            double probability = Coupling.MODIFIED.uphill(costs, chain, 0, temperature);
            squares += probability * probability;
        }
        return (costs.length * squares - 1) / (costs.length - 1);
    }
}
