package lehr.anneal.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lehr.anneal.internal.math.Vectors;

/**
 * The point u nearest to a centre with a.u + c <= 0 for each row a and offset c, by the dual active-set method of
 * Goldfarb and Idnani (1983). Any convex quadratic program has this form after a Cholesky factorisation. Hipparchus'
 * solver is an ADMM, which is too inexact for the last steps of SQP.
 */
final class ActiveSetQp {
    /** A row counts as dependent on the active ones if less than this share of it is left beside them. */
    private static final double DEPENDENT = 1e-9;

    private static final double ROUNDING = 1e-14;

    final double[] point;
    final double[] multipliers;
    final boolean feasible;

    private final double[][] rows;
    private final double[] offsets;
    private final double[] norms;
    private final List<Integer> active = new ArrayList<>();

    /** The QR factors of the active rows: an orthonormal basis, and each row's coordinates in it. */
    private final List<double[]> basis = new ArrayList<>();

    private final List<double[]> triangle = new ArrayList<>();

    ActiveSetQp(double[] centre, double[][] rows, double[] offsets) {
        this.rows = rows;
        this.offsets = offsets;
        point = centre.clone();
        multipliers = new double[rows.length];
        norms = Vectors.of(rows.length, i -> Vectors.norm(rows[i]));
        boolean consistent = true;
        int worst = mostViolated();
        // The method is finite, but rounding could make it cycle.
        for (int left = 3 * rows.length; worst >= 0 && consistent && left > 0; left--) {
            consistent = activate(worst);
            worst = mostViolated();
        }
        feasible = consistent;
    }

    private int mostViolated() {
        int worst = -1;
        double distance = ROUNDING * Vectors.norm(point);
        for (int i = 0; i < rows.length; i++) {
            if (multipliers[i] == 0 && norms[i] > 0 && excess(i) > distance * norms[i]) {
                distance = excess(i) / norms[i];
                worst = i;
            }
        }
        return worst;
    }

    private double excess(int row) {
        return Vectors.dot(rows[row], point) + offsets[row];
    }

    /** Raises the row's multiplier until it holds, and drops the rows whose multipliers fall to zero meanwhile. */
    private boolean activate(int row) {
        while (true) {
            double[] rest = rows[row].clone();
            double[] shares = backSubstituted(orthogonalize(rest));
            double squared = Vectors.dot(rest, rest);
            double length = Math.sqrt(squared) > DEPENDENT * norms[row]
                    ? Math.max(0, excess(row)) / squared
                    : Double.POSITIVE_INFINITY;
            int dropped = -1;
            for (int k = 0; k < shares.length; k++) {
                if (shares[k] > 0 && multipliers[active.get(k)] / shares[k] < length) {
                    length = multipliers[active.get(k)] / shares[k];
                    dropped = k;
                }
            }
            if (!Double.isFinite(length)) {
                return false;
            }
            Vectors.combine(point, 1, -length, rest);
            multipliers[row] += length;
            for (int k = 0; k < shares.length; k++) {
                multipliers[active.get(k)] -= length * shares[k];
            }
            if (dropped < 0) {
                active.add(row);
                factorFrom(active.size() - 1);
                return true;
            }
            multipliers[active.remove(dropped)] = 0;
            factorFrom(dropped);
        }
    }

    private void factorFrom(int first) {
        basis.subList(first, basis.size()).clear();
        triangle.subList(first, triangle.size()).clear();
        for (int k = first; k < active.size(); k++) {
            double[] rest = rows[active.get(k)].clone();
            double[] column = Arrays.copyOf(orthogonalize(rest), k + 1);
            column[k] = Vectors.norm(rest);
            Vectors.combine(rest, 1 / column[k], 0, rest);
            basis.add(rest);
            triangle.add(column);
        }
    }

    /** Gram-Schmidt, twice for accuracy. Leaves the remainder in the vector, and returns its coordinates. */
    private double[] orthogonalize(double[] vector) {
        double[] coordinates = new double[basis.size()];
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < coordinates.length; k++) {
                double along = Vectors.dot(basis.get(k), vector);
                Vectors.combine(vector, 1, -along, basis.get(k));
                coordinates[k] += along;
            }
        }
        return coordinates;
    }

    private double[] backSubstituted(double[] coordinates) {
        for (int k = coordinates.length - 1; k >= 0; k--) {
            coordinates[k] /= triangle.get(k)[k];
            for (int j = 0; j < k; j++) {
                coordinates[j] -= coordinates[k] * triangle.get(k)[j];
            }
        }
        return coordinates;
    }
}
