package lehr.eit.imaging.internal.calibration;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import lehr.eit.forward.ContactModel;
import lehr.eit.forward.internal.fem.Assembly;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.UniformFit;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;

/** What one frame, best of the empty body, tells of the background, the contacts and the instrument. Immutable. */
public final class Calibration {
    /** Objects are taken to lie this share of the body's size from its wall, or more. */
    private static final double OBJECT_DEPTH = 0.05;

    private static final int BODY_MODES = 60;
    private static final int WALL_MODES = 100;

    /** A contact is worth at least this share of the body's size in water. */
    private static final double LEAST_CONTACT = 1e-4;

    final boolean isReference;
    final BackgroundModel model;
    final InstrumentModel instrument;
    final CoarseCells patches;

    /** The table of the empty body. */
    final double[] empty;

    /** The effects on it of the patches inside, and of those on the wall. */
    final Matrix inside;

    final Matrix wall;

    /** What objects of any shape may do to it. */
    final Matrix objects;

    /** Each contact's effect on it. */
    final Matrix contacts;

    /** What the model misses of a reference, which it will miss of other frames too. Zero without a reference. */
    final double[] offset;

    /** What not even the causes explain of a reference. Readings that are odd there are noisy in other frames. */
    final double[] unexplained;

    /** Each pattern's common-mode voltage, of unit size. */
    final double[] commonMode;

    /** The volts of it that leak into each channel. */
    final double[] leaks;

    /**
     * Calibrates on a frame.
     *
     * @param isReference whether other frames are imaged against it. If not, the frame holds the objects itself, so the
     *     instrument's faults are left to be found along with them
     */
    public Calibration(Measurement frame, UniformFit uniform, boolean isReference) {
        this.isReference = isReference;
        Mesh mesh = frame.body().mesh();
        Assembly assembly =
                new Assembly(mesh, frame.body().height(), frame.body().contact() == ContactModel.LUMPED);
        TransferLayout layout = new TransferLayout(frame.currents());
        BackgroundModel first = new BackgroundModel(
                assembly.system(assembly.elements(), mesh.elementCount()),
                layout,
                uniform.conductivity(),
                Collections.nCopies(mesh.electrodeCount(), uniform.contactImpedance()));
        patches = new CoarseCells(mesh);
        InstrumentModel stated = InstrumentModel.of(layout, frame.currents(), frame.channels());
        double[] values = frame.values().toArray();
        LeadFields fields = new LeadFields(first);
        double[] expected = stated.read(fields.table());
        double[] missed = Vectors.plus(values, -1, expected);
        double size = Vectors.rms(values);
        EvidenceMaximisation fit = new EvidenceMaximisation(missed, stated.channels, List.of(expected), size);
        Matrix uniformResponses = patches.responses(fields);
        fit.set(
                ErrorSource.BODY,
                stated.read(ErrorModes.of(
                        patches.evenResponses(uniformResponses, false), stated.seenBy(values), BODY_MODES)));
        fit.set(
                ErrorSource.WALL,
                stated.read(ErrorModes.of(
                        patches.evenResponses(uniformResponses, true), stated.seenBy(values), WALL_MODES)));
        fit.set(ErrorSource.DRIFT, Matrix.of(List.of(expected)));
        fit.set(ErrorSource.CONTACTS, stated.read(contacts(first, fields)));
        fit.set(ErrorSource.CURRENTS, stated.currentFaults(fields.table()));
        fit.set(ErrorSource.GAINS, stated.gainFaults(fields.table()));
        double[] mode = leadingPattern(missed, stated.channels);
        fit.set(ErrorSource.LEAKS, stated.byChannel(Vectors.scaled(size, mode)));
        fit.refine(1);
        for (int round = 0; round < 3; round++) {
            fit.set(ErrorSource.COMMON_MODE, stated.byPattern(Vectors.scaled(size, fit.amounts(ErrorSource.LEAKS))));
            fit.refine(1);
            mode = Vectors.plus(mode, 1, fit.amounts(ErrorSource.COMMON_MODE));
            fit.set(ErrorSource.LEAKS, stated.byChannel(Vectors.scaled(size, mode)));
        }
        commonMode = mode;
        leaks = Vectors.scaled(size, fit.amounts(ErrorSource.LEAKS));
        model = isReference ? fitted(first, fit) : first;
        instrument = isReference
                ? stated.corrected(fit.amounts(ErrorSource.CURRENTS), fit.amounts(ErrorSource.GAINS))
                : stated;
        LeadFields settled = new LeadFields(model);
        empty = settled.table();
        Matrix responses = patches.responses(settled);
        inside = patches.evenResponses(responses, false);
        wall = patches.evenResponses(responses, true);
        objects = ErrorModes.ofObjects(settled.power(patches.inner(OBJECT_DEPTH * mesh.size())), layout);
        contacts = contacts(model, settled);
        offset = isReference ? Vectors.plus(values, -1, instrument.read(empty)) : new double[values.length];
        unexplained = isReference ? fit.residual() : new double[values.length];
    }

    /** The calibrated body. */
    public BackgroundModel model() {
        return model;
    }

    /** The reference's conductivity in S/m, if it was made on one. */
    public OptionalDouble referenceConductivity() {
        return isReference ? OptionalDouble.of(model.background()) : OptionalDouble.empty();
    }

    /** Its pieces. */
    public CoarseCells patches() {
        return patches;
    }

    /** The impedance of one unit of {@link ErrorSource#CONTACTS}: a hundredth of the body's size in water. */
    private static double contactUnit(BackgroundModel model) {
        return 0.01 * model.mesh().size() / model.background();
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
        double scale = Math.max(0.5, 1 + fit.amounts(ErrorSource.DRIFT)[0]);

        return new BackgroundModel(
                first.system(),
                first.layout(),
                first.background() / scale,
                Arrays.stream(fit.amounts(ErrorSource.CONTACTS))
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
        for (int step = 0; step < 30; step++) {
            double[] next = table.times(table.combine(leading));
            leading = Vectors.rms(next) > 0 ? Vectors.scaled(1 / Vectors.rms(next), next) : leading;
        }
        return leading;
    }
}
