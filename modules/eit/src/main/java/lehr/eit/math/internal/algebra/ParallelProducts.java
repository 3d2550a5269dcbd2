package lehr.eit.math.internal.algebra;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lehr.anneal.Workers;
import org.jspecify.annotations.Nullable;

/** Spreads one thread's large matrix products over a pool of workers. The results are the same bit for bit. */
public final class ParallelProducts {
    /** Below this many multiplications, dispatching to workers costs more than it saves. */
    private static final double PARALLEL_THRESHOLD = 3e7;

    private static final ThreadLocal<@Nullable Workers> WORKERS = new ThreadLocal<>();

    private ParallelProducts() {}

    /** Runs a task whose products use these workers. The task must not use them for anything else. */
    public static <T> T among(Workers workers, Supplier<T> work) {
        WORKERS.set(workers);
        try {
            return work.get();
        } finally {
            WORKERS.remove();
        }
    }

    /** Does independent parts that take this many multiplications in all. */
    static void forEach(int parts, double multiplications, IntConsumer part) {
        Workers workers = multiplications < PARALLEL_THRESHOLD ? null : WORKERS.get();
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
