package lehr.eit.inverse.internal.solver;

import java.util.List;
import lehr.eit.forward.internal.fem.Term;
import org.jspecify.annotations.Nullable;

/**
 * The symbolic phase of one multifrontal step: where each contribution goes in a {@link FrontalMatrix}, so that the
 * rows to keep come last.
 */
final class EliminationPlan {
    /** A symmetric matrix on some rows of the system: a Schur complement, or a term to scale by its coefficient. */
    static final class Contribution {
        final int[] rows;
        final double[] triangle;
        final @Nullable Term term;

        /** A Schur complement, held at the start of this array. */
        Contribution(int[] rows, double[] triangle) {
            this.rows = rows;
            this.triangle = triangle;
            term = null;
        }

        Contribution(Term term) {
            rows = term.rows;
            triangle = FrontalMatrix.triangle(term);
            this.term = term;
        }
    }

    final int size;
    final int eliminated;

    private final Contribution[] contributions;
    private final int[][] places;

    /**
     * Makes the plan.
     *
     * @param kept the rows that come last, in this order
     * @param placeOfRow scratch space of the system's size, all zero before and after
     */
    EliminationPlan(List<Contribution> contributions, int[] kept, int[] placeOfRow) {
        this.contributions = contributions.toArray(new Contribution[0]);
        // Until the count of the other rows is known, a kept row's place is counted back from the end.
        for (int i = 0; i < kept.length; i++) {
            placeOfRow[kept[i]] = i - kept.length;
        }
        int others = 0;
        for (Contribution contribution : contributions) {
            for (int row : contribution.rows) {
                if (placeOfRow[row] == 0) {
                    placeOfRow[row] = ++others;
                }
            }
        }
        eliminated = others;
        size = others + kept.length;
        places = new int[contributions.size()][];
        for (int i = 0; i < places.length; i++) {
            int[] rows = contributions.get(i).rows;
            places[i] = new int[rows.length];
            for (int j = 0; j < rows.length; j++) {
                places[i][j] = placeOfRow[rows[j]] < 0 ? size + placeOfRow[rows[j]] : placeOfRow[rows[j]] - 1;
            }
        }
        for (Contribution contribution : contributions) {
            for (int row : contribution.rows) {
                placeOfRow[row] = 0;
            }
        }
        for (int row : kept) {
            placeOfRow[row] = 0;
        }
    }

    /** Assembles the contributions in a cleared front, and eliminates all but the kept rows. */
    void assembleAndEliminate(FrontalMatrix front, double[] coefficients) {
        for (int i = 0; i < contributions.length; i++) {
            Term term = contributions[i].term;
            front.extendAdd(contributions[i].triangle, places[i], term == null ? 1 : coefficients[term.coefficient]);
        }
        front.eliminate(0, eliminated, size, false);
    }

    /** Computes the Schur complement on the kept rows. */
    void schurComplementInto(FrontalMatrix front, double[] coefficients, double[] triangle) {
        front.clear(size);
        assembleAndEliminate(front, coefficients);
        front.extract(eliminated, size, triangle);
    }
}
