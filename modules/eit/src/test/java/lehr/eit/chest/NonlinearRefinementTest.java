package lehr.eit.chest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import lehr.eit.chest.internal.greit.ChestImager;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.chest.internal.model.ChestModel;
import lehr.eit.chest.internal.model.ChestShape;
import lehr.eit.chest.internal.model.ImageGrid;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.chest.internal.recording.Ring;
import lehr.eit.imaging.internal.greit.Points;
import lehr.eit.imaging.internal.greit.Training;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Outline;
import lehr.eit.mesh.PixelGrid;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Why a tidal image is not refined through the nonlinear model. Gauss-Newton steps on the imager's own model are set
 * beside their first, linear step and beside GREIT, on simulated chests of another shape. The error is that of the four
 * quadrants' shares of the air.
 */
@Tag("study")
class NonlinearRefinementTest {
    private static final List<Quadrupole> READINGS = Ring.ADJACENT.readings();
    private static final ChestGeometry ADULT =
            ChestGeometry.even(ChestShape.ADULT.wall(), ChestShape.ADULT, 16, 90, true);
    private static final int CHESTS = 8;
    private static final int STEPS = 3;

    private final ChestModel model = ChestModel.of(ADULT);
    private final ChestImager imager = new ChestImager(ADULT, model, READINGS, Training.ROBUST);
    private final Points pixels = imager.grid.centres;
    private final PixelGrid grid = PixelGrid.around(model.section, ImageGrid.SIDE);

    @Test
    void furtherStepsGainLittle() {
        Random random = new Random(3);
        double[] errors = new double[3];
        for (int chest = 0; chest < CHESTS; chest++) {
            double depth = 0.62 + 0.25 * random.nextDouble();
            double centre = 0.42 + 0.13 * random.nextDouble();
            double[] air = random.doubles(4, 0, 0.5).toArray();
            DoubleBinaryOperator lung =
                    (x, y) -> Math.hypot((Math.abs(x) - centre) / 0.28, y / depth / 0.62) < 1 ? 1 : 0;
            ChestGeometry truth = ChestGeometry.even(Outline.ellipse(0, 0, 1, depth), ChestShape.ADULT, 16, 90, true);
            double[] change = change(
                    new ChestModel(truth, 0.11, (x, y) -> 1 - 0.65 * lung.applyAsDouble(x, y)),
                    new ChestModel(
                            truth,
                            0.11,
                            (x, y) -> lung.applyAsDouble(x, y) == 0 ? 1 : 0.35 * Math.exp(-air[quadrant(x, y)])));
            change = Vectors.plus(change, 5e-4, Vectors.of(change.length, i -> random.nextGaussian()));
            List<double[]> steps = refine(change);
            List<double[]> images = List.of(imager.greit.matrix().times(change), steps.get(0), steps.get(STEPS - 1));
            for (int i = 0; i < errors.length; i++) {
                errors[i] += Vectors.rms(Vectors.plus(
                                shares(images.get(i)), -1 / Arrays.stream(air).sum(), air))
                        / CHESTS;
            }
        }
        System.out.println("errors of GREIT, one step and " + STEPS + " steps: " + Arrays.toString(errors));
        assertThat(errors[2]).isCloseTo(errors[1], within(0.005));
    }

    /** Images of the log resistivity, at every height alike, under a Gaussian prior. */
    private List<double[]> refine(double[] change) {
        Matrix prior = Matrix.of(
                pixels.count(),
                pixels.count(),
                i -> Vectors.of(
                        pixels.count(),
                        j -> Math.exp(-Math.pow(
                                        Math.hypot(pixels.x[i] - pixels.x[j], pixels.y[i] - pixels.y[j]) / 0.2, 2)
                                / 2)));
        List<double[]> images = new ArrayList<>(List.of(new double[pixels.count()]));
        ChestModel now = model;
        for (int step = 0; step < STEPS; step++) {
            double[] image = images.get(step);
            if (step > 0) {
                now = new ChestModel(
                        ADULT,
                        0.09,
                        (x, y) -> ADULT.conductivity().applyAsDouble(x, y)
                                * Math.exp(-image[
                                        Vectors.greatest(Vectors.of(
                                                image.length, i -> -Math.hypot(pixels.x[i] - x, pixels.y[i] - y)))]));
            }
            double[] modelled = change(model, now);
            Matrix jacobian = new Matrix(pixels.count(), READINGS.size());
            for (int layer = 0; layer < ChestModel.LAYERS; layer++) {
                jacobian = jacobian.plus(
                        now.thickness(layer) * Math.pow(grid.side() / grid.pixels(), 2),
                        now.jacobian(grid, READINGS, layer));
            }
            jacobian = jacobian.scaledColumns(Vectors.of(change.length, i -> 1 + modelled[i]));
            Matrix cross = prior.times(jacobian);
            images.add(cross.times(new Cholesky(jacobian.transposed().times(cross), 1, 0.03)
                    .solve(Vectors.plus(Vectors.plus(change, -1, modelled), 1, jacobian.combine(image)))));
        }
        return images.subList(1, images.size());
    }

    private static double[] change(ChestModel before, ChestModel after) {
        return READINGS.stream()
                .mapToDouble(reading -> after.reading(reading) / before.reading(reading) - 1)
                .toArray();
    }

    private static int quadrant(double x, double y) {
        return (x < 0 ? 0 : 1) + (y < 0 ? 2 : 0);
    }

    private double[] shares(double[] image) {
        double[] sums = new double[4];
        for (int i = 0; i < image.length; i++) {
            sums[quadrant(pixels.x[i], pixels.y[i])] += Math.max(0, image[i]);
        }
        return Vectors.scaled(1 / Arrays.stream(sums).sum(), sums);
    }
}
