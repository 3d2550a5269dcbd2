package lehr.eit.imaging.internal.method;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lehr.eit.imaging.internal.calibration.Calibration;
import lehr.eit.imaging.internal.outline.Domain;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.UniformFit;
import lehr.eit.math.internal.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/** Calibrates the instrument on a recording's reference, once for all frames that lack the same readings. */
public final class Calibrator {
    final Recording recording;
    private final Optional<double[]> reference;
    private @Nullable Calibrated calibrated;
    private @Nullable Domain domain;

    private record Calibrated(Measurement on, Calibration calibration) {}

    /** The reference has the readings of the empty body. Without one, each frame calibrates itself. */
    public Calibrator(Recording recording, Optional<double[]> reference) {
        this.recording = recording;
        this.reference = reference.map(double[]::clone);
    }

    /** A frame with its errors learned, for outlines or for a nodal image. */
    CalibratedFrame calibrate(double[] frame, boolean forOutlines) {
        Measurement measurement = measurement(frame);
        // Single-ended readings are taken against those that there are, so both frames must lack the same ones.
        Measurement empty = reference
                .map(values -> recording.measurement(
                        recording.protocol().isSingleEnded() ? Vectors.plus(values, 0, frame) : values))
                .orElse(measurement);
        return new CalibratedFrame(calibrationOn(empty), measurement, forOutlines);
    }

    private synchronized Calibration calibrationOn(Measurement empty) {
        if (calibrated == null
                || !Arrays.equals(
                        calibrated.on.values().toArray(), empty.values().toArray())) {
            calibrated = new Calibrated(empty, new Calibration(empty, UniformFit.of(empty), reference.isPresent()));
        }
        return calibrated.calibration;
    }

    /** Without what the reference lacks. */
    Measurement measurement(double[] frame) {
        return recording.measurement(
                reference.map(values -> Vectors.plus(frame, 0, values)).orElse(frame));
    }

    /** The region that outlines may cover. */
    synchronized Domain domain() {
        if (domain == null) {
            domain = new Domain(recording.body().mesh());
        }
        return domain;
    }

    /** The readings that differ most from the reference's or, if there is none, from the first frame's. */
    double[] farthestReadings() {
        double[] empty = reference.orElse(recording.frames().get(0));
        return Collections.max(
                recording.frames(), Comparator.comparingDouble(frame -> Vectors.rms(Vectors.plus(frame, -1, empty))));
    }

    /** The frame, from 0, that differs most from the reference or, if there is none, from a uniform body. */
    int mostChanged() {
        List<double[]> frames = recording.frames();
        if (reference.isPresent()) {
            // As measurements, so that unused readings and the zeros of single-ended ones count for nothing.
            return Vectors.greatest(Vectors.of(
                    frames.size(),
                    frame -> recording
                            .measurement(Vectors.plus(frames.get(frame), -1, reference.orElseThrow()))
                            .values()
                            .rms()));
        }
        double[] uniform = UniformFit.of(recording.measurement(0)).modelled().toArray();
        return Vectors.greatest(Vectors.of(frames.size(), frame -> {
            double[] values = recording.measurement(frame).values().toArray();
            if (values.length != uniform.length) {
                return 0;
            }
            double[] shared = Vectors.plus(uniform, 0, values);
            double factor = Vectors.rms(Vectors.plus(values, 0, uniform)) / Vectors.rms(shared);
            return Vectors.rms(Vectors.plus(values, -factor, shared));
        }));
    }
}
