package lehr.aircraft.internal.lattice;

import java.util.List;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The solution of the vortex-lattice method: circulations from flow tangency, and forces from the Kutta-Joukowski
 * theorem. The flow at any attitude is a superposition of four modes: a unit free stream along each axis, and one
 * radian of control deflection. Forces are quadratic in the modes' weights, so they are summed over the panels only
 * once, which suits the design search. {@link UnitSolutions} is the general solver. Immutable.
 */
public final class Flow {
    private static final int MODES = 4;
    /** Viscous decambering is solved as a fifth mode, which {@link #viscous} adds to the free stream along x. */
    private static final int DECAMBERING = MODES;

    private static final int SOLVED_MODES = MODES + 1;
    private static final int SIDESLIP = 1;
    private static final List<Vector3> FREE_STREAM =
            List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1), Vector3.ZERO, Vector3.ZERO);

    private final Lattice lattice;
    private final TrefftzPlane trefftz;
    private final double[][] circulation;
    private final double[][] stripCirculation;
    /** Indexed by the circulation's mode, then the velocity's mode. Each entry is a force and then a moment. */
    private final double[][][] loads;

    /**
     * Solves the lattice.
     *
     * @param ground the z of the ground plane, if there is one
     * @param mach below 1
     * @throws IllegalArgumentException if the equations are singular
     */
    public Flow(Lattice lattice, OptionalDouble ground, double mach) {
        this.lattice = lattice;
        if (!lattice.isPlain()) {
            throw new IllegalArgumentException(
                    "bodies, NOWAKE, NOALBE, NOLOAD and planes of constant pressure need Aircraft.readAvl");
        }
        Images planes = Images.ofGround(ground);
        BiotSavart biotSavart = new BiotSavart(lattice, planes, mach);
        loads = new double[SOLVED_MODES][SOLVED_MODES][6];
        circulation = new double[SOLVED_MODES][lattice.panels.size()];
        stripCirculation = new double[SOLVED_MODES][lattice.strips.size()];
        solveFlowTangency(biotSavart);
        double[] velocities = new double[3 * lattice.panels.size()];
        for (int i = 0; i < lattice.unknowns; i++) {
            biotSavart.unitVelocities(lattice.panels.get(i).middle(), i, velocities);

            for (int mode = 0; mode < SOLVED_MODES; mode++) {
                Vector3 induced = biotSavart.inducedVelocity(velocities, circulation[mode]);
                addKuttaJoukowskiLoads(i, mode, induced);
                if (lattice.mirrorImage[i] != i) {
                    addKuttaJoukowskiLoads(
                            lattice.mirrorImage[i],
                            mode,
                            Vector3.ZERO.plus(mode == SIDESLIP ? -1 : 1, induced.mirrored(0)));
                }
            }
        }
        for (int i = 0; i < SOLVED_MODES * lattice.panels.size(); i++) {
            stripCirculation[i % SOLVED_MODES][
                    lattice.panels.get(i / SOLVED_MODES).strip()] += circulation[i % SOLVED_MODES][i / SOLVED_MODES];
        }
        trefftz = new TrefftzPlane(lattice.strips, planes);
    }

    private Flow(Flow inviscid) {
        lattice = inviscid.lattice;
        trefftz = inviscid.trefftz;
        circulation = inviscid.circulation;
        stripCirculation = new double[SOLVED_MODES][lattice.strips.size()];
        loads = new double[SOLVED_MODES][SOLVED_MODES][6];
        for (int first = 0; first < SOLVED_MODES; first++) {
            add(inviscid.stripCirculation[first], stripCirculation[merged(first)]);
            for (int second = 0; second < SOLVED_MODES; second++) {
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
    public double inducedDrag(double[] stripCirculations) {
        return trefftz.dragArea(stripCirculations);
    }

    private static double[] weights(double alpha, double beta, double control) {
        double forward = Math.cos(alpha) * Math.cos(beta);
        return new double[] {forward, -Math.sin(beta), Math.sin(alpha) * Math.cos(beta), forward * control};
    }

    /**
     * Builds the matrix of aerodynamic influence coefficients (AIC), and solves for zero normal velocity at every
     * control point. A symmetric lattice splits into a symmetric and an antisymmetric system, each of about half the
     * size.
     */
    private void solveFlowTangency(BiotSavart biotSavart) {
        int size = lattice.unknowns;
        DMatrixRMaj symmetricAic = new DMatrixRMaj(size, size);
        DMatrixRMaj antisymmetricAic = lattice.symmetric ? new DMatrixRMaj(size, size) : symmetricAic;
        DMatrixRMaj normalWash = new DMatrixRMaj(size, SOLVED_MODES);
        double[] v = new double[3 * lattice.panels.size()];
        double[] symmetric = new double[size];
        double[] antisymmetric = new double[size];
        for (int i = 0; i < size; i++) {
            Panel panel = lattice.panels.get(i);
            Vector3 n = panel.normal();
            biotSavart.influences(i, v, symmetric, antisymmetric);
            System.arraycopy(antisymmetric, 0, antisymmetricAic.data, i * size, size);
            System.arraycopy(symmetric, 0, symmetricAic.data, i * size, size);
            System.arraycopy(
                    new double[] {-n.x(), -n.y(), -n.z(), -panel.normalPerControl(), -panel.normalByDecambering()},
                    0,
                    normalWash.data,
                    SOLVED_MODES * i,
                    SOLVED_MODES);
        }
        DMatrixRMaj symmetricSolution = solveByLu(symmetricAic, normalWash);
        DMatrixRMaj antisymmetricSolution =
                lattice.symmetric ? solveByLu(antisymmetricAic, normalWash) : symmetricSolution;
        for (int mode = 0; mode < SOLVED_MODES; mode++) {
            for (int i = 0; i < size; i++) {
                double value = (mode == SIDESLIP ? antisymmetricSolution : symmetricSolution).get(i, mode);
                circulation[mode][lattice.mirrorImage[i]] = mode == SIDESLIP ? -value : value;
                circulation[mode][i] = value;
            }
        }
    }

    private static DMatrixRMaj solveByLu(DMatrixRMaj matrix, DMatrixRMaj rightSides) {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(matrix.numRows);
        DMatrixRMaj solution = new DMatrixRMaj(matrix.numRows, SOLVED_MODES);
        solver.setA(matrix);
        solver.solve(rightSides, solution);
        if (!(NormOps_DDRM.fastNormF(solution) < 1e9)) {
            throw new IllegalArgumentException(
                    "the lattice's equations are singular; do two surfaces, or a surface and its image, coincide?");
        }
        return solution;
    }

    /**
     * The Kutta-Joukowski force on the bound vortex, and on the parts of the trailing legs that lie on the surface. As
     * in AVL, the legs feel only the free stream.
     */
    private void addKuttaJoukowskiLoads(int index, int velocityMode, Vector3 induced) {
        Panel panel = lattice.panels.get(index);
        Vector3 stream = FREE_STREAM.get(velocityMode);
        Vector3 bound = stream.plus(1, induced).cross(panel.end().minus(panel.start()));
        Vector3 leg = stream.cross(FREE_STREAM.get(0));
        Vector3 force = bound.plus(panel.endLeg() - panel.startLeg(), leg);
        Vector3 moment = panel.middle()
                .cross(bound)
                .plus(panel.endLeg(), panel.end().aft(panel.endLeg() / 2).cross(leg))
                .plus(-panel.startLeg(), panel.start().aft(panel.startLeg() / 2).cross(leg));
        for (int mode = 0; mode < SOLVED_MODES; mode++) {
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
