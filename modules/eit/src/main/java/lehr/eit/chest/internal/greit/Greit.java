package lehr.eit.chest.internal.greit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.chest.internal.model.ChestModel;
import lehr.eit.chest.internal.model.ImageGrid;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.PixelGrid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * GREIT (Adler et al., Physiol Meas 30:S35, 2009): the matrix R = D Y' (Y Y' + w N)^-1, which maps the simulated
 * readings Y of small targets closest to desired images D. The weight w gives a chosen noise figure. The desired images
 * are then corrected for the errors in position and amplitude that remain.
 */
public final class Greit {
    /** Training targets a side. */
    private static final int TARGETS = 40;

    /** The radius of a desired image, and the width of its edge, in radii of the body. */
    private static final double BLUR = 0.15;

    private static final double EDGE = 0.04;

    /** More rounds flatten a cylinder's amplitude further, but put a negative rim on real chests. */
    private static final int CORRECTIONS = 1;

    /** Targets nearer the wall than this many radii are left out, since the mesh resolves their fields poorly. */
    private static final double MARGIN = 0.07;

    /** The pixels of its images. */
    public final ImageGrid grid;

    /** Predicts its readings from one another. */
    public final ReadingPredictor predictor;

    private final double radius;
    private final double[] x;
    private final double[] y;
    private final Matrix jacobian;
    private final Matrix gram;
    private final double[] testSignal;
    private Matrix desiredTimesJacobian;
    private double weight;

    /** Trains it for these readings, at a noise figure that is 0.5 by custom. */
    public Greit(ChestGeometry geometry, ChestModel model, List<Quadrupole> readings, double noiseFigure) {
        grid = new ImageGrid(model, geometry.conductivity());
        radius = geometry.wall().radius();
        PixelGrid fine = PixelGrid.around(model.section, TARGETS);
        double[] allX = model.coordinates(fine, 0);
        double[] allY = model.coordinates(fine, 1);
        Polygon wall = geometry.wall().area();
        PreparedGeometry core = PreparedGeometryFactory.prepare(wall.buffer(-MARGIN * radius));
        int[] kept = IntStream.range(0, allX.length)
                .filter(i -> core.contains(wall.getFactory().createPoint(new Coordinate(allX[i], allY[i]))))
                .toArray();
        x = Vectors.pick(allX, kept);
        y = Vectors.pick(allY, kept);
        Matrix all = model.jacobian(fine, readings, 0);
        jacobian = Matrix.of(kept.length, readings.size(), target -> all.row(kept[target]));
        gram = jacobian.transposed().gram();
        predictor = new ReadingPredictor(geometry, model, readings, gram);
        Coordinate centre = wall.getCentroid().getCoordinate();
        testSignal = jacobian.row(Vectors.greatest(
                Vectors.of(x.length, i -> -Math.hypot(x[i] - centre.x - radius / 2, y[i] - centre.y))));
        weight = Arrays.stream(Vectors.of(gram.rows, i -> gram.get(i, i)))
                        .average()
                        .orElseThrow()
                / 10;
        desiredTimesJacobian = new Matrix(0, 0);
        train(noiseFigure);
    }

    /** The reconstruction matrix, pixels by readings, where each reading's noise is 1 over its weight. */
    public Matrix matrix(double[] weights) {
        return desiredTimesJacobian
                .scaledColumns(weights)
                .times(ReadingPredictor.precision(gram, weights, weight))
                .scaledColumns(weights);
    }

    /**
     * The readings' signal-to-noise ratio over the image's, for a small target at half the radius. A signal is a mean
     * magnitude, and the noise is white in the normalised readings.
     */
    public double noiseFigure(Matrix matrix) {
        double squares = IntStream.range(0, matrix.rows)
                .mapToDouble(pixel -> Vectors.dot(matrix.row(pixel), matrix.row(pixel)))
                .average()
                .orElseThrow();
        return meanMagnitude(testSignal) * Math.sqrt(squares) / meanMagnitude(matrix.times(testSignal));
    }

    private void train(double noiseFigure) {
        double[] centreX = x.clone();
        double[] centreY = y.clone();
        double[] gain = Vectors.of(x.length, i -> 1);
        for (int round = 0; ; round++) {
            desiredTimesJacobian = Matrix.of(x.length, grid.count(), i -> desired(centreX[i], centreY[i], gain[i]))
                    .transposed()
                    .times(jacobian);
            Matrix matrix = atNoiseFigure(noiseFigure);
            if (round == CORRECTIONS) {
                return;
            }
            Matrix images = jacobian.times(matrix.transposed());
            for (int i = 0; i < x.length; i++) {
                PointSpread spread = PointSpread.of(grid, images.row(i));
                centreX[i] += clamp(x[i] - spread.x(), BLUR * radius / 4);
                centreY[i] += clamp(y[i] - spread.y(), BLUR * radius / 4);
                gain[i] *= 1 + clamp(1 - spread.sum(), 0.3);
            }
        }
    }

    /** Sets the weight by the secant method on logarithms, and gives its matrix. */
    private Matrix atNoiseFigure(double wanted) {
        double[] ones = Vectors.of(gram.rows, i -> 1);
        Matrix matrix = matrix(ones);
        double error = StrictMath.log(noiseFigure(matrix) / wanted);
        double slope = -0.35;
        for (int step = 0; step < 20 && Math.abs(error) > 0.005; step++) {
            double change = clamp(-error / slope, 4);
            weight *= StrictMath.exp(change);
            matrix = matrix(ones);
            double next = StrictMath.log(noiseFigure(matrix) / wanted);
            slope = Math.min(-0.05, (next - error) / change);
            error = next;
        }
        return matrix;
    }

    /** A disc with a smooth edge, whose pixels add up to the gain. */
    private double[] desired(double centreX, double centreY, double gain) {
        double[] image = Vectors.of(grid.count(), pixel -> {
            double dx = grid.x[pixel] - centreX;
            double dy = grid.y[pixel] - centreY;
            double beyond = (Math.sqrt(dx * dx + dy * dy) / radius - BLUR) / EDGE;
            return beyond > 10 ? 0 : 1 / (1 + StrictMath.exp(beyond));
        });
        return Vectors.scaled(gain / Arrays.stream(image).sum(), image);
    }

    private static double clamp(double value, double reach) {
        return Math.max(-reach, Math.min(reach, value));
    }

    private static double meanMagnitude(double[] values) {
        return Arrays.stream(values).map(Math::abs).average().orElseThrow();
    }
}
