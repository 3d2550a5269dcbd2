package lehr.eit.imaging.internal.calibration;

import lehr.eit.math.internal.algebra.Matrix;

/**
 * The bases of the error sources that lie in the body, as readings, for frames that observe the same entries.
 * Immutable.
 */
final class FrameModes {
    /** The ranks of the covariances of the objects, the interior and the wall. */
    private static final int OBJECT_MODES = 200;

    private static final int BODY_MODES = 80;
    private static final int WALL_MODES = 100;

    /** The mask of the transfer table. */
    final double[] seen;

    /** The objects' modes as tables, too. */
    final Matrix objects;

    final Matrix objectReadings;
    final Matrix body;
    final Matrix wall;
    final Matrix contacts;

    FrameModes(Calibration calibration, double[] seen) {
        this.seen = seen;
        InstrumentModel instrument = calibration.instrument;
        objects = ErrorModes.of(calibration.objects, seen, OBJECT_MODES);
        objectReadings = instrument.read(objects);
        body = instrument.read(ErrorModes.of(calibration.inside, seen, BODY_MODES));
        wall = instrument.read(ErrorModes.of(calibration.wall, seen, WALL_MODES));
        contacts = instrument.read(calibration.contacts);
    }
}
