package lehr.anneal.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Anneals a Gaussian cloud in place of a point. Each generation is weighed by Boltzmann factors, at the temperature
 * that leaves a fixed share of it in effect, and the cloud moves to the weighted mean and covariance. A wide cloud
 * feels a rugged function's trend and not its pits, whatever their orientation. Permutations stay as they are.
 */
final class Cloud {
    private static final double EFFECTIVE_SHARE = 0.3;
    private static final double FIRST_SIZE = 0.25;
    private static final double RUGGED_RATE = 0.5;
    private static final double SHRINKING = 0.96;
    private static final double GROWING = 1.5;
    /** Members with less than this share of the mean weight are not worth n² operations. */
    private static final double NEGLIGIBLE = 0.05;

    private static final int BISECTIONS = 12;

    private final Search search;
    private final Coordinates box;
    private final ZigguratSampler.NormalizedGaussian gaussian;
    private final int[] moving;
    private final StepShape shape;
    private final double[] fixed;
    private final double[] centre;
    private final double[] drift;
    private final int most;
    private int members;
    private double size = FIRST_SIZE;
    private double[] best;
    private double bestCost = Double.POSITIVE_INFINITY;

    /** A cloud of at most this many members. */
    Cloud(Search search, int members) {
        this.search = search;
        box = search.coordinates();
        gaussian = ZigguratSampler.NormalizedGaussian.of(search.random());
        moving = IntStream.range(0, box.count()).filter(i -> !box.isKey(i)).toArray();
        most = Math.max(members, fewest());
        this.members = most;
        shape = new StepShape(moving.length);
        drift = new double[moving.length];
        fixed = box.of(search.best().point());
        centre = Arrays.stream(moving)
                .mapToDouble(i -> box.lower(i) + box.width(i) * search.random().nextDouble(0.2, 0.8))
                .toArray();
        best = fixed;
    }

    double cost() {
        return bestCost;
    }

    /** Cools until it is this share of the ranges wide, or the run has made this many evaluations. */
    void coolTo(double width, long end) {
        search.repeat(
                this::keep,
                () -> search.evaluations() + members < end && size * shape.longest() > width && generation());
    }

    private void keep(State state) {
        shape.keep(state);
        state.keepIn(centre, drift);
        members = state.keep(members);
        size = state.keep(size);
        best = state.keep(best);
        bestCost = state.keep(bestCost);
    }

    /** A quench from its lowest point. */
    Quench quench() {
        return new Quench(search, best, bestCost, Math.min(FIRST_SIZE, size * shape.longest()));
    }

    private int fewest() {
        return 2 * moving.length + 12;
    }

    private boolean generation() {
        double[][] points = new double[members][];
        double[][] numbers = new double[members][moving.length];
        double[][] steps = new double[members][moving.length];
        for (int k = 0; k < members; k++) {
            Arrays.setAll(numbers[k], i -> gaussian.sample());
            shape.step(numbers[k], steps[k]);
            points[k] = placed(steps[k]);
            shape.numbers(steps[k], numbers[k]);
        }
        double[] costs = search.evaluateAll(points);
        IntStream.range(0, members).forEach(k -> keepIfBest(points[k], costs[k]));
        double lowest = Arrays.stream(costs).min().orElseThrow();
        double[] gaps = Arrays.stream(costs)
                .map(cost -> cost - lowest)
                .filter(gap -> gap > 0 && Double.isFinite(gap))
                .sorted()
                .toArray();
        if (gaps.length == 0) {
            return false;
        }
        follow(numbers, steps, weights(costs, lowest, gaps));
        // A centre that lies below all its members is in a smooth bowl, which needs few of them.
        double[] middle = placed(new double[moving.length]);
        double cost = search.evaluate(middle);
        keepIfBest(middle, cost);
        members = (int) Math.min(most, Math.max(fewest(), members * (cost < lowest ? SHRINKING : GROWING)));
        return true;
    }

    /** The point at the end of a step, which is first cut short at the bounds. */
    private double[] placed(double[] step) {
        double[] x = fixed.clone();
        for (int i = 0; i < moving.length; i++) {
            double reach = size * box.width(moving[i]);
            double wanted = centre[i] + reach * step[i];
            x[moving[i]] = box.clamp(moving[i], wanted);
            step[i] += (x[moving[i]] - wanted) / reach;
        }
        return x;
    }

    private void keepIfBest(double[] x, double cost) {
        if (cost < bestCost) {
            best = x;
            bestCost = cost;
        }
    }

    private double[] weights(double[] costs, double lowest, double[] gaps) {
        double cold = gaps[0] / 10;
        double hot = gaps[gaps.length - 1];
        double[] weights = new double[costs.length];
        double sum = 0;
        for (int i = 0; i < BISECTIONS; i++) {
            double temperature = Math.max(Double.MIN_VALUE, cold * Math.sqrt(Math.min(1e300, hot / cold)));
            double squares = 0;
            sum = 0;
            for (int k = 0; k < costs.length; k++) {
                weights[k] = Math.exp((lowest - costs[k]) / temperature);
                sum += weights[k];
                squares += weights[k] * weights[k];
            }
            if (sum * sum < EFFECTIVE_SHARE * costs.length * squares) {
                cold = temperature;
            } else {
                hot = temperature;
            }
        }
        search.temperature(hot);
        StepShape.combine(weights, 1 / sum, 0, weights);
        return weights;
    }

    /** The size follows at once. The shape has n² unknowns, so it follows only as fast as the members can tell them. */
    private void follow(double[][] numbers, double[][] steps, double[] weights) {
        int count = moving.length;
        double effective = 1 / StepShape.dot(weights, weights);
        double[] mean = new double[count];
        double[] meanNumbers = new double[count];
        double spread = 0;
        for (int k = 0; k < members; k++) {
            spread += weights[k] * StepShape.dot(numbers[k], numbers[k]) / count;
            StepShape.combine(mean, 1, weights[k], steps[k]);
            StepShape.combine(meanNumbers, 1, weights[k], numbers[k]);
        }
        for (int i = 0; i < count; i++) {
            centre[i] += size * box.width(moving[i]) * mean[i];
        }
        // Among pits, a shape or a drift is mostly noise.
        boolean smooth = members < most / 2 || members == fewest();
        double rate = Math.min(0.5, (smooth ? 1 : RUGGED_RATE) * effective / (count * count + 2));
        for (int k = 0; k < members; k++) {
            if (weights[k] * members > NEGLIGIBLE && spread > 0) {
                shape.numbers(steps[k], numbers[k]);
                shape.stretch(1 - rate * weights[k], rate * weights[k] / spread, steps[k], numbers[k]);
            }
        }
        double widening = widening(meanNumbers, effective);
        size *= Math.sqrt(spread) * (smooth ? widening : 1);
    }

    /**
     * A cloud that keeps drifting one way has far to go, and must not shrink on the slope. The rates are those of
     * Hansen's CMA-ES.
     */
    private double widening(double[] meanNumbers, double effective) {
        double memory = (effective + 2) / (moving.length + effective + 5);
        StepShape.combine(drift, 1 - memory, Math.sqrt(memory * (2 - memory) * effective), meanNumbers);
        double damping = 1 + memory + 2 * Math.max(0, Math.sqrt(effective / (moving.length + 1)) - 1);
        return Math.exp(memory / damping * Math.max(0, Math.sqrt(StepShape.dot(drift, drift) / moving.length) - 1));
    }
}
