package lehr.eit.math.internal.algebra;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lehr.anneal.Workers;
import org.jspecify.annotations.Nullable;

/** Lets one thread share its large matrix products with others. Each entry's sum is the same either way. */
public final class ParallelProducts {
    /** Fewer multiplications take less time than handing them over. */
    private static final double WORTH_SHARING = 3e7;

    private static final ThreadLocal<@Nullable Workers> HELPERS = new ThreadLocal<>();

    private ParallelProducts() {}

    /** Does some work whose products go to these workers. It must not use them for anything else. */
    public static <T> T among(Workers workers, Supplier<T> work) {
        HELPERS.set(workers);
        try {
            return work.get();
        } finally {
            HELPERS.remove();
        }
    }

    /** Does independent parts that take this many multiplications in all. */
    static void forEach(int parts, double multiplications, IntConsumer part) {
        Workers workers = multiplications < WORTH_SHARING ? null : HELPERS.get();
        if (workers == null) {
            IntStream.range(0, parts).forEach(part);
        } else {
            workers.map(parts, i -> {
                part.accept(i);
                return i;
            });
        }
    }
}
