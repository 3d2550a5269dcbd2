package lehr.eit.forward.internal.fem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import lehr.eit.math.internal.algebra.SparseRows;
import lehr.eit.math.internal.graph.MinimumDegree;
import lehr.eit.mesh.Mesh;

/**
 * The global stiffness matrix K of the complete electrode model, as a sum of coefficient times term, and the map from
 * each term's entries to compressed sparse rows. Those rows have the nodes in minimum-degree order, to reduce fill-in,
 * and the electrodes last. Immutable.
 */
public final class ElectrodeSystem {
    private final Mesh mesh;
    private final List<Term> terms;
    private final List<List<Term>> termsByCoefficient = new ArrayList<>();
    private final int[] places;
    private final int[] start;
    private final int[] columns;
    // For each coefficient, the entries of the sparse form that it enters, and with what weights.
    private final int[][] entries;
    private final double[][] weights;

    ElectrodeSystem(Mesh mesh, List<Term> terms, int coefficientCount) {
        this.mesh = mesh;
        this.terms = List.copyOf(terms);
        for (int coefficient = 0; coefficient < coefficientCount; coefficient++) {
            termsByCoefficient.add(new ArrayList<>());
        }
        terms.forEach(term -> termsByCoefficient.get(term.coefficient).add(term));
        int[][] sparsity = sparsity();
        places = MinimumDegree.places(sparsity, mesh.nodeCount());
        start = new int[size() + 1];
        for (int row = 0; row < size(); row++) {
            start[places[row] + 1] = sparsity[row].length;
        }
        for (int row = 0; row < size(); row++) {
            start[row + 1] += start[row];
        }
        columns = new int[start[size()]];
        for (int row = 0; row < size(); row++) {
            for (int i = 0; i < sparsity[row].length; i++) {
                columns[start[places[row]] + i] = places[sparsity[row][i]];
            }
            Arrays.sort(columns, start[places[row]], start[places[row] + 1]);
        }
        entries = new int[coefficientCount][];
        weights = new double[coefficientCount][];
        double[] sums = new double[columns.length];
        int[] touched = new int[columns.length];
        for (int coefficient = 0; coefficient < coefficientCount; coefficient++) {
            mapEntries(coefficient, sums, touched);
        }
    }

    /** The mesh that it was assembled on. */
    public Mesh mesh() {
        return mesh;
    }

    /** Its rows: the nodes, then the ports. */
    public int size() {
        return mesh.nodeCount() + ports();
    }

    /** The electrodes that are not grounded. */
    public int ports() {
        return mesh.electrodeCount() - 1;
    }

    /** A row's index after the fill-reducing permutation. */
    public int place(int row) {
        return places[row];
    }

    /** How many coefficients K is linear in. */
    public int coefficientCount() {
        return termsByCoefficient.size();
    }

    /** The terms of one coefficient. */
    public List<Term> terms(int coefficient) {
        return Collections.unmodifiableList(termsByCoefficient.get(coefficient));
    }

    /** A zero matrix with K's sparsity pattern. */
    public SparseRows emptyMatrix() {
        return new SparseRows(start, columns, new double[columns.length]);
    }

    /** Sets a matrix to K at these coefficients. */
    public void assemble(double[] coefficients, SparseRows matrix) {
        Arrays.fill(matrix.values, 0);
        for (int coefficient = 0; coefficient < entries.length; coefficient++) {
            add(coefficient, coefficients[coefficient], matrix);
        }
    }

    /** Adds what a change in one coefficient adds to K. */
    public void add(int coefficient, double change, SparseRows matrix) {
        int[] at = entries[coefficient];
        double[] weight = weights[coefficient];
        for (int i = 0; i < at.length; i++) {
            matrix.values[at[i]] += change * weight[i];
        }
    }

    private int[][] sparsity() {
        List<List<Term>> touching = new ArrayList<>();
        for (int row = 0; row < size(); row++) {
            touching.add(new ArrayList<>());
        }
        for (Term term : terms) {
            for (int row : term.rows) {
                touching.get(row).add(term);
            }
        }
        int[][] sparsity = new int[size()][];
        int[] seenBy = new int[size()];
        int[] found = new int[size()];
        for (int row = 0; row < size(); row++) {
            int count = 0;
            for (Term term : touching.get(row)) {
                int offset = Arrays.binarySearch(term.rows, row) * term.rows.length;
                for (int j = 0; j < term.rows.length; j++) {
                    // A patch is not a clique: two nodes of it that share no element have no entry.
                    if (term.matrix[offset + j] != 0 && seenBy[term.rows[j]] != row + 1) {
                        seenBy[term.rows[j]] = row + 1;
                        found[count++] = term.rows[j];
                    }
                }
            }
            sparsity[row] = Arrays.copyOf(found, count);
            Arrays.sort(sparsity[row]);
        }
        return sparsity;
    }

    private void mapEntries(int coefficient, double[] sums, int[] touched) {
        int count = 0;
        for (Term term : termsByCoefficient.get(coefficient)) {
            int size = term.rows.length;
            for (int i = 0; i < term.matrix.length; i++) {
                if (term.matrix[i] != 0) {
                    int row = places[term.rows[i / size]];
                    int entry = Arrays.binarySearch(columns, start[row], start[row + 1], places[term.rows[i % size]]);
                    if (sums[entry] == 0 && count < touched.length) {
                        touched[count++] = entry;
                    }
                    sums[entry] += term.matrix[i];
                }
            }
        }
        entries[coefficient] = Arrays.copyOf(touched, count);
        weights[coefficient] = new double[count];
        for (int i = 0; i < count; i++) {
            weights[coefficient][i] = sums[touched[i]];
            sums[touched[i]] = 0;
        }
    }
}
