package lehr.eit.inverse.internal.solver;

import java.util.List;
import lehr.eit.forward.internal.fem.Term;
import org.jspecify.annotations.Nullable;

/** A plan, made once, to add up some symmetric matrices on a {@link FrontalMatrix} so that the rows to keep come last. */
final class EliminationPlan {
    /** A symmetric matrix on some rows of the system, times a coefficient if it is a term. */
    static final class Part {
        final int[] rows;
        final double[] triangle;
        final @Nullable Term term;

        /** A Schur complement, held at the start of this array. */
        Part(int[] rows, double[] triangle) {
            this.rows = rows;
            this.triangle = triangle;
            term = null;
        }

        Part(Term term) {
            rows = term.rows;
            triangle = FrontalMatrix.triangle(term);
            this.term = term;
        }
    }

    final int size;
    final int eliminated;

    private final Part[] parts;
    private final int[][] places;

    /**
     * Makes the plan.
     *
     * @param kept the rows that come last, in this order
     * @param placeOfRow scratch space of the system's size, all zero before and after
     */
    EliminationPlan(List<Part> parts, int[] kept, int[] placeOfRow) {
        this.parts = parts.toArray(new Part[0]);
        // Until the count of the other rows is known, a kept row's place is counted back from the end.
        for (int i = 0; i < kept.length; i++) {
            placeOfRow[kept[i]] = i - kept.length;
        }
        int others = 0;
        for (Part part : parts) {
            for (int row : part.rows) {
                if (placeOfRow[row] == 0) {
                    placeOfRow[row] = ++others;
                }
            }
        }
        eliminated = others;
        size = others + kept.length;
        places = new int[parts.size()][];
        for (int i = 0; i < places.length; i++) {
            int[] rows = parts.get(i).rows;
            places[i] = new int[rows.length];
            for (int j = 0; j < rows.length; j++) {
                places[i][j] = placeOfRow[rows[j]] < 0 ? size + placeOfRow[rows[j]] : placeOfRow[rows[j]] - 1;
            }
        }
        for (Part part : parts) {
            for (int row : part.rows) {
                placeOfRow[row] = 0;
            }
        }
        for (int row : kept) {
            placeOfRow[row] = 0;
        }
    }

    /** Adds the parts to a cleared front, and eliminates all but the kept rows. */
    void reduce(FrontalMatrix front, double[] coefficients) {
        for (int i = 0; i < parts.length; i++) {
            Term term = parts[i].term;
            front.add(parts[i].triangle, places[i], term == null ? 1 : coefficients[term.coefficient]);
        }
        front.eliminate(0, eliminated, size, false);
    }

    /** Computes the Schur complement on the kept rows. */
    void reduceInto(FrontalMatrix front, double[] coefficients, double[] triangle) {
        front.clear(size);
        reduce(front, coefficients);
        front.extract(eliminated, size, triangle);
    }
}
