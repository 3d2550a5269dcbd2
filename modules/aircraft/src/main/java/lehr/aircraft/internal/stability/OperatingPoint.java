package lehr.aircraft.internal.stability;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lehr.aircraft.internal.lattice.ControlSurfaces;
import lehr.aircraft.internal.lattice.Loading;
import lehr.aircraft.internal.lattice.Motion;
import lehr.aircraft.internal.lattice.Reference;
import lehr.aircraft.internal.lattice.UnitSolutions;
import lehr.aircraft.internal.lattice.Vector3;

/**
 * A lattice at given values of its variables, with its coefficients and their derivatives in AVL's stability axes: x
 * forward, y right and z down, turned by the angle of attack alone. Immutable.
 */
public final class OperatingPoint {
    /** The first variable's name. */
    public static final String ALPHA_NAME = "alpha";

    /** The variables before the controls: two angles in degrees, and three dimensionless rates. */
    public static final List<String> MOTION = List.of(ALPHA_NAME, "beta", "pb/2V", "qc/2V", "rb/2V");

    /** The coefficients, in their order. */
    public static final List<String> COEFFICIENTS = List.of("CL", "CD", "CY", "Cl", "Cm", "Cn");

    /** Loads are quadratic in all but the angles, so a central difference is nearly exact. */
    private static final double STEP = 1e-3;

    /** What was solved. */
    public final UnitSolutions solved;

    /** What makes its loads dimensionless. */
    public final Reference reference;

    /** Its loads. */
    public final Loading loading;

    private final double[] values;

    /** The values are those of {@link #variables}. */
    public OperatingPoint(UnitSolutions solved, Reference reference, double[] values) {
        this.solved = solved;
        this.reference = reference;
        this.values = values.clone();
        loading = new Loading(solved, reference, Motion.about(reference.point(), stream(), rotation()), controls());
    }

    /** The names of the motion's variables, and then of the controls and the design variables. */
    public static List<String> variables(ControlSurfaces controls) {
        return Stream.concat(MOTION.stream(), controls.variables().stream().map(ControlSurfaces.Variable::name))
                .toList();
    }

    /** One variable's value. */
    public double value(int variable) {
        return values[variable];
    }

    /** The values of the controls and the design variables. */
    public double[] controls() {
        return Arrays.copyOfRange(values, MOTION.size(), values.length);
    }

    /** Those of {@link #COEFFICIENTS}. CD is from the forces on the surfaces. */
    public double[] coefficients() {
        return coefficients(loading);
    }

    private double[] coefficients(Loading loads) {
        Vector3 force = loads.force().times(1 / reference.area());
        Vector3 moment = loads.moment().times(1 / reference.area());
        return new double[] {
            force.dot(up()),
            force.dot(aft()),
            force.y(),
            -moment.dot(aft()) / reference.span(),
            moment.y() / reference.chord(),
            -moment.dot(up()) / reference.span()
        };
    }

    /** The coefficients' derivatives in one unit of a variable. */
    public double[] slopes(int variable) {
        double[] above = moved(variable, STEP).coefficients();
        double[] below = moved(variable, -STEP).coefficients();
        Arrays.setAll(above, i -> (above[i] - below[i]) / (2 * STEP));
        return above;
    }

    /**
     * The same for a control, from 0, as AVL 3.40 gives them: with the induced velocities held. That leaves out about
     * half of the change of induced drag, and of the yaw that it causes.
     */
    public double[] slopesAsInAvl(int control) {
        double[] changed = controls();
        changed[control] += STEP;
        double[] above = coefficients(loading.withCirculationAt(changed));
        double[] here = coefficients();
        Arrays.setAll(above, i -> (above[i] - here[i]) / STEP);
        return above;
    }

    /** The free stream at the moment point, in the lattice's axes. */
    Vector3 stream() {
        double beta = Math.toRadians(values[1]);
        return new Vector3(0, -Math.sin(beta), 0).plus(Math.cos(beta), aft());
    }

    /** The angular velocity over the speed, in the lattice's axes. */
    Vector3 rotation() {
        return new Vector3(0, 2 * values[3] / reference.chord(), 0)
                .plus(-2 * values[2] / reference.span(), aft())
                .plus(-2 * values[4] / reference.span(), up());
    }

    private OperatingPoint moved(int variable, double change) {
        double[] changed = values.clone();
        changed[variable] += change;
        return new OperatingPoint(solved, reference, changed);
    }

    private Vector3 aft() {
        return new Vector3(Math.cos(Math.toRadians(values[0])), 0, Math.sin(Math.toRadians(values[0])));
    }

    private Vector3 up() {
        return new Vector3(-aft().z(), 0, aft().x());
    }
}
