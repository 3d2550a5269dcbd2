package lehr.minimize.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import lehr.anneal.Point;
import lehr.anneal.constrained.Outcome;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.minimize.Minimum;
import lehr.minimize.internal.search.Values;

/** A problem's constraints: those that its program prints, and then its formulas. */
final class Constraints {
    private static final int MOST_PRINTED = 1000;

    /** A program prints few digits, so its equalities get more room than a formula's. */
    private static final double PRINTED_TOLERANCE = 1e-6;

    final int inequalities;
    final int equalities;
    private final double tolerance;
    private final List<FormulaConstraint> formulas;

    Constraints(Settings root, Formulas parser, boolean printed) {
        Setting given = root.get("equality_tolerance");
        OptionalDouble own = given.isGiven() ? OptionalDouble.of(given.positive()) : OptionalDouble.empty();
        tolerance = own.orElse(PRINTED_TOLERANCE);
        Setting texts = root.get("constraints").or(List.of());
        formulas = texts.texts().stream()
                .map(text -> parser.constraint(texts, text, own))
                .toList();
        inequalities = printed ? root.get("command_constraints").or(0).integer(0, MOST_PRINTED) : 0;
        equalities = printed ? root.get("command_equalities").or(0).integer(0, MOST_PRINTED) : 0;
    }

    /** The inequalities that the search sees. An equality makes two. */
    int count() {
        return inequalities
                + 2 * equalities
                + formulas.stream().mapToInt(one -> one.isEquality() ? 2 : 1).sum();
    }

    boolean hasEqualities() {
        return equalities > 0 || formulas.stream().anyMatch(FormulaConstraint::isEquality);
    }

    boolean hasStrictOnes() {
        return formulas.stream().anyMatch(FormulaConstraint::isStrict);
    }

    /** From the numbers at a point: so many objectives, and then the program's constraints. */
    Values values(Point point, double[] numbers, int objectives) {
        List<Double> values = new ArrayList<>();
        for (int i = objectives; i < numbers.length; i++) {
            if (i < objectives + inequalities) {
                values.add(numbers[i]);
            } else {
                values.add(numbers[i] - tolerance);
                values.add(-numbers[i] - tolerance);
            }
        }
        formulas.forEach(formula -> formula.addValues(point, values));
        return new Values(Arrays.copyOf(numbers, objectives), new Outcome(numbers[0], values));
    }

    List<Minimum.Constraint> reported(Point point, Outcome outcome) {
        List<Minimum.Constraint> all = new ArrayList<>();
        List<Double> values = outcome.constraints();
        for (int i = 0; i < inequalities + equalities; i++) {
            int first = i + Math.max(0, i - inequalities);
            double excess = i < inequalities ? values.get(i) : Math.max(values.get(first), values.get(first + 1));
            String name = i < inequalities ? "constraint " + (i + 1) : "equality " + (i - inequalities + 1);
            all.add(new Minimum.Constraint("the program's " + name, 0 - excess, excess <= 0));
        }
        formulas.forEach(formula -> all.add(formula.at(point)));
        return all;
    }
}
