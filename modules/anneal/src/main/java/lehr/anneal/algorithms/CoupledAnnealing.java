package lehr.anneal.algorithms;

import lehr.anneal.Algorithm;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Coupled simulated annealing (Xavier-de-Souza, Suykens, Vandewalle and Bollé, Algorithms 2 and 3); with no coupling,
 * that paper's classic and multistart annealers. Each coordinate is scaled to [-1, 1], takes its own Cauchy step, and
 * wraps, since the printed isotropic step does not give the printed tables. The generation temperature falls as 1/k and
 * the acceptance temperature as 1/ln k, unless variance control sets it.
 */
final class CoupledAnnealing implements Search.Steps {
    /** Variance control: the target, as a share of the largest variance, and the temperature's relative change. */
    private static final double TARGET_VARIANCE = 0.99;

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

    private CoupledAnnealing(Search search, Settings settings) {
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
        return Search.by(search -> new CoupledAnnealing(search, settings));
    }

    @Override
    public void step() {
        Coordinates box = search.coordinates();
        UniformRandomProvider random = search.random();
        long level = steps / levelSteps + 1;
        double scale = settings.stepTemperature() / level / 2;
        for (int chain = 0; chain < points.length; chain++) {
            for (int i = 0; i < box.count(); i++) {
                probes[chain][i] = box.wrap(i, points[chain][i] + scale * box.width(i) * CauchySampler.sample(random));
            }
        }
        search.temperature(temperature);
        double[] probeCosts = search.evaluateAll(probes);
        double[] before = costs.clone();
        for (int chain = 0; chain < points.length; chain++) {
            double cost = probeCosts[chain];
            if (cost <= before[chain]
                    || (Double.isFinite(cost)
                            && random.nextDouble()
                                    < settings.coupling().uphillProbability(before, chain, cost, temperature))) {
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
                            temperature
                                    * (normalisedVariance() < TARGET_VARIANCE ? 1 - CONTROL_RATE : 1 + CONTROL_RATE)));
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

    /** The variance of the acceptance probabilities (equation 16), over its largest possible value. */
    private double normalisedVariance() {
        double squares = 0;
        for (int chain = 0; chain < costs.length; chain++) {
            double probability = Coupling.MODIFIED.uphillProbability(costs, chain, 0, temperature);
            squares += probability * probability;
        }
        return (costs.length * squares - 1) / (costs.length - 1);
    }
}
