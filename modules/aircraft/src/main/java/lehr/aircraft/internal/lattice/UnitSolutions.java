package lehr.aircraft.internal.lattice;

import java.util.Arrays;
import java.util.List;
import lehr.anneal.Workers;

/**
 * A lattice's flow in each of six unit motions, and its change with one unit of each control in each. Every flight
 * condition is a weighted sum of these, so the matrix is factored once. Immutable.
 */
public final class UnitSolutions {
    private static final int MOTIONS = Motion.UNITS.size();

    /** Panels whose induced velocities one thread sums at a time. */
    private static final int BAND = 48;

    /** A circulation above this many chords, in a unit stream, comes from a singular matrix. */
    private static final double SINGULAR = 1e5;

    /** What was solved. */
    public final Lattice lattice;

    /** Its controls. */
    public final ControlSurfaces controls;

    final SlenderBodies bodies;

    /** For each solution and panel: the circulation, and the x, y and z of the velocity induced at its bound vortex. */
    private final double[][] solutions;

    /**
     * Solves it.
     *
     * @throws IllegalArgumentException if the equations are singular
     */
    public UnitSolutions(Lattice lattice, ControlSurfaces controls, double mach, Workers workers) {
        this.lattice = lattice;
        this.controls = controls;
        bodies = new SlenderBodies(lattice, mach);
        int count = lattice.panels.size();
        double[][] circulation = new FlowTangency(lattice, mach, workers).solve(wash(workers), workers);
        double chord = lattice.strips.stream().mapToDouble(Strip::chord).max().orElseThrow();
        if (!Arrays.stream(circulation)
                .allMatch(own -> Math.abs(own[0]) + Math.abs(own[1]) + Math.abs(own[2]) < SINGULAR * chord)) {
            throw new IllegalArgumentException(Overlaps.singular(lattice));
        }
        solutions = new double[circulation[0].length][4 * count];
        double[][] negated = new double[solutions.length][count];
        for (int mode = 0; mode < solutions.length; mode++) {
            for (int i = 0; i < count; i++) {
                solutions[mode][4 * i] = circulation[i][mode];
                negated[mode][i] = -circulation[i][mode];
            }
        }
        BiotSavart biotSavart = new BiotSavart(lattice, lattice.planes, mach);
        workers.map((count + BAND - 1) / BAND, band -> {
            induce(biotSavart, negated, band * BAND, Math.min(BAND, count - band * BAND));
            return band;
        });
    }

    /** The sum for a motion and the controls' values, laid out as each solution is. */
    double[] superposed(Motion motion, double[] values) {
        double[] ofMotion = motion.weights();
        double[] weights = new double[solutions.length];
        double[][] used = new double[solutions.length][];
        int count = 0;
        for (int mode = 0; mode < solutions.length; mode++) {
            weights[count] = -ofMotion[mode % MOTIONS] * (mode < MOTIONS ? 1 : values[mode / MOTIONS - 1]);
            used[count] = solutions[mode];
            count += weights[count] == 0 ? 0 : 1;
        }
        double[] sum = new double[solutions[0].length];
        BlockedLu.subtract(sum, weights, used, 0, count, 0, sum.length);
        return sum;
    }

    /** The normal velocity that the vortices must induce, by panel and solution. */
    private double[][] wash(Workers workers) {
        List<Vector3[]> air = workers.map(lattice.panels.size(), i -> {
            Panel panel = lattice.panels.get(i);
            Vector3[] own = bodies.velocities(panel.control(), Motion.UNITS);
            if (!lattice.surface(lattice.strips.get(panel.strip())).exemptions().contains(Surface.Exemption.NOALBE)) {
                Arrays.setAll(own, m -> own[m].plus(1, Motion.UNITS.get(m).airAt(panel.control())));
            }
            return own;
        });
        double[][] wash =
                new double[air.size()][MOTIONS * (1 + controls.variables().size())];
        for (int i = 0; i < wash.length; i++) {
            for (int m = 0; m < MOTIONS; m++) {
                wash[i][m] = -air.get(i)[m].dot(lattice.panels.get(i).normal());
            }
        }
        for (ControlSurfaces.Turn turn : controls.turns()) {
            Vector3 change = controls.normalChange(turn);
            for (int m = 0; m < MOTIONS; m++) {
                wash[turn.panel()][MOTIONS * (1 + turn.variable()) + m] = -air.get(turn.panel())[m].dot(change);
            }
        }
        return wash;
    }

    /** Fills in the induced velocities of some panels, given minus each solution's circulations. Bodies add theirs. */
    private void induce(BiotSavart biotSavart, double[][] negated, int first, int count) {
        int panels = lattice.panels.size();
        double[] room = new double[3 * panels];
        double[][] byVortex = new double[panels][3 * count];
        for (int i = 0; i < count; i++) {
            biotSavart.unitVelocities(lattice.panels.get(first + i).middle(), first + i, room);
            for (int j = 0; j < panels; j++) {
                byVortex[j][3 * i] = room[3 * j];
                byVortex[j][3 * i + 1] = room[3 * j + 1];
                byVortex[j][3 * i + 2] = room[3 * j + 2];
            }
        }
        double[][] sums = new double[solutions.length][3 * count];
        for (int j = 0; j < panels; j += BAND) {
            for (int mode = 0; mode < sums.length; mode++) {
                BlockedLu.subtract(sums[mode], negated[mode], byVortex, j, Math.min(panels, j + BAND), 0, 3 * count);
            }
        }
        for (int mode = 0; mode < sums.length; mode++) {
            for (int i = 0; i < count; i++) {
                System.arraycopy(sums[mode], 3 * i, solutions[mode], 4 * (first + i) + 1, 3);
            }
        }
        for (int i = first; i < first + count; i++) {
            Vector3[] ofBodies = bodies.velocities(lattice.panels.get(i).middle(), Motion.UNITS);
            for (int m = 0; m < MOTIONS; m++) {
                solutions[m][4 * i + 1] += ofBodies[m].x();
                solutions[m][4 * i + 2] += ofBodies[m].y();
                solutions[m][4 * i + 3] += ofBodies[m].z();
            }
        }
    }
}
