package lehr.minimize.internal.problem;

import java.util.function.Function;
import java.util.stream.Stream;
import lehr.anneal.Point;
import lehr.files.internal.formula.Inequality;
import lehr.minimize.internal.search.SearchResult;

/** An inequality, as a function that is at most 0 where it holds. */
final class FormulaConstraint {
    private static final int ROUNDING_ULPS = 8;

    private final Inequality inequality;
    private final Function<Point, double[]> numbers;
    private final boolean discrete;

    /** The violation of a strict inequality by equal sides. It must be large enough for the penalty to act on. */
    private final double atEquality;

    /**
     * A discrete constraint names no continuous variable. The sample sets the violation of a strict inequality at
     * equality.
     */
    FormulaConstraint(
            Inequality inequality, Function<Point, double[]> numbers, boolean discrete, Stream<Point> sample) {
        this.inequality = inequality;
        this.numbers = numbers;
        this.discrete = discrete;
        atEquality = isStrict()
                ? sample.mapToDouble(point -> Math.abs(excess(point)))
                                .filter(size -> size > 0)
                                .min()
                                .orElse(1)
                        / 2
                : 0;
    }

    boolean isStrict() {
        return inequality.strict();
    }

    /** The value that the search uses. */
    double value(Point point) {
        double excess = excess(point);
        return excess == 0 ? atEquality : excess;
    }

    /** The value that is reported, without the artificial violation at equality. */
    double reported(Point point) {
        double excess = excess(point);
        return excess == 0 && isStrict() ? SearchResult.EQUAL_SIDES : excess;
    }

    /** Where equality decides the answer, sides within rounding are equal, as in 0.1 * n and 0.3 at n = 3. */
    private double excess(Point point) {
        double[] values = numbers.apply(point);
        double smaller = inequality.smaller().evaluate(values);
        double excess = smaller - inequality.larger().evaluate(values);
        boolean equal = (discrete || isStrict()) && Math.abs(excess) < ROUNDING_ULPS * Math.ulp(smaller);
        return equal ? 0 : excess;
    }
}
