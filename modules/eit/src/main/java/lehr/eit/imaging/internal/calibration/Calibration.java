package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.UniformFit;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the background, the contact impedances and the instrument's systematic errors from one frame, ideally a
 * reference of the empty body. Threads may share it.
 */
public final class Calibration {
    /** Objects are taken to lie this share of the body's size from its wall, or more. */
    private static final double OBJECT_DEPTH = 0.05;

    private static final int BODY_MODES = 60;
    private static final int WALL_MODES = 100;

    /** The least contact impedance, as the thickness of an equivalent layer of background over the body's size. */
    private static final double LEAST_CONTACT = 1e-4;

    /** The unit of a change of contact impedance, in the same terms. */
    private static final double CONTACT_UNIT = 0.01;

    /** The common mode times the leaks is bilinear, so the two are fitted alternately, from a singular vector. */
    private static final int COMMON_MODE_ROUNDS = 3;

    private static final int POWER_ITERATIONS = 30;

    final boolean isReference;
    final BackgroundModel model;
    final InstrumentModel instrument;
    final CoarseCells cells;

    /** The table of the empty body. */
    final double[] empty;

    /** Its Jacobians in the conductivity of the interior cells, and of those on the wall. */
    final Matrix inside;

    final Matrix wall;

    /** A basis for the changes that objects of any shape make to it. */
    final Matrix objects;

    /** Its Jacobian in the contact impedances. */
    final Matrix contacts;

    /** The reference's residual, which is subtracted from other frames. Zero without a reference. */
    final double[] offset;

    /** The reference's residual after all error sources. Readings that are outliers there are noisy in other frames. */
    final double[] unexplained;

    /** Each pattern's common-mode voltage, of unit size. */
    final double[] commonMode;

    /** The volts of it that leak into each channel. */
    final double[] leaks;

    private final Matrix cellJacobian;
    private @Nullable FrameModes modes;

    /**
     * Calibrates on a frame.
     *
     * @param isReference whether other frames are imaged against it. If not, the frame holds the objects itself, so the
     *     instrument's faults are left to be found along with them
     */
    public Calibration(Measurement frame, UniformFit uniform, boolean isReference) {
        this.isReference = isReference;
        BackgroundModel first = BackgroundModel.of(frame, uniform);
        Mesh mesh = first.mesh();
        TransferLayout layout = first.layout();
        cells = new CoarseCells(mesh);
        InstrumentModel nominal = InstrumentModel.of(layout, frame.currents(), frame.channels());
        double[] values = frame.values().toArray();
        LeadFields fields = new LeadFields(first);
        double[] expected = nominal.read(fields.table());
        double[] residual = Vectors.plus(values, -1, expected);
        double size = Vectors.rms(values);
        EvidenceMaximisation fit = new EvidenceMaximisation(residual, nominal.channels, List.of(expected), size);
        Matrix uniformJacobian = cells.jacobian(fields);
        fit.set(
                ErrorSource.BODY,
                nominal.read(ErrorModes.of(
                        cells.normalisedJacobian(uniformJacobian, false),
                        nominal.observedEntries(values),
                        BODY_MODES)));
        fit.set(
                ErrorSource.WALL,
                nominal.read(ErrorModes.of(
                        cells.normalisedJacobian(uniformJacobian, true), nominal.observedEntries(values), WALL_MODES)));
        fit.set(ErrorSource.DRIFT, Matrix.of(List.of(expected)));
        fit.set(ErrorSource.CONTACTS, nominal.read(contacts(first, fields)));
        fit.set(ErrorSource.CURRENTS, nominal.currentJacobian(fields.table()));
        fit.set(ErrorSource.GAINS, nominal.gainJacobian(fields.table()));
        double[] mode = leadingPattern(residual, nominal.channels);
        fit.set(ErrorSource.LEAKS, nominal.byChannel(Vectors.scaled(size, mode)));
        fit.refine(1);
        for (int round = 0; round < COMMON_MODE_ROUNDS; round++) {
            fit.set(
                    ErrorSource.COMMON_MODE,
                    nominal.byPattern(Vectors.scaled(size, fit.coefficients(ErrorSource.LEAKS))));
            fit.refine(1);
            mode = Vectors.plus(mode, 1, fit.coefficients(ErrorSource.COMMON_MODE));
            fit.set(ErrorSource.LEAKS, nominal.byChannel(Vectors.scaled(size, mode)));
        }
        commonMode = mode;
        leaks = Vectors.scaled(size, fit.coefficients(ErrorSource.LEAKS));
        model = isReference ? fitted(first, fit) : first;
        instrument = isReference
                ? nominal.corrected(fit.coefficients(ErrorSource.CURRENTS), fit.coefficients(ErrorSource.GAINS))
                : nominal;
        LeadFields calibrated = new LeadFields(model);
        empty = calibrated.table();
        cellJacobian = cells.jacobian(calibrated);
        inside = cells.normalisedJacobian(cellJacobian, false);
        wall = cells.normalisedJacobian(cellJacobian, true);
        objects = ErrorModes.ofObjects(calibrated.power(cells.inner(OBJECT_DEPTH * mesh.size())), layout);
        contacts = contacts(model, calibrated);
        offset = isReference ? Vectors.plus(values, -1, instrument.read(empty)) : new double[values.length];
        unexplained = isReference ? fit.residual() : new double[values.length];
    }

    /** Those for a mask of the table. The last are kept, since a series' frames mostly lack the same readings. */
    synchronized FrameModes modes(double[] seen) {
        if (modes == null || !Arrays.equals(modes.seen, seen)) {
            modes = new FrameModes(this, seen);
        }
        return modes;
    }

    /** The calibrated body. */
    public BackgroundModel model() {
        return model;
    }

    /** The reference's conductivity in S/m, if it was made on one. */
    public OptionalDouble referenceConductivity() {
        return isReference ? OptionalDouble.of(model.background()) : OptionalDouble.empty();
    }

    /** The readings of the reference that it was made on. */
    public double[] referenceReadings() {
        return Vectors.plus(offset, 1, instrument.read(empty));
    }

    /** What the calibrated instrument reads of each row's transfer table. */
    public Matrix readings(Matrix tables) {
        return instrument.read(tables);
    }

    /** The body's coarse cells. */
    public CoarseCells cells() {
        return cells;
    }

    /** The empty body's transfer table's Jacobian, one row a cell. It must not be changed. */
    public Matrix cellJacobian() {
        return cellJacobian;
    }

    /** The impedance of one unit of {@link ErrorSource#CONTACTS}. */
    private static double contactUnit(BackgroundModel model) {
        return CONTACT_UNIT * model.mesh().size() / model.background();
    }

    /** A contact impedance after a change by this many units. */
    static double changed(BackgroundModel model, double impedance, double amount) {
        return Math.max(
                LEAST_CONTACT * model.mesh().size() / model.background(), impedance + amount * contactUnit(model));
    }

    static Matrix contacts(BackgroundModel model, LeadFields fields) {
        Matrix tables = fields.tables(model.mesh().electrodeCount());
        for (int electrode = 0; electrode < tables.rows; electrode++) {
            fields.addContact(electrode, contactUnit(model), tables, electrode);
        }
        return tables;
    }

    private static BackgroundModel fitted(BackgroundModel first, EvidenceMaximisation fit) {
        double scale = fit.scale();

        return new BackgroundModel(
                first.system(),
                first.layout(),
                first.background() / scale,
                Arrays.stream(fit.coefficients(ErrorSource.CONTACTS))
                        .mapToObj(amount ->
                                scale * changed(first, first.contactImpedance().get(0), amount))
                        .toList());
    }

    /** The first singular vector over the patterns, by power iteration. */
    private static double[] leadingPattern(double[] values, int channels) {
        Matrix table = InstrumentModel.fold(
                Arrays.stream(values)
                        .map(value -> Double.isNaN(value) ? 0 : value)
                        .toArray(),
                channels);
        double[] leading = Vectors.of(table.rows, p -> 1);
        for (int step = 0; step < POWER_ITERATIONS; step++) {
            double[] next = table.times(table.combine(leading));
            leading = Vectors.rms(next) > 0 ? Vectors.scaled(1 / Vectors.rms(next), next) : leading;
        }
        return leading;
    }
}
