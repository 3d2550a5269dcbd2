package lehr.minimize.internal.search;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.anneal.Coordinates;
import lehr.anneal.Search;
import lehr.anneal.checkpoint.State;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;

/**
 * Hipparchus' CMA-ES as a third-party baseline, restarted with twice the population each time it stops (IPOP). It works
 * in a unit box, and is held to the same budget and bounds as our own algorithms.
 */
final class CmaEsPeer implements Search.Steps {
    private static final double INITIAL_SIGMA = 0.3;
    private static final int MAX_POPULATION_SIZE = 10_000;
    /** It cannot rank an infinite cost. */
    private static final double WORST = 1e100;

    private final Search search;
    private int populationSize;

    CmaEsPeer(Search search) {
        this.search = search;
        populationSize = 4 + (int) (3 * Math.log(search.coordinates().count()));
    }

    @Override
    public void step() {
        Coordinates box = search.coordinates();
        // It fails in one dimension, so there it gets a second, dummy variable.
        int n = Math.max(2, box.count());
        double[] start = search.evaluations() == 0 ? search.start() : search.randomPoint();
        double[] guess = IntStream.range(0, n)
                .mapToDouble(i -> i < start.length ? (start[i] - box.lower(i)) / box.width(i) : 0.5)
                .toArray();
        int generations = (int) Math.min(1e9, 100 + 150 * (n + 3.0) * (n + 3.0) / Math.sqrt(populationSize));
        ObjectiveFunction objective = new ObjectiveFunction(unit -> Math.min(
                WORST,
                search.evaluate(IntStream.range(0, box.count())
                        .mapToDouble(i -> box.lower(i) + unit[i] * box.width(i))
                        .toArray())));
        try {
            new CMAESOptimizer(
                            generations,
                            0,
                            true,
                            0,
                            0,
                            new Well19937c(search.random().nextLong()),
                            false,
                            null)
                    .optimize(
                            MaxEval.unlimited(),
                            objective,
                            GoalType.MINIMIZE,
                            new InitialGuess(guess),
                            new SimpleBounds(new double[n], filled(n, 1)),
                            new CMAESOptimizer.Sigma(filled(n, INITIAL_SIGMA)),
                            new CMAESOptimizer.PopulationSize(populationSize));
        } catch (MathRuntimeException degenerate) {
            // A covariance that it can no longer factor is no reason for a larger population.
            return;
        }
        populationSize = Math.min(MAX_POPULATION_SIZE, 2 * populationSize);
    }

    /** The library's own state is out of reach, so a resumed run begins its last restart again. */
    @Override
    public void keep(State state) {
        populationSize = state.keep(populationSize);
    }

    private static double[] filled(int count, double value) {
        return DoubleStream.generate(() -> value).limit(count).toArray();
    }
}
