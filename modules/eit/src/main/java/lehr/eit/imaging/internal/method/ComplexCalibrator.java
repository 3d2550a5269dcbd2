package lehr.eit.imaging.internal.method;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import lehr.eit.forward.Phasors;
import lehr.eit.imaging.internal.complex.ComplexErrors;
import lehr.eit.imaging.internal.complex.ComplexModel;
import lehr.eit.imaging.internal.complex.ComplexUniformFit;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.UniformFit;
import lehr.eit.math.internal.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/** Turns complex frames so that their background is real, and calibrates them through a {@link Calibrator}. */
final class ComplexCalibrator {
    final Recording recording;
    private final Optional<Phasors> reference;
    private @Nullable Referenced referenced;

    /** The reference's phases, and the calibrator of its turned real parts. */
    private record Referenced(ComplexUniformFit uniform, Calibrator real) {}

    ComplexCalibrator(Recording recording, Optional<Phasors> reference) {
        this.recording = recording;
        this.reference = reference;
    }

    /** A frame with the errors of both parts learned, for outlines or for a nodal image. */
    ComplexFrame calibrate(Phasors readings, boolean forOutlines) {
        if (referenced == null || reference.isEmpty()) {
            Phasors empty = reference.orElse(readings);
            ComplexUniformFit uniform =
                    ComplexUniformFit.of(recording.measurement(empty.real()), recording.measurement(empty.imaginary()));
            referenced = new Referenced(
                    uniform,
                    new Calibrator(
                            recording,
                            reference.map(
                                    values -> turned(values, uniform.phase()).real())));
        }
        double phase = referenced.uniform.phase();
        Calibrator calibrator = referenced.real;
        CalibratedFrame real = calibrator.calibrate(turned(readings, phase).real(), forOutlines);
        ComplexModel model =
                new ComplexModel(real.errors.calibration(), recording.protocol().currents(), referenced.uniform);
        UnaryOperator<Phasors> values = frame -> turned(frame, phase)
                .map(part -> calibrator.measurement(part).values().toArray());
        // Single-ended readings are taken against those that there are, so both frames must lack the same ones.
        double[] emptyImaginary = reference
                .map(empty -> values.apply(empty.plus(readings.times(0, 0))).imaginary())
                .orElseGet(model::imaginaryReadings);
        return new ComplexFrame(
                real,
                ComplexErrors.of(model, real.errors, values.apply(readings), emptyImaginary, forOutlines),
                values);
    }

    /** A frame's real parts, without what the reference lacks. */
    Measurement measurement(Phasors readings) {
        return recording.measurement(reference
                .map(empty -> readings.plus(empty.times(0, 0)))
                .orElse(readings)
                .real());
    }

    /** The frame, from 0, that differs most from the reference or, if there is none, from a uniform body. */
    int mostChanged() {
        // As measurements, so that unused readings and the zeros of single-ended ones count for nothing.
        UnaryOperator<Phasors> values =
                frame -> frame.map(part -> recording.measurement(part).values().toArray());
        int count = recording.frames().size();
        if (reference.isPresent()) {
            return Vectors.greatest(Vectors.of(
                    count,
                    frame -> values.apply(recording.phasors(frame).minus(reference.orElseThrow()))
                            .rms()));
        }
        double[] uniform = UniformFit.of(recording.measurement(0)).modelled().toArray();
        return Vectors.greatest(Vectors.of(count, frame -> {
            Phasors own = values.apply(recording.phasors(frame));
            return own.real().length == uniform.length
                    ? own.map(part -> across(part, uniform)).rms()
                    : 0;
        }));
    }

    /** What no multiple of a direction explains of some values. */
    private static double[] across(double[] values, double[] direction) {
        double[] shared = Vectors.plus(direction, 0, values);
        double along = Arrays.stream(Vectors.product(values, shared))
                .filter(Double::isFinite)
                .sum();
        double whole = Arrays.stream(Vectors.product(shared, shared))
                .filter(Double::isFinite)
                .sum();
        return Vectors.plus(values, -along / whole, shared);
    }

    private static Phasors turned(Phasors readings, double phase) {
        return readings.times(StrictMath.cos(phase), StrictMath.sin(phase));
    }
}
