package lehr.anneal;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import lehr.anneal.internal.problem.AdjustedProblem;
import lehr.anneal.internal.problem.BatchProblem;
import lehr.anneal.internal.problem.FunctionProblem;
import org.apache.commons.rng.UniformRandomProvider;

/** Something to minimise. It holds no run state, so one problem serves any number of runs. */
public interface Problem {

    /** A plain function, whose trials are exact at once. */
    static Problem of(Space space, ToDoubleFunction<Point> cost) {
        return new FunctionProblem(space, cost);
    }

    /** A costly function that takes several points at a time. */
    static Problem ofBatches(Space space, BatchFunction<Double> cost) {
        return new BatchProblem(space, cost);
    }

    /** Its variables. */
    Space space();

    /** Evaluates the first point of a run. */
    Evaluator begin(Point start);

    /** The exact cost of any one point, for algorithms that keep no chain. */
    default double cost(Point point) {
        return begin(point).cost();
    }

    /** Its cost as a function of batches, if it has one. */
    default Optional<BatchFunction<Double>> batches() {
        return Optional.empty();
    }

    /** The first point of a run: a random one unless overridden. */
    default Point start(UniformRandomProvider random) {
        return space().randomPoint(random);
    }

    /** The order of the variables in one run: random unless overridden. */
    default VariableOrder order() {
        return VariableOrder.random(space());
    }

    /** The problem's own moves for one run: none unless overridden. */
    default OwnMoves moves() {
        return (step, move, random) -> {};
    }

    /** This problem, started from the given point. */
    default Problem startingAt(Point start) {
        if (!start.space().variables().equals(space().variables())) {
            throw new IllegalArgumentException("the start belongs to another space");
        }
        Point kept = start.copy();
        return new AdjustedProblem(this, random -> kept, this::order, this::moves);
    }

    /** This problem, with its variables taken in the given order. */
    default Problem withOrder(VariableOrder order) {
        return new AdjustedProblem(this, this::start, () -> order, this::moves);
    }

    /** This problem, with the given moves of its own. */
    default Problem withMoves(OwnMoves moves) {
        return new AdjustedProblem(this, this::start, this::order, () -> moves);
    }
}
