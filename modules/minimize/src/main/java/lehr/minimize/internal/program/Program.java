package lehr.minimize.internal.program;

import java.util.List;
import java.util.function.Consumer;
import lehr.anneal.Point;
import lehr.minimize.internal.history.Evaluation;

/** What answers the points of a costly problem. */
public interface Program extends AutoCloseable {
    /** A point, and the number of its evaluation. */
    record Request(long number, Point point) {}

    /**
     * Answers each request. Each answer is passed on as it comes, from any thread.
     *
     * @throws lehr.minimize.ProgramException if the run cannot go on
     */
    void answerAll(List<Request> requests, Consumer<Evaluation> answered);

    /** Removes what an evaluation left on the disk. */
    default void discard(long number) {}

    @Override
    void close();
}
