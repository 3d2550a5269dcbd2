package lehr.anneal.internal.problem;

import java.util.function.ToDoubleFunction;
import lehr.anneal.Evaluator;
import lehr.anneal.Move;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Space;
import lehr.anneal.Trial;

/** A plain function as a problem: each trial's bounds are equal. */
public record FunctionProblem(Space space, ToDoubleFunction<Point> function) implements Problem {

    @Override
    public Evaluator begin(Point start) {
        return new Exact(function, function.applyAsDouble(start));
    }

    @Override
    public double cost(Point point) {
        return function.applyAsDouble(point);
    }

    private static final class Exact implements Evaluator, Trial {
        private final ToDoubleFunction<Point> function;
        private double cost;
        private double candidateCost;
        private double change;

        Exact(ToDoubleFunction<Point> function, double cost) {
            this.function = function;
            this.cost = Double.isFinite(cost) ? cost : Double.POSITIVE_INFINITY;
        }

        @Override
        public double cost() {
            return cost;
        }

        @Override
        public Trial trial(Move move) {
            candidateCost = function.applyAsDouble(move.candidate());
            change = Double.isFinite(candidateCost) ? candidateCost - cost : Double.POSITIVE_INFINITY;
            return this;
        }

        @Override
        public double lower() {
            return change;
        }

        @Override
        public double upper() {
            return change;
        }

        @Override
        public double estimate() {
            return change;
        }

        @Override
        public boolean tighten() {
            return false;
        }

        @Override
        public void commit() {
            cost = candidateCost;
        }
    }
}
