package lehr.eit.inverse.internal.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.forward.internal.fem.Term;
import lehr.eit.mesh.Mesh;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Geometric nested dissection: recursive coordinate bisection of the system's terms, down to leaves (windows) of a few
 * dozen neighbours. Each cut takes the direction with the fewest interface rows. It partitions terms, not mesh nodes,
 * so a local coefficient lies in exactly one window and no overlapping partitions are needed. Immutable.
 */
public final class NestedDissection {
    /** A coefficient on more rows than this is non-local: it is in no window, and changing it needs a full solve. */
    private static final int LARGEST_PATCH = 64;

    private static final int WINDOW_TERMS = 32;
    private static final int CUT_DIRECTIONS = 6;

    private record TermCentroid(Term term, double x, double y, double z) {}

    final ElectrodeSystem system;
    final List<DissectionNode> treeNodes = new ArrayList<>();

    private final boolean[] local;
    private final int[] nonLocal;
    private final int[] termsOnRow;
    private final int[] counted;

    /**
     * Builds the tree.
     *
     * @param free whether a coefficient is ever changed
     */
    public NestedDissection(ElectrodeSystem system, IntPredicate free) {
        this.system = system;
        local = new boolean[system.coefficientCount()];
        termsOnRow = new int[system.size()];
        counted = new int[system.size()];
        List<TermCentroid> all = new ArrayList<>();
        for (int coefficient = 0; coefficient < local.length; coefficient++) {
            List<Term> terms = system.terms(coefficient);
            local[coefficient] = free.test(coefficient) && Term.patchOf(terms).length <= LARGEST_PATCH;
            for (Term term :
                    local[coefficient] && terms.size() > 1 ? List.of(Term.sum(coefficient, terms, 1)) : terms) {
                all.add(centroidOf(term));
                for (int row : term.rows) {
                    termsOnRow[row]++;
                }
            }
        }
        nonLocal = IntStream.range(0, local.length)
                .filter(coefficient -> free.test(coefficient) && !local[coefficient])
                .toArray();
        bisect(all, 0);
    }

    /** The free coefficients of each tree node, by its index. Only leaves have any. */
    public int[][] coefficientsByTreeNode() {
        return treeNodes.stream()
                .map(treeNode -> localTerms(treeNode).stream()
                        .mapToInt(term -> term.coefficient)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Fills an array with the tree nodes' indices in preorder, taking each node's children in random order. */
    public void randomPreorder(UniformRandomProvider random, int[] order) {
        randomPreorder(treeNodes.get(0), random, order, 0);
    }

    private static int randomPreorder(DissectionNode treeNode, UniformRandomProvider random, int[] order, int filled) {
        order[filled] = treeNode.index;
        if (treeNode.isLeaf()) {
            return filled + 1;
        }
        int first = random.nextInt(2);
        return randomPreorder(
                treeNode.children.get(1 - first),
                random,
                order,
                randomPreorder(treeNode.children.get(first), random, order, filled + 1));
    }

    /** The free coefficients that are in no window. */
    public int[] nonLocal() {
        return nonLocal.clone();
    }

    /** Whether a coefficient is free, and in a window. */
    public boolean isLocal(int coefficient) {
        return local[coefficient];
    }

    List<Term> localTerms(DissectionNode window) {
        return window.terms.stream().filter(term -> local[term.coefficient]).toList();
    }

    private DissectionNode bisect(List<TermCentroid> centroids, int depth) {
        List<Term> terms = terms(centroids);
        DissectionNode treeNode = new DissectionNode(treeNodes.size(), depth, interfaceRows(terms));
        treeNodes.add(treeNode);
        double weight = 0;
        for (TermCentroid one : centroids) {
            weight += weight(one);
        }
        int windows = (int) Math.ceil(weight / WINDOW_TERMS);
        if (windows <= 1) {
            treeNode.terms.addAll(terms);
        } else {
            List<TermCentroid> sorted = List.of();
            int cut = 0;
            int shortest = Integer.MAX_VALUE;
            for (int direction = 0; direction < CUT_DIRECTIONS + system.mesh().dimension() - 2; direction++) {
                List<TermCentroid> along = sortedAlong(centroids, direction);
                int at = cutAt(along, weight * Math.floorDiv(windows, 2) / windows);
                int length = interfaceRows(terms(along.subList(0, at))).length
                        + interfaceRows(terms(along.subList(at, along.size()))).length;
                if (length < shortest) {
                    shortest = length;
                    sorted = along;
                    cut = at;
                }
            }
            treeNode.children.add(bisect(sorted.subList(0, cut), depth + 1));
            treeNode.children.add(bisect(sorted.subList(cut, sorted.size()), depth + 1));
        }
        treeNode.lastIndex = treeNodes.size() - 1;
        return treeNode;
    }

    /** A term that is never moved in its window only adds rows to eliminate, which costs less. */
    private double weight(TermCentroid centroids) {
        return local[centroids.term().coefficient] ? 1 : 0.5;
    }

    private int cutAt(List<TermCentroid> sorted, double wanted) {
        int cut = 0;
        for (double weight = 0; weight + weight(sorted.get(cut)) <= wanted + 1e-9; cut++) {
            weight += weight(sorted.get(cut));
        }
        return cut;
    }

    private static List<TermCentroid> sortedAlong(List<TermCentroid> centroids, int direction) {
        double angle = Math.PI * direction / CUT_DIRECTIONS;
        double x = StrictMath.cos(angle);
        double y = StrictMath.sin(angle);
        List<TermCentroid> sorted = new ArrayList<>(centroids);
        sorted.sort(
                Comparator.comparingDouble(one -> direction == CUT_DIRECTIONS ? one.z() : x * one.x() + y * one.y()));
        return sorted;
    }

    private static List<Term> terms(List<TermCentroid> centroids) {
        List<Term> terms = new ArrayList<>(centroids.size());
        for (TermCentroid one : centroids) {
            terms.add(one.term());
        }
        return terms;
    }

    private int[] interfaceRows(List<Term> terms) {
        int touches = 0;
        for (Term term : terms) {
            touches += term.rows.length;
            for (int row : term.rows) {
                counted[row]++;
            }
        }
        int[] interfaceRows = new int[touches];
        int count = 0;
        for (Term term : terms) {
            for (int row : term.rows) {
                if (counted[row] > 0
                        && (counted[row] < termsOnRow[row]
                                || row >= system.mesh().nodeCount())) {
                    interfaceRows[count++] = row;
                }
                counted[row] = 0;
            }
        }
        Arrays.sort(interfaceRows, 0, count);
        return Arrays.copyOf(interfaceRows, count);
    }

    private TermCentroid centroidOf(Term term) {
        Mesh mesh = system.mesh();
        int nodes = 0;
        while (nodes < term.rows.length && term.rows[nodes] < mesh.nodeCount()) {
            nodes++;
        }
        double[] centre = new double[3];
        for (int i = 0; i < 3 * nodes; i++) {
            centre[i % 3] += mesh.coordinate(term.rows[i / 3], i % 3) / nodes;
        }
        return new TermCentroid(term, centre[0], centre[1], centre[2]);
    }
}
