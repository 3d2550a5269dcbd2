package lehr.eit.imaging.internal.greit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * GREIT (Adler et al., Physiol Meas 30:S35, 2009): the matrix R = D Y' (Y Y' + w I)^-1, which maps the simulated
 * readings Y of small targets closest to desired images D. The weight w gives a chosen noise figure. The readings of
 * moving electrodes are further targets, whose desired image is blank.
 */
public final class Greit {
    private final TrainingTargets targets;
    private final DesiredImages desired;

    /** The square root of the targets' density. */
    private final double[] emphasis;

    /** Y', with the targets' rows first. */
    private final Matrix signals;

    private final Matrix halfway;

    /** Y Y' or, if that is larger, Y' Y. */
    private final Matrix gram;

    /** D Y' or, in that case, D. */
    private Matrix left;

    private double weight;

    /**
     * Trains it.
     *
     * @param pixels of equal area, over which the figures of merit are taken
     * @param movement the readings of each way that an electrode moves, one a row, at any common scale
     */
    public Greit(TrainingTargets targets, Points pixels, Matrix movement, Training training) {
        this.targets = targets;
        desired = new DesiredImages(targets, training, pixels);
        emphasis = Vectors.of(
                targets.signals.rows,
                i -> Math.sqrt(targets.density[i]
                        * (StrictMath.exp(-training.focus() * targets.eccentricity[i] * targets.eccentricity[i])
                                + training.floor())));
        Matrix own = targets.signals.scaledRows(target -> emphasis[target]);
        double power = squares(own);
        double scale = Math.sqrt(training.movement() * power / Math.max(Double.MIN_NORMAL, squares(movement)));
        signals = Matrix.stack(List.of(own, movement.scaledRows(row -> scale)), own.columns);
        gram = hasFewReadings() ? signals.transposed().gram() : signals.gram();
        halfway = targets.halfway();
        weight = power / own.columns / 20;
        left = left(pixels);
        Matrix matrix = atNoiseFigure(training.noiseFigure());
        for (int round = 0; round < training.corrections(); round++) {
            Matrix images = targets.signals.times(matrix.transposed());
            IntStream.range(0, images.rows).forEach(target -> desired.correct(target, images.row(target)));
            left = left(pixels);
            matrix = atNoiseFigure(training.noiseFigure());
        }
    }

    /** The reconstruction matrix, pixels by readings. */
    public Matrix matrix() {
        return solved(left);
    }

    /** The same for other points than the pixels. */
    public Matrix matrixAt(Points points) {
        return solved(left(points));
    }

    /** The matrix for the pixels, where each reading's noise is 1 over its weight. */
    public Matrix matrix(double[] weights) {
        if (!hasFewReadings()) {
            Matrix weighted = signals.scaledColumns(weights);
            return left.times(inverse(weighted.gram(), weight)).times(weighted).scaledColumns(weights);
        }
        return left.scaledColumns(weights)
                .times(precision(gram, weights, weight))
                .scaledColumns(weights);
    }

    /** The inverse covariance of weighted readings, from that of the readings and the variance of white noise. */
    public static Matrix precision(Matrix covariance, double[] weights, double noise) {
        return inverse(covariance.scaledColumns(weights).scaledRows(row -> weights[row]), noise);
    }

    /**
     * The readings' signal-to-noise ratio over the image's, for some targets, one a row. A signal is a mean magnitude,
     * and the noise is white in the normalised readings.
     */
    public static double noiseFigure(Matrix matrix, Matrix targets) {
        return meanMagnitude(targets)
                * Math.sqrt(squares(matrix) / matrix.rows)
                / meanMagnitude(matrix.times(targets.transposed()));
    }

    private boolean hasFewReadings() {
        return signals.columns <= signals.rows;
    }

    private Matrix left(Points points) {
        Matrix images = Matrix.of(
                        signals.rows,
                        points.count(),
                        row -> row < targets.signals.rows
                                ? Vectors.scaled(emphasis[row], desired.image(row, points))
                                : new double[points.count()])
                .transposed();
        return hasFewReadings() ? images.times(signals) : images;
    }

    private Matrix solved(Matrix factor) {
        Matrix product = factor.times(inverse(gram, weight));
        return hasFewReadings() ? product : product.times(signals);
    }

    /** Sets the weight by the secant method on logarithms, and gives its matrix. */
    private Matrix atNoiseFigure(double wanted) {
        Matrix matrix = matrix();
        double error = StrictMath.log(noiseFigure(matrix, halfway) / wanted);
        double slope = -0.3;
        for (int step = 0; step < 20 && Math.abs(error) > 0.005; step++) {
            double change = DesiredImages.clamp(-error / slope, 4);
            weight *= StrictMath.exp(change);
            matrix = matrix();
            double next = StrictMath.log(noiseFigure(matrix, halfway) / wanted);
            slope = Math.min(-0.05, (next - error) / change);
            error = next;
        }
        return matrix;
    }

    private static Matrix inverse(Matrix matrix, double shift) {
        return new Cholesky(matrix, 1, shift).inverseFactor().transposed().gram();
    }

    private static double squares(Matrix matrix) {
        return IntStream.range(0, matrix.rows)
                .mapToObj(matrix::row)
                .mapToDouble(row -> Vectors.dot(row, row))
                .sum();
    }

    private static double meanMagnitude(Matrix matrix) {
        return IntStream.range(0, matrix.rows)
                .mapToObj(matrix::row)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .average()
                .orElseThrow();
    }
}
