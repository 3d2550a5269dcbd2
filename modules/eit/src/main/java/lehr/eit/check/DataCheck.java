package lehr.eit.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.UniformFit;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.Numbers;

/**
 * Checks a recording before imaging: its first frame's fit to a uniform body, its reciprocity, and its protocol.
 *
 * @param measurement that frame
 * @param fit the best uniform body; nothing if none explains a tenth of the readings
 * @param reciprocity its error, as a share; nothing if no two readings are reciprocal
 * @param electrodeResiduals for each electrode, the root mean square residual of its readings over that of all
 *     readings; NaN if it has none
 * @param rival an alternative protocol or file layout, if one fits far better
 * @param strayFrame the first later frame, from 1, that has nothing in common with that uniform body
 * @param reference the same check of the reference frame, if one calibrates the instrument
 */
public record DataCheck(
        Measurement measurement,
        Optional<UniformFit> fit,
        OptionalDouble reciprocity,
        List<Double> electrodeResiduals,
        Optional<Rival> rival,
        OptionalInt strayFrame,
        Optional<DataCheck> reference) {
    /** A later frame is unrelated to the first if its cosine similarity to the uniform fit is below this. */
    private static final double LEAST_FRAME_COSINE = 0.4;
    /** Other protocols are tried only from this relative residual up. Real tanks with objects have about 0.1. */
    private static final double SUSPECT_RESIDUAL = 0.15;

    /** Another protocol is reported if its residual is below this fraction of the stated one's. */
    static final double ALTERNATIVE_RATIO = 0.5;

    /** An electrode is an outlier if its residual is over this multiple of the median. */
    private static final double OUTLIER_RATIO = 3;

    /** An outlier's residual must also be over this. */
    private static final double LEAST_OUTLIER_RESIDUAL = 0.02;

    /** An electrode that misses this share of its own readings is broken, and no calibration mends it. */
    private static final double BROKEN_RESIDUAL = 0.5;

    /** A reciprocity error above this draws a warning. */
    private static final double POOR_RECIPROCITY = 0.1;

    /** With no reference. */
    public DataCheck(
            Measurement measurement,
            Optional<UniformFit> fit,
            OptionalDouble reciprocity,
            List<Double> electrodeResiduals,
            Optional<Rival> rival,
            OptionalInt strayFrame) {
        this(measurement, fit, reciprocity, electrodeResiduals, rival, strayFrame, Optional.empty());
    }

    /** Checks a recording. */
    public static DataCheck of(Recording recording) {
        Measurement measurement = recording.measurement(0);
        Optional<UniformFit> fit = UniformFit.ifAny(measurement);
        double residual = fit.map(UniformFit::relativeMisfit).orElse(1.0);
        Optional<Rival> rival = residual < SUSPECT_RESIDUAL
                ? Optional.empty()
                : Optional.of(new ProtocolCandidates(recording).best())
                        .filter(one -> !one.advice().isEmpty() && one.residual() < ALTERNATIVE_RATIO * residual);
        return new DataCheck(
                measurement,
                fit,
                new Reciprocity(measurement).error(),
                fit.map(one -> Arrays.stream(new ElectrodeResiduals(measurement, one).overAllReadings())
                                .boxed()
                                .toList())
                        .orElse(List.of()),
                rival,
                IntStream.range(1, fit.isEmpty() ? 0 : recording.frames().size())
                        .filter(frame -> isUnrelated(recording.measurement(frame), measurement, fit.orElseThrow()))
                        .map(frame -> frame + 1)
                        .findFirst());
    }

    /** This check, for imaging that is calibrated by the reference frame that has the other. */
    public DataCheck withReference(DataCheck other) {
        return new DataCheck(measurement, fit, reciprocity, electrodeResiduals, rival, strayFrame, Optional.of(other));
    }

    /** This catches a file that has more patterns than the protocol, and so passes for several frames. */
    private static boolean isUnrelated(Measurement frame, Measurement first, UniformFit fit) {
        return Arrays.equals(frame.channels().toArray(), first.channels().toArray())
                && ProtocolCandidates.cosine(
                                frame.values().toArray(), fit.modelled().toArray())
                        < LEAST_FRAME_COSINE;
    }

    /** The relative residual of the uniform fit; 1 if there is none. */
    public double residual() {
        return fit.map(UniformFit::relativeMisfit).orElse(1.0);
    }

    /** The electrodes, from 1, whose residual is over three times the median. */
    public List<Integer> outliers() {
        double limit = outlierLimit();
        return IntStream.range(0, electrodeResiduals.size())
                .filter(e -> electrodeResiduals.get(e) > limit)
                .mapToObj(e -> e + 1)
                .toList();
    }

    /**
     * The electrodes, from 1, that may spoil the image. With no reference they are the {@link #outliers}. With one,
     * they are the outliers of either frame, but for those whose misfit is mild and the same in both: the calibration
     * removes that.
     */
    public List<Integer> suspects() {
        if (fit.isEmpty() || reference.flatMap(DataCheck::fit).isEmpty()) {
            return outliers();
        }
        DataCheck other = reference.orElseThrow();
        ElectrodeResiduals empty = new ElectrodeResiduals(other.measurement, other.fit.orElseThrow());
        double[] unshared = new ElectrodeResiduals(measurement, fit.orElseThrow()).less(empty);
        double[] shared = empty.overOwnReadings();
        double limit = outlierLimit();
        return Stream.concat(outliers().stream(), other.outliers().stream())
                .filter(e -> unshared[e - 1] > limit || shared[e - 1] > BROKEN_RESIDUAL)
                .distinct()
                .sorted()
                .toList();
    }

    private double outlierLimit() {
        double median = Vectors.median(electrodeResiduals.stream().mapToDouble(Double::doubleValue));
        return Double.isNaN(median) ? 0 : Math.max(LEAST_OUTLIER_RESIDUAL, OUTLIER_RATIO * median);
    }

    /** Why no image should be made, if there is a reason. */
    public Optional<String> objection() {
        return rival.map(one -> "the voltages do not fit the stated protocol: a uniform body misses "
                        + Numbers.percent(residual()) + " of them, but only " + Numbers.percent(one.residual())
                        + " with " + one.advice())
                .or(() -> strayFrame.stream()
                        .mapToObj(frame ->
                                "frame " + frame + " does not fit the currents as the first does; expected the same "
                                        + measurement.currents().patterns() + " patterns in every frame")
                        .findFirst())
                .or(() -> fit.isPresent() ? Optional.empty() : Optional.of(UniformFit.NO_FIT));
    }

    /** Findings that do not prevent imaging. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<Integer> suspects = suspects();
        if (!suspects.isEmpty() && objection().isEmpty()) {
            warnings.add("These electrodes fit a uniform body far worse than the rest"
                    + (outliers().containsAll(suspects) ? ": " : ", in the frame or in the reference: ")
                    + suspects.stream().map(String::valueOf).collect(Collectors.joining(", "))
                    + ". An object may lie against them; if they are faulty, list them in protocol.dead_electrodes.");
        }
        if (reciprocity.orElse(0) > POOR_RECIPROCITY) {
            warnings.add("Reciprocal readings differ by " + Numbers.percent(reciprocity.orElse(0))
                    + ", which no body can cause. Check the channels' gains and order.");
        }
        return warnings;
    }
}
