package lehr.anneal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A costly function that is given several points at a time, such as a pool of programs. The algorithms that can do so
 * propose whole batches. A run's points depend on the batch size, but not on how the function shares out the work.
 *
 * @param <T> its value at one point
 */
public interface BatchFunction<T> {
    /** How many points it can work on at once. It may be given fewer or more. */
    int batchSize();

    /** Its values, in the points' order. It is called from one thread. */
    List<T> evaluate(List<Point> points);

    /** How many points so far it has answered from memory. They do not count against a budget. */
    default long repeats() {
        return 0;
    }

    /** This function, with each value converted. The conversion sees the points in their order. */
    default <U> BatchFunction<U> map(BiFunction<Point, T, U> conversion) {
        return through(UnaryOperator.identity(), conversion);
    }

    /** This function of converted points. */
    default BatchFunction<T> compose(UnaryOperator<Point> conversion) {
        return through(conversion, (point, value) -> value);
    }

    private <U> BatchFunction<U> through(UnaryOperator<Point> before, BiFunction<Point, T, U> after) {
        BatchFunction<T> inner = this;
        return new BatchFunction<>() {
            @Override
            public int batchSize() {
                return inner.batchSize();
            }

            @Override
            public List<U> evaluate(List<Point> points) {
                List<T> values = inner.evaluate(points.stream().map(before).toList());
                return IntStream.range(0, points.size())
                        .mapToObj(i -> after.apply(points.get(i), values.get(i)))
                        .toList();
            }

            @Override
            public long repeats() {
                return inner.repeats();
            }
        };
    }
}
