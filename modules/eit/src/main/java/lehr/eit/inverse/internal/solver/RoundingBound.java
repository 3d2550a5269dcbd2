package lehr.eit.inverse.internal.solver;

import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.forward.internal.fem.Term;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;

/**
 * A first-order bound, by backward error analysis, on what rounding in a fresh factor does to the misfit.
 *
 * <p>The factor is exact for some K + E, so a reading p'Zq is off by u'Ev, where u and v are the potentials of p and q.
 * E is taken as m units of rounding in the diagonal's scale, m being the most entries in a row of K. By the maximum
 * principle no node's potential passes the electrodes', and by Cauchy's inequality those are at most the root of
 * max(Z) p'Zp. Over all readings that gives
 *
 * <pre>
 * m u tr(K) max(Z) x sqrt(tr(P Z P') tr(Q'Z Q))
 * </pre>
 *
 * where tr(K) max(Z) acts as the condition number.
 */
final class RoundingBound {
    private static final double UNIT_ROUNDOFF = 0x1p-53;

    /** P'P. */
    final Block measureGram;
    /** QQ'. */
    final Block driveGram;
    /** m u. */
    final double unit;

    // Of the state last measured.
    double trace;
    double largestImpedance;
    double traceBound;

    private final Kernels kernels;
    private final int ports;
    private final double[] traces;

    RoundingBound(ElectrodeSystem system, Readings readings, Kernels kernels) {
        this.kernels = kernels;
        ports = system.ports();
        measureGram = gram(readings.measure, readings.channels);
        driveGram = gram(readings.drive.transposed(), readings.patterns);
        traces = new double[system.coefficientCount()];
        for (int coefficient = 0; coefficient < traces.length; coefficient++) {
            for (Term term : system.terms(coefficient)) {
                for (int i = 0; i < term.rows.length; i++) {
                    traces[coefficient] += term.matrix[i * (term.rows.length + 1)];
                }
            }
        }
        int[] start = system.emptyMatrix().start;
        int widestRow = 0;
        for (int row = 0; row < system.size(); row++) {
            widestRow = Math.max(widestRow, start[row + 1] - start[row]);
        }
        unit = widestRow * UNIT_ROUNDOFF;
    }

    /** The trace of this coefficient's terms: the derivative of tr(K) with respect to it. */
    double traceOf(int coefficient) {
        return traces[coefficient];
    }

    /** Computes the bound's factors for the state with these coefficients and this Z. */
    void measure(double[] coefficients, Block impedance) {
        trace = 0;
        for (int coefficient = 0; coefficient < traces.length; coefficient++) {
            trace += coefficients[coefficient] * traces[coefficient];
        }
        largestImpedance = 0;
        for (int port = 0; port < ports; port++) {
            largestImpedance = Math.max(largestImpedance, impedance.get(port, port));
        }
        traceBound = Math.sqrt(Math.abs(
                kernels.dot(ports, ports, impedance, measureGram) * kernels.dot(ports, ports, impedance, driveGram)));
    }

    /** The bound for the state last measured. */
    double allowance() {
        return allowance(unit * trace * largestImpedance);
    }

    /** The bound for this relative error in Z. From 1 on, no digit is certain. */
    double allowance(double relativeError) {
        return relativeError < 1 ? traceBound * relativeError / (1 - relativeError) : Double.POSITIVE_INFINITY;
    }

    /** A'A, for a matrix A with one column for each port. */
    private Block gram(Block tall, int rows) {
        Block gram = Block.zeros(ports, ports);
        for (int row = 0; row < rows; row++) {
            for (int i = 0; i < ports; i++) {
                for (int j = 0; j < ports; j++) {
                    gram.add(i, j, tall.get(row, i) * tall.get(row, j));
                }
            }
        }
        return gram;
    }
}
