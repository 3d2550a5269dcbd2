package lehr.eit.inverse.internal.solver;

import lehr.eit.math.internal.algebra.Block;
import lehr.eit.math.internal.algebra.Kernels;

/** Workspace for the data residual P Z Q - D. */
final class Residual {
    final Block values;

    private final Readings readings;
    private final Kernels kernels;
    private final Block driven;

    Residual(Readings readings, Kernels kernels) {
        this.readings = readings;
        this.kernels = kernels;
        driven = Block.zeros(readings.ports, readings.patterns);
        values = Block.zeros(readings.channels, readings.patterns);
    }

    double norm(Block impedance) {
        kernels.multiply(readings.ports, readings.ports, readings.patterns, 1, impedance, readings.drive, null, driven);
        kernels.multiply(
                readings.channels,
                readings.ports,
                readings.patterns,
                1,
                readings.measure,
                driven,
                readings.negatedData,
                values);
        readings.zeroMissing(values);
        return Math.sqrt(kernels.dot(readings.channels, readings.patterns, values, values));
    }
}
