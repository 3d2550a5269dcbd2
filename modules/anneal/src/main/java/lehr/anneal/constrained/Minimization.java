package lehr.anneal.constrained;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lehr.anneal.Algorithm;
import lehr.anneal.BatchFunction;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Result;
import lehr.anneal.RunSettings;
import lehr.anneal.Space;
import lehr.anneal.algorithms.Algorithms;
import lehr.anneal.checkpoint.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * One run on a function that may have inequality constraints. It keeps the best point as it goes, so that point is
 * there even if the function throws. Constraints are handled by local searches that linearise them, and by global
 * searches of the algorithm on an augmented Lagrangian. An equality is two inequalities, a tolerance apart.
 *
 * <pre>{@code
 * Minimization run = new Minimization(space, 1, p -> Outcome.of(p.value("x"), 2 - p.value("x")));
 * Result result = run.run(Algorithms.auto(), RunSettings.of(Stop.evaluations(10_000), 1));
 * boolean feasible = run.best().orElseThrow().outcome().feasible();
 * }</pre>
 */
public final class Minimization {
    private final EvaluatedFunction function;
    private @Nullable Point start;

    /** A function that gives this many constraints with each cost. */
    public Minimization(Space space, int constraints, Function<Point, Outcome> function) {
        this(new EvaluatedFunction(space, constraints, function, null));
    }

    private Minimization(EvaluatedFunction function) {
        this.function = function;
    }

    /** The same for a costly function that takes several points at a time. */
    public static Minimization ofBatches(Space space, int constraints, BatchFunction<Outcome> function) {
        return new Minimization(new EvaluatedFunction(
                space, constraints, point -> function.evaluate(List.of(point)).get(0), function));
    }

    /** Makes this the first point. */
    public Minimization startingAt(Point first) {
        start = first.copy();
        return this;
    }

    /** The best point so far: the cheapest feasible one or, if there is none, the one with the least violation. */
    public Optional<Found> best() {
        return function.best();
    }

    /** The evaluations that have been completed. */
    public long evaluations() {
        return function.evaluations();
    }

    /**
     * Makes the run, once. With constraints, a run with no budget gets 10,000 evaluations for each variable, and the
     * listener's levels hold values of the augmented Lagrangian in place of costs.
     *
     * @throws lehr.anneal.NoFiniteCostException if no point that it tried had a finite outcome
     */
    public Result run(Algorithm algorithm, RunSettings settings) {
        requireFresh();
        if (function.constraints > 0) {
            return new ConstrainedSearch(function, algorithm, settings).run(start);
        }
        Problem problem = function.problem(Outcome::cost);
        Checkpoint checkpoint = settings.checkpoint().with(state -> {
            function.keep(state);
            // Checkpoints have a place here for a constrained search's stop reason.
            state.keep(false);
        });
        return algorithm.minimize(
                start == null ? problem : problem.startingAt(start), settings.withCheckpoint(checkpoint));
    }

    /**
     * Makes the run, once, as a single local search from the start. It moves the real and the integer variables, and
     * ends when it has converged.
     *
     * @param wholeBudget that of the larger search which this is a part of; a small one stands for a costly function
     * @throws lehr.anneal.NoFiniteCostException if no point that it tried had a finite outcome
     */
    public Result descend(RunSettings settings, long wholeBudget) {
        requireFresh();
        return new ConstrainedSearch(function, Algorithms.auto(), settings).descend(start, wholeBudget);
    }

    private void requireFresh() {
        if (evaluations() > 0) {
            throw new IllegalStateException("a minimization runs only once");
        }
    }
}
