package lehr.eit.imaging.internal.method;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.anneal.Generators;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Method;
import lehr.eit.imaging.Prior;
import lehr.eit.imaging.Recipe;
import lehr.eit.imaging.internal.calibration.Calibration;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.imaging.internal.greit.Greit;
import lehr.eit.imaging.internal.greit.Points;
import lehr.eit.imaging.internal.greit.Training;
import lehr.eit.imaging.internal.greit.TrainingTargets;
import lehr.eit.imaging.internal.nodal.NodalFit;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.Series;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.ParallelProducts;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** GREIT on the case's own flat model: one matrix times each frame's normalised difference from the reference. */
public final class GreitImager extends CalibratedImager {
    private static final int PIXELS = 32;
    private static final int DRAWS = 100;

    /** A reading under this share of the median one is divided by that share of it, and not by itself. */
    private static final double FAINT = 0.1;

    private final Training training;
    private @Nullable Trained last;

    /** A trained matrix for the nodes, and what its readings are taken against and divided by. */
    private static final class Trained {
        final Matrix matrix;
        final double[] reference;
        final double[] inverse;
        final Calibration calibration;
        final double[] values;

        Trained(CalibratedFrame frame, Training training) {
            calibration = frame.errors.calibration();
            values = frame.values;
            reference = calibration.referenceReadings();
            double least = FAINT * Vectors.median(Arrays.stream(reference).map(Math::abs));
            inverse = Vectors.of(
                    reference.length,
                    i -> Double.isNaN(frame.values[i] + reference[i])
                            ? 0
                            : 1 / Math.max(least, Math.abs(reference[i])));
            Mesh mesh = frame.mesh;
            LeadFields fields = new LeadFields(calibration.model());
            double pixelArea = Math.pow(mesh.size() / PIXELS, 2);
            TrainingTargets targets = new TrainingTargets(
                    mesh,
                    grid -> {
                        double[] elements =
                                Points.inside(grid.sampleElements(mesh, Vectors.of(mesh.elementCount(), e -> e)));
                        Matrix tables = fields.tables(elements.length);
                        for (int row = 0; row < elements.length; row++) {
                            int element = (int) Math.round(elements[row]);
                            fields.addElement(
                                    element,
                                    pixelArea
                                            / mesh.simplex(mesh.element(element))
                                                    .measure(),
                                    tables,
                                    row);
                        }
                        return calibration.readings(tables).scaledColumns(inverse);
                    },
                    (x, y) -> 1);
            matrix = new Greit(
                            targets,
                            Points.pixels(mesh, PixelGrid.around(mesh, PIXELS)),
                            new Matrix(0, inverse.length),
                            training)
                    .matrixAt(Points.nodes(mesh));
        }

        /** Whether a frame has its calibration, and lacks the same readings. */
        boolean suits(CalibratedFrame frame) {
            return calibration.equals(frame.errors.calibration())
                    && IntStream.range(0, values.length)
                            .allMatch(i -> Double.isNaN(values[i]) == Double.isNaN(frame.values[i]));
        }

        /** The logarithm of the conductivity over the reference's. */
        double[] image(double[] readings) {
            return matrix.times(
                    Vectors.of(readings.length, i -> inverse[i] == 0 ? 0 : (readings[i] - reference[i]) * inverse[i]));
        }
    }

    /** The calibrator has a reference, and a flat body. */
    public GreitImager(Calibrator calibrator, Training training) {
        // It has no prior, so no warning should advise a weaker one.
        super(calibrator, new Recipe(Method.LINEAR, Prior.SMOOTH, FitWarnings.LEAST_STRENGTH, 1));
        this.training = training;
    }

    @Override
    Estimate estimate(double[] readings, long seed, Workers workers, Series.Listener listener, Checkpoint checkpoint) {
        return ParallelProducts.among(workers, () -> {
            CalibratedFrame frame = calibrator.calibrate(readings, false);
            Trained trained = trainedFor(frame);
            NodalFit fit = frame.nodalFit(frame.approximationError().linear(), 1);
            // The fit is relative to the frame's own background, and the image to the reference's.
            double shift = StrictMath.log(frame.errors.calibration().model().background() / frame.errors.background());
            UnaryOperator<double[]> image = values -> NodalFit.bounded(Arrays.stream(trained.image(values))
                    .map(value -> value + shift)
                    .toArray());
            fit.adopt(image.apply(frame.values));
            // GREIT has no posterior, so its spread is that of the noise alone.
            UniformRandomProvider random = Generators.seeded(seed);
            return frame.estimate(
                    fit,
                    Stream.generate(() -> image.apply(Vectors.plus(
                                    frame.values, frame.errors.noise(), Vectors.normal(frame.values.length, random))))
                            .limit(DRAWS)
                            .toList());
        });
    }

    @Override
    Function<Measurement, Optional<Series.Frame>> shortcut() {
        CalibratedFrame strongest = calibrator.calibrate(calibrator.farthestReadings(), false);
        Trained trained = trainedFor(strongest);
        return other -> strongest.hasSameReadingsAs(other)
                ? Optional.of(new Series.Frame(
                        strongest.ofLogarithms(
                                NodalFit.bounded(trained.image(other.values().toArray()))),
                        Double.NaN,
                        Double.NaN,
                        0))
                : Optional.empty();
    }

    private Trained trainedFor(CalibratedFrame frame) {
        if (last == null || !last.suits(frame)) {
            last = new Trained(frame, training);
        }
        return last;
    }
}
