package lehr.anneal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lehr.anneal.internal.space.PointLayout;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/** The variables of a problem, in order. Immutable. */
public final class Space {
    private final List<Variable> variables;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final PointLayout layout;
    private final boolean[] continuous;
    private final double[] lower;
    private final double[] upper;

    private Space(List<Variable> variables) {
        if (variables.isEmpty()) {
            throw new IllegalArgumentException("a space needs at least one variable");
        }
        this.variables = List.copyOf(variables);
        int count = variables.size();
        layout = new PointLayout(variables);
        continuous = new boolean[count];
        lower = new double[count];
        upper = new double[count];
        for (int index = 0; index < count; index++) {
            Variable variable = variables.get(index);
            if (indexByName.put(variable.name(), index) != null) {
                throw new IllegalArgumentException("two variables are named " + variable.name());
            }
            continuous[index] = variable instanceof Variable.Real || variable instanceof Variable.Cyclic;
            setRange(index, variable);
        }
    }

    /** A space of these variables, whose names must differ. */
    public static Space of(Variable... variables) {
        return new Space(List.of(variables));
    }

    /** A space of these variables, whose names must differ. */
    public static Space of(List<Variable> variables) {
        return new Space(variables);
    }

    /** Real variables named x1, x2, ... with the same bounds. */
    public static Space box(int dimension, double lower, double upper) {
        return new Space(IntStream.rangeClosed(1, dimension)
                .mapToObj(i -> Variable.real("x" + i, lower, upper))
                .toList());
    }

    /** The variables, in the order that gives them their indices. */
    public List<Variable> variables() {
        return variables;
    }

    /** The index of the variable with this name. */
    public int indexOf(String name) {
        Integer index = indexByName.get(name);
        if (index == null) {
            throw new IllegalArgumentException("no variable is named " + name);
        }
        return index;
    }

    /** Its free variables as a box of real coordinates. */
    public Coordinates coordinates() {
        return new Coordinates(this);
    }

    /** A point drawn uniformly. */
    public Point randomPoint(UniformRandomProvider random) {
        double[] values = new double[layout.slotCount()];
        for (int index = 0; index < variables.size(); index++) {
            Variable variable = variables.get(index);
            int slot = layout.slot(index);
            if (variable instanceof Variable.Permutation permutation) {
                int[] items = ArraySampler.shuffle(
                        random, IntStream.range(0, permutation.size()).toArray());
                for (int position = 0; position < items.length; position++) {
                    values[slot + position] = items[position];
                }
            } else if (isContinuous(index)) {
                values[slot] = variable.pinned() ? lower[index] : random.nextDouble(lower[index], upper[index]);
            } else {
                values[slot] = (double) random.nextLong((long) lower[index], (long) upper[index] + 1);
            }
        }
        return new Point(this, values);
    }

    /** The point with these values, laid out as {@link Point#toArray} gives them. */
    public Point point(double... values) {
        if (values.length != layout.slotCount()) {
            throw new IllegalArgumentException("expected " + layout.slotCount() + " values, found " + values.length);
        }
        for (int index = 0; index < variables.size(); index++) {
            double[] own = Arrays.copyOfRange(values, layout.slot(index), layout.slot(index) + layout.slotCount(index));
            Arrays.sort(own);
            for (int position = 0; position < own.length; position++) {
                checkValue(index, own[position]);
                if (own.length > 1 && own[position] != position) {
                    throw new IllegalArgumentException(variables.get(index).name() + ": an item appears twice");
                }
            }
        }
        return new Point(this, values.clone());
    }

    void checkValue(int index, double value) {
        boolean inside = value >= lower[index] && value <= upper[index];
        if (!inside || (!isContinuous(index) && value != Math.rint(value))) {
            throw new IllegalArgumentException(
                    value + " is not a value of " + variables.get(index).name() + "; expected "
                            + (isContinuous(index)
                                    ? "a number from " + lower[index] + " to " + upper[index]
                                    : "a whole number from " + (long) lower[index] + " to " + (long) upper[index]));
        }
    }

    double lower(int index) {
        return lower[index];
    }

    double upper(int index) {
        return upper[index];
    }

    boolean isContinuous(int index) {
        return continuous[index];
    }

    private void setRange(int index, Variable variable) {
        if (variable instanceof Variable.Real real) {
            lower[index] = real.lower();
            upper[index] = real.upper();
        } else if (variable instanceof Variable.Cyclic cyclic) {
            lower[index] = cyclic.lower();
            upper[index] = cyclic.upper();
        } else if (variable instanceof Variable.Whole whole) {
            lower[index] = whole.lower();
            upper[index] = whole.upper();
        } else if (variable instanceof Variable.Categorical categorical) {
            upper[index] = categorical.choices().size() - 1;
        } else {
            upper[index] = layout.slotCount(index) - 1;
        }
    }

    PointLayout layout() {
        return layout;
    }
}
