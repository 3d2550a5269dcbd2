package lehr.eit.imaging.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lehr.anneal.Generators;
import lehr.anneal.checkpoint.Stopwatch;
import lehr.eit.forward.PatternTable;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.internal.calibration.ApproximationError;
import lehr.eit.imaging.internal.calibration.Calibration;
import lehr.eit.imaging.internal.calibration.ChangeFit;
import lehr.eit.imaging.internal.calibration.CoarseCells;
import lehr.eit.imaging.internal.calibration.ErrorAllowances;
import lehr.eit.imaging.internal.calibration.FrameErrors;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.imaging.internal.nodal.NodalFit;
import lehr.eit.imaging.internal.posterior.ConnectedComponents;
import lehr.eit.imaging.internal.posterior.PosteriorMaps;
import lehr.eit.inverse.Image;
import lehr.eit.inverse.Measurement;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;

/** One frame with its errors learned, which turns a method's best fit into an {@link Estimate}. */
public final class CalibratedFrame {

    /** The detection limit: the signal-to-noise ratio from which an object counts as visible. */
    private static final double DETECTION_SNR = 5;

    /** Pixels a side of the grid over which an image's median is taken. */
    private static final int MEDIAN_GRID = 64;

    private final Measurement measurement;
    final double[] values;
    final FrameErrors errors;
    final Mesh mesh;
    final Stopwatch watch;

    CalibratedFrame(Calibration calibration, Measurement measurement, boolean forOutlines) {
        this.measurement = measurement;
        mesh = measurement.body().mesh();
        values = measurement.values().toArray();
        errors = FrameErrors.of(calibration, values, forOutlines);
        watch = new Stopwatch();
    }

    ApproximationError approximationError() {
        return new ApproximationError(errors, values);
    }

    /** A nodal fit that has taken no step yet, with this much approximation error in its likelihood. */
    NodalFit nodalFit(double approximationError, double strength) {
        return new NodalFit(
                Likelihood.of(errors, values, ErrorAllowances.NOISE_INFLATION, approximationError), strength);
    }

    /** A finished nodal fit's estimate. Its background is the median of the image. */
    Estimate estimate(NodalFit fit, long seed) {
        return estimate(fit, fit.draws(Generators.seeded(seed)));
    }

    /** The same, with these samples about its image. */
    Estimate estimate(NodalFit fit, List<double[]> draws) {
        double[] image = fit.image();
        double sampled =
                Vectors.median(Arrays.stream(PixelGrid.around(mesh, MEDIAN_GRID).sample(mesh, image)));
        double median = Double.isNaN(sampled) ? 0 : sampled;
        UnaryOperator<double[]> centred =
                values -> Arrays.stream(values).map(value -> value - median).toArray();
        PosteriorMaps maps = PosteriorMaps.ofNodal(
                mesh, centred.apply(image), draws.stream().map(centred).toList());
        return estimate(
                fit.likelihood(),
                fit.likelihood().errors(),
                maps,
                StrictMath.exp(median),
                fit.table(),
                fit.priorCost(),
                new Estimate.Effort(fit.evaluations(), fit.steps(), watch.seconds(), List.of()));
    }

    /** Whether another frame has the same channels, and lacks the same readings. */
    boolean hasSameReadingsAs(Measurement other) {
        double[] own = other.values().toArray();
        return Arrays.equals(other.channels().toArray(), measurement.channels().toArray())
                && IntStream.range(0, own.length).allMatch(i -> Double.isNaN(own[i]) == Double.isNaN(values[i]));
    }

    /** Another frame's one-step image, by a fit that was linearised for this frame. */
    Image oneStep(NodalFit fit, double[] other) {
        double level = errors.levelOf(other, values);
        return image(errors, level, PosteriorMaps.contrasts(fit.oneStep(errors.rescaled(other, level))));
    }

    /** The image of these logarithms of the conductivity over the reference's. */
    Image ofLogarithms(double[] logarithms) {
        return image(
                errors,
                errors.calibration().model().background() / errors.background(),
                PosteriorMaps.contrasts(logarithms));
    }

    /** The maps' background is this level times the one that the errors were learned with. */
    Estimate estimate(
            Likelihood likelihood,
            FrameErrors learned,
            PosteriorMaps maps,
            double level,
            double[] table,
            double prior,
            Estimate.Effort effort) {
        double[] residual = likelihood.residual(table);
        return new Estimate(
                image(learned, level, maps.nodes().contrast()),
                level * learned.background(),
                maps.nodes(),
                maps.pixels(),
                ConnectedComponents.of(mesh, maps, level * learned.background()),
                detectionLimits(likelihood, Likelihood.variance(residual)),
                new Estimate.Fit(
                        Likelihood.misfit(residual),
                        prior,
                        Vectors.rms(residual),
                        measurement.values(),
                        new PatternTable(
                                measurement.values().electrodes(), Vectors.plus(learned.readings(table), 0, values)),
                        learned.noise(),
                        learned.deviations()),
                effort,
                change(learned, table),
                List.of());
    }

    private Estimate.Change change(FrameErrors learned, double[] table) {
        ChangeFit fit = new ChangeFit(errors, values, learned.readings(table));
        return new Estimate.Change(
                errors.calibration().referenceConductivity(), fit.size(), fit.overNoise(), fit.explained());
    }

    private Image image(FrameErrors learned, double level, double[] contrast) {
        return Image.of(
                mesh,
                Vectors.of(
                        contrast.length,
                        node -> level * learned.background() * PosteriorMaps.relativeOf(contrast[node])),
                learned.contactImpedance());
    }

    private List<Double> detectionLimits(Likelihood likelihood, double variance) {
        CoarseCells cells = errors.calibration().cells();
        Matrix signals = likelihood.project(errors.calibration().cellJacobian());
        // An insulating disc acts twice as strongly as first order says, and a ball one and a half times.
        double[] diameters = Vectors.of(cells.count(), cell -> {
            double size = DETECTION_SNR
                    * Math.sqrt(variance / Vectors.dot(signals.row(cell), signals.row(cell)))
                    * cells.measure(cell);
            return Math.min(
                    mesh.size(),
                    mesh.dimension() == 2 ? Math.sqrt(2 * size / Math.PI) : StrictMath.cbrt(4 * size / Math.PI));
        });
        return Arrays.stream(cells.atNodes(mesh, diameters)).boxed().toList();
    }
}
