package lehr.aircraft.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import lehr.anneal.Workers;

/**
 * A lattice's loads as a quadratic form. The flow is a weighted sum of modes, which are unit motions and controls, and
 * Kutta-Joukowski forces are quadratic in the weights. So the panels are summed once, and a flight condition then costs
 * the same on any lattice, which suits a design search. {@link UnitSolutions} keeps each panel's loads. Immutable.
 */
public final class Flow {
    private static final int LOADS = 6;
    private static final int ALONG_X = 0;
    private static final int ALONG_Z = 2;
    private static final int NO_CONTROL = -1;

    /** Above this, a circulation comes from a singular matrix. */
    private static final double SINGULAR = 1e9;

    /** One of {@link Motion#UNITS}, or the change that one radian of a control makes in it. */
    private record Mode(int motion, int control, boolean symmetric) {}

    private final Lattice lattice;
    private final Mode[] modes;
    private final TrefftzPlane trefftz;
    private final double[][] stripCirculation;

    /** What the bodies add to the velocity at each strip's quarter chord, in a stream along x and in one along z. */
    private final List<Vector3[]> bodyFlow = new ArrayList<>();

    /** By the circulation's mode, and then by the velocity's: a force, and its moment about the origin. */
    private final double[][] loads;

    /** Solves a lattice with its controls at zero. */
    public Flow(Lattice lattice, OptionalDouble ground, double mach) {
        this(lattice.above(requirePlain(lattice, ground)), List.of(), mach, true, true);
    }

    private Flow(Lattice lattice, List<NormalChange> controls, double mach, boolean allMotions, boolean induced) {
        this.lattice = lattice;
        modes = modes(controls, allMotions);
        SlenderBodies bodies = new SlenderBodies(lattice, mach);
        List<Motion> motions = Arrays.stream(modes)
                .filter(mode -> mode.control == NO_CONTROL)
                .map(mode -> Motion.UNITS.get(mode.motion))
                .toList();
        double[][] byPanel;
        try (Workers serial = new Workers(1)) {
            byPanel = new FlowTangency(lattice, mach, serial).solve(wash(controls, bodies, motions), serial);
        }
        double[][] negated = new double[modes.length][byPanel.length];
        stripCirculation = new double[modes.length][lattice.strips.size()];
        for (int i = 0; i < byPanel.length; i++) {
            for (int mode = 0; mode < modes.length; mode++) {
                if (!(Math.abs(byPanel[i][mode]) < SINGULAR)) {
                    throw new IllegalArgumentException(
                            "the lattice's equations are singular; do two surfaces, or a surface and its image,"
                                    + " coincide?");
                }
                negated[mode][i] = -byPanel[i][mode];
                stripCirculation[mode][lattice.panels.get(i).strip()] += byPanel[i][mode];
            }
        }
        double[][] perCirculation = unitLoads(negated, mach, bodies, motions, induced);
        loads = new double[modes.length][LOADS * modes.length];
        for (int mode = 0; mode < modes.length; mode++) {
            BlockedLu.subtract(loads[mode], negated[mode], perCirculation, 0, byPanel.length, 0, loads[mode].length);
        }
        bodies.addLoads(motions, loads);
        List<Motion> streams = List.of(Motion.UNITS.get(ALONG_X), Motion.UNITS.get(ALONG_Z));
        for (Strip strip : lattice.strips) {
            if (!strip.image()) {
                bodyFlow.add(bodies.velocities(strip.centre().aft(strip.chord() / 4), streams));
            }
        }
        trefftz = new TrefftzPlane(lattice);
    }

    /**
     * Solves a lattice for every motion, at Mach 0.
     *
     * @throws IllegalArgumentException if the equations are singular
     */
    public static Flow inFreeAir(Lattice lattice, List<NormalChange> controls) {
        return new Flow(lattice, controls, 0, true, true);
    }

    /**
     * The same above the ground z = 0, for straight flight alone: no sideslip, rotation or antisymmetric control.
     *
     * @param induced whether the forces feel the induced velocities, which doubles the work for a few percent of them
     */
    public static Flow onRunway(Lattice lattice, List<NormalChange> controls, boolean induced) {
        return new Flow(lattice.above(OptionalDouble.of(0)), controls, 0, false, induced);
    }

    /** The loads at an angle of attack, a sideslip (wind from the right) and deflections of the first controls. */
    public Loads loads(double alpha, double beta, double... controls) {
        return loads(alpha, straight(alpha, beta), controls);
    }

    /** The loads in any motion. The angle of attack sets their axes. */
    public Loads loads(double alpha, Motion motion, double... controls) {
        double[] weights = weights(motion, controls);
        double x = 0;
        double y = 0;
        double z = 0;
        double aboutX = 0;
        double aboutY = 0;
        double aboutZ = 0;
        for (int first = 0; first < weights.length; first++) {
            double[] row = loads[first];
            for (int second = 0; second < weights.length && weights[first] != 0; second++) {
                double weight = weights[first] * weights[second];
                if (weight != 0) {
                    x += weight * row[LOADS * second];
                    y += weight * row[LOADS * second + 1];
                    z += weight * row[LOADS * second + 2];
                    aboutX += weight * row[LOADS * second + 3];
                    aboutY += weight * row[LOADS * second + 4];
                    aboutZ += weight * row[LOADS * second + 5];
                }
            }
        }
        return new Loads(alpha, new Vector3(x, y, z), new Vector3(aboutX, aboutY, aboutZ));
    }

    /** Each strip's circulation at unit speed and no sideslip. */
    public double[] circulation(double alpha, double... controls) {
        double[] weights = weights(straight(alpha, 0), controls);
        double[] sum = new double[lattice.strips.size()];
        for (int mode = 0; mode < weights.length; mode++) {
            for (int strip = 0; strip < sum.length && weights[mode] != 0; strip++) {
                sum[strip] += weights[mode] * stripCirculation[mode][strip];
            }
        }
        return sum;
    }

    /** The lift coefficient of each strip that is no mirror image, for those circulations. Bodies speed its air up. */
    public double[] sectionLift(double alpha, double[] stripCirculations) {
        double cos = Math.cos(alpha);
        double sin = Math.sin(alpha);
        double[] lift = new double[bodyFlow.size()];
        for (int i = 0; i < lift.length; i++) {
            Vector3[] added = bodyFlow.get(i);
            double speed = 1
                    + cos * (cos * added[0].x() + sin * added[1].x())
                    + sin * (cos * added[0].z() + sin * added[1].z());
            lift[i] = 2 * stripCirculations[i] * speed / lattice.strips.get(i).chord();
        }
        return lift;
    }

    /** Induced drag over dynamic pressure for the circulations of straight flight, in the Trefftz plane. */
    public double inducedDrag(double[] stripCirculations) {
        return trefftz.dragArea(stripCirculations);
    }

    private static OptionalDouble requirePlain(Lattice lattice, OptionalDouble ground) {
        if (!lattice.isPlain()) {
            throw new IllegalArgumentException(
                    "NOWAKE, NOALBE, NOLOAD and planes of constant pressure need Aircraft.readAvl");
        }
        return ground;
    }

    private static Motion straight(double alpha, double beta) {
        double along = beta == 0 ? 1 : Math.cos(beta);
        return new Motion(
                new Vector3(Math.cos(alpha) * along, beta == 0 ? 0 : -Math.sin(beta), Math.sin(alpha) * along),
                Vector3.ZERO);
    }

    private double[] weights(Motion motion, double[] controls) {
        double[] ofMotion = motion.weights();
        double[] weights = new double[modes.length];
        for (int i = 0; i < weights.length; i++) {
            int control = modes[i].control;
            weights[i] = ofMotion[modes[i].motion]
                    * (control == NO_CONTROL ? 1 : control < controls.length ? controls[control] : 0);
        }
        return weights;
    }

    /** The motions come first. */
    private static Mode[] modes(List<NormalChange> controls, boolean allMotions) {
        List<Mode> modes = new ArrayList<>();
        for (int motion = 0; motion < Motion.UNITS.size(); motion++) {
            if (allMotions || motion == ALONG_X || motion == ALONG_Z) {
                modes.add(new Mode(motion, NO_CONTROL, motion % 2 == 0));
            }
        }
        List<Mode> motions = List.copyOf(modes);
        for (int control = 0; control < controls.size(); control++) {
            NormalChange change = controls.get(control);
            for (Mode own : allMotions || change.symmetric ? motions : List.<Mode>of()) {
                if (change.inEveryMotion || own.motion == ALONG_X || own.motion == ALONG_Z) {
                    modes.add(new Mode(own.motion, control, own.symmetric == change.symmetric));
                }
            }
        }
        return modes.toArray(Mode[]::new);
    }

    /** The normal velocity that the vortices must induce, by panel and mode. */
    private double[][] wash(List<NormalChange> controls, SlenderBodies bodies, List<Motion> motions) {
        double[][] wash = new double[lattice.panels.size()][modes.length];
        boolean allMotions = motions.size() == Motion.UNITS.size();
        for (int i = 0; i < lattice.unknowns; i++) {
            Panel panel = lattice.panels.get(i);
            Vector3[] air = bodies.velocities(panel.control(), motions);
            Arrays.setAll(air, m -> air[m].plus(1, motions.get(m).airAt(panel.control())));
            for (int m = 0; m < modes.length; m++) {
                Mode mode = modes[m];
                Vector3 normal = mode.control == NO_CONTROL ? panel.normal() : controls.get(mode.control).byPanel[i];
                double own = -air[allMotions ? mode.motion : mode.motion / ALONG_Z].dot(normal);
                wash[lattice.mirrorImage[i]][m] = mode.symmetric ? own : -own;
                wash[i][m] = own;
            }
        }
        return wash;
    }

    /** The loads on each panel at unit circulation, in each mode's velocity. */
    private double[][] unitLoads(
            double[][] negated, double mach, SlenderBodies bodies, List<Motion> motions, boolean induced) {
        BiotSavart biotSavart = new BiotSavart(lattice, lattice.planes, mach);
        double[][] unit = new double[lattice.panels.size()][LOADS * modes.length];
        double[] velocities = new double[3 * unit.length];
        for (int i = 0; i < lattice.unknowns; i++) {
            Panel panel = lattice.panels.get(i);
            if (induced) {
                biotSavart.unitVelocities(panel.middle(), i, velocities);
            }
            Vector3[] ofBodies = bodies.velocities(panel.middle(), motions);
            double[] own = unit[i];
            double[] image = unit[lattice.mirrorImage[i]];
            for (int m = 0; m < modes.length; m++) {
                Vector3 air = induced
                        ? biotSavart.inducedVelocity(velocities, negated[m]).times(-1)
                        : Vector3.ZERO;
                Resultant sum = new Resultant();
                if (m < motions.size()) {
                    air = air.plus(1, ofBodies[m]).plus(1, motions.get(m).airAt(panel.middle()));
                    Loading.addLegs(panel, 1, motions.get(m), sum);
                }
                sum.add(
                        panel.middle(),
                        air.cross(panel.end().minus(panel.start())).times(2));
                sum.addTo(own, LOADS * m);
                // A reflection negates the side force, the roll and the yaw, which have the odd indices.
                for (int k = 0; k < LOADS && lattice.mirrorImage[i] != i; k++) {
                    image[LOADS * m + k] =
                            (k % 2 == 0) == modes[m].symmetric ? own[LOADS * m + k] : -own[LOADS * m + k];
                }
            }
        }
        return unit;
    }
}
