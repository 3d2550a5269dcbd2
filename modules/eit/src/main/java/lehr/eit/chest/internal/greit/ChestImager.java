package lehr.eit.chest.internal.greit;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import lehr.eit.chest.internal.model.ChestGeometry;
import lehr.eit.chest.internal.model.ChestModel;
import lehr.eit.chest.internal.model.ImageGrid;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.imaging.internal.greit.Greit;
import lehr.eit.imaging.internal.greit.Training;
import lehr.eit.imaging.internal.greit.TrainingTargets;
import lehr.eit.math.internal.algebra.Matrix;

/** GREIT for one chest's model and one belt's readings. */
public final class ChestImager {
    /** The pixels of its images. */
    public final ImageGrid grid;

    public final Greit greit;
    private final TrainingTargets targets;

    public ChestImager(ChestGeometry geometry, ChestModel model, List<Quadrupole> readings, Training training) {
        grid = new ImageGrid(model, geometry.conductivity());
        // The tissue between the lungs conducts better, and so has the stronger signal. With an even density it would
        // take their air, and show as a third lung.
        DoubleBinaryOperator conductivity = geometry.conductivity();
        targets = new TrainingTargets(
                model.section,
                pixels -> model.jacobian(pixels, readings, 0),
                (x, y) -> 1 / conductivity.applyAsDouble(x, y));
        greit = new Greit(
                targets,
                grid.centres,
                new BeltEffects(readings, geometry.electrodes().size()).movement(),
                training);
    }

    /** The covariance of the readings of small targets, up to a factor. */
    public Matrix targetCovariance() {
        return targets.signals.transposed().gram();
    }
}
