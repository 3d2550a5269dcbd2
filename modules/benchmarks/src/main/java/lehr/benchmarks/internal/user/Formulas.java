package lehr.benchmarks.internal.user;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import lehr.anneal.Point;
import lehr.anneal.Space;
import lehr.anneal.Variable;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.internal.Formula;

/** A cost and its constraints as formulas in the variables' names. */
final class Formulas {
    private static final Pattern COMPARISON = Pattern.compile("<=?|>=?|\u2264|\u2265");

    private final List<String> names = new ArrayList<>();
    private final List<ToDoubleFunction<Point>> values = new ArrayList<>();

    /**
     * A choice counts as its number if all of them are numbers. Other choices and permutations have no name in a
     * formula.
     */
    Formulas(Space space) {
        for (int i = 0; i < space.variables().size(); i++) {
            int index = i;
            Variable variable = space.variables().get(i);
            if (variable instanceof Variable.Categorical categorical) {
                double[] numbers = categorical.choices().stream()
                        .mapToDouble(Numbers::parse)
                        .toArray();
                if (Arrays.stream(numbers).allMatch(Double::isFinite)) {
                    names.add(variable.name());
                    values.add(point -> numbers[(int) point.value(index)]);
                }
            } else if (!(variable instanceof Variable.Permutation)) {
                names.add(variable.name());
                values.add(point -> point.value(index));
            }
        }
    }

    ToDoubleFunction<Point> parse(Setting setting, String text) {
        try {
            Formula formula = new Formula(text, names);
            return point -> {
                double[] numbers = new double[values.size()];
                Arrays.setAll(numbers, i -> values.get(i).applyAsDouble(point));
                return formula.evaluate(numbers);
            };
        } catch (IllegalArgumentException e) {
            throw setting.error(String.valueOf(e.getMessage()));
        }
    }

    /** An inequality, as a function that is at most 0 where it holds. */
    ToDoubleFunction<Point> constraint(Setting setting, String text) {
        String[] sides = COMPARISON.split(text, -1);
        if (sides.length != 2 || (sides[0] + sides[1]).contains("=")) {
            throw setting.error(
                    "found " + InputException.quote(text) + ", expected two formulas with one <= or >= between them");
        }
        ToDoubleFunction<Point> left = parse(setting, sides[0]);
        ToDoubleFunction<Point> right = parse(setting, sides[1]);
        double sign = text.contains("<") || text.contains("\u2264") ? 1 : -1;
        return point -> sign * (left.applyAsDouble(point) - right.applyAsDouble(point));
    }
}
