package lehr.minimize.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import lehr.anneal.BatchFunction;
import lehr.anneal.Point;
import lehr.anneal.Space;
import lehr.anneal.constrained.Minimization;
import lehr.anneal.constrained.Outcome;

/**
 * A function that is either called point by point, perhaps from several threads, or in batches.
 *
 * @param single its value at one point
 * @param batches the function itself, if it takes batches
 */
public record PointFunction<T>(Function<Point, T> single, Optional<BatchFunction<T>> batches) {
    public static <T> PointFunction<T> of(Function<Point, T> function) {
        return new PointFunction<>(function, Optional.empty());
    }

    public static <T> PointFunction<T> ofBatches(BatchFunction<T> function) {
        return new PointFunction<>(point -> function.evaluate(List.of(point)).get(0), Optional.of(function));
    }

    public <U> PointFunction<U> map(BiFunction<Point, T, U> conversion) {
        return batches.map(function -> ofBatches(function.map(conversion)))
                .orElseGet(() -> of(point -> conversion.apply(point, single.apply(point))));
    }

    public PointFunction<T> compose(UnaryOperator<Point> conversion) {
        return batches.map(function -> ofBatches(function.compose(conversion)))
                .orElseGet(() -> of(single.compose(conversion)));
    }

    static Minimization minimization(Space space, int constraints, PointFunction<Outcome> function) {
        return function.batches
                .map(batches -> Minimization.ofBatches(space, constraints, batches))
                .orElseGet(() -> new Minimization(space, constraints, function.single));
    }

    List<T> evaluate(List<Point> points) {
        return batches.map(function -> function.evaluate(points))
                .orElseGet(() -> points.stream().map(single).toList());
    }

    int batchSize() {
        return batches.map(BatchFunction::batchSize).orElse(1);
    }

    long repeats() {
        return batches.map(BatchFunction::repeats).orElse(0L);
    }
}
