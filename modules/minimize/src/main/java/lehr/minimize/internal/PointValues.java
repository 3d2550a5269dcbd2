package lehr.minimize.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import lehr.anneal.Point;
import lehr.anneal.Variable;

/** A point's values as users see them, in result files and on a program's input. */
public final class PointValues {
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

    /** The same values in one list, a permutation's items one by one. */
    public static List<Object> flat(Point point) {
        return byName(point).values().stream()
                .<Object>flatMap(value -> value instanceof List<?> items ? items.stream() : Stream.of(value))
                .toList();
    }
}
