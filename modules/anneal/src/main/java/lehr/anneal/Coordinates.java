package lehr.anneal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import lehr.anneal.internal.space.PointLayout;

/**
 * A space's free variables as a box of real coordinates, for continuous algorithms. Integers and choices are rounded,
 * and a permutation is encoded by random keys (Bean, 1994): the order of one number for each item.
 */
public final class Coordinates {
    private final Space space;
    private final PointLayout layout;
    private final int[] free;
    private final int[] variableOf;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] continuous;
    private final boolean[] key;
    private final double[] pinned;

    Coordinates(Space space) {
        this.space = space;
        layout = space.layout();
        free = layout.freeVariables();
        variableOf = Arrays.stream(free)
                .flatMap(variable ->
                        IntStream.range(0, layout.slotCount(variable)).map(slot -> variable))
                .toArray();
        lower = new double[variableOf.length];
        upper = new double[variableOf.length];
        continuous = new boolean[variableOf.length];
        key = new boolean[variableOf.length];
        for (int i = 0; i < variableOf.length; i++) {
            continuous[i] = space.isContinuous(variableOf[i]);
            key[i] = layout.slotCount(variableOf[i]) > 1;
            double half = continuous[i] ? 0 : 0.5;
            lower[i] = space.lower(variableOf[i]) - half;
            upper[i] = space.upper(variableOf[i]) + half;
        }
        pinned = new double[layout.slotCount()];
        for (int variable = 0; variable < layout.variableCount(); variable++) {
            pinned[layout.slot(variable)] = space.lower(variable);
        }
    }

    /** The dimension of the box. */
    public int count() {
        return lower.length;
    }

    /** A coordinate's lower bound. */
    public double lower(int i) {
        return lower[i];
    }

    /** A coordinate's upper bound. */
    public double upper(int i) {
        return upper[i];
    }

    /** The distance between a coordinate's bounds. */
    public double width(int i) {
        return upper[i] - lower[i];
    }

    /** Whether it is a real or a cyclic variable. */
    public boolean isContinuous(int i) {
        return continuous[i];
    }

    /** Whether it is an integer variable. */
    public boolean isInteger(int i) {
        return space.variables().get(variableOf[i]) instanceof Variable.Whole;
    }

    /** Whether it is a key of a permutation. */
    public boolean isKey(int i) {
        return key[i];
    }

    /** The keys of the permutation that this key belongs to, itself among them. */
    public int[] keysBeside(int i) {
        return IntStream.range(0, count())
                .filter(j -> variableOf[j] == variableOf[i])
                .toArray();
    }

    /** The nearest value within its bounds. */
    public double clamp(int i, double value) {
        return value >= lower[i] ? Math.min(value, upper[i]) : lower[i];
    }

    /** The value wrapped into its bounds, as with periodic boundaries. */
    public double wrap(int i, double value) {
        return value >= lower[i] && value <= upper[i]
                ? value
                : clamp(i, value - width(i) * Math.floor((value - lower[i]) / width(i)));
    }

    /** A point's coordinates. */
    public double[] of(Point point) {
        double[] x = new double[count()];
        int first = 0;
        for (int variable : free) {
            int slots = layout.slotCount(variable);
            for (int position = 0; position < slots; position++) {
                double value = point.values[layout.slot(variable) + position];
                x[slots == 1 ? first : first + (int) value] = slots == 1 ? value : position;
            }
            first += slots;
        }
        return x;
    }

    /** The point at these coordinates, which are first clamped. */
    public Point point(double[] x) {
        double[] values = pinned.clone();
        int next = 0;
        for (int variable : free) {
            int slot = layout.slot(variable);
            int slots = layout.slotCount(variable);
            int first = next;
            if (continuous[first]) {
                values[slot] = clamp(first, x[first]);
            } else if (slots == 1) {
                values[slot] = Math.min(space.upper(variable), Math.floor(clamp(first, x[first]) + 0.5));
            } else {
                double[] order = IntStream.range(0, slots)
                        .boxed()
                        .sorted(Comparator.comparingDouble(item -> x[first + item]))
                        .mapToDouble(item -> item)
                        .toArray();
                System.arraycopy(order, 0, values, slot, slots);
            }
            next += slots;
        }
        return new Point(space, values);
    }
}
