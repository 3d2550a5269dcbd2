package lehr.eit.inverse.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import org.jspecify.annotations.Nullable;

/**
 * Static condensation of the whole mesh onto one window, by multifrontal elimination over the dissection tree. Each
 * tree node has two Schur complements: the interior one condenses its own terms onto its interface, and the exterior
 * one condenses all other terms onto its interface and the ports.
 *
 * <p>A child's exterior comes from its parent's exterior and its sibling's interior. Moves within a subdomain leave its
 * exterior unchanged, so a sweep over all windows costs a few sparse factorisations, however many windows there are.
 */
final class SchurTree {
    private final List<DissectionNode> treeNodes;
    private final EliminationPlan[] interiorPlans;
    private final EliminationPlan[] exteriorPlans;
    private final EliminationPlan.Contribution[] interiors;
    private final EliminationPlan.Contribution[] exteriors;
    private final boolean[] interiorIsValid;
    /** At each depth, the tree node whose exterior is stored. Nodes at one depth share an array. */
    private final @Nullable DissectionNode[] path;

    private final List<List<EliminationPlan.Contribution>> windowTerms = new ArrayList<>();
    private final int[] placeOfRow;

    SchurTree(NestedDissection dissection) {
        treeNodes = dissection.treeNodes;
        ElectrodeSystem system = dissection.system;
        int count = treeNodes.size();
        placeOfRow = new int[system.size()];
        interiorPlans = new EliminationPlan[count];
        exteriorPlans = new EliminationPlan[count];
        interiors = new EliminationPlan.Contribution[count];
        exteriors = new EliminationPlan.Contribution[count];
        interiorIsValid = new boolean[count];
        path = new DissectionNode
                [treeNodes.stream().mapToInt(treeNode -> treeNode.depth).max().orElseThrow() + 1];
        int[] longestAtDepth = new int[path.length];
        for (DissectionNode treeNode : treeNodes) {
            longestAtDepth[treeNode.depth] =
                    Math.max(longestAtDepth[treeNode.depth], treeNode.interfaceRows.length + system.ports());
        }
        double[][] exteriorAtDepth =
                Arrays.stream(longestAtDepth).mapToObj(SchurTree::triangle).toArray(double[][]::new);
        for (DissectionNode treeNode : treeNodes) {
            interiors[treeNode.index] =
                    new EliminationPlan.Contribution(treeNode.interfaceRows, triangle(treeNode.interfaceRows.length));
            exteriors[treeNode.index] = new EliminationPlan.Contribution(
                    withAllPorts(treeNode.interfaceRows, system), exteriorAtDepth[treeNode.depth]);
            windowTerms.add(treeNode.terms.stream()
                    .map(EliminationPlan.Contribution::new)
                    .toList());
        }
        treeNodes.forEach(this::plan);
    }

    private void plan(DissectionNode treeNode) {
        List<EliminationPlan.Contribution> contributions = new ArrayList<>(windowTerms.get(treeNode.index));
        for (int side = 0; side < treeNode.children.size(); side++) {
            int child = treeNode.children.get(side).index;
            int sibling = treeNode.children.get(1 - side).index;
            contributions.add(interiors[child]);
            exteriorPlans[child] = new EliminationPlan(
                    List.of(exteriors[treeNode.index], interiors[sibling]), exteriors[child].rows, placeOfRow);
        }
        interiorPlans[treeNode.index] = new EliminationPlan(contributions, treeNode.interfaceRows, placeOfRow);
    }

    /** The plan that condenses the whole system onto these rows of a window. Run it after {@link #updateExterior}. */
    EliminationPlan wholeSystem(DissectionNode window, int[] kept) {
        List<EliminationPlan.Contribution> contributions = new ArrayList<>(windowTerms.get(window.index));
        contributions.add(exteriors[window.index]);
        return new EliminationPlan(contributions, kept, placeOfRow);
    }

    int largestFront() {
        return Stream.concat(
                        Arrays.stream(interiorPlans),
                        Arrays.stream(exteriorPlans).skip(1))
                .mapToInt(plan -> plan.size)
                .max()
                .orElseThrow();
    }

    /** Brings a window's exterior up to date, and invalidates the interiors that its coefficients enter. */
    void updateExterior(DissectionNode window, FrontalMatrix front, double[] coefficients) {
        DissectionNode treeNode = treeNodes.get(0);
        boolean onPath = true;
        while (!treeNode.isLeaf()) {
            int side = treeNode.children.get(0).contains(window) ? 0 : 1;
            DissectionNode child = treeNode.children.get(side);
            DissectionNode held = path[child.depth];
            onPath = onPath && held != null && held.index == child.index;
            if (!onPath) {
                updateInterior(treeNode.children.get(1 - side), front, coefficients);
                exteriorPlans[child.index].schurComplementInto(front, coefficients, exteriors[child.index].triangle);
                path[child.depth] = child;
            }
            interiorIsValid[child.index] = false;
            treeNode = child;
        }
        Arrays.fill(path, window.depth + 1, path.length, null);
    }

    /** Call when coefficients outside the window last updated have changed. */
    void invalidate() {
        Arrays.fill(path, null);
        Arrays.fill(interiorIsValid, false);
    }

    private void updateInterior(DissectionNode treeNode, FrontalMatrix front, double[] coefficients) {
        if (interiorIsValid[treeNode.index]) {
            return;
        }
        for (int side = 0; side < treeNode.children.size(); side++) {
            updateInterior(treeNode.children.get(side), front, coefficients);
        }
        interiorPlans[treeNode.index].schurComplementInto(front, coefficients, interiors[treeNode.index].triangle);
        interiorIsValid[treeNode.index] = true;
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
