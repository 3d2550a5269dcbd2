package lehr.anneal.internal.run;

import java.util.OptionalDouble;
import lehr.anneal.Level;
import lehr.anneal.Point;
import lehr.anneal.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A level of any algorithm's run. Outside a crystallization chain the current point is the best one, and no variable
 * has counts.
 */
public record SearchProgress(
        Level level,
        OptionalDouble shareDone,
        Point best,
        @Nullable Progress chain) implements Progress {

    /** A level of a chain that began when the run had this best cost and so many evaluations. */
    public static Level overall(Level own, double bestCost, long evaluationsBefore) {
        return new Level(
                own.temperature(),
                own.candidates(),
                own.accepted(),
                own.meanCost(),
                own.spread(),
                Math.min(bestCost, own.bestCost()),
                evaluationsBefore + own.evaluations());
    }

    @Override
    public Point current() {
        return chain == null ? best.copy() : chain.current();
    }

    @Override
    public int crystallization(int variable) {
        return chain == null ? 0 : chain.crystallization(variable);
    }

    @Override
    public long candidates(int variable) {
        return chain == null ? 0 : chain.candidates(variable);
    }

    @Override
    public long accepted(int variable) {
        return chain == null ? 0 : chain.accepted(variable);
    }
}
