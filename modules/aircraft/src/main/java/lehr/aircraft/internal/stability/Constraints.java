package lehr.aircraft.internal.stability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import lehr.files.InputException;

/** A case's constraints by index: which variables are set, and which are moved until coefficients have their values. */
final class Constraints {
    /** AVL cuts a control's name to this many letters in a run file. */
    private static final int RUN_FILE_LETTERS = 12;

    /** The values of the variables that are set, and 0 for the others. */
    final double[] values;

    /** Each free variable, paired with the condition that is its own as far as the case says. */
    final List<Equation> equations = new ArrayList<>();

    private final List<String> variables;

    /** A free variable, a coefficient, and that coefficient's value. */
    record Equation(int variable, int coefficient, double value) {}

    /** Throws an IllegalArgumentException for an unknown name, or a quantity that is constrained twice. */
    Constraints(List<String> variables, Map<String, RunCase.Constraint> given) {
        this.variables = variables;
        values = new double[variables.size()];
        Map<Integer, RunCase.Constraint> byVariable = new HashMap<>();
        given.forEach((name, constraint) -> byVariable.put(variable(name), constraint));
        boolean[] set = new boolean[values.length];
        List<Equation> conditions = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < values.length; i++) {
            RunCase.Constraint own = byVariable.get(i);
            int coefficient = own == null ? -1 : coefficient(own.quantity());
            int target = own == null || coefficient >= 0 ? i : variable(own.quantity());
            String quantity = coefficient >= 0 ? OperatingPoint.COEFFICIENTS.get(coefficient) : variables.get(target);
            if (!seen.add(coefficient >= 0 ? quantity : Integer.toString(target))) {
                throw new IllegalArgumentException(
                        quantity + " is set twice; each variable needs a constraint on a quantity of its own");
            }
            double value = own == null ? 0 : own.value();
            if (coefficient >= 0) {
                conditions.add(new Equation(i, coefficient, value));
            } else {
                set[target] = true;
                values[target] = value;
            }
        }
        Iterator<Integer> spare = IntStream.range(0, set.length)
                .filter(i -> !set[i] && conditions.stream().noneMatch(one -> one.variable == i))
                .iterator();
        conditions.forEach(
                one -> equations.add(set[one.variable] ? new Equation(spare.next(), one.coefficient, one.value) : one));
    }

    /** Only CL and Cl differ in their letter case alone. */
    private static int coefficient(String name) {
        int exact = OperatingPoint.COEFFICIENTS.indexOf(name);
        return exact >= 0
                ? exact
                : IntStream.range(0, OperatingPoint.COEFFICIENTS.size())
                        .filter(i -> OperatingPoint.COEFFICIENTS.get(i).equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(-1);
    }

    private int variable(String name) {
        if (variables.contains(name)) {
            return variables.indexOf(name);
        }
        List<String> like = variables.stream()
                .filter(known ->
                        known.equalsIgnoreCase(name) || (name.length() >= RUN_FILE_LETTERS && known.startsWith(name)))
                .toList();
        if (like.size() == 1) {
            return variables.indexOf(like.get(0));
        }
        List<String> controls = variables.subList(OperatingPoint.MOTION.size(), variables.size());
        throw new IllegalArgumentException("unknown control " + InputException.quote(name) + "; "
                + (controls.isEmpty()
                        ? "the geometry has no CONTROL"
                        : "the geometry has " + String.join(", ", controls)));
    }
}
