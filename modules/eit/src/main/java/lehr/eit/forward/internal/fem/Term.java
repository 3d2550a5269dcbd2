package lehr.eit.forward.internal.fem;

import java.util.Arrays;
import java.util.List;

/**
 * A local stiffness matrix: positive semi-definite, on a few rows of the system, which it enters times one coefficient.
 */
public final class Term {
    /** The index of its coefficient: a conductivity or a contact conductance. */
    public final int coefficient;
    /** Its patch: the rows of the system that it touches, in ascending order. */
    public final int[] rows;
    /** Its entries on the patch, row by row. */
    public final double[] matrix;

    private Term(int coefficient, int[] rows, double[] matrix) {
        this.coefficient = coefficient;
        this.rows = rows;
        this.matrix = matrix;
    }

    /** A matrix on these rows, in any order. Rows from {@code rowLimit} on are grounded, and so left out. */
    static Term of(int coefficient, int[] rows, double[] matrix, int rowLimit) {
        int[] kept = distinct(rows.clone(), rowLimit);
        Term term = new Term(coefficient, kept, new double[kept.length * kept.length]);
        term.add(rows, matrix, 1);
        return term;
    }

    /** The weighted sum of some terms, under one coefficient. */
    public static Term sum(int coefficient, List<Term> parts, double weight) {
        int[] patch = patchOf(parts);
        Term term = new Term(coefficient, patch, new double[patch.length * patch.length]);
        for (Term part : parts) {
            term.add(part.rows, part.matrix, weight);
        }
        return term;
    }

    /** The rows that any of these terms touches, in ascending order. */
    public static int[] patchOf(List<Term> terms) {
        int count = 0;
        for (Term term : terms) {
            count += term.rows.length;
        }
        int[] all = new int[count];
        for (Term term : terms) {
            count -= term.rows.length;
            System.arraycopy(term.rows, 0, all, count, term.rows.length);
        }
        return distinct(all, Integer.MAX_VALUE);
    }

    private static int[] distinct(int[] rows, int limit) {
        Arrays.sort(rows);
        int count = 0;
        for (int row : rows) {
            if (row < limit && (count == 0 || row != rows[count - 1])) {
                rows[count++] = row;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    private void add(int[] partRows, double[] part, double weight) {
        int[] places = new int[partRows.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = Arrays.binarySearch(rows, partRows[i]);
        }
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j < places.length; j++) {
                if (places[i] >= 0 && places[j] >= 0) {
                    matrix[places[i] * rows.length + places[j]] += weight * part[i * places.length + j];
                }
            }
        }
    }
}
