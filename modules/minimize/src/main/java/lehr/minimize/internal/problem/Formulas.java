package lehr.minimize.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Generators;
import lehr.anneal.Point;
import lehr.anneal.Space;
import lehr.anneal.Variable;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.internal.formula.Formula;
import lehr.files.internal.formula.Inequality;
import lehr.files.internal.formula.Names;
import org.apache.commons.rng.UniformRandomProvider;

/** A cost and its constraints as formulas in the variables' names. */
final class Formulas {
    private static final int SAMPLE = 100;

    private final Space space;
    private final Names names;
    private final List<ToDoubleFunction<Point>> values = new ArrayList<>();
    private final BitSet numeric = new BitSet();
    private final BitSet used = new BitSet();

    /** A choice counts as its number if all of them are numbers. */
    Formulas(Space space, boolean declared) {
        this.space = space;
        List<String> all = space.variables().stream().map(Variable::name).toList();
        names = declared ? Names.declared(all) : Names.builtIn(all);
        for (int i = 0; i < all.size(); i++) {
            int index = i;
            Variable variable = space.variables().get(i);
            if (variable instanceof Variable.Categorical categorical) {
                double[] numbers = categorical.choices().stream()
                        .mapToDouble(Numbers::parse)
                        .toArray();
                numeric.set(i, Arrays.stream(numbers).allMatch(Double::isFinite));
                values.add(point -> numbers[(int) point.value(index)]);
            } else {
                numeric.set(i, !(variable instanceof Variable.Permutation));
                values.add(point -> point.value(index));
            }
        }
    }

    ToDoubleFunction<Point> cost(Setting setting, String text) {
        Formula formula = parsed(setting, () -> Formula.parse(text, names));
        use(setting, formula.variables());
        return point -> formula.evaluate(numbers(point));
    }

    FormulaConstraint constraint(Setting setting, String text, OptionalDouble tolerance) {
        Inequality inequality = parsed(setting, () -> Inequality.parseOrEquality(text, names));
        use(setting, inequality.variables());
        boolean discrete =
                inequality.variables().mapToObj(space.variables()::get).allMatch(Formulas::isDiscrete);
        UniformRandomProvider random = Generators.seeded(0);
        return new FormulaConstraint(
                text,
                inequality,
                this::numbers,
                discrete,
                tolerance,
                Stream.generate(() -> space.randomPoint(random)).limit(SAMPLE));
    }

    /** The free variables that no formula so far has named. */
    List<String> unused() {
        return IntStream.range(0, values.size())
                .filter(i -> !used.get(i))
                .mapToObj(space.variables()::get)
                .filter(variable -> !variable.pinned())
                .map(Variable::name)
                .toList();
    }

    private double[] numbers(Point point) {
        double[] numbers = new double[values.size()];
        Arrays.setAll(numbers, i -> values.get(i).applyAsDouble(point));
        return numbers;
    }

    private void use(Setting setting, IntStream variables) {
        variables.forEach(index -> {
            if (!numeric.get(index)) {
                throw setting.error(
                        space.variables().get(index).name() + " is not a number, so only a program can use it");
            }
            used.set(index);
        });
    }

    private static boolean isDiscrete(Variable variable) {
        return variable.pinned() || !(variable instanceof Variable.Real || variable instanceof Variable.Cyclic);
    }

    private static <T> T parsed(Setting setting, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (IllegalArgumentException e) {
            throw setting.error(String.valueOf(e.getMessage()));
        }
    }
}
