package lehr.eit.internal.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lehr.eit.internal.kernel.Matrix;
import lehr.eit.internal.kernel.Vectors;
import org.jspecify.annotations.Nullable;

/** The errors of one frame, learned with a linear image standing in for the true one. Immutable once made. */
public final class FrameErrors {
    /** How many modes stand for what objects, the whole body and the wall can do. */
    private static final int OBJECT_MODES = 240;

    private static final int BODY_MODES = 120;
    private static final int WALL_MODES = 100;

    /** The share of the drift that stays uncertain once it is learned about a fit. */
    private static final double DRIFT_LEFT = 0.1;

    final Calibration calibration;

    /** The body's modes as readings, each times the inverse covariance of the errors. */
    final Matrix weighedModes;

    /** The products of those with the modes themselves. */
    final Matrix information;

    /** One over the deviation of each reading's own noise; 0 where there is no reading. */
    final double[] noiseWeights;

    private final double noise;
    private final Map<String, Double> deviations;
    /** The readings' size over what the calibrated background would give. */
    final double scale;

    private final double[] contactChanges;

    /**
     * From a frame's values in volts, pattern after pattern, with NaN for those that it lacks.
     *
     * @param drifts whether the background's conductivity is left uncertain. A nodal image can show that itself
     */
    public static FrameErrors of(Calibration calibration, double[] values, boolean drifts) {
        return new FrameErrors(calibration, values, calibration.empty, null, drifts);
    }

    /** The same about a fit, given by its table and by how that can change. */
    public static FrameErrors about(Calibration calibration, double[] values, double[] fitted, Matrix freedoms) {
        return new FrameErrors(calibration, values, fitted, freedoms, true);
    }

    private FrameErrors(
            Calibration calibration, double[] values, double[] fitted, @Nullable Matrix freedoms, boolean drifts) {
        this.calibration = calibration;
        Instrument instrument = calibration.instrument;
        double[] corrected = Vectors.plus(values, -1, calibration.offset);
        double[] change = Vectors.plus(corrected, -1, instrument.read(calibration.empty));
        double size = Vectors.rms(values);
        double[] seen = instrument.seenBy(change);
        Matrix modes = Modes.of(calibration.objects, seen, OBJECT_MODES);
        Matrix modeReadings = instrument.read(modes);
        Matrix contacts = instrument.read(calibration.contacts);
        ErrorFit fit = new ErrorFit(
                Vectors.plus(corrected, -1, instrument.read(fitted)),
                instrument.channels,
                List.of(corrected, change, calibration.unexplained),
                size);
        if (freedoms == null) {
            fit.set(Cause.OBJECTS, modeReadings);
        } else {
            fit.set(Cause.OBJECTS, instrument.read(freedoms).scaledRows(i -> 20));
            fit.hold(Cause.OBJECTS);
            fit.set(Cause.MISSED, modeReadings);
            fit.set(Cause.BODY, instrument.read(Modes.of(calibration.inside, seen, BODY_MODES)));
        }
        fit.set(Cause.WALL, instrument.read(Modes.of(calibration.wall, seen, WALL_MODES)));
        allowForInstrument(fit, calibration, contacts, fitted, size);
        fit.refine(2);
        double[] table = freedoms == null ? Vectors.plus(fitted, 1, modes.combine(fit.amounts(Cause.OBJECTS))) : fitted;
        double[] objects = Vectors.plus(table, -1, calibration.empty);
        fit.set(Cause.DRIFT, Matrix.of(List.of(instrument.read(table))));
        fit.set(Cause.CURRENTS, instrument.currentFaults(table));
        fit.set(Cause.GAINS, instrument.gainFaults(table));
        fit.set(Cause.CURRENTS_ON_CHANGE, instrument.currentFaults(objects));
        fit.set(Cause.GAINS_ON_CHANGE, instrument.gainFaults(objects));
        fit.refine(4);
        scale = Math.max(0.5, 1 + fit.amounts(Cause.DRIFT)[0]);
        // A linear image can put the scale a fifth out, so it stays free, but only for the empty body's readings:
        // free for the objects' too, it would let a tank full of metal, which reads nothing, explain any frame.
        double[] drift = freedoms == null ? calibration.empty : Vectors.scaled(DRIFT_LEFT, table);
        fit.set(Cause.DRIFT, Matrix.of(List.of(Vectors.scaled(drifts ? 1 : 0, instrument.read(drift)))));
        weighedModes = fit.weigh(modeReadings);
        information = weighedModes.times(modeReadings.transposed());
        noise = fit.usualNoise();
        noiseWeights = fit.noiseWeights();
        deviations = fit.learnedDeviations();

        contactChanges = Vectors.of(contacts.rows, e -> fit.amounts(Cause.CONTACTS)[e] + fit.amounts(Cause.SHARED)[2]);
    }

    private static void allowForInstrument(
            ErrorFit fit, Calibration calibration, Matrix contacts, double[] table, double size) {
        Instrument instrument = calibration.instrument;
        fit.set(Cause.CONTACTS, contacts);
        fit.set(Cause.DRIFT, Matrix.of(List.of(instrument.read(table))));
        fit.set(
                Cause.SHARED,
                Matrix.of(List.of(
                        calibration.offset,
                        Instrument.outer(calibration.commonMode, calibration.leaks),
                        contacts.combine(Vectors.of(contacts.rows, e -> 1)))));
        fit.set(Cause.COMMON_MODE, instrument.byPattern(calibration.leaks));
        fit.set(Cause.LEAKS, instrument.byChannel(Vectors.scaled(size, calibration.commonMode)));
        fit.set(Cause.OFFSETS, instrument.byChannel(Vectors.of(instrument.patterns, p -> size)));
        fit.set(Cause.CURRENTS, instrument.currentFaults(table));
        fit.set(Cause.GAINS, instrument.gainFaults(table));
    }

    /** What it rests on. */
    public Calibration calibration() {
        return calibration;
    }

    /** The frame's background, in S/m. */
    public double background() {
        return calibration.model.background() / scale;
    }

    /** Its contact impedances, in ohm m². */
    public double[] contactImpedance() {
        Model model = calibration.model;
        return Vectors.of(
                contactChanges.length,
                e -> scale * Calibration.changed(model, model.contactImpedance().get(e), contactChanges[e]));
    }

    /** The readings that a transfer table would give in this frame. */
    public double[] readings(double[] table) {
        return Vectors.plus(calibration.offset, scale, calibration.instrument.read(table));
    }

    /**
     * How far another frame's background is above this frame's, as a factor. The drift from the empty body is taken to
     * grow with the other's change along this frame's, so that a frame with no change has the empty body's.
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

    /** The deviation of each kind of systematic error, by its name. */
    public Map<String, Double> deviations() {
        return deviations;
    }

    /** The median deviation of a reading's own noise, in volts. */
    public double noise() {
        return noise;
    }
}
