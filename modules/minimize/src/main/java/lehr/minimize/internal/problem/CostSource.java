package lehr.minimize.internal.problem;

import java.io.BufferedReader;
import java.io.Writer;
import java.util.function.ToDoubleFunction;
import lehr.anneal.Point;
import org.jspecify.annotations.Nullable;

/** What gives a problem's costs, other than its settings: at most one of these. */
public record CostSource(
        @Nullable ToDoubleFunction<Point> function,
        @Nullable Caller caller) {
    public static final CostSource SETTINGS = new CostSource(null, null);

    /** The two ends of an ask-and-tell exchange. */
    public record Caller(Writer questions, BufferedReader answers) {}
}
