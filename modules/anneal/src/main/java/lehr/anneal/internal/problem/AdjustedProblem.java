package lehr.anneal.internal.problem;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import lehr.anneal.BatchFunction;
import lehr.anneal.Evaluator;
import lehr.anneal.OwnMoves;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Space;
import lehr.anneal.VariableOrder;
import org.apache.commons.rng.UniformRandomProvider;

/** Another problem's cost, with the start, the order or the moves replaced. */
public record AdjustedProblem(
        Problem base,
        Function<UniformRandomProvider, Point> starts,
        Supplier<VariableOrder> orders,
        Supplier<OwnMoves> ownMoves)
        implements Problem {

    @Override
    public Space space() {
        return base.space();
    }

    @Override
    public Evaluator begin(Point start) {
        return base.begin(start);
    }

    @Override
    public double cost(Point point) {
        return base.cost(point);
    }

    @Override
    public Optional<BatchFunction<Double>> batches() {
        return base.batches();
    }

    @Override
    public Point start(UniformRandomProvider random) {
        return starts.apply(random);
    }

    @Override
    public VariableOrder order() {
        return orders.get();
    }

    @Override
    public OwnMoves moves() {
        return ownMoves.get();
    }
}
