package lehr.minimize.internal.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import lehr.anneal.Point;
import lehr.anneal.Space;
import lehr.anneal.Variable;
import lehr.files.InputException;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.minimize.internal.PointValues;

/** The variables that are searched by their logarithms, and the mapping between the two spaces. */
final class LogScale {
    final Space searched;
    private final Space shown;
    private final BitSet logarithmic = new BitSet();

    /** Reads the key {@code log}, and each variable's {@code scale}. */
    LogScale(Settings root, Space space, boolean hasTables) {
        shown = space;
        List<Variable> variables = new ArrayList<>(space.variables());
        List<String> names = variables.stream().map(Variable::name).toList();
        Setting listed = root.get("log");
        for (String name : listed.isGiven() ? listed.texts() : List.<String>of()) {
            if (!names.contains(name)) {
                throw listed.error(
                        "no variable is named " + InputException.quote(name) + "; " + Spelling.suggestion(name, names));
            }
            take(variables, space.indexOf(name), listed);
        }
        for (int i = 0; hasTables && i < root.tables("variables").size(); i++) {
            Setting scale = root.tables("variables").get(i).get("scale");
            if (scale.isGiven() && scale.word(List.of("linear", "log")).equals("log")) {
                take(variables, i, scale);
            }
        }
        searched = logarithmic.isEmpty() ? space : Space.of(variables);
    }

    private void take(List<Variable> variables, int index, Setting setting) {
        Variable variable = shown.variables().get(index);
        double[] bounds = bounds(variable);
        if (!(bounds[0] > 0)) {
            throw setting.error("a log scale needs a real or integer variable whose lower bound is above 0, and "
                    + variable.name() + " is none");
        }
        // The two outer integers get their whole share of the range.
        double half = variable instanceof Variable.Whole && !variable.pinned() ? 0.5 : 0;
        variables.set(index, Variable.real(variable.name(), Math.log(bounds[0] - half), Math.log(bounds[1] + half)));
        logarithmic.set(index);
    }

    private static double[] bounds(Variable variable) {
        if (variable instanceof Variable.Real real) {
            return new double[] {real.lower(), real.upper()};
        }
        return variable instanceof Variable.Whole whole ? new double[] {whole.lower(), whole.upper()} : new double[2];
    }

    /** The user's point for a searched one. A bound is met exactly. */
    Point shown(Point point) {
        return mapped(point, shown, (i, value) -> {
            double[] inner = bounds(searched.variables().get(i));
            double[] outer = bounds(shown.variables().get(i));
            double plain = value <= inner[0] ? outer[0] : value >= inner[1] ? outer[1] : Math.exp(value);
            return shown.variables().get(i) instanceof Variable.Whole ? Math.rint(plain) : plain;
        });
    }

    Point searched(Point point) {
        return mapped(point, searched, (i, value) -> Math.log(value));
    }

    private Point mapped(Point point, Space into, BiFunction<Integer, Double, Double> map) {
        return logarithmic.isEmpty()
                ? point
                : PointValues.mapped(point, into, logarithmic::get, (i, value) -> {
                    double[] bounds = bounds(into.variables().get(i));
                    return Math.max(bounds[0], Math.min(map.apply(i, value), bounds[1]));
                });
    }
}
