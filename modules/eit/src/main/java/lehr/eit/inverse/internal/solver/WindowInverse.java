package lehr.eit.inverse.internal.solver;

import java.util.List;
import lehr.eit.forward.internal.fem.ElectrodeSystem;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;
import lehr.eit.math.internal.algebra.SmallCholesky;

/**
 * Selected inversion: the part of G = inv(K) that moves within one window need, and the data residual. The table has
 * one row for each of the window's rows. Its columns are G Q for each pattern, G P' for each channel, and G on the
 * window itself.
 */
final class WindowInverse {
    final int channelColumn;
    final int windowColumn;
    final Block table;
    final Block residual;
    /** The rounding bound of the state in which the window was entered. */
    final RoundingBound rounding;

    private final Readings readings;
    private final Kernels kernels;
    private final SchurTree tree;
    private final FrontalMatrix front;
    private final int firstPort;
    private final Block view;
    private final Block impedance;
    private final Block portFactor;
    private final Block portFactorTransposed;

    WindowInverse(ElectrodeSystem system, SchurTree tree, List<Window> windows, Readings readings, Kernels kernels) {
        this.tree = tree;
        this.readings = readings;
        this.kernels = kernels;
        firstPort = system.mesh().nodeCount();
        channelColumn = Block.padded(readings.patterns);
        windowColumn = channelColumn + Block.padded(readings.channels);
        int mostRows =
                windows.stream().mapToInt(window -> window.rows.length).max().orElse(0);
        int largest = windows.stream()
                .mapToInt(window -> window.elimination.size + window.rows.length)
                .max()
                .orElse(0);
        table = Block.zeros(mostRows, windowColumn + mostRows);
        residual = Block.zeros(readings.channels, readings.patterns);
        front = new FrontalMatrix(
                Math.max(tree.largestFront(), largest + readings.channels + readings.patterns), kernels);
        view = front.matrix.from(0, 0);
        rounding = new RoundingBound(system, readings, kernels);
        impedance = Block.zeros(readings.ports, readings.ports);
        portFactor = Block.zeros(readings.ports, readings.ports);
        portFactorTransposed = portFactor.transposed();
    }

    /**
     * Recomputes the table and the residual, which discards the rounding error of earlier updates. The Schur complement
     * of K in the bordered matrix [K E; E' 0] is -E'GE, and E = [I P' Q] makes it hold all that is needed.
     */
    void enter(Window window, double[] coefficients) {
        tree.updateExterior(window.treeNode, front, coefficients);
        int size = window.elimination.size;
        int ports = size - readings.ports;
        int rows = window.rows.length;
        int channels = size + rows;
        int patterns = channels + readings.channels;
        front.clear(patterns + readings.patterns);
        window.elimination.assembleAndEliminate(front, coefficients);
        Block matrix = front.matrix;
        for (int i = 0; i < rows; i++) {
            matrix.set(
                    i < window.nodeCount ? window.elimination.eliminated + i : ports + window.rows[i] - firstPort,
                    size + i,
                    1);
        }
        front.eliminate(window.elimination.eliminated, ports, size, true);
        measureRounding(view.moveTo(matrix, ports, ports), coefficients);
        for (int port = 0; port < readings.ports; port++) {
            for (int channel = 0; channel < readings.channels; channel++) {
                matrix.set(ports + port, channels + channel, readings.measure.get(channel, port));
            }
        }
        view.moveTo(matrix, ports, patterns).copy(readings.drive, readings.ports, readings.patterns);
        front.eliminate(ports, size, patterns + readings.patterns, false);
        extractTable(size, rows, channels, patterns);
        kernels.addScaled(
                readings.channels,
                readings.patterns,
                readings.negatedData,
                -1,
                view.moveTo(matrix, channels, patterns),
                residual);
        readings.zeroMissing(residual);
    }

    void invalidate() {
        tree.invalidate();
    }

    double misfit() {
        return Math.sqrt(kernels.dot(readings.channels, readings.patterns, residual, residual));
    }

    /** The greatest diagonal entry of G on a window of this many rows. */
    double largestInverse(int rows) {
        double largest = 0;
        for (int i = 0; i < rows; i++) {
            largest = Math.max(largest, table.get(i, windowColumn + i));
        }
        return largest;
    }

    /** Z is the inverse of the ports' Schur complement. */
    private void measureRounding(Block complement, double[] coefficients) {
        int ports = readings.ports;
        impedance.copy(complement, ports, ports);
        SmallCholesky.invertFactor(ports, impedance, portFactor);
        kernels.multiply(ports, ports, ports, 1, portFactorTransposed, portFactor, null, impedance);
        rounding.measure(coefficients, impedance);
    }

    private void extractTable(int first, int rows, int channels, int patterns) {
        Block matrix = front.matrix;
        for (int i = 0; i < rows; i++) {
            for (int pattern = 0; pattern < readings.patterns; pattern++) {
                table.set(i, pattern, -matrix.get(first + i, patterns + pattern));
            }
            for (int channel = 0; channel < readings.channels; channel++) {
                table.set(i, channelColumn + channel, -matrix.get(first + i, channels + channel));
            }
            for (int j = i; j < rows; j++) {
                double value = -matrix.get(first + i, first + j);
                table.set(i, windowColumn + j, value);
                table.set(j, windowColumn + i, value);
            }
            table.clearRow(i, windowColumn + rows, windowColumn + Block.padded(rows));
        }
    }
}
