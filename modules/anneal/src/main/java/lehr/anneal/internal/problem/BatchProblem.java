package lehr.anneal.internal.problem;

import java.util.List;
import java.util.Optional;
import lehr.anneal.BatchFunction;
import lehr.anneal.Evaluator;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Space;

/** A function of batches as a problem. */
public record BatchProblem(Space space, BatchFunction<Double> function) implements Problem {
    @Override
    public Evaluator begin(Point start) {
        return new FunctionProblem(space, this::cost).begin(start);
    }

    @Override
    public double cost(Point point) {
        return function.evaluate(List.of(point.copy())).get(0);
    }

    @Override
    public Optional<BatchFunction<Double>> batches() {
        return Optional.of(function);
    }
}
