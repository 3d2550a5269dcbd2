package lehr.aircraft.internal.stability;

import lehr.aircraft.internal.lattice.Loading;
import lehr.aircraft.internal.lattice.Motion;
import lehr.aircraft.internal.lattice.Vector3;

/**
 * A rigid aircraft's equations of motion with quasi-steady forces and apparent mass, linearised about one operating
 * point. Thrust and density are constant.
 */
public final class Dynamics {
    /** The step of the central differences, as a share of each variable's scale. */
    private static final double STEP = 1e-5;

    private final OperatingPoint point;
    private final MassProperties aircraft;
    private final Tensor mass;
    private final Tensor inertia;

    private Dynamics(OperatingPoint point, MassProperties aircraft) {
        this.point = point;
        this.aircraft = aircraft;
        ApparentMass air = ApparentMass.of(point.solved.lattice, aircraft);
        mass = air.mass().plus(aircraft.mass(), Tensor.IDENTITY);
        inertia = air.inertia().plus(1, aircraft.inertia());
    }

    /**
     * The matrix that gives the state's rates from small changes of it. The state is u, w, q and theta, and then v, p,
     * r and phi, in body axes and radians.
     *
     * @throws IllegalArgumentException if the aircraft lacks inertia about some axis
     */
    public static double[][] matrix(
            OperatingPoint point, MassProperties aircraft, double speed, double bank, double elevation) {
        if (!aircraft.inertia().isPositiveDefinite()) {
            throw new IllegalArgumentException("the masses have no inertia about some axis, so there are no modes;"
                    + " list both wings and the tail, or give Ixx, Iyy and Izz");
        }
        Dynamics dynamics = new Dynamics(point, aircraft);
        double unit = aircraft.units().geometry();
        double[] state = state(point.stream().times(-speed), point.rotation().times(speed / unit), elevation, bank);
        double rate = speed / (unit * point.reference.span());
        double[] scales = {speed, speed, rate, 1, speed, rate, rate, 1};
        double[][] matrix = new double[state.length][state.length];
        for (int column = 0; column < state.length; column++) {
            double step = STEP * scales[column];
            double[] above = dynamics.rates(state, column, step);
            double[] below = dynamics.rates(state, column, -step);
            for (int row = 0; row < state.length; row++) {
                matrix[row][column] = (above[row] - below[row]) / (2 * step);
            }
        }
        return matrix;
    }

    /** From vectors in the lattice's axes, whose x and z point the other way. */
    private static double[] state(Vector3 velocity, Vector3 rotation, double pitch, double bank) {
        return new double[] {
            -velocity.x(), -velocity.z(), rotation.y(), pitch, velocity.y(), -rotation.x(), -rotation.z(), bank
        };
    }

    private double[] rates(double[] state, int changed, double change) {
        double[] s = state.clone();
        s[changed] += change;
        Vector3 velocity = new Vector3(-s[0], s[4], -s[1]);
        Vector3 rotation = new Vector3(-s[5], s[2], -s[6]);
        double speed = velocity.length();
        double unit = aircraft.units().geometry();
        Loading loading = new Loading(
                point.solved,
                point.reference,
                Motion.about(point.reference.point(), velocity.times(-1 / speed), rotation.times(unit / speed)),
                point.controls());
        double scale = aircraft.density() * speed * speed / 2 * unit * unit;
        double sin = Math.sin(s[7]);
        double cos = Math.cos(s[7]);
        Vector3 down = new Vector3(Math.sin(s[3]), sin * Math.cos(s[3]), -cos * Math.cos(s[3]));
        return state(
                // As in AVL, gravity accelerates the apparent mass too.
                mass.solve(loading.force().times(scale).minus(rotation.cross(mass.times(velocity))))
                        .plus(aircraft.gravity(), down),
                inertia.solve(loading.moment().times(scale * unit).minus(rotation.cross(inertia.times(rotation)))),
                s[2] * cos - s[6] * sin,
                s[5] + Math.tan(s[3]) * (s[2] * sin + s[6] * cos));
    }
}
