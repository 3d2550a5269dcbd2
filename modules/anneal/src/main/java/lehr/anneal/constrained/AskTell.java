package lehr.anneal.constrained;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import lehr.anneal.Algorithm;
import lehr.anneal.Point;
import lehr.anneal.Result;
import lehr.anneal.RunSettings;
import lehr.anneal.Space;
import lehr.anneal.Stop;

/**
 * The ask-and-tell interface: the caller asks for a point, evaluates it, and tells the cost. The points are those of an
 * ordinary run with the same seed. The algorithm waits on a thread of its own, which {@link #close} ends. For one
 * caller at a time.
 *
 * <pre>{@code
 * try (AskTell run = new AskTell(space, 0, Algorithms.auto(), Stop.evaluations(500), 1)) {
 *     for (Optional<Point> next = run.ask(); next.isPresent(); next = run.ask()) {
 *         run.tell(measure(next.get()));
 *     }
 *     Result result = run.result();
 * }
 * }</pre>
 */
public final class AskTell implements AutoCloseable {
    private final int constraints;
    private final BlockingQueue<Optional<Point>> points = new LinkedBlockingQueue<>();
    private final BlockingQueue<Outcome> outcomes = new LinkedBlockingQueue<>();
    private final Minimization minimization;
    private final CompletableFuture<Result> result = new CompletableFuture<>();
    private final Thread thread;
    private Optional<Point> next = Optional.empty();
    private boolean known;
    private boolean asked;

    /** Starts a run whose every cost will come with this many constraints. */
    public AskTell(Space space, int constraints, Algorithm algorithm, Stop stop, long seed) {
        this.constraints = constraints;
        minimization = new Minimization(space, constraints, point -> {
            points.add(Optional.of(point.copy()));
            return take(outcomes);
        });
        thread = new Thread(
                () -> {
                    try {
                        result.complete(minimization.run(algorithm, RunSettings.of(stop, seed)));
                    } catch (RuntimeException e) {
                        result.completeExceptionally(e);
                    } finally {
                        result.cancel(false);
                        points.add(Optional.empty());
                    }
                },
                "lehr-ask-tell");
        thread.setDaemon(true);
        thread.start();
    }

    /** The point to evaluate, which stays the same until its cost is told; nothing once the run is over. */
    public Optional<Point> ask() {
        asked = true;
        return upcoming();
    }

    /** Gives the cost and the constraints of the point last asked for. NaN says that it has none. */
    public void tell(double cost, double... values) {
        if (!asked || upcoming().isEmpty()) {
            throw new IllegalStateException("no point is waiting for its cost; call ask first");
        }
        if (values.length != constraints) {
            throw new IllegalArgumentException("expected " + constraints + " constraints, found " + values.length);
        }
        asked = false;
        known = false;
        outcomes.add(Outcome.of(cost, values));
    }

    /** The best of the points told so far. */
    public Optional<Found> best() {
        // Waiting for the next point makes sure that the last outcome has been recorded.
        upcoming();
        return minimization.best();
    }

    /**
     * The result, once the run is over.
     *
     * @throws lehr.anneal.NoFiniteCostException if no finite cost was told
     */
    public Result result() {
        if (upcoming().isPresent()) {
            throw new IllegalStateException("the run is not over; best() gives its best point so far");
        }
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public void close() {
        upcoming();
        next = Optional.empty();
        thread.interrupt();
    }

    private Optional<Point> upcoming() {
        if (!known) {
            next = take(points);
            known = true;
        }
        return next;
    }

    private static <T> T take(BlockingQueue<T> queue) {
        try {
            return queue.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was closed or interrupted");
        }
    }
}
