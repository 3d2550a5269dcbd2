package lehr.anneal.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;
import lehr.anneal.Algorithm;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Multi-agent annealing, MAA (Wang, Li and Zou, 2006). Each agent on a toroidal lattice competes with the best of its
 * four neighbours, and a loser is replaced by an offspring of the two. Updates are synchronous, so that the trials can
 * be evaluated in parallel.
 */
final class LatticeAgents implements Search.Steps {
    private record Settings(int side, int trials, double length, double temperature, boolean randomAfterFailure) {}

    private final Search search;
    private final Settings settings;
    private double[][] points;
    private double[] costs;
    private long generation;

    private LatticeAgents(Search search, Settings settings) {
        this.search = search;
        this.settings = settings;
        points = search.population(settings.side() * settings.side());
        costs = search.evaluateAll(points);
    }

    static Algorithm algorithm(Options options) {
        Settings settings = new Settings(
                options.whole("side", 7, 2, 50),
                options.whole("trials", 4, 1, 1000),
                options.positive("length", 1e-5),
                options.number("initial_temperature", 2e6, 1e-300, 1e12),
                options.whole("random_after_failure", 0, 0, 1) == 1);
        return Search.by(search -> new LatticeAgents(search, settings));
    }

    @Override
    public void step() {
        generation++;
        double temperature = settings.temperature() / ((double) generation * generation);
        search.temperature(temperature);
        int[] neighbours =
                IntStream.range(0, points.length).map(this::bestNeighbour).toArray();
        int[] losers = IntStream.range(0, points.length)
                .filter(i -> !survives(costs[i], costs[neighbours[i]], temperature))
                .toArray();
        double[][] nextPoints = points.clone();
        double[] nextCosts = costs.clone();
        for (int trial = 0; trial < settings.trials() && losers.length > 0; trial++) {
            double[][] offspring = Arrays.stream(losers)
                    .mapToObj(i -> offspring(points[i], points[neighbours[i]]))
                    .toArray(double[][]::new);
            double[] trialCosts = search.evaluateAll(offspring);
            IntStream.Builder stillLosing = IntStream.builder();
            for (int k = 0; k < losers.length; k++) {
                boolean survived = survives(trialCosts[k], costs[neighbours[losers[k]]], temperature);
                if (survived
                        || trialCosts[k] < nextCosts[losers[k]]
                        || (trial == 0 && Double.isFinite(trialCosts[k]))) {
                    nextPoints[losers[k]] = offspring[k];
                    nextCosts[losers[k]] = trialCosts[k];
                }
                if (survived) {
                    search.accepted(trialCosts[k]);
                } else {
                    stillLosing.add(losers[k]);
                }
            }
            losers = stillLosing.build().toArray();
        }
        int[] redrawn = Arrays.stream(losers)
                .filter(i -> settings.randomAfterFailure() || Double.isInfinite(nextCosts[i]))
                .toArray();
        Arrays.stream(redrawn).forEach(i -> nextPoints[i] = search.randomPoint());
        double[] trialCosts = search.evaluateAll(
                Arrays.stream(redrawn).mapToObj(i -> nextPoints[i]).toArray(double[][]::new));
        IntStream.range(0, redrawn.length).forEach(k -> nextCosts[redrawn[k]] = trialCosts[k]);
        points = nextPoints;
        costs = nextCosts;
    }

    @Override
    public void keep(State state) {
        Arrays.setAll(points, i -> state.keep(points[i]));
        state.keepIn(costs);
        generation = state.keep(generation);
    }

    private int bestNeighbour(int agent) {
        int side = settings.side();
        int row = agent / side;
        int column = agent % side;
        int best = (row + side - 1) % side * side + column;
        for (int other : new int[] {
            row * side + (column + side - 1) % side, (row + 1) % side * side + column, row * side + (column + 1) % side
        }) {
            best = costs[other] < costs[best] ? other : best;
        }
        return best;
    }

    /** The Metropolis criterion against the neighbour: equation 2, with beta = 1. */
    private boolean survives(double cost, double neighbour, double temperature) {
        return cost != neighbour && MetropolisCriterion.accepts(neighbour, cost, temperature, search.random());
    }

    /**
     * Crossover toward the neighbour, plus a heavy-tailed mutation whose length is in coordinates scaled to [-1, 1].
     */
    private double[] offspring(double[] old, double[] neighbour) {
        UniformRandomProvider random = search.random();
        Coordinates box = search.coordinates();
        double[] x = new double[old.length];
        double squares = Double.MIN_NORMAL;
        for (int i = 0; i < x.length; i++) {
            x[i] = 2 * random.nextDouble() - 1;
            squares += x[i] * x[i];
        }
        double scale = settings.length() / 2 / Math.sqrt(squares);
        for (int i = 0; i < x.length; i++) {
            double u = 1 - random.nextDouble();
            x[i] = box.clamp(
                    i,
                    old[i]
                            + 2 * random.nextDouble() * (neighbour[i] - old[i])
                            + scale * box.width(i) * x[i] * (1 / (u * u * u) - 1));
        }
        return x;
    }
}
