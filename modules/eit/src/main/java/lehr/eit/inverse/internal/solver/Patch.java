package lehr.eit.inverse.internal.solver;

import java.util.Arrays;
import lehr.eit.forward.internal.fem.Term;
import lehr.eit.math.internal.algebra.Block;

/** The low-rank factorisation F'F of one coefficient's term. The patch is the set of rows that the term touches. */
final class Patch {
    final Window window;
    /** The term's rows, as places among the window's. */
    final int[] places;

    final int rank;
    /** F, rank x patch. */
    final Block factor;

    /** Pivoted Cholesky factorisation, which stops at the numerical rank. */
    Patch(Term term, Window window) {
        this.window = window;
        int size = term.rows.length;
        places = new int[size];
        Arrays.setAll(places, i -> Arrays.binarySearch(window.rows, term.rows[i]));
        factor = Block.zeros(size, size);
        double[] rest = term.matrix.clone();
        double negligible = 1e-13 * rest[largestDiagonal(rest, size) * (size + 1)];
        int found = 0;
        for (int pivot = largestDiagonal(rest, size);
                found < size && rest[pivot * (size + 1)] > negligible;
                pivot = largestDiagonal(rest, size)) {
            double root = Math.sqrt(rest[pivot * (size + 1)]);
            for (int i = 0; i < size; i++) {
                factor.set(found, i, rest[pivot * size + i] / root);
            }
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= factor.get(found, i / size) * factor.get(found, i % size);
            }
            found++;
        }
        rank = found;
    }

    private static int largestDiagonal(double[] matrix, int size) {
        int largest = 0;
        for (int i = 1; i < size; i++) {
            largest = matrix[i * (size + 1)] > matrix[largest * (size + 1)] ? i : largest;
        }
        return largest;
    }
}
