package lehr.eit.imaging.internal.complex;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.forward.PatternTable;
import lehr.eit.imaging.internal.calibration.Calibration;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * A calibrated body with complex contacts. All readings are turned by the phase of its background, which is therefore
 * real here, and the real calibration serves. Immutable.
 */
public final class ComplexModel {
    final Calibration calibration;

    /** The background's phase, in radians. */
    final double phase;

    /** Ohm m², on every electrode, after that turn. */
    final double contactReactance;

    /** The electrodes in the order of a {@link TransferLayout}, and how many of them are driven. */
    final int[] order;

    final int driven;

    /** The real model's transfer table of the empty body. */
    final double[] empty;

    /** Adds the contacts' phase to a calibration on the turned real parts. */
    public ComplexModel(Calibration calibration, PatternTable currents, ComplexUniformFit uniform) {
        this.calibration = calibration;
        phase = uniform.phase();
        contactReactance = StrictMath.tan(uniform.contactPhase())
                * Vectors.median(calibration.model().contactImpedance().stream().mapToDouble(Double::doubleValue));
        IntPredicate isDriven = electrode ->
                IntStream.range(0, currents.patterns()).anyMatch(pattern -> currents.get(pattern, electrode) != 0);
        driven =
                (int) IntStream.range(0, currents.electrodes()).filter(isDriven).count();
        order = Stream.of(isDriven, isDriven.negate())
                .flatMapToInt(kind -> IntStream.range(0, currents.electrodes()).filter(kind))
                .toArray();
        empty = new LeadFields(calibration.model()).table();
    }

    /** The calibration of the real parts. */
    public Calibration calibration() {
        return calibration;
    }

    /** The background's phase, in radians. */
    public double phase() {
        return phase;
    }

    /** The imaginary parts of the empty body's turned readings, which its contacts cause. */
    public double[] imaginaryReadings() {
        return calibration
                .readings(
                        Matrix.of(List.of(new ComplexLeadFields(this).ownEmpty().imaginary())))
                .row(0);
    }
}
