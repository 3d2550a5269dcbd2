package lehr.anneal.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;
import lehr.anneal.Algorithm;
import lehr.anneal.Annealer;
import lehr.anneal.Coordinates;
import lehr.anneal.Feedback;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A chain at zero temperature that learns its directions. Its steps stretch along the recent accepted moves and shrink
 * along those that fail badly, at the rates of Arnold and Hansen (GECCO 2010). As in crystallization, their length
 * follows the share that is accepted. It moves only the continuous coordinates.
 */
final class Quench {
    /** Above this many coordinates a step's n² operations cost more than most functions do. */
    static final int MOST_COORDINATES = 200;

    private static final double WANTED_SHARE = 2.0 / 11;
    private static final double SHARE_MEMORY = 1.0 / 12;
    /** Above this share the steps are far too short to say anything of shape. */
    private static final double EASY_SHARE = 0.44;

    private static final int ANCESTORS = 5;
    /**
     * A chain is dropped when it would need this many more windows, at its present gain, to catch up with the best
     * point.
     */
    private static final double HOPELESS = 1000;

    private static final double ROUNDING = 1e-15;

    private final Search search;
    private final Coordinates box;
    private final ZigguratSampler.NormalizedGaussian gaussian;
    private final int[] moving;
    private final StepShape shape;
    private final double[] free;
    private final double[] path;
    private final double[] numbers;
    private final double[] step;
    private final double[] ancestors = new double[ANCESTORS];
    private double[] x;
    private double cost;
    private double length;
    private double share = WANTED_SHARE;
    private boolean rests;

    /** From a point whose cost is known, with first steps of this share of each range. */
    Quench(Search search, double[] start, double cost, double length) {
        this.search = search;
        this.cost = cost;
        this.length = length;
        x = start;
        box = search.coordinates();
        gaussian = ZigguratSampler.NormalizedGaussian.of(search.random());
        moving = IntStream.range(0, box.count()).filter(box::isContinuous).toArray();
        shape = new StepShape(moving.length);
        free = Arrays.stream(moving)
                .mapToDouble(i -> Fold.free(box, i, start[i]))
                .toArray();
        path = new double[moving.length];
        numbers = new double[moving.length];
        step = new double[moving.length];
        Arrays.fill(ancestors, Double.POSITIVE_INFINITY);
    }

    /** Whether a box has coordinates for it to move, and not too many. */
    static boolean suits(Coordinates box) {
        return box.count() <= MOST_COORDINATES
                && IntStream.range(0, box.count()).anyMatch(box::isContinuous);
    }

    /** One quench from the problem's first point. Where it does not suit, a cold crystallization chain stands in. */
    static Algorithm algorithm(Options options) {
        double length = options.number("first_step", 0.01, 1e-15, 1);
        return Search.by(search -> () -> {
            double[] start = search.start();
            if (suits(search.coordinates())) {
                double cost = search.evaluate(start);
                while (Double.isInfinite(cost)) {
                    start = search.randomPoint();
                    cost = search.evaluate(start);
                }
                new Quench(search, start, cost, length).run(Long.MAX_VALUE, 0);
            } else {
                search.anneal(
                        Annealer.builder().feedback(Feedback.III).initialTemperature(Double.MIN_NORMAL),
                        search.problem(),
                        search.budget());
            }
            search.freeze();
        });
    }

    double cost() {
        return cost;
    }

    /**
     * Goes on for about this many evaluations at most, or until it gains less than this share of the cost in a while.
     * Returns whether it has come to rest.
     */
    boolean run(long most, double slowest) {
        long begun = search.evaluations();
        double[] recent = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, cost};
        search.temperature(0);
        search.repeat(
                state -> {
                    keep(state);
                    state.keepIn(recent);
                },
                () -> window(recent, slowest) && search.evaluations() - begun < most);
        return rests;
    }

    void keep(State state) {
        shape.keep(state);
        state.keepIn(free, path, ancestors);
        x = state.keep(x);
        cost = state.keep(cost);
        length = state.keep(length);
        share = state.keep(share);
        rests = state.keep(rests);
    }

    /** Takes some steps, given the costs after the last three windows. Returns whether to go on. */
    private boolean window(double[] recent, double slowest) {
        for (int i = 0; i < 20 + 10 * moving.length; i++) {
            tryStep();
        }
        double gain = recent[0] - cost;
        double reach = length * shape.longest();
        rests = !(gain > ROUNDING * Math.abs(cost)
                && HOPELESS * gain > cost - search.best().cost()
                && reach > ROUNDING / 100);
        if (rests) {
            return false;
        }
        // On a plateau every step is accepted, and would grow without end.
        length /= Math.max(1, reach);
        System.arraycopy(recent, 1, recent, 0, 2);
        recent[2] = cost;
        return gain >= slowest * Math.abs(cost);
    }

    private void tryStep() {
        int size = moving.length;
        Arrays.setAll(numbers, i -> gaussian.sample());
        shape.step(numbers, step);
        double[] candidate = x.clone();
        for (int i = 0; i < size; i++) {
            candidate[moving[i]] = Fold.inside(box, moving[i], free[i] + length * box.width(moving[i]) * step[i]);
        }
        double found = search.evaluate(candidate);
        boolean accepted = found <= cost && !Arrays.equals(candidate, x);
        share += SHARE_MEMORY * ((accepted ? 1 : 0) - share);
        if (accepted) {
            Arrays.setAll(free, i -> free[i] + length * box.width(moving[i]) * step[i]);
            learnFromSuccess();
            System.arraycopy(ancestors, 1, ancestors, 0, ANCESTORS - 1);
            ancestors[ANCESTORS - 1] = cost;
            x = candidate;
            cost = found;
            search.accepted(found);
        } else if (found > ancestors[0] && share < EASY_SHARE) {
            double rate =
                    Math.min(0.4 / (Math.pow(size, 1.6) + 1), 1 / Math.max(1, 2 * StepShape.dot(numbers, numbers) - 1));
            shape.stretch(1 + rate, -rate, step, numbers);
        }
        length *= Math.exp((share - WANTED_SHARE) / ((1 - WANTED_SHARE) * (1 + size / 2.0)));
    }

    private void learnFromSuccess() {
        double memory = 2.0 / (moving.length + 2);
        double rate = 2.0 / (moving.length * moving.length + 6);
        double fresh = memory * (2 - memory);
        boolean easy = share >= EASY_SHARE;
        StepShape.combine(path, 1 - memory, easy ? 0 : Math.sqrt(fresh), step);
        shape.numbers(path, numbers);
        shape.stretch(1 - rate + (easy ? rate * fresh : 0), rate, path, numbers);
    }
}
