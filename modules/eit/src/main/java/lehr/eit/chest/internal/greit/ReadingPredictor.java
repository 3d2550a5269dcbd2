package lehr.eit.chest.internal.greit;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.chest.internal.model.ChestModel;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.PixelGrid;

/**
 * Gaussian-process regression among a frame's readings, under a prior of mostly broad, tall changes, as breaths are.
 * GREIT's own prior of small targets predicts too little of a missing reading, and so dims the lung beside a loose
 * electrode.
 */
public final class ReadingPredictor {
    /** The small targets' share of the prior's variance, and the noise's. */
    private static final double FINE = 0.02;

    private static final double NOISE = 0.003;

    /** The deviation of a broad change, in radii, and the pixels a side that it is drawn on. */
    private static final double BROAD = 0.25;

    private static final int TARGETS = 22;

    private final Matrix covariance;

    /** The fine part of the prior is the Gram matrix of the readings of small targets. */
    ReadingPredictor(ChestGeometry geometry, ChestModel model, List<Quadrupole> readings, Matrix fine) {
        PixelGrid grid = PixelGrid.around(model.section, TARGETS);
        double[] x = model.coordinates(grid, 0);
        double[] y = model.coordinates(grid, 1);
        double width = BROAD * geometry.wall().radius();
        DoubleBinaryOperator conductivity = geometry.conductivity();
        // Gaussian bumps, strongest in the model's lungs.
        Matrix bumps = Matrix.of(
                x.length,
                x.length,
                centre -> Vectors.of(x.length, i -> {
                    double dx = (x[i] - x[centre]) / width;
                    double dy = (y[i] - y[centre]) / width;
                    return StrictMath.exp(-(dx * dx + dy * dy) / 2) / conductivity.applyAsDouble(x[i], y[i]);
                }));
        // Each bump reaches from the belt's plane to every height in turn.
        Matrix column = new Matrix(x.length, readings.size());
        Matrix broad = new Matrix(readings.size(), readings.size());
        for (int layer = 1; layer < ChestModel.LAYERS; layer++) {
            column = column.plus(1, model.jacobian(grid, readings, layer));
            broad = broad.plus(1, bumps.times(column).transposed().gram());
        }
        double scale = 1 / medianDiagonal(broad);
        covariance = broad.scaledRows(row -> scale).plus(FINE / medianDiagonal(fine), fine);
    }

    /** The inverse covariance of the weighted readings, where each one's noise is 1 over its weight. */
    public Matrix precision(double[] weights) {
        return precision(covariance, weights, NOISE);
    }

    static Matrix precision(Matrix prior, double[] weights, double noise) {
        return new Cholesky(prior.scaledColumns(weights).scaledRows(row -> weights[row]), 1, noise)
                .inverseFactor()
                .transposed()
                .gram();
    }

    /** The matrix that replaces each reading by its posterior mean, as far as its trust is under 1. */
    public Matrix imputation(double[] weights, double[] trust) {
        Matrix matrix = covariance
                .scaledColumns(weights)
                .times(precision(weights))
                .scaledColumns(weights)
                .scaledRows(row -> 1 - trust[row] * trust[row]);
        for (int i = 0; i < trust.length; i++) {
            matrix.add(i, i, trust[i] * trust[i]);
        }
        return matrix;
    }

    private static double medianDiagonal(Matrix matrix) {
        return Vectors.median(IntStream.range(0, matrix.rows).mapToDouble(i -> matrix.get(i, i)));
    }
}
