package lehr.minimize.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.anneal.Point;
import lehr.anneal.Space;
import lehr.anneal.Variable;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.files.internal.formula.Names;

/** Reads a problem's variables. */
public final class Variables {
    private static final int MOST = 10_000;
    private static final int LONGEST_NAME = 64;
    private static final int MOST_LISTED = 5;

    private Variables() {}

    private enum Type {
        REAL,
        INTEGER,
        CATEGORICAL,
        CYCLIC,
        PERMUTATION
    }

    /** Either named ones, or x1, x2, ... in a box. */
    static Space read(Settings root) {
        List<Settings> tables = root.tables("variables");
        if (tables.isEmpty()) {
            return box(root);
        }
        for (String key : List.of("dimension", "lower", "upper")) {
            if (root.get(key).isGiven()) {
                throw root.get(key).error("cannot stand beside [[variables]], which have their own bounds");
            }
        }
        try {
            return Space.of(tables.stream().map(Variables::variable).toList());
        } catch (IllegalArgumentException e) {
            throw root.get("variables").error(String.valueOf(e.getMessage()));
        }
    }

    private static Space box(Settings root) {
        if (!root.get("lower").isGiven() || !root.get("upper").isGiven()) {
            throw new InputException(
                    "the variables need bounds: give --lower and --upper, or [[variables]] in a problem file");
        }
        double[] lower = root.get("lower").numbers();
        double[] upper = root.get("upper").numbers();
        int longest = Math.max(lower.length, upper.length);
        if (longest == 1 && !root.get("dimension").isGiven()) {
            throw new InputException("give the number of variables with --dimension");
        }
        int dimension = root.get("dimension").or(longest).integer(1, MOST);
        for (String key : List.of("lower", "upper")) {
            int given = root.get(key).numbers().length;
            if (given != 1 && given != dimension) {
                throw root.get(key).error("found " + given + " numbers, expected 1 or " + dimension);
            }
        }
        return Space.of(IntStream.range(0, dimension)
                .mapToObj(i -> {
                    double from = lower[Math.min(i, lower.length - 1)];
                    double to = upper[Math.min(i, upper.length - 1)];
                    if (from > to || !Double.isFinite(to - from)) {
                        throw root.get("lower")
                                .error("the lower bound " + Numbers.brief(from) + " of x" + (i + 1) + " is "
                                        + (from > to ? "above" : "too far from") + " its upper bound "
                                        + Numbers.brief(to));
                    }
                    return Variable.real("x" + (i + 1), from, to);
                })
                .toList());
    }

    private static Variable variable(Settings table) {
        String name = table.get("name").text();
        if (!name.matches(Names.FORM) || name.length() > LONGEST_NAME) {
            throw table.get("name")
                    .error("found " + InputException.quote(name) + ", expected at most " + LONGEST_NAME
                            + " letters, digits and underscores, starting with a letter");
        }
        Type type = table.get("type").choice(table.get("choices").isGiven() ? Type.CATEGORICAL : Type.REAL);
        switch (type) {
            case CATEGORICAL -> table.allow("name", "type", "choices", "start");
            case PERMUTATION -> table.allow("name", "type", "size", "start");
            default -> table.allow("name", "type", "lower", "upper", "scale", "start");
        }
        return switch (type) {
            case REAL ->
                Variable.real(
                        name, table.get("lower").number(), table.get("upper").number());
            case CYCLIC ->
                Variable.cyclic(
                        name, table.get("lower").number(), table.get("upper").number());
            case INTEGER ->
                Variable.integer(
                        name,
                        table.get("lower").integer(-1_000_000_000, 1_000_000_000),
                        table.get("upper").integer(-1_000_000_000, 1_000_000_000));
            case PERMUTATION -> Variable.permutation(name, table.get("size").integer(1, MOST));
            case CATEGORICAL -> {
                List<String> choices = table.get("choices").labels();
                if (choices.stream().anyMatch(choice -> !choice.matches("[^\\s\\p{Cc}]+"))) {
                    throw table.get("choices")
                            .error("a choice is empty or has a space in it, and spaces part the values that a"
                                    + " program gets");
                }
                yield new Variable.Categorical(name, choices);
            }
        };
    }

    /** The first point, if every variable has one, or the box has. */
    static Optional<Point> start(Settings root, Space space) {
        List<Settings> tables = root.tables("variables");
        if (!root.get("start").isGiven()
                && tables.stream().noneMatch(table -> table.get("start").isGiven())) {
            return Optional.empty();
        }
        try {
            return Optional.of(space.point(
                    root.get("start").isGiven()
                            ? root.get("start").numbers()
                            : IntStream.range(0, tables.size())
                                    .boxed()
                                    .flatMapToDouble(i -> startOf(
                                            tables.get(i).get("start"),
                                            space.variables().get(i)))
                                    .toArray()));
        } catch (IllegalArgumentException e) {
            throw root.get("start").error(String.valueOf(e.getMessage()));
        }
    }

    private static DoubleStream startOf(Setting start, Variable variable) {
        if (variable instanceof Variable.Categorical categorical) {
            return start.labels().stream().mapToDouble(label -> {
                if (!categorical.choices().contains(label)) {
                    throw start.error("found " + InputException.quote(label) + "; "
                            + Spelling.suggestion(label, categorical.choices()));
                }
                return categorical.choices().indexOf(label);
            });
        }
        return Arrays.stream(start.numbers());
    }

    /** The first few of some names, for a message. */
    public static String listed(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }
}
