package lehr.anneal.algorithms;

import java.util.stream.Stream;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.math.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Annealing with parallel trials: each step evaluates a batch of neighbours of the current point, and puts the best to
 * the Metropolis criterion. The temperature follows the uphill changes that it has seen, so no trial is spent on it.
 */
final class ParallelTrials {
    /** The first temperature, as a share of the typical uphill change, and its factor over the whole run. */
    private static final double FIRST_TEMPERATURE = 0.2;

    private static final double COOLING = 0.05;

    /** The weight of the latest uphill change in the typical one. */
    private static final double LEARNING_RATE = 0.1;

    /** The shortest step of a continuous coordinate, as a share of its range. */
    private static final double SHORTEST_STEP = 1e-4;

    /** The chance that a trial changes one more coordinate. */
    private static final double FURTHER_COORDINATE = 0.25;

    /** After so many steps among known points alone, a trial changes half the coordinates. */
    private static final int PATIENCE = 50;

    private final Search search;
    private final Coordinates box;
    private final UniformRandomProvider random;
    private double[] x;
    private double cost;
    private double uphill;
    private int stepsWithoutNews;

    /** From the run's best point. */
    ParallelTrials(Search search) {
        this.search = search;
        box = search.coordinates();
        random = search.random();
        x = box.of(search.best().point());
        cost = search.best().cost();
    }

    void run(long evaluations) {
        long begun = search.evaluations();
        search.repeat(this::keep, () -> {
            step((search.evaluations() - begun) / (evaluations + 1.0));
            return search.evaluations() - begun < evaluations;
        });
    }

    private void keep(State state) {
        x = state.keep(x);
        cost = state.keep(cost);
        uphill = state.keep(uphill);
        stepsWithoutNews = state.keep(stepsWithoutNews);
    }

    private void step(double shareDone) {
        long before = search.evaluations();
        double[][] trials = Double.isFinite(cost)
                ? Stream.generate(this::neighbour).limit(search.batchSize()).toArray(double[][]::new)
                : Stream.concat(before == 0 ? Stream.of(x) : Stream.empty(), Stream.generate(search::randomPoint))
                        .limit(search.batchSize())
                        .toArray(double[][]::new);
        double[] costs = search.evaluateAll(trials);
        stepsWithoutNews = search.evaluations() > before ? 0 : stepsWithoutNews + 1;
        int best = Vectors.order(costs)[0];
        double change = costs[best] - cost;
        if (change > 0 && Double.isFinite(change)) {
            // Each change counts up to twice the typical one, so that a penalty does not heat the chain.
            uphill = uphill == 0 ? change : uphill + LEARNING_RATE * (Math.min(change, 2 * uphill) - uphill);
        }
        search.temperature(FIRST_TEMPERATURE * uphill * Math.pow(COOLING, shareDone));
        if (change <= -search.temperature() * Math.log(1 - random.nextDouble())) {
            x = box.of(box.point(trials[best]));
            cost = costs[best];
            search.accepted(cost);
        }
    }

    private double[] neighbour() {
        double[] trial = x.clone();
        double further = stepsWithoutNews > PATIENCE ? 1 - 1.0 / (1 + trial.length) : FURTHER_COORDINATE;
        do {
            int i = random.nextInt(trial.length);
            if (box.isKey(i)) {
                reorder(trial, i);
            } else {
                double shortest = box.isContinuous(i) ? SHORTEST_STEP * box.width(i) : 0.5;
                double length = shortest * Math.pow(box.width(i) / 2 / shortest, random.nextDouble());
                trial[i] = box.wrap(i, trial[i] + (random.nextBoolean() ? length : -length));
            }
        } while (random.nextDouble() < further);
        return trial;
    }

    /** Moves an item to another place, exchanges it with the item there, or reverses the stretch between. */
    private void reorder(double[] keys, int item) {
        int[] items = box.keysBeside(item);
        int other = items[random.nextInt(items.length)];
        double low = Math.min(keys[item], keys[other]);
        double high = Math.max(keys[item], keys[other]);
        int kind = random.nextInt(3);
        if (kind == 0) {
            keys[item] = keys[other] + Math.copySign(0.4, keys[other] - keys[item]);
            return;
        }
        for (int i : kind == 1 ? new int[] {item, other} : items) {
            keys[i] = keys[i] >= low && keys[i] <= high ? low + high - keys[i] : keys[i];
        }
    }
}
