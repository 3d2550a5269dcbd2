package lehr.aircraft.internal.lattice;

import java.util.Arrays;

/**
 * The loads on a lattice and its bodies in one flight condition, over dynamic pressure and in the lattice's axes.
 * Vortex forces are by the Kutta-Joukowski theorem. Immutable.
 */
public final class Loading {
    private final UnitSolutions solved;
    private final Lattice lattice;
    private final Motion motion;
    private final Reference reference;

    /** The free stream at the moment point, of unit speed. */
    private final Vector3 stream;

    private final double[] flow;
    private final double[] circulation;
    private final double[] sectionLift;
    private final Resultant total = new Resultant();
    private Vector3 viscous;

    /** The air has unit speed at the reference's point. The values are those of the controls. */
    public Loading(UnitSolutions solved, Reference reference, Motion motion, double[] values) {
        this(solved, reference, motion, solved.superposed(motion, values), solved.lattice);
    }

    private Loading(UnitSolutions solved, Reference reference, Motion motion, double[] flow, Lattice lattice) {
        this.solved = solved;
        this.reference = reference;
        this.motion = motion;
        this.lattice = lattice;
        stream = motion.airAt(reference.point());
        this.flow = flow;
        circulation = new double[lattice.strips.size()];
        sectionLift = new double[circulation.length];
        viscous = stream.times(reference.profileDrag() * reference.area());
        total.add(reference.point(), viscous);
        int[] first = lattice.firstPanels();
        for (int strip = 0; strip < circulation.length; strip++) {
            addStrip(strip, first[strip], first[strip + 1]);
        }
        solved.bodies.addLoads(motion, total);
    }

    /** With the circulation of other values of the controls, but this one's induced velocities. */
    public Loading withCirculationAt(double[] values) {
        double[] other = solved.superposed(motion, values);
        Arrays.setAll(other, i -> i % 4 == 0 ? other[i] : flow[i]);
        return new Loading(solved, reference, motion, other, lattice);
    }

    /** The total force. */
    public Vector3 force() {
        return total.force();
    }

    /** The total moment about the reference's point. */
    public Vector3 moment() {
        return total.moment(reference.point());
    }

    /** The part of the drag that CDp and the sections' polars give. */
    public double profileDrag() {
        return viscous.dot(stream);
    }

    /** The drag in the Trefftz plane, with or without vortex cores between components. */
    public double inducedDrag(boolean cores) {
        return TrefftzPlane.dragArea(lattice, circulation, cores);
    }

    /** Each strip's lift coefficient on its own area, without profile drag. */
    public double[] sectionLift() {
        return sectionLift.clone();
    }

    /** Each strip's circulation. */
    public double[] circulation() {
        return circulation.clone();
    }

    /** Each control's hinge moments, summed with their gains, from the bound vortices of the panels that it turns. */
    public double[] hingeMoments() {
        double[] moments = new double[solved.controls.variables().size()];
        for (ControlSurfaces.Turn turn : solved.controls.turns()) {
            Resultant own = new Resultant();
            addBoundVortex(turn.panel(), own);
            moments[turn.variable()] += own.moment(turn.hinge()).dot(turn.rotation());
        }
        return moments;
    }

    private void addStrip(int index, int first, int end) {
        Strip strip = lattice.strips.get(index);
        Resultant own = new Resultant();
        for (int i = first; i < end; i++) {
            Panel panel = lattice.panels.get(i);
            circulation[index] += flow[4 * i];
            addBoundVortex(i, own);
            addLegs(panel, flow[4 * i], motion, own);
        }
        double area = strip.chord() * strip.width();
        Vector3 span = strip.end().minus(strip.start());
        sectionLift[index] = own.force().dot(stream.cross(span.aft(-span.x())).unit()) / area;
        if (!lattice.isLoaded(strip)) {
            return;
        }
        total.add(own);
        DragPolar polar = lattice.polar(strip);
        if (polar.isGiven()) {
            Vector3 quarter = strip.centre().aft(strip.chord() / 4);
            Vector3 air = motion.airAt(quarter);
            Vector3 drag = air.times(air.length() * area * polar.drag(sectionLift[index]));
            total.add(quarter, drag);
            viscous = viscous.plus(1, drag);
        }
    }

    private void addBoundVortex(int index, Resultant sum) {
        Panel panel = lattice.panels.get(index);
        Vector3 at = panel.middle();
        Vector3 turn = motion.rotation();
        double u = motion.stream().x() + at.y() * turn.z() - at.z() * turn.y() + flow[4 * index + 1];
        double v = motion.stream().y() + at.z() * turn.x() - at.x() * turn.z() + flow[4 * index + 2];
        double w = motion.stream().z() + at.x() * turn.y() - at.y() * turn.x() + flow[4 * index + 3];
        double x = 2 * flow[4 * index] * (panel.end().x() - panel.start().x());
        double y = 2 * flow[4 * index] * (panel.end().y() - panel.start().y());
        double z = 2 * flow[4 * index] * (panel.end().z() - panel.start().z());
        sum.add(at.x(), at.y(), at.z(), v * z - w * y, w * x - u * z, u * y - v * x);
    }

    /** The parts of the trailing legs that lie on the surface. As in AVL, they feel no induced flow. */
    static void addLegs(Panel panel, double circulation, Motion motion, Resultant sum) {
        addLeg(panel.start(), panel.startLeg(), -circulation, motion, sum);
        addLeg(panel.end(), panel.endLeg(), circulation, motion, sum);
    }

    private static void addLeg(Vector3 from, double length, double aft, Motion motion, Resultant sum) {
        double x = from.x() + length / 2;
        Vector3 turn = motion.rotation();
        double v = motion.stream().y() + from.z() * turn.x() - x * turn.z();
        double w = motion.stream().z() + x * turn.y() - from.y() * turn.x();
        sum.add(x, from.y(), from.z(), 0, 2 * aft * length * w, -2 * aft * length * v);
    }
}
