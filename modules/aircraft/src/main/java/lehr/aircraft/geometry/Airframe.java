package lehr.aircraft.geometry;

import java.util.List;
import lehr.aircraft.geometry.internal.LiftingSurface;
import lehr.aircraft.geometry.internal.WingShape;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.lattice.Vector3;
import lehr.aircraft.rules.Rule;
import lehr.aircraft.rules.Rules;
import lehr.aircraft.rules.Tube;

/**
 * A design laid out: a high wing on a pod, a tractor engine on a mount ahead of it, and a tail on a boom.
 *
 * @param design its parameters
 * @param wing a flat inner panel with a straight quarter-chord line, and an outer one with sweep, dihedral and washout
 * @param tail a rectangle
 * @param fin standing on the tail
 * @param pod the fuselage
 */
public record Airframe(Design design, Planform wing, Planform tail, Planform fin, Pod pod) {
    /** The share of the chord at which spars lie. */
    public static final double SPAR_LINE = 0.25;
    /** From the propeller to the engine's back. */
    public static final double ENGINE_LENGTH = 0.12;
    /** The side of the square that is taken as an engine's frontal area. */
    public static final double ENGINE_WIDTH = 0.07;
    /** Between the cargo bay and the pod's widest outside. */
    private static final double POD_FRAME = 0.01;

    /** Lays a design out around the rules' cargo bay. */
    public static Airframe of(Design design, Rules rules) {
        double tailChord = Math.sqrt(design.get(Parameter.TAIL_AREA) / design.get(Parameter.TAIL_ASPECT_RATIO));
        double x = design.get(Parameter.TAIL_DISTANCE);
        double z = design.get(Parameter.TAIL_HEIGHT);
        double incidence = design.radians(Parameter.TAIL_INCIDENCE);
        Planform tail = new Planform(List.of(
                new Planform.Rib(new Vector3(x, 0, z), tailChord, incidence),
                new Planform.Rib(
                        new Vector3(x, design.get(Parameter.TAIL_AREA) / tailChord / 2, z), tailChord, incidence)));
        Planform fin = LiftingSurface.finPlanform(design.get(Parameter.FIN_AREA), x + tailChord, z);
        Pod pod = new Pod(
                design.get(Parameter.FUSELAGE_POSITION),
                design.get(Parameter.FUSELAGE_CHORD),
                rules.get(Rule.CARGO_WIDTH) + 2 * POD_FRAME,
                rules.get(Rule.CARGO_HEIGHT) + 2 * POD_FRAME,
                design.get(Parameter.WING_HEIGHT));
        return new Airframe(design, wingOf(design), tail, fin, pod);
    }

    private static Planform wingOf(Design design) {
        return new WingShape(
                        design.get(Parameter.SPAN),
                        design.get(Parameter.WING_AREA),
                        design.get(Parameter.INNER_SHARE),
                        design.get(Parameter.INNER_TAPER),
                        design.get(Parameter.OUTER_TAPER),
                        design.radians(Parameter.OUTER_SWEEP),
                        design.radians(Parameter.DIHEDRAL),
                        design.radians(Parameter.WASHOUT))
                .at(0, design.get(Parameter.WING_HEIGHT), design.radians(Parameter.WING_INCIDENCE));
    }

    /** The wing's area as seen from above. */
    public double area() {
        return design.get(Parameter.WING_AREA);
    }

    /** The wing's span. */
    public double span() {
        return design.get(Parameter.SPAN);
    }

    /** The x of the propeller. */
    public double propeller() {
        return pod.nose() - design.get(Parameter.MOTOR_DISTANCE) - ENGINE_LENGTH;
    }

    /** Where the tail boom leaves the wing spar. */
    public Vector3 boomRoot() {
        return wing.root().at(SPAR_LINE);
    }

    /** From there to the tail's spar. */
    public double boomLength() {
        Vector3 along = tail.root().at(SPAR_LINE).minus(boomRoot());
        return Math.sqrt(along.dot(along));
    }

    /** The widest spar that fits in a section of the wing. */
    public double sparRoom(Planform.Rib section) {
        return sparRoom(design.parts().wingAirfoil(), section);
    }

    private static double sparRoom(Airfoil airfoil, Planform.Rib section) {
        return LiftingSurface.SPAR_ROOM * airfoil.shape().thickness() * section.chord();
    }

    /** The outer panel's spar: the inner one, narrowed if the tip has no room for it. */
    public Tube outerSpar() {
        return design.parts().spar().narrowedTo(sparRoom(wing.tip()));
    }

    /** A tube as the tailplane's spar, narrowed if its section has no room for it. */
    public Tube tailSpar(Tube tube) {
        return tube.narrowedTo(sparRoom(design.parts().tailAirfoil(), tail.root()));
    }

    /** The distance between the main wheels. */
    public double track() {
        return Math.max(0.15 * span(), 1.6 * pod.axis());
    }

    /**
     * The total length of tube in the landing gear: two legs from the belly's edges out to the wheels, and one under
     * the nose.
     */
    public double legLength() {
        double drop = Math.max(0, pod.belly());
        return 2 * Math.hypot(drop, legReach()) + drop;
    }

    /** How far a main wheel stands out from the belly's edge. */
    public double legReach() {
        return Math.max(0, track() - pod.width()) / 2;
    }

    /** Overall, from the propeller to the last trailing edge. */
    public double length() {
        double last = Math.max(
                Math.max(tail.root().at(1).x(), pod.x(1)),
                Math.max(wing.root().at(1).x(), wing.tip().at(1).x()));
        return last - front();
    }

    /** The least x. */
    public double front() {
        return Math.min(propeller(), Math.min(0, wing.tip().leadingEdge().x()));
    }

    /** Overall. */
    public double width() {
        return Math.max(span(), 2 * tail.tip().leadingEdge().y());
    }

    /** Overall, without the propeller. */
    public double height() {
        double crest = design.parts().wingAirfoil().shape().crest();
        double highest = fin.tip().leadingEdge().z();
        for (Planform.Rib section : wing.ribs()) {
            highest = Math.max(highest, section.leadingEdge().z() + crest * section.chord());
        }
        return highest;
    }

    /** Length plus width plus height. */
    public double dimensionSum() {
        return length() + width() + height();
    }
}
