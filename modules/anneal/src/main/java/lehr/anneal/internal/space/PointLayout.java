package lehr.anneal.internal.space;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.anneal.Variable;

/** Where each variable lies in a point's flat array. A variable takes one slot, and a permutation one for each item. */
public final class PointLayout {
    private final int[] firstSlot;
    private final int[] free;

    public PointLayout(List<Variable> variables) {
        firstSlot = new int[variables.size() + 1];
        for (int index = 0; index < variables.size(); index++) {
            firstSlot[index + 1] =
                    firstSlot[index] + (variables.get(index) instanceof Variable.Permutation p ? p.size() : 1);
        }
        free = IntStream.range(0, variables.size())
                .filter(index -> !variables.get(index).pinned())
                .toArray();
    }

    public int variableCount() {
        return firstSlot.length - 1;
    }

    /** A variable's first slot. */
    public int slot(int variable) {
        return firstSlot[variable];
    }

    public int slotCount(int variable) {
        return firstSlot[variable + 1] - firstSlot[variable];
    }

    /** The length of the array. */
    public int slotCount() {
        return firstSlot[variableCount()];
    }

    /** The indices of the variables that are not pinned. */
    public int[] freeVariables() {
        return free.clone();
    }

    /** The dimension N of the search: free variables, a permutation counting once for each item. */
    public int dimension() {
        return Arrays.stream(free).map(this::slotCount).sum();
    }
}
