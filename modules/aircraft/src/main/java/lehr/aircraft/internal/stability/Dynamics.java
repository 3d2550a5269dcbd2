package lehr.aircraft.internal.stability;

import java.util.function.Function;
import lehr.aircraft.internal.lattice.Lattice;
import lehr.aircraft.internal.lattice.Loading;
import lehr.aircraft.internal.lattice.Loads;
import lehr.aircraft.internal.lattice.Motion;
import lehr.aircraft.internal.lattice.Vector3;

/**
 * A rigid aircraft's equations of motion with quasi-steady forces and apparent mass, linearised about one operating
 * point. Thrust and density are constant.
 */
public final class Dynamics {
    /** The step of the central differences, as a share of each variable's scale. */
    private static final double STEP = 1e-5;

    private final Function<Motion, Loads> loads;
    private final Vector3 centre;
    private final MassProperties aircraft;
    private final Tensor mass;
    private final Tensor inertia;

    /**
     * An aircraft with these loads, whose moments are about the origin.
     *
     * @param centre the point that it turns about
     * @throws IllegalArgumentException if it lacks inertia about some axis
     */
    public Dynamics(Function<Motion, Loads> loads, Lattice lattice, Vector3 centre, MassProperties aircraft) {
        if (!aircraft.inertia().isPositiveDefinite()) {
            throw new IllegalArgumentException("the masses have no inertia about some axis, so there are no modes;"
                    + " list both wings and the tail, or give Ixx, Iyy and Izz");
        }
        this.loads = loads;
        this.centre = centre;
        this.aircraft = aircraft;
        ApparentMass air = ApparentMass.of(lattice, aircraft);
        mass = air.mass().plus(aircraft.mass(), Tensor.IDENTITY);
        inertia = air.inertia().plus(1, aircraft.inertia());
    }

    /** The state matrix at an operating point. */
    static double[][] matrix(
            OperatingPoint point, MassProperties aircraft, double speed, double bank, double elevation) {
        Vector3 centre = point.reference.point();
        Function<Motion, Loads> loads = motion -> {
            Loading loading = new Loading(point.solved, point.reference, motion, point.controls());
            return new Loads(0, loading.force(), loading.moment().plus(1, centre.cross(loading.force())));
        };
        return new Dynamics(loads, point.solved.lattice, centre, aircraft)
                .matrix(new Motion(point.stream(), point.rotation()), speed, point.reference.span(), bank, elevation);
    }

    /**
     * The matrix that gives the state's rates from small changes of it. The state is u, w, q and theta, and then v, p,
     * r and phi, in body axes and radians.
     *
     * @param steady with its stream taken at the centre
     */
    public double[][] matrix(Motion steady, double speed, double span, double bank, double elevation) {
        double unit = aircraft.units().geometry();
        double[] state = state(steady.stream().times(-speed), steady.rotation().times(speed / unit), elevation, bank);
        double rate = speed / (unit * span);
        double[] scales = {speed, speed, rate, 1, speed, rate, rate, 1};
        double[][] matrix = new double[state.length][state.length];
        for (int column = 0; column < state.length; column++) {
            double step = STEP * scales[column];
            double[] above = rates(state, column, step);
            double[] below = rates(state, column, -step);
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
        Loads loading = loads.apply(Motion.about(centre, velocity.times(-1 / speed), rotation.times(unit / speed)));
        double scale = aircraft.density() * speed * speed / 2 * unit * unit;
        double sin = Math.sin(s[7]);
        double cos = Math.cos(s[7]);
        Vector3 down = new Vector3(Math.sin(s[3]), sin * Math.cos(s[3]), -cos * Math.cos(s[3]));
        return state(
                // As in AVL, gravity accelerates the apparent mass too.
                mass.solve(loading.force().times(scale).minus(rotation.cross(mass.times(velocity))))
                        .plus(aircraft.gravity(), down),
                inertia.solve(loading.about(centre).times(scale * unit).minus(rotation.cross(inertia.times(rotation)))),
                s[2] * cos - s[6] * sin,
                s[5] + Math.tan(s[3]) * (s[2] * sin + s[6] * cos));
    }
}
