package lehr.eit.inverse.internal.solver;

import java.util.Arrays;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;

/**
 * The data D, and the measurement and drive matrices P and Q. With Z the impedance matrix of the ports (the discrete
 * Neumann-to-Dirichlet map), the modelled readings are P Z Q.
 */
public final class Readings {
    final int ports;
    final int channels;
    final int patterns;
    /** P, channels x ports. */
    final Block measure;
    /** Q, ports x patterns. */
    final Block drive;
    /** Minus D, channels x patterns. */
    final Block negatedData;

    private final double norm;
    /** Row times patterns plus column, for each reading that D lacks. */
    private final int[] missing;

    /** Readings from P, Q and D, each given row by row. D has NaN where it has no reading. */
    public Readings(double[][] measure, double[][] drive, double[][] data) {
        ports = drive.length;
        channels = measure.length;
        patterns = drive[0].length;
        this.measure = block(measure, 1);
        this.drive = block(drive, 1);
        negatedData = block(data, -1);
        missing = IntStream.range(0, channels * patterns)
                .filter(i -> Double.isNaN(data[i / patterns][i % patterns]))
                .toArray();
        zeroMissing(negatedData);
        norm = Math.sqrt(Kernels.scalar().dot(channels, patterns, negatedData, negatedData));
    }

    /**
     * Zeroes the missing readings of a residual, or of a change in one. That can only shrink an error, so bounds still
     * hold.
     */
    void zeroMissing(Block values) {
        for (int i : missing) {
            values.set(i / patterns, i % patterns, 0);
        }
    }

    /** The 2-norm of all the data. */
    public double norm() {
        return norm;
    }

    /** D, row by row. */
    public double[] data() {
        double[] data = new double[channels * patterns];
        Arrays.setAll(data, i -> -negatedData.get(i / patterns, i % patterns));
        return data;
    }

    /** P Z Q, row by row. */
    public double[] predict(Block impedance) {
        Residual residual = new Residual(this, Kernels.scalar());
        residual.norm(impedance);
        double[] predicted = data();
        Arrays.setAll(predicted, i -> predicted[i] + residual.values.get(i / patterns, i % patterns));
        return predicted;
    }

    /** The 2-norm of P Z Q - D. */
    public double misfit(Block impedance) {
        return new Residual(this, Kernels.scalar()).norm(impedance);
    }

    private static Block block(double[][] rows, double scale) {
        Block block = Block.zeros(rows.length, rows[0].length);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < rows[row].length; column++) {
                block.set(row, column, scale * rows[row][column]);
            }
        }
        return block;
    }
}
