package lehr.eit.inverse.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import org.jspecify.annotations.Nullable;

/**
 * The Schur complements that condense the whole mesh onto one window. Each district has an inside, its own terms
 * reduced to its border, and an outside, all other terms reduced to its border and the ports. A half's outside comes
 * from its parent's outside and the other half's inside. Moves within a district leave its outside as it is, so a sweep
 * over all windows costs a few sparse factorizations, however many windows there are.
 */
final class SchurTree {
    private final List<DissectionNode> districts;
    private final EliminationPlan[] insidePlans;
    private final EliminationPlan[] outsidePlans;
    private final EliminationPlan.Part[] insides;
    private final EliminationPlan.Part[] outsides;
    private final boolean[] insideIsFresh;
    /** At each depth, the district whose outside is held. Those at one depth share an array. */
    private final @Nullable DissectionNode[] path;

    private final List<List<EliminationPlan.Part>> windowTerms = new ArrayList<>();
    private final int[] placeOfRow;

    SchurTree(NestedDissection dissection) {
        districts = dissection.districts;
        ElectrodeSystem system = dissection.system;
        int count = districts.size();
        placeOfRow = new int[system.size()];
        insidePlans = new EliminationPlan[count];
        outsidePlans = new EliminationPlan[count];
        insides = new EliminationPlan.Part[count];
        outsides = new EliminationPlan.Part[count];
        insideIsFresh = new boolean[count];
        path = new DissectionNode
                [districts.stream().mapToInt(district -> district.depth).max().orElseThrow() + 1];
        int[] longestAtDepth = new int[path.length];
        for (DissectionNode district : districts) {
            longestAtDepth[district.depth] =
                    Math.max(longestAtDepth[district.depth], district.border.length + system.ports());
        }
        double[][] outsideAtDepth =
                Arrays.stream(longestAtDepth).mapToObj(SchurTree::triangle).toArray(double[][]::new);
        for (DissectionNode district : districts) {
            insides[district.index] = new EliminationPlan.Part(district.border, triangle(district.border.length));
            outsides[district.index] =
                    new EliminationPlan.Part(withAllPorts(district.border, system), outsideAtDepth[district.depth]);
            windowTerms.add(
                    district.terms.stream().map(EliminationPlan.Part::new).toList());
        }
        districts.forEach(this::plan);
    }

    private void plan(DissectionNode district) {
        List<EliminationPlan.Part> parts = new ArrayList<>(windowTerms.get(district.index));
        for (int side = 0; side < district.halves.size(); side++) {
            int half = district.halves.get(side).index;
            int other = district.halves.get(1 - side).index;
            parts.add(insides[half]);
            outsidePlans[half] = new EliminationPlan(
                    List.of(outsides[district.index], insides[other]), outsides[half].rows, placeOfRow);
        }
        insidePlans[district.index] = new EliminationPlan(parts, district.border, placeOfRow);
    }

    /** The plan that reduces the whole system to these rows of a window, once {@link #reach} has been there. */
    EliminationPlan wholeSystem(DissectionNode window, int[] kept) {
        List<EliminationPlan.Part> parts = new ArrayList<>(windowTerms.get(window.index));
        parts.add(outsides[window.index]);
        return new EliminationPlan(parts, kept, placeOfRow);
    }

    int largestFront() {
        return Stream.concat(
                        Arrays.stream(insidePlans), Arrays.stream(outsidePlans).skip(1))
                .mapToInt(plan -> plan.size)
                .max()
                .orElseThrow();
    }

    /** Brings a window's outside up to date, and assumes that its own coefficients will change. */
    void reach(DissectionNode window, FrontalMatrix front, double[] coefficients) {
        DissectionNode district = districts.get(0);
        boolean onPath = true;
        while (!district.isWindow()) {
            int side = district.halves.get(0).contains(window) ? 0 : 1;
            DissectionNode half = district.halves.get(side);
            DissectionNode held = path[half.depth];
            onPath = onPath && held != null && held.index == half.index;
            if (!onPath) {
                refreshInside(district.halves.get(1 - side), front, coefficients);
                outsidePlans[half.index].reduceInto(front, coefficients, outsides[half.index].triangle);
                path[half.depth] = half;
            }
            insideIsFresh[half.index] = false;
            district = half;
        }
        Arrays.fill(path, window.depth + 1, path.length, null);
    }

    /** Call when coefficients outside the last window reached have changed. */
    void forget() {
        Arrays.fill(path, null);
        Arrays.fill(insideIsFresh, false);
    }

    private void refreshInside(DissectionNode district, FrontalMatrix front, double[] coefficients) {
        if (insideIsFresh[district.index]) {
            return;
        }
        for (int side = 0; side < district.halves.size(); side++) {
            refreshInside(district.halves.get(side), front, coefficients);
        }
        insidePlans[district.index].reduceInto(front, coefficients, insides[district.index].triangle);
        insideIsFresh[district.index] = true;
    }

    static int[] withAllPorts(int[] rows, ElectrodeSystem system) {
        int nodes = system.mesh().nodeCount();
        return IntStream.concat(Arrays.stream(rows).filter(row -> row < nodes), IntStream.range(nodes, system.size()))
                .toArray();
    }

    private static double[] triangle(int size) {
        return new double[size * (size + 1) / 2];
    }
}
