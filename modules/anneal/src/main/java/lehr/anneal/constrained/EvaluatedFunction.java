package lehr.anneal.constrained;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lehr.anneal.BatchFunction;
import lehr.anneal.Generators;
import lehr.anneal.Point;
import lehr.anneal.Problem;
import lehr.anneal.Space;
import lehr.anneal.checkpoint.State;
import org.jspecify.annotations.Nullable;

/** The function of a {@link Minimization}, with the count of its evaluations and the best of them. */
final class EvaluatedFunction {
    /** By violation, then by cost. The last rule breaks ties the same way on any number of threads. */
    private static final Comparator<Found> BETTER_FIRST = Comparator.<Found>comparingDouble(
                    found -> found.outcome().violation())
            .thenComparingDouble(found -> found.outcome().cost())
            .thenComparing(found -> found.point().toArray(), Arrays::compare);

    final Space space;
    final int constraints;
    private final Function<Point, Outcome> single;
    private final @Nullable BatchFunction<Outcome> batches;
    private final long earlierRepeats;
    private @Nullable Found best;
    private long calls;

    /** Either of the two functions serves. With batches the first is not called. */
    EvaluatedFunction(
            Space space, int constraints, Function<Point, Outcome> single, @Nullable BatchFunction<Outcome> batches) {
        this.space = space;
        this.constraints = constraints;
        this.single = single;
        this.batches = batches == null ? null : batches.map(this::record);
        earlierRepeats = batches == null ? 0 : batches.repeats();
    }

    synchronized Optional<Found> best() {
        return Optional.ofNullable(best);
    }

    synchronized long evaluations() {
        return calls - (batches == null ? 0 : batches.repeats() - earlierRepeats);
    }

    int batchSize() {
        return batches == null ? 1 : batches.batchSize();
    }

    Outcome evaluate(Point point) {
        return batches == null
                ? record(point, single.apply(point))
                : batches.evaluate(List.of(point)).get(0);
    }

    List<Found> evaluateAll(List<Point> points) {
        List<Outcome> outcomes =
                batches == null ? points.stream().map(this::evaluate).toList() : batches.evaluate(points);
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Found(points.get(i), outcomes.get(i)))
                .toList();
    }

    /** The problem of minimising one figure of the outcome. */
    Problem problem(ToDoubleFunction<Outcome> figure) {
        return batches == null
                ? Problem.of(space, point -> figure.applyAsDouble(evaluate(point)))
                : Problem.ofBatches(space, batches.map((point, outcome) -> figure.applyAsDouble(outcome)));
    }

    synchronized void keep(State state) {
        calls += state.keep(evaluations()) - evaluations();
        if (state.keep(best != null)) {
            Found known = best == null ? new Found(space.randomPoint(Generators.seeded(0)), Outcome.of(0)) : best;
            best = new Found(known.point().kept(state), state.keep(Outcome.class, known.outcome()));
        } else {
            best = null;
        }
    }

    private synchronized Outcome record(Point point, Outcome outcome) {
        if (outcome.constraints().size() != constraints) {
            throw new IllegalArgumentException("expected " + constraints + " constraints, found "
                    + outcome.constraints().size());
        }
        calls++;
        if (outcome.isFinite() && (best == null || BETTER_FIRST.compare(new Found(point, outcome), best) < 0)) {
            best = new Found(point.copy(), outcome);
        }
        return outcome;
    }
}
