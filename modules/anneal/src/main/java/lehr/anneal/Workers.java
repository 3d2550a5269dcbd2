package lehr.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs numbered jobs on a few threads. The results come in the jobs' order, so they do not depend on the threads. */
public final class Workers implements AutoCloseable {
    private final int threads;
    private final ExecutorService pool;

    /** At most this many threads, the caller's among them. The others start when they are first needed. */
    public Workers(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("expected at least 1 thread, found " + threads);
        }
        this.threads = threads;
        pool = Executors.newFixedThreadPool(Math.max(1, threads - 1), task -> {
            Thread thread = new Thread(task, "lehr-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** The results of jobs 0 to count - 1. Once a job throws, no other starts, and its exception is thrown here. */
    public <T> List<T> map(int count, IntFunction<T> job) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    results.set(i, job.apply(i));
                }
            } finally {
                next.set(count);
            }
        };
        List<Future<?>> started = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            started.add(pool.submit(work));
        }
        work.run();
        started.forEach(Workers::await);
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    private static void await(Future<?> future) {
        try {
            future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while waiting for a worker", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
