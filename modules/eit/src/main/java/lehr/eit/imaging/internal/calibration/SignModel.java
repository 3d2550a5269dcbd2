package lehr.eit.imaging.internal.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.UniformFit;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Gives magnitudes their signs by decision feedback (successive cancellation). The readings are Gaussian about a
 * uniform body's, through its Jacobian. They are taken from the surest sign to the least sure, and a Kalman filter
 * predicts each from those before it. So an object that turns a small reading's sign is allowed for. Of several levels
 * of noise, the likeliest decides. Immutable.
 */
public final class SignModel {
    private static final int BODY_MODES = 120;
    private static final int WALL_MODES = 60;

    /** The deviation of the factor that all readings share. */
    private static final double DRIFT = 0.3;

    /** The levels of a reading's own error, as a share both of itself and of the median reading. */
    private static final double[] NOISES = {0.1, 0.02, 0.005, 0.002};

    /** The deviations of the modes of the body and of the wall. */
    private static final double BODY = 2;

    private static final double WALL = 0.5;

    /** A sign is sure from odds of 1,000 to 1. */
    private static final double SURE_LOG_ODDS = StrictMath.log(1000);

    /** The median reading counts as at least this share of their root mean square. */
    private static final double LEAST_MEDIAN = 0.01;

    private final double[] uniform;
    private final List<List<Step>> filters;

    @SuppressWarnings("ArrayRecordComponent") // Private, and never changed or compared.
    private record Step(int reading, double[] modes, double[] gain, double variance) {}

    /** One filter's result. The cost is minus twice the logarithm of its likelihood, but for a constant. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Signed(double[] values, boolean[] sure, double cost) {}

    /**
     * From a uniform body and the frame that it gives.
     *
     * @param linearised whether to allow for objects. Their Jacobian is too large for some protocols
     */
    public SignModel(Measurement frame, UniformFit fit, boolean linearised) {
        uniform = frame.values().toArray();
        Matrix modes = Matrix.stack(
                        List.of(
                                Matrix.of(List.of(Vectors.of(
                                        uniform.length, i -> Double.isNaN(uniform[i]) ? 0 : DRIFT * uniform[i]))),
                                linearised ? jacobian(frame, fit) : new Matrix(1, uniform.length)),
                        uniform.length)
                .transposed();
        filters = Arrays.stream(NOISES)
                .mapToObj(noise -> filter(uniform, modes, noise))
                .toList();
    }

    private static List<Step> filter(double[] uniform, Matrix modes, double noise) {
        List<Step> steps = new ArrayList<>();
        double[] sizes = Arrays.stream(uniform)
                .filter(Double::isFinite)
                .map(Math::abs)
                .sorted()
                .toArray();
        double floor = noise * Math.max(sizes[sizes.length / 2], LEAST_MEDIAN * Vectors.rms(sizes));
        double[] own = Vectors.of(uniform.length, i -> Math.pow(noise * uniform[i], 2) + floor * floor);
        double[] signalToNoise = Vectors.of(
                uniform.length, i -> uniform[i] * uniform[i] / (own[i] + Vectors.dot(modes.row(i), modes.row(i))));
        double[][] covariance = new double[modes.columns][modes.columns];
        IntStream.range(0, modes.columns).forEach(i -> covariance[i][i] = 1);
        IntStream.range(0, uniform.length)
                .filter(i -> Double.isFinite(uniform[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -signalToNoise[i]))
                .forEachOrdered(i -> {
                    double[] row = modes.row(i);
                    double[] shared = Vectors.of(row.length, j -> Vectors.dot(covariance[j], row));
                    double variance = own[i] + Math.max(0, Vectors.dot(row, shared));
                    Arrays.setAll(covariance, j -> Vectors.plus(covariance[j], -shared[j] / variance, shared));
                    steps.add(new Step(i, row, Vectors.scaled(1 / variance, shared), variance));
                });
        return steps;
    }

    /** The readings' Jacobian in modes of the conductivity and in the contacts, scaled to unit prior variance. */
    private static Matrix jacobian(Measurement frame, UniformFit fit) {
        BackgroundModel model = BackgroundModel.of(frame, fit);
        TransferLayout layout = model.layout();
        InstrumentModel instrument = InstrumentModel.of(layout, frame.currents(), frame.channels());
        LeadFields fields = new LeadFields(model);
        CoarseCells cells = new CoarseCells(model.mesh());
        Matrix jacobian = cells.jacobian(fields);
        double[] seen = instrument.observedEntries(frame.values().toArray());
        return instrument.read(Matrix.stack(
                List.of(
                        ErrorModes.of(cells.normalisedJacobian(jacobian, false), seen, BODY_MODES)
                                .scaledRows(i -> BODY),
                        ErrorModes.of(cells.normalisedJacobian(jacobian, true), seen, WALL_MODES)
                                .scaledRows(i -> WALL),
                        Calibration.contacts(model, fields)),
                layout.size()));
    }

    /**
     * Gives each magnitude its sign, in place.
     *
     * @param values laid out as the frame's, with NaN for those that are missing
     * @return the places of those whose sign is uncertain
     */
    public int[] restore(double[] values) {
        List<Signed> all =
                filters.stream().map(steps -> signed(steps, values.clone())).toList();
        Signed best = Collections.min(all, Comparator.comparingDouble(Signed::cost));
        System.arraycopy(best.values, 0, values, 0, values.length);
        return IntStream.range(0, values.length)
                .filter(i -> Math.abs(values[i]) > 0
                        && all.stream().noneMatch(one -> one.sure[i] && one.values[i] == values[i]))
                .toArray();
    }

    private Signed signed(List<Step> steps, double[] values) {
        int count = 0;
        double logVariances = 0;
        double[] coefficients = new double[steps.get(0).gain.length];
        double[] logOdds = Vectors.of(values.length, i -> Double.POSITIVE_INFINITY);
        double[] innovations = Vectors.of(values.length, i -> Double.NaN);
        for (Step step : steps) {
            int i = step.reading;
            if (!Double.isNaN(values[i])) {
                double expected = uniform[i] + Vectors.dot(step.modes, coefficients);
                values[i] = Math.copySign(values[i], expected);
                coefficients = Vectors.plus(coefficients, values[i] - expected, step.gain);
                innovations[i] = (values[i] - expected) / Math.sqrt(step.variance);
                logOdds[i] = 2 * values[i] * expected / step.variance;
                logVariances += StrictMath.log(step.variance);
                count++;
            }
        }
        // The variances are rescaled by the mean square of the standardised innovations.
        double factor = Math.pow(Vectors.rms(innovations), 2);
        boolean[] sure = new boolean[values.length];
        IntStream.range(0, sure.length).forEach(i -> sure[i] = logOdds[i] >= SURE_LOG_ODDS * factor);
        return new Signed(values, sure, count * StrictMath.log(factor) + logVariances);
    }
}
