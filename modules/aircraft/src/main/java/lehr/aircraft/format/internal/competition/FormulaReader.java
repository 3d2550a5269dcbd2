package lehr.aircraft.format.internal.competition;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lehr.aircraft.internal.assessment.Assessment;
import lehr.aircraft.internal.assessment.Quantities;
import lehr.aircraft.internal.competition.Expression;
import lehr.aircraft.internal.competition.RuleSet;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.internal.Unit;
import lehr.files.internal.formula.Formula;
import lehr.files.internal.formula.Inequality;
import lehr.files.internal.formula.Names;

/** Reads a case's numbers and formulas over the quantities that have been named so far. */
final class FormulaReader {
    static final int MOST_ENTRIES = 100;

    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]{0,59}");

    /** A dot between two parts of a name. */
    private static final Pattern DOT =
            Pattern.compile("(?<![\\p{L}\\d_.])\\p{L}[\\p{L}\\d_]*+(?:\\.\\p{L}[\\p{L}\\d_]*+){1,3}");

    final Quantities quantities = new Quantities();
    private final List<Ranged> ranged = new ArrayList<>();

    /** A formula whose value must lie in a range. */
    private record Ranged(Setting setting, Expression expression, double least, double most) {}

    /** A table's keys, which are the user's own names. */
    static List<String> names(Settings parent, String table) {
        List<String> keys = parent.table(table).keys();
        if (keys.size() > MOST_ENTRIES) {
            throw parent.get(table).error("has more than the limit of " + MOST_ENTRIES + " entries");
        }
        return keys.stream().map(key -> name(parent.table(table).get(key), key)).toList();
    }

    /** As formulas write it. */
    static String name(Setting place, String written) {
        String name = written.replace('-', '_').toLowerCase(Locale.ROOT);
        if (!NAME.matcher(name).matches()) {
            throw place.error(InputException.quote(written)
                    + " cannot stand in a formula; expected a letter, and then"
                    + " up to 59 letters, digits and underscores");
        }
        return name;
    }

    /** Reports a fault in some work under a setting's name. */
    static <T> T at(Setting place, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw place.error(String.valueOf(e.getMessage()));
        }
    }

    void define(Setting place, String name, Quantities.Stage stage, ToDoubleFunction<Assessment> value) {
        at(place, () -> {
            quantities.add(name, stage, value);
            return name;
        });
    }

    /** A number, a quantity in any unit, or a formula. */
    Expression any(Setting setting) {
        if (!setting.isText()) {
            return Expression.of(setting.number());
        }
        Expression expression = at(setting, () -> new Expression(Formula.parse(plain(setting.text()), names())));
        ranged.add(new Ranged(setting, expression, -Double.MAX_VALUE, Double.MAX_VALUE));
        return expression;
    }

    /** A finite number or quantity in a setting, with no name in it. */
    double constant(Setting place, String text) {
        double value = at(place, () -> Formula.parse(Unit.resolve(text, name -> false), Names.builtIn(List.of())))
                .evaluate();
        if (!Double.isFinite(value)) {
            throw place.error("found " + InputException.quote(text) + ", expected a number or a quantity");
        }
        return value;
    }

    /** A number, a quantity of one kind, or a formula of what is known by a stage; no limit if it is not given. */
    Expression amount(Setting setting, Unit unit, double least, double most, Quantities.Stage stage) {
        if (!setting.isGiven()) {
            return Expression.NONE;
        }
        if (!setting.isText()
                || Unit.isQuantity(setting.text())
                || setting.text().matches("[\\d.\\h]*,[\\d.]+\\h*\\p{L}*")) {
            return Expression.of(unit.read(setting, least, most));
        }
        Expression expression = any(setting);
        quantities.laterThan(stage, expression).ifPresent(name -> {
            throw setting.error(name + " is not yet known when this is needed; expected "
                    + (stage == Quantities.Stage.SHAPE ? "dimensions and choices" : "dimensions, choices and masses"));
        });
        ranged.add(new Ranged(setting, expression, least, most));
        return expression;
    }

    RuleSet.Requirement requirement(Setting setting, String name) {
        Inequality parsed = at(setting, () -> Inequality.parse(plain(setting.text()), names()));
        Expression smaller = new Expression(parsed.smaller());
        Expression larger = new Expression(parsed.larger());
        Stream.of(smaller, larger)
                .forEach(side -> ranged.add(new Ranged(setting, side, -Double.MAX_VALUE, Double.MAX_VALUE)));
        return new RuleSet.Requirement(name, setting.text(), smaller, larger, parsed.strict());
    }

    /** An input error for the first formula that has no value, or a senseless one, for a typical aircraft. */
    void check(Assessment typical) {
        for (Ranged one : ranged) {
            double value = typical.value(one.expression);
            if (!(value >= one.least && value <= one.most)) {
                throw one.setting.error("for a typical aircraft it "
                        + (Double.isFinite(value)
                                ? "is " + Numbers.brief(value) + "; expected " + Numbers.brief(one.least) + " to "
                                        + Numbers.brief(one.most)
                                : "has no value; does it divide by zero?"));
            }
        }
    }

    private Names names() {
        return Names.builtIn(
                quantities.names().stream().map(name -> name.replace('.', '_')).toList());
    }

    private String plain(String formula) {
        return Unit.resolve(
                DOT.matcher(formula).replaceAll(match -> match.group().replace('.', '_')), quantities::has);
    }
}
