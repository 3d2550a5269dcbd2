package lehr.eit.imaging.internal.complex;

import java.util.List;
import java.util.OptionalDouble;
import lehr.eit.forward.Phasors;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.internal.calibration.ApproximationError;
import lehr.eit.imaging.internal.calibration.ChangeFit;
import lehr.eit.imaging.internal.calibration.FrameErrors;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * The errors of a complex frame, as those of two real ones. The readings are holomorphic in every parameter, so about a
 * real background an imaginary error has the Jacobian of the real one: a channel's phase that of its gain, a contact's
 * reactance that of its resistance. The imaginary parts are therefore added to the empty body's real readings, and that
 * frame's errors are learned as any other's. Immutable.
 */
public final class ComplexErrors {
    final ComplexModel model;
    final FrameErrors real;
    final FrameErrors imaginary;

    /** The values of those two real frames. */
    final Phasors frames;

    /** The imaginary parts of the empty body's turned readings. */
    private final double[] emptyImaginary;

    private ComplexErrors(
            ComplexModel model, FrameErrors real, FrameErrors imaginary, Phasors frames, double[] emptyImaginary) {
        this.model = model;
        this.real = real;
        this.imaginary = imaginary;
        this.frames = frames;
        this.emptyImaginary = emptyImaginary;
    }

    /**
     * From a frame's turned values in volts, pattern after pattern, with NaN for those that it lacks.
     *
     * @param real the errors of their real parts
     * @param emptyImaginary the imaginary parts of the empty body's
     * @param drifts whether the background is left uncertain
     */
    public static ComplexErrors of(
            ComplexModel model, FrameErrors real, Phasors values, double[] emptyImaginary, boolean drifts) {
        Phasors frames = frames(model, values, emptyImaginary);
        return new ComplexErrors(
                model, real, FrameErrors.of(model.calibration, frames.imaginary(), drifts), frames, emptyImaginary);
    }

    private static Phasors frames(ComplexModel model, Phasors values, double[] emptyImaginary) {
        return Phasors.of(
                values.real(),
                Vectors.plus(
                        model.calibration.referenceReadings(),
                        1,
                        Vectors.plus(values.imaginary(), -1, emptyImaginary)));
    }

    /** The errors estimated again about a fit, given by its transfer table and that table's Jacobian. */
    public ComplexErrors about(Phasors table, ComplexMatrix jacobian) {
        Phasors tables = tables(table);
        ComplexMatrix slopes = tables(jacobian);
        return new ComplexErrors(
                model,
                real.about(frames.real(), tables.real(), slopes.real()),
                imaginary.about(frames.imaginary(), tables.imaginary(), slopes.imaginary()),
                frames,
                emptyImaginary);
    }

    /** The body that they belong to. */
    public ComplexModel model() {
        return model;
    }

    /** Those of the real parts. */
    public FrameErrors real() {
        return real;
    }

    /** The approximation error of the part that changes more. It serves both, since the model's error mixes them. */
    public ApproximationError approximationError() {
        ApproximationError first = new ApproximationError(real, frames.real());
        ApproximationError second = new ApproximationError(imaginary, frames.imaginary());
        return first.linear() >= second.linear() ? first : second;
    }

    /** The frame's background, in S/m. */
    public Complex background() {
        return reference().over(drift());
    }

    /** The calibrated background, in S/m. */
    public Complex reference() {
        return Complex.polar(model.calibration.model().background(), model.phase);
    }

    /** The contact impedances, in ohm m². */
    public Phasors contactImpedance() {
        double[] resistance = real.contactImpedance();
        List<Double> calibrated = model.calibration.model().contactImpedance();
        double[] changed = imaginary.contactImpedance();
        return turnedBack(Phasors.of(
                resistance,
                Vectors.of(
                        resistance.length,
                        e -> drift().re() * model.contactReactance + changed[e] - calibrated.get(e))));
    }

    /** The frame's readings. */
    public Phasors measured() {
        return readings(frames);
    }

    /** Those that a transfer table would give, where the frame has any. */
    public Phasors modelled(Phasors table) {
        return readings(predicted(table)).map(part -> Vectors.plus(part, 0, frames.real()));
    }

    /** How much of both parts' change from the empty body a fit explains, under the errors that it ended with. */
    public Estimate.Change change(ComplexErrors learned, Phasors table) {
        Phasors predicted = learned.predicted(table);
        ChangeFit first = new ChangeFit(real, frames.real(), predicted.real());
        ChangeFit second = new ChangeFit(imaginary, frames.imaginary(), predicted.imaginary());
        double firstPower = first.overNoise() * first.overNoise();
        double secondPower = second.overNoise() * second.overNoise();
        double power = firstPower + secondPower;
        return new Estimate.Change(
                model.calibration.referenceConductivity().isPresent()
                        ? OptionalDouble.of(reference().re())
                        : OptionalDouble.empty(),
                StrictMath.hypot(first.size(), second.size()),
                Math.sqrt(power / 2),
                power > 0 ? (firstPower * first.explained() + secondPower * second.explained()) / power : 0);
    }

    /** Another frame's background over this frame's, from its turned values, as by {@link FrameErrors#levelOf}. */
    public Complex levelOf(Phasors values) {
        Phasors other = frames(model, values, emptyImaginary);
        return drift().over(new Complex(
                drift().re() / real.levelOf(other.real(), frames.real()),
                (1 + drift().im()) / imaginary.levelOf(other.imaginary(), frames.imaginary()) - 1));
    }

    /** The two real frames of those values, had every admittivity been divided by a level. */
    Phasors rescaled(Phasors values, Complex level) {
        Phasors offset = Phasors.of(real.rescaled(values.real(), 0), emptyImaginary);
        return frames(model, values.minus(offset).times(level.re(), level.im()).plus(offset), emptyImaginary);
    }

    /** A complex transfer table as the two real frames would have it, before each one's own common factor. */
    public Phasors tables(Phasors table) {
        Complex drift = drift();
        Phasors drifted = table.times(drift.re(), drift.im());
        return Phasors.of(
                Vectors.scaled(1 / drift.re(), drifted.real()),
                Vectors.scaled(1 / (1 + drift.im()), Vectors.plus(drifted.imaginary(), 1, model.empty)));
    }

    /** The same for changes of the table. */
    ComplexMatrix tables(ComplexMatrix changes) {
        Complex drift = drift();
        return new ComplexMatrix(
                changes.real().plus(-drift.im() / drift.re(), changes.imaginary()),
                changes.imaginary()
                        .scaledRows(row -> drift.re() / (1 + drift.im()))
                        .plus(drift.im() / (1 + drift.im()), changes.real()));
    }

    /** The readings' common factor, against the calibrated background's. */
    private Complex drift() {
        double calibrated = model.calibration.model().background();
        return new Complex(calibrated / real.background(), calibrated / imaginary.background() - 1);
    }

    private Phasors predicted(Phasors table) {
        Phasors tables = tables(table);
        return Phasors.of(real.readings(tables.real()), imaginary.readings(tables.imaginary()));
    }

    private Phasors readings(Phasors two) {
        return turnedBack(Phasors.of(
                two.real(),
                Vectors.plus(
                        Vectors.plus(two.imaginary(), -1, model.calibration.referenceReadings()), 1, emptyImaginary)));
    }

    private Phasors turnedBack(Phasors turned) {
        return turned.times(StrictMath.cos(model.phase), -StrictMath.sin(model.phase));
    }
}
