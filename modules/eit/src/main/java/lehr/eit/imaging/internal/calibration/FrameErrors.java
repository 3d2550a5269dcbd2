package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The error covariance of one frame, by {@link EvidenceMaximisation}, with a linear image or an earlier fit in place of
 * the true body. The systematic errors are nuisance parameters, and are marginalised out. Immutable.
 */
public final class FrameErrors {
    /** The share of the drift's standard deviation that is left once it is estimated about a fit. */
    private static final double DRIFT_LEFT = 0.1;

    /** The inverse of the first deviation of {@link ErrorSource#OBJECTS}, so that a fit keeps its unit prior. */
    private static final double FIT_PRIOR_SCALE = 20;

    /** Evidence updates before and after the instrument's errors are linearised about the objects. */
    private static final int FIRST_ROUNDS = 2;

    private static final int LATER_ROUNDS = 3;

    /** From one fit to the next the errors hardly change. */
    private static final int REPEATED_ROUNDS = 1;

    final Calibration calibration;

    /** The body's modes as readings, each times the inverse covariance of the errors. */
    final Matrix precisionTimesModes;

    /** The Fisher information matrix of the modes' weights. */
    final Matrix information;

    /** One over the deviation of each reading's own noise; 0 where there is no reading. */
    final double[] noiseWeights;

    private final boolean isAboutFit;
    private final double noise;
    private final Map<String, Double> deviations;
    /** The readings' size over what the calibrated background would give. */
    final double scale;

    private final double[] contactChanges;
    private final EvidenceMaximisation.Learned learned;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Fit(FrameErrors earlier, double[] table, Matrix jacobian) {}

    /**
     * From a frame's values in volts, pattern after pattern, with NaN for those that it lacks.
     *
     * @param drifts whether the background's conductivity is left uncertain. A nodal image can show that itself
     */
    public static FrameErrors of(Calibration calibration, double[] values, boolean drifts) {
        return new FrameErrors(calibration, values, null, drifts);
    }

    /** The same frame's errors about a fit, given by its transfer table and that table's Jacobian. */
    public FrameErrors about(double[] values, double[] fitted, Matrix jacobian) {
        return new FrameErrors(calibration, values, new Fit(this, fitted, jacobian), true);
    }

    private FrameErrors(Calibration calibration, double[] values, @Nullable Fit about, boolean drifts) {
        double[] fitted = about == null ? calibration.empty : about.table;
        this.calibration = calibration;
        InstrumentModel instrument = calibration.instrument;
        double[] corrected = Vectors.plus(values, -1, calibration.offset);
        double[] change = Vectors.plus(corrected, -1, instrument.read(calibration.empty));
        double size = Vectors.rms(values);
        FrameModes modes = calibration.modes(instrument.observedEntries(change));
        Matrix modeReadings = modes.objectReadings;
        Matrix contacts = modes.contacts;
        EvidenceMaximisation fit = new EvidenceMaximisation(
                Vectors.plus(corrected, -1, instrument.read(fitted)),
                instrument.channels,
                List.of(corrected, change, calibration.unexplained),
                size);
        if (about == null) {
            fit.set(ErrorSource.OBJECTS, modeReadings);
        } else {
            fit.startFrom(about.earlier.learned);
            fit.set(ErrorSource.OBJECTS, instrument.read(about.jacobian).scaledRows(i -> FIT_PRIOR_SCALE));
            fit.hold(ErrorSource.OBJECTS);
            fit.set(ErrorSource.MISSED, modeReadings);
            fit.set(ErrorSource.BODY, modes.body);
        }
        fit.set(ErrorSource.WALL, modes.wall);
        allowForInstrument(fit, calibration, contacts, fitted, size);
        fit.refine(about == null ? FIRST_ROUNDS : 0);
        double[] table = about == null
                ? Vectors.plus(fitted, 1, modes.objects.combine(fit.coefficients(ErrorSource.OBJECTS)))
                : fitted;
        double[] objects = Vectors.plus(table, -1, calibration.empty);
        fit.set(ErrorSource.DRIFT, Matrix.of(List.of(instrument.read(table))));
        fit.set(ErrorSource.CURRENTS, instrument.currentJacobian(table));
        fit.set(ErrorSource.GAINS, instrument.gainJacobian(table));
        fit.set(ErrorSource.CURRENTS_ON_CHANGE, instrument.currentJacobian(objects));
        fit.set(ErrorSource.GAINS_ON_CHANGE, instrument.gainJacobian(objects));
        fit.refine(about != null && about.earlier.isAboutFit ? REPEATED_ROUNDS : LATER_ROUNDS);
        isAboutFit = about != null;
        learned = fit.learned();
        scale = fit.scale();
        // A linear image can put the scale a fifth out, so it stays free, but only for the empty body's readings:
        // free for the objects' too, it would let a tank full of metal, which reads nothing, explain any frame.
        double[] drift = about == null ? calibration.empty : Vectors.scaled(DRIFT_LEFT, table);
        fit.set(ErrorSource.DRIFT, Matrix.of(List.of(Vectors.scaled(drifts ? 1 : 0, instrument.read(drift)))));
        precisionTimesModes = fit.timesPrecision(modeReadings);
        information = precisionTimesModes.times(modeReadings.transposed());
        noise = fit.medianNoise();
        noiseWeights = fit.noiseWeights();
        deviations = fit.learnedDeviations();

        contactChanges = Vectors.of(
                contacts.rows,
                e -> fit.coefficients(ErrorSource.CONTACTS)[e] + fit.coefficients(ErrorSource.SHARED)[2]);
    }

    private static void allowForInstrument(
            EvidenceMaximisation fit, Calibration calibration, Matrix contacts, double[] table, double size) {
        InstrumentModel instrument = calibration.instrument;
        fit.set(ErrorSource.CONTACTS, contacts);
        fit.set(ErrorSource.DRIFT, Matrix.of(List.of(instrument.read(table))));
        fit.set(
                ErrorSource.SHARED,
                Matrix.of(List.of(
                        calibration.offset,
                        InstrumentModel.outer(calibration.commonMode, calibration.leaks),
                        contacts.combine(Vectors.of(contacts.rows, e -> 1)))));
        fit.set(ErrorSource.COMMON_MODE, instrument.byPattern(calibration.leaks));
        fit.set(ErrorSource.LEAKS, instrument.byChannel(Vectors.scaled(size, calibration.commonMode)));
        fit.set(ErrorSource.OFFSETS, instrument.byChannel(Vectors.of(instrument.patterns, p -> size)));
        fit.set(ErrorSource.CURRENTS, instrument.currentJacobian(table));
        fit.set(ErrorSource.GAINS, instrument.gainJacobian(table));
    }

    /** The calibration that it starts from. */
    public Calibration calibration() {
        return calibration;
    }

    /** The frame's background, in S/m. */
    public double background() {
        return calibration.model.background() / scale;
    }

    /** Its contact impedances, in ohm m². */
    public double[] contactImpedance() {
        BackgroundModel model = calibration.model;
        return Vectors.of(
                contactChanges.length,
                e -> scale * Calibration.changed(model, model.contactImpedance().get(e), contactChanges[e]));
    }

    /** The readings that a transfer table would give in this frame. */
    public double[] readings(double[] table) {
        return Vectors.plus(calibration.offset, scale, calibration.instrument.read(table));
    }

    /** The deviation of each kind of systematic error, by its name. */
    public Map<String, Double> deviations() {
        return deviations;
    }

    /** The median deviation of a reading's own noise, in volts. */
    public double noise() {
        return noise;
    }

    /**
     * Another frame's background over this frame's. The drift from the empty body is taken to grow with the other's
     * change along this frame's, so that a frame with no change has the empty body's background.
     */
    public double levelOf(double[] other, double[] own) {
        double[] empty = Vectors.plus(calibration.offset, 1, calibration.instrument.read(calibration.empty));
        double[] change = Vectors.plus(own, -1, empty);
        double along = Arrays.stream(Vectors.product(change, Vectors.plus(other, -1, empty)))
                .filter(Double::isFinite)
                .sum();
        double whole = Arrays.stream(Vectors.product(change, change))
                .filter(Double::isFinite)
                .sum();
        return whole > 0 ? scale / Math.max(0.5, 1 + (scale - 1) * Math.min(1, along / whole)) : 1;
    }

    /** The readings of the same body with every conductivity divided by a level. */
    public double[] rescaled(double[] values, double level) {
        return Vectors.plus(calibration.offset, level, Vectors.plus(values, -1, calibration.offset));
    }
}
