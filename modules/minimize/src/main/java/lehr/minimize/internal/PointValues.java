package lehr.minimize.internal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lehr.anneal.Point;
import lehr.anneal.Space;
import lehr.anneal.Variable;

/** A point's values as users see them, in result files and on a program's input. */
public final class PointValues {
    private static final int PLAIN_DECADES = 30;

    private PointValues() {}

    /** As {@link #byName}, with the keys of result.json: in lower case, unless only letter case tells two apart. */
    public static Map<String, Object> byKey(Point point) {
        Map<String, Object> values = byName(point);
        Map<String, Object> keyed = new LinkedHashMap<>();
        values.forEach((name, value) -> keyed.put(name.toLowerCase(Locale.ROOT), value));
        return keyed.size() == values.size() ? keyed : values;
    }

    /** Each variable's value by its name: a number, a choice's text, or a permutation's items. */
    public static Map<String, Object> byName(Point point) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Variable variable : point.space().variables()) {
            String name = variable.name();
            if (variable instanceof Variable.Permutation) {
                values.put(name, Arrays.stream(point.order(name)).boxed().toList());
            } else if (variable instanceof Variable.Categorical) {
                values.put(name, point.choice(name));
            } else {
                values.put(
                        name,
                        variable instanceof Variable.Whole ? (Object) point.integer(name) : (Object) point.value(name));
            }
        }
        return values;
    }

    /** The values as a program reads them from its input. */
    public static String line(Point point) {
        return flat(point).stream().map(Object::toString).collect(Collectors.joining(" "));
    }

    /** One cell of a table for each variable. */
    public static List<Object> cells(Point point) {
        return byName(point).values().stream()
                .map(value -> value instanceof List ? plain(value) : value)
                .toList();
    }

    /** A value as a command's argument. Few programs take -1.0E-5 for a number, so it has no exponent if it can. */
    public static String plain(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Object::toString).collect(Collectors.joining(" "));
        }
        if (value instanceof Double number && number != 0 && Math.abs(Math.log10(Math.abs(number))) < PLAIN_DECADES) {
            String digits = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
            return digits.contains(".") ? digits : digits + ".0";
        }
        return value.toString();
    }

    /** A point of another space of the same layout, with the values of some variables converted. */
    public static Point mapped(Point point, Space into, IntPredicate which, BiFunction<Integer, Double, Double> map) {
        double[] values = point.toArray();
        int slot = 0;
        for (int i = 0; i < into.variables().size(); i++) {
            values[slot] = which.test(i) ? map.apply(i, values[slot]) : values[slot];
            slot += into.variables().get(i) instanceof Variable.Permutation order ? order.size() : 1;
        }
        return into.point(values);
    }

    /** The same values in one list, a permutation's items one by one. */
    public static List<Object> flat(Point point) {
        return byName(point).values().stream()
                .<Object>flatMap(value -> value instanceof List<?> items ? items.stream() : Stream.of(value))
                .toList();
    }
}
