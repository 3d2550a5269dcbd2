package lehr.anneal;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import lehr.anneal.checkpoint.State;
import lehr.anneal.internal.space.PointLayout;

/**
 * A value for each variable of a {@link Space}. The point handed to a cost function is reused for the next
 * candidate, so {@link #copy} it to keep it.
 */
public final class Point {
    final double[] values;
    private final Space space;
    private final PointLayout layout;

    Point(Space space, double[] values) {
        this.space = space;
        layout = space.layout();
        this.values = values;
    }

    /** The space that it lies in. */
    public Space space() {
        return space;
    }

    /** The value of a real, cyclic or integer variable, or the position of a categorical one's choice. */
    public double value(int variable) {
        return values[layout.slot(variable)];
    }

    /** As {@link #value(int)}, by name. */
    public double value(String name) {
        return value(space.indexOf(name));
    }

    /** The value of an integer variable. */
    public int integer(String name) {
        int index = space.indexOf(name);
        variable(index, Variable.Whole.class);
        return (int) value(index);
    }

    /** The choice of a categorical variable. */
    public String choice(String name) {
        int index = space.indexOf(name);
        return variable(index, Variable.Categorical.class).choices().get((int) value(index));
    }

    /** The item at one position of a permutation. */
    public int item(int variable, int position) {
        return (int) values[layout.slot(variable) + Objects.checkIndex(position, layout.slotCount(variable))];
    }

    /** The items of a permutation in their order, as a new array. */
    public int[] order(String name) {
        int index = space.indexOf(name);
        int[] items = new int[variable(index, Variable.Permutation.class).size()];
        Arrays.setAll(items, position -> item(index, position));
        return items;
    }

    /** All values in the variables' order: one for each variable, and one for each item of a permutation. */
    public double[] toArray() {
        return values.clone();
    }

    /** A point with the same values that no run will change. */
    public Point copy() {
        return new Point(space, values.clone());
    }

    /** Saves or restores its values. Restoring gives a new point of the same space. */
    public Point kept(State state) {
        Point kept = state.restoring() ? copy() : this;
        state.keepIn(kept.values);
        return kept;
    }

    void copyVariable(Point source, int variable) {
        int slot = layout.slot(variable);
        int count = layout.slotCount(variable);
        if (count == 1) {
            values[slot] = source.values[slot];
        } else {
            System.arraycopy(source.values, slot, values, slot, count);
        }
    }

    private <V extends Variable> V variable(int index, Class<V> kind) {
        Variable variable = space.variables().get(index);
        if (!kind.isInstance(variable)) {
            throw new IllegalArgumentException("expected a " + kind.getSimpleName() + " variable, found " + variable);
        }
        return kind.cast(variable);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (Variable variable : space.variables()) {
            text.add(variable.name() + "=" + valueText(variable));
        }
        return text.toString();
    }

    private String valueText(Variable variable) {
        if (variable instanceof Variable.Permutation) {
            return Arrays.toString(order(variable.name()));
        }
        if (variable instanceof Variable.Categorical) {
            return choice(variable.name());
        }
        return variable instanceof Variable.Whole
                ? Integer.toString(integer(variable.name()))
                : Double.toString(value(variable.name()));
    }
}
