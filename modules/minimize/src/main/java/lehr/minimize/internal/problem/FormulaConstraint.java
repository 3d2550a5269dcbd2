package lehr.minimize.internal.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import lehr.anneal.Point;
import lehr.files.internal.formula.Inequality;
import lehr.minimize.Minimum;

/** An inequality or an equality of formulas, as functions that are at most 0 where it holds. */
final class FormulaConstraint {
    private static final int ROUNDING_ULPS = 8;

    /** Unless a tolerance is given, an equality holds within this, or this share of its sides' usual gap if less. */
    private static final double TOLERANCE = 1e-8;

    /** Large sides get this share of their size as well. */
    private static final double RELATIVE_TOLERANCE = 1e-12;

    private final String text;
    private final Inequality comparison;
    private final Function<Point, double[]> numbers;
    private final boolean discrete;
    private final double tolerance;

    /** The violation of a strict inequality by equal sides. It must be large enough for the penalty to act on. */
    private final double atEquality;

    /** A discrete constraint names no continuous variable. The sample gives the usual gap between its sides. */
    FormulaConstraint(
            String text,
            Inequality comparison,
            Function<Point, double[]> numbers,
            boolean discrete,
            OptionalDouble given,
            Stream<Point> sample) {
        this.text = text;
        this.comparison = comparison;
        this.numbers = numbers;
        this.discrete = discrete;
        double[] gaps = isStrict() || isEquality()
                ? sample.mapToDouble(point -> Math.abs(excess(numbers.apply(point))))
                        .filter(gap -> gap > 0)
                        .sorted()
                        .toArray()
                : new double[0];
        atEquality = isStrict() ? (gaps.length == 0 ? 1 : gaps[0]) / 2 : 0;
        tolerance = given.orElse(TOLERANCE * Math.min(1, gaps.length == 0 ? 1 : gaps[gaps.length / 2]));
    }

    boolean isStrict() {
        return comparison.strict();
    }

    boolean isEquality() {
        return comparison.equality();
    }

    /** Adds the values that the search uses: one, or for an equality one for each side of its tolerance. */
    void addValues(Point point, List<Double> values) {
        double[] at = numbers.apply(point);
        double excess = excess(at);
        if (isEquality()) {
            double allowed = tolerance
                    + RELATIVE_TOLERANCE * Math.abs(comparison.larger().evaluate(at));
            values.add(excess - allowed);
            values.add(-excess - allowed);
        } else {
            values.add(excess == 0 ? atEquality : excess);
        }
    }

    /** As it is reported, without the artificial violation of a strict inequality at equality. */
    Minimum.Constraint at(Point point) {
        List<Double> values = new ArrayList<>();
        addValues(point, values);
        double worst = Collections.max(values);
        return new Minimum.Constraint(text, isEquality() ? 0 - worst : 0 - excess(numbers.apply(point)), worst <= 0);
    }

    /** Where equality decides the answer, sides within rounding are equal, as in 0.1 * n and 0.3 at n = 3. */
    private double excess(double[] values) {
        double smaller = comparison.smaller().evaluate(values);
        double excess = smaller - comparison.larger().evaluate(values);
        boolean equal = (discrete || isStrict()) && Math.abs(excess) < ROUNDING_ULPS * Math.ulp(smaller);
        return equal ? 0 : excess;
    }
}
