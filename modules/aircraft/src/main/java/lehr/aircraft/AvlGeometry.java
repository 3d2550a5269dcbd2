package lehr.aircraft;

import java.nio.file.Path;
import java.util.List;
import lehr.aircraft.format.AvlModel;
import lehr.aircraft.format.AvlReader;
import lehr.aircraft.internal.lattice.Coefficients;
import lehr.aircraft.internal.lattice.Flow;
import lehr.files.InputException;
import lehr.files.internal.Notices;
import org.jspecify.annotations.Nullable;

/** An AVL geometry. Its vortex lattice is solved once, for all angles of attack. For one thread. */
public final class AvlGeometry {
    private final Path file;
    private final Notices notices = new Notices();
    private final AvlModel model;
    private @Nullable Flow flow;

    AvlGeometry(Path file) {
        this.file = file;
        model = notices.collect(() -> AvlReader.read(file));
    }

    /**
     * The forces, moments and stability derivatives at an angle of attack.
     *
     * @throws InputException if the lattice is singular, or no surface lifts
     */
    public Analysis analyze(double alphaDegrees) {
        double alpha = Math.toRadians(alphaDegrees);
        Coefficients coefficients = Coefficients.of(flow(), model.reference(), alpha);
        if (!Double.isFinite(coefficients.neutralPoint())) {
            throw new InputException(file, "no surface lifts, so there is no neutral point; expected a wing");
        }
        return new Analysis(model, alphaDegrees, coefficients, flow().circulation(alpha, 0));
    }

    /** What the readers skipped, converted or assumed. */
    public List<String> notices() {
        return notices.texts();
    }

    private Flow flow() {
        if (flow == null) {
            try {
                flow = model.solve();
            } catch (IllegalArgumentException e) {
                throw new InputException(file, String.valueOf(e.getMessage()));
            }
        }
        return flow;
    }
}
