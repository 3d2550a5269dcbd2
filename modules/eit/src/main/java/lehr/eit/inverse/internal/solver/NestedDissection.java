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
 * Halves the system's terms again and again, down to windows of a few dozen neighbours. The tree is over terms, not
 * nodes, so each coefficient lies whole in one window and one tiling serves. Immutable.
 */
public final class NestedDissection {
    /** A coefficient on more rows than this is wide: it is in no window, and its moves take the whole mesh. */
    private static final int LARGEST_PATCH = 64;

    private static final int WINDOW_TERMS = 32;
    private static final int CUT_DIRECTIONS = 6;

    private record Placed(Term term, double x, double y, double z) {}

    final ElectrodeSystem system;
    final List<DissectionNode> districts = new ArrayList<>();

    private final boolean[] local;
    private final int[] wide;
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
        List<Placed> all = new ArrayList<>();
        for (int coefficient = 0; coefficient < local.length; coefficient++) {
            List<Term> terms = system.terms(coefficient);
            local[coefficient] = free.test(coefficient) && Term.patchOf(terms).length <= LARGEST_PATCH;
            for (Term term :
                    local[coefficient] && terms.size() > 1 ? List.of(Term.sum(coefficient, terms, 1)) : terms) {
                all.add(place(term));
                for (int row : term.rows) {
                    termsOnRow[row]++;
                }
            }
        }
        wide = IntStream.range(0, local.length)
                .filter(coefficient -> free.test(coefficient) && !local[coefficient])
                .toArray();
        split(all, 0);
    }

    /** Each district's own free coefficients: none unless it is a window. */
    public int[][] coefficientsByDistrict() {
        return districts.stream()
                .map(district -> localTerms(district).stream()
                        .mapToInt(term -> term.coefficient)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Fills an array with all districts, in a random order that finishes each before it leaves it. */
    public void tour(UniformRandomProvider random, int[] order) {
        tour(districts.get(0), random, order, 0);
    }

    private static int tour(DissectionNode district, UniformRandomProvider random, int[] order, int filled) {
        order[filled] = district.index;
        if (district.isWindow()) {
            return filled + 1;
        }
        int first = random.nextInt(2);
        return tour(
                district.halves.get(1 - first),
                random,
                order,
                tour(district.halves.get(first), random, order, filled + 1));
    }

    /** The free coefficients that are in no window. */
    public int[] wide() {
        return wide.clone();
    }

    List<Term> localTerms(DissectionNode window) {
        return window.terms.stream().filter(term -> local[term.coefficient]).toList();
    }

    private DissectionNode split(List<Placed> placed, int depth) {
        List<Term> terms = terms(placed);
        DissectionNode district = new DissectionNode(districts.size(), depth, border(terms));
        districts.add(district);
        double weight = 0;
        for (Placed one : placed) {
            weight += weight(one);
        }
        int windows = (int) Math.ceil(weight / WINDOW_TERMS);
        if (windows <= 1) {
            district.terms.addAll(terms);
        } else {
            List<Placed> sorted = List.of();
            int cut = 0;
            int shortest = Integer.MAX_VALUE;
            for (int direction = 0; direction < CUT_DIRECTIONS + system.mesh().dimension() - 2; direction++) {
                List<Placed> along = sortedAlong(placed, direction);
                int at = cutAt(along, weight * Math.floorDiv(windows, 2) / windows);
                int length = border(terms(along.subList(0, at))).length
                        + border(terms(along.subList(at, along.size()))).length;
                if (length < shortest) {
                    shortest = length;
                    sorted = along;
                    cut = at;
                }
            }
            district.halves.add(split(sorted.subList(0, cut), depth + 1));
            district.halves.add(split(sorted.subList(cut, sorted.size()), depth + 1));
        }
        district.lastIndex = districts.size() - 1;
        return district;
    }

    /** A term that is never moved in its window only adds rows to eliminate, which costs less. */
    private double weight(Placed placed) {
        return local[placed.term().coefficient] ? 1 : 0.5;
    }

    private int cutAt(List<Placed> sorted, double wanted) {
        int cut = 0;
        for (double weight = 0; weight + weight(sorted.get(cut)) <= wanted + 1e-9; cut++) {
            weight += weight(sorted.get(cut));
        }
        return cut;
    }

    private static List<Placed> sortedAlong(List<Placed> placed, int direction) {
        double angle = Math.PI * direction / CUT_DIRECTIONS;
        double x = StrictMath.cos(angle);
        double y = StrictMath.sin(angle);
        List<Placed> sorted = new ArrayList<>(placed);
        sorted.sort(
                Comparator.comparingDouble(one -> direction == CUT_DIRECTIONS ? one.z() : x * one.x() + y * one.y()));
        return sorted;
    }

    private static List<Term> terms(List<Placed> placed) {
        List<Term> terms = new ArrayList<>(placed.size());
        for (Placed one : placed) {
            terms.add(one.term());
        }
        return terms;
    }

    private int[] border(List<Term> terms) {
        int touches = 0;
        for (Term term : terms) {
            touches += term.rows.length;
            for (int row : term.rows) {
                counted[row]++;
            }
        }
        int[] border = new int[touches];
        int count = 0;
        for (Term term : terms) {
            for (int row : term.rows) {
                if (counted[row] > 0
                        && (counted[row] < termsOnRow[row]
                                || row >= system.mesh().nodeCount())) {
                    border[count++] = row;
                }
                counted[row] = 0;
            }
        }
        Arrays.sort(border, 0, count);
        return Arrays.copyOf(border, count);
    }

    private Placed place(Term term) {
        Mesh mesh = system.mesh();
        int nodes = 0;
        while (nodes < term.rows.length && term.rows[nodes] < mesh.nodeCount()) {
            nodes++;
        }
        double[] centre = new double[3];
        for (int i = 0; i < 3 * nodes; i++) {
            centre[i % 3] += mesh.coordinate(term.rows[i / 3], i % 3) / nodes;
        }
        return new Placed(term, centre[0], centre[1], centre[2]);
    }
}
