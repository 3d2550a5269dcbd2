package lehr.aircraft.internal.lattice;

import java.util.stream.IntStream;
import lehr.anneal.Workers;

/**
 * LU factorisation with partial pivoting, in blocks of columns and in place. It is hand-written because EJML's is not
 * blocked, and takes several times as long at these sizes, by the benchmark LatticeSweep.
 */
final class BlockedLu {
    private static final int BLOCK = 32;

    /** Rows that one thread updates at a time, and columns of the block's rows that stay in the cache meanwhile. */
    private static final int BAND = 64;

    private static final int TILE = 1024;

    private final double[][] rows;
    private final int[] order;

    /** Takes over a square matrix. If that is singular, solutions are not finite or are huge. */
    BlockedLu(double[][] rows, Workers workers) {
        this.rows = rows;
        int size = rows.length;
        order = IntStream.range(0, size).toArray();
        for (int start = 0; start < size; start += BLOCK) {
            int first = start;
            int end = Math.min(size, first + BLOCK);
            for (int column = first; column < end; column++) {
                eliminate(column, end);
            }
            for (int row = first + 1; row < end; row++) {
                subtract(rows[row], rows[row], rows, first, row, end, size);
            }
            workers.map((size - end + BAND - 1) / BAND, band -> {
                for (int from = end; from < size; from += TILE) {
                    for (int row = end + band * BAND; row < Math.min(size, end + (band + 1) * BAND); row++) {
                        subtract(rows[row], rows[row], rows, first, end, from, Math.min(size, from + TILE));
                    }
                }
                return band;
            });
        }
    }

    /** The solutions, one row an unknown and one column a right side, as those are given. */
    double[][] solve(double[][] rightSides) {
        int size = rows.length;
        double[][] solutions = new double[size][];
        for (int row = 0; row < size; row++) {
            solutions[row] = rightSides[order[row]].clone();
            subtract(solutions[row], rows[row], solutions, 0, row, 0, solutions[row].length);
        }
        for (int row = size - 1; row >= 0; row--) {
            double[] own = solutions[row];
            subtract(own, rows[row], solutions, row + 1, size, 0, own.length);
            for (int column = 0; column < own.length; column++) {
                own[column] /= rows[row][row];
            }
        }
        return solutions;
    }

    /** Subtracts from some columns of a target the rows from first up to end, each times the weight of its index. */
    static void subtract(double[] target, double[] weights, double[][] rows, int first, int end, int from, int to) {
        int k = first;
        for (; k + 4 <= end; k += 4) {
            subtractFour(target, weights, rows, k, from, to);
        }
        for (; k < end; k++) {
            double weight = weights[k];
            double[] row = rows[k];
            for (int j = from; j < to; j++) {
                target[j] -= weight * row[j];
            }
        }
    }

    /** The JVM vectorises this loop, since every array has the same index. */
    private static void subtractFour(double[] target, double[] weights, double[][] rows, int k, int from, int to) {
        double a = weights[k];
        double b = weights[k + 1];
        double c = weights[k + 2];
        double d = weights[k + 3];
        double[] ofA = rows[k];
        double[] ofB = rows[k + 1];
        double[] ofC = rows[k + 2];
        double[] ofD = rows[k + 3];
        for (int j = from; j < to; j++) {
            target[j] -= (a * ofA[j] + b * ofB[j]) + (c * ofC[j] + d * ofD[j]);
        }
    }

    /** One step of Gaussian elimination, within the block's columns. */
    private void eliminate(int column, int end) {
        int best = column;
        for (int row = column + 1; row < rows.length; row++) {
            best = Math.abs(rows[row][column]) > Math.abs(rows[best][column]) ? row : best;
        }
        double[] pivot = rows[best];
        rows[best] = rows[column];
        rows[column] = pivot;
        int index = order[best];
        order[best] = order[column];
        order[column] = index;
        for (int row = column + 1; row < rows.length; row++) {
            double[] own = rows[row];
            double multiple = own[column] / pivot[column];
            own[column] = multiple;
            for (int j = column + 1; j < end; j++) {
                own[j] -= multiple * pivot[j];
            }
        }
    }
}
