package lehr.aircraft.internal.lattice;

import java.util.List;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * A solved lattice. The flow at any attitude is a sum of four: a unit stream along each axis, and one radian of
 * control. Forces are then quadratic in those four, so they are summed over the panels once. Immutable.
 */
public final class Flow {
    private static final int MODES = 4;
    /** The boundary layer's decambering is solved as one more, which {@link #viscous} adds to the stream along x. */
    private static final int DECAMBERING = MODES;

    private static final int SOLVED = MODES + 1;
    private static final int SIDEWAYS = 1;
    private static final List<Vector3> STREAM =
            List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1), Vector3.ZERO, Vector3.ZERO);

    private final Lattice lattice;
    private final Trefftz trefftz;
    private final double[][] circulation;
    private final double[][] stripCirculation;
    /** By the mode of the circulation and that of the velocity: force, then moment. */
    private final double[][][] loads;

    /**
     * Solves the lattice.
     *
     * @param ground the z of a solid plane, if there is one
     * @param mach below 1
     * @throws IllegalArgumentException if the equations are singular
     */
    public Flow(Lattice lattice, OptionalDouble ground, double mach) {
        this.lattice = lattice;
        Influence influence = new Influence(lattice, ground, mach);
        loads = new double[SOLVED][SOLVED][6];
        circulation = new double[SOLVED][lattice.panels.size()];
        stripCirculation = new double[SOLVED][lattice.strips.size()];
        solve(influence);
        double[] velocities = new double[3 * lattice.panels.size()];
        for (int i = 0; i < lattice.solved; i++) {
            influence.at(lattice.panels.get(i).middle(), i, velocities);

            for (int mode = 0; mode < SOLVED; mode++) {
                Vector3 induced = influence.total(velocities, circulation[mode]);
                addLoads(i, mode, induced);
                if (lattice.twin[i] != i) {
                    addLoads(lattice.twin[i], mode, Vector3.ZERO.plus(mode == SIDEWAYS ? -1 : 1, induced.mirrored(0)));
                }
            }
        }
        for (int i = 0; i < SOLVED * lattice.panels.size(); i++) {
            stripCirculation[i % SOLVED][lattice.panels.get(i / SOLVED).strip()] += circulation[i % SOLVED][i / SOLVED];
        }
        trefftz = new Trefftz(lattice.strips, ground);
    }

    private Flow(Flow inviscid) {
        lattice = inviscid.lattice;
        trefftz = inviscid.trefftz;
        circulation = inviscid.circulation;
        stripCirculation = new double[SOLVED][lattice.strips.size()];
        loads = new double[SOLVED][SOLVED][6];
        for (int first = 0; first < SOLVED; first++) {
            add(inviscid.stripCirculation[first], stripCirculation[merged(first)]);
            for (int second = 0; second < SOLVED; second++) {
                add(inviscid.loads[first][second], loads[merged(first)][merged(second)]);
            }
        }
    }

    private static int merged(int mode) {
        return mode == DECAMBERING ? 0 : mode;
    }

    private static void add(double[] values, double[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += values[i];
        }
    }

    /** The same flow with each surface's decambering, which acts linearly, as a control does. */
    public Flow viscous() {
        return new Flow(this);
    }

    /** The loads at an angle of attack, a sideslip (wind from the right) and a deflection of the control. */
    public Loads loads(double alpha, double beta, double control) {
        double[] weights = weights(alpha, beta, control);
        double x = 0;
        double y = 0;
        double z = 0;
        double aboutX = 0;
        double aboutY = 0;
        double aboutZ = 0;
        for (int first = 0; first < MODES; first++) {
            for (int second = 0; second < MODES && weights[first] != 0; second++) {
                double weight = weights[first] * weights[second];
                double[] pair = loads[first][second];
                x += weight * pair[0];
                y += weight * pair[1];
                z += weight * pair[2];
                aboutX += weight * pair[3];
                aboutY += weight * pair[4];
                aboutZ += weight * pair[5];
            }
        }
        return new Loads(alpha, new Vector3(x, y, z), new Vector3(aboutX, aboutY, aboutZ));
    }

    /** Each strip's circulation at unit speed and no sideslip. Its lift coefficient is twice that over its chord. */
    public double[] circulation(double alpha, double control) {
        double[] weights = weights(alpha, 0, control);
        double[] sum = new double[lattice.strips.size()];
        for (int mode = 0; mode < MODES; mode++) {
            for (int strip = 0; strip < sum.length; strip++) {
                sum[strip] += weights[mode] * stripCirculation[mode][strip];
            }
        }
        return sum;
    }

    /** Induced drag over dynamic pressure for these circulations, in the Trefftz plane. */
    public double inducedDrag(double[] ofStrips) {
        return trefftz.dragArea(ofStrips);
    }

    private static double[] weights(double alpha, double beta, double control) {
        double forward = Math.cos(alpha) * Math.cos(beta);
        return new double[] {forward, -Math.sin(beta), Math.sin(alpha) * Math.cos(beta), forward * control};
    }

    private void solve(Influence influence) {
        int size = lattice.solved;
        DMatrixRMaj even = new DMatrixRMaj(size, size);
        DMatrixRMaj odd = lattice.symmetric ? new DMatrixRMaj(size, size) : even;
        DMatrixRMaj through = new DMatrixRMaj(size, SOLVED);
        double[] v = new double[3 * lattice.panels.size()];
        for (int i = 0; i < size; i++) {
            Panel panel = lattice.panels.get(i);
            Vector3 n = panel.normal();
            influence.at(panel.control(), i, v);
            for (int j = 0; j < size; j++) {
                int t = 3 * lattice.twin[j];
                double own = n.x() * v[3 * j] + n.y() * v[3 * j + 1] + n.z() * v[3 * j + 2];
                double twin = lattice.twin[j] == j ? 0 : n.x() * v[t] + n.y() * v[t + 1] + n.z() * v[t + 2];
                odd.unsafe_set(i, j, own - twin);
                even.unsafe_set(i, j, own + twin);
            }
            System.arraycopy(
                    new double[] {-n.x(), -n.y(), -n.z(), -panel.deflected(), -panel.decambered()},
                    0,
                    through.data,
                    SOLVED * i,
                    SOLVED);
        }
        DMatrixRMaj evenSolution = solved(even, through);
        DMatrixRMaj oddSolution = lattice.symmetric ? solved(odd, through) : evenSolution;
        for (int mode = 0; mode < SOLVED; mode++) {
            for (int i = 0; i < size; i++) {
                double value = (mode == SIDEWAYS ? oddSolution : evenSolution).get(i, mode);
                circulation[mode][lattice.twin[i]] = mode == SIDEWAYS ? -value : value;
                circulation[mode][i] = value;
            }
        }
    }

    private static DMatrixRMaj solved(DMatrixRMaj matrix, DMatrixRMaj rightSides) {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(matrix.numRows);
        DMatrixRMaj solution = new DMatrixRMaj(matrix.numRows, SOLVED);
        solver.setA(matrix);
        solver.solve(rightSides, solution);
        if (!(NormOps_DDRM.fastNormF(solution) < 1e9)) {
            throw new IllegalArgumentException(
                    "the lattice's equations are singular; do two surfaces, or a surface and its image, coincide?");
        }
        return solution;
    }

    /**
     * Kutta and Joukowski's force on the bound vortex and, in the free stream alone as in AVL, on the legs over the
     * surface.
     */
    private void addLoads(int index, int velocityMode, Vector3 induced) {
        Panel panel = lattice.panels.get(index);
        Vector3 stream = STREAM.get(velocityMode);
        Vector3 bound = stream.plus(1, induced).cross(panel.end().minus(panel.start()));
        Vector3 leg = stream.cross(STREAM.get(0));
        Vector3 force = bound.plus(panel.endLeg() - panel.startLeg(), leg);
        Vector3 moment = panel.middle()
                .cross(bound)
                .plus(panel.endLeg(), panel.end().aft(panel.endLeg() / 2).cross(leg))
                .plus(-panel.startLeg(), panel.start().aft(panel.startLeg() / 2).cross(leg));
        for (int mode = 0; mode < SOLVED; mode++) {
            double twice = 2 * circulation[mode][index];
            double[] sum = loads[mode][velocityMode];
            sum[0] += twice * force.x();
            sum[1] += twice * force.y();
            sum[2] += twice * force.z();
            sum[3] += twice * moment.x();
            sum[4] += twice * moment.y();
            sum[5] += twice * moment.z();
        }
    }
}
