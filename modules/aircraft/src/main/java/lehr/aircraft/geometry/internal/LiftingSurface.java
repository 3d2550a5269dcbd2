package lehr.aircraft.geometry.internal;

import java.util.List;
import java.util.Optional;
import lehr.aircraft.geometry.Planform;
import lehr.aircraft.internal.airfoil.Airfoil;
import lehr.aircraft.internal.lattice.Vector3;

/**
 * A wing, a tailplane or a fin.
 *
 * @param planform its right half, or all of a fin
 * @param airfoil none for a fin, whose section is symmetric
 * @param inverted whether the airfoil is mounted upside down
 */
public record LiftingSurface(
        String name, Planform planform, Optional<Airfoil> airfoil, boolean inverted, List<Control> controls) {
    /** A fin's section is 9% thick. */
    private static final double FIN_THICKNESS = 0.09;

    private static final double FIN_SECTION_AREA = 0.062;
    private static final double FIN_ASPECT_RATIO = 1.4;
    private static final double FIN_TAPER = 0.65;

    /** The share of a section's thickness that is left for the spar between the ribs' cap strips. */
    public static final double SPAR_ROOM = 0.85;

    /** A fin of this area with an upright trailing edge, whose foot is at this point. */
    public static Planform finPlanform(double area, double trailingEdge, double z) {
        double height = Math.sqrt(area * FIN_ASPECT_RATIO);
        double root = 2 * height / (FIN_ASPECT_RATIO * (1 + FIN_TAPER));
        return new Planform(List.of(
                new Planform.Rib(new Vector3(trailingEdge - root, 0, z), root, 0),
                new Planform.Rib(new Vector3(trailingEdge - FIN_TAPER * root, 0, z + height), FIN_TAPER * root, 0)));
    }

    /** A fin with a rudder. */
    public static LiftingSurface fin(Planform planform, double rudderShare) {
        return new LiftingSurface(
                "Fin", planform, Optional.empty(), false, List.of(Control.whole(Control.Kind.RUDDER, rudderShare)));
    }

    /** Whether it has a left half. */
    public boolean mirrored() {
        return airfoil.isPresent();
    }

    /** The area of both halves, along their slope. */
    public double area() {
        return (mirrored() ? 2 : 1) * planform.area();
    }

    /** From tip to tip, as seen from above. */
    public double span() {
        return 2 * planform.tip().leadingEdge().y();
    }

    /** Its section's thickness over its chord. */
    public double thickness() {
        return airfoil.isPresent() ? airfoil.get().shape().thickness() : FIN_THICKNESS;
    }

    /** Its section's area over its chord squared. */
    public double sectionArea() {
        return airfoil.isPresent() ? airfoil.get().shape().area() : FIN_SECTION_AREA;
    }

    /** The deepest spar that fits at this chord. */
    public double sparRoom(double chord) {
        return SPAR_ROOM * thickness() * chord;
    }

    /** How far a point lies on the way from the root to the tip. */
    public double share(Vector3 point) {
        Vector3 root = planform.root().leadingEdge();
        Vector3 tip = planform.tip().leadingEdge();
        return mirrored() ? Math.abs(point.y()) / tip.y() : (point.z() - root.z()) / (tip.z() - root.z());
    }

    /** The section at such a share. */
    public Planform.Rib ribAt(double share) {
        List<Planform.Rib> ribs = planform.ribs();
        int next = 1;
        while (next + 1 < ribs.size() && share(ribs.get(next).leadingEdge()) < share) {
            next++;
        }
        Planform.Rib a = ribs.get(next - 1);
        Planform.Rib b = ribs.get(next);
        double part = (share - share(a.leadingEdge())) / (share(b.leadingEdge()) - share(a.leadingEdge()));
        double chord = a.chord() + part * (b.chord() - a.chord());
        // On a ruled surface, each section's incidence is weighted by its chord.
        return new Planform.Rib(
                a.leadingEdge().plus(part, b.leadingEdge().minus(a.leadingEdge())),
                chord,
                a.incidence() + part * b.chord() / chord * (b.incidence() - a.incidence()));
    }

    /** Its control of one kind. */
    public Optional<Control> control(Control.Kind kind) {
        for (Control control : controls) {
            if (control.kind() == kind) {
                return Optional.of(control);
            }
        }
        return Optional.empty();
    }

    /** The sides of the uniform box that has the inertia of its area. */
    public Vector3 extent() {
        double second = 0;
        for (int i = 1; i < planform.ribs().size(); i++) {
            Planform.Rib a = planform.ribs().get(i - 1);
            Planform.Rib b = planform.ribs().get(i);
            double inner = a.leadingEdge().y();
            double outer = b.leadingEdge().y();
            // Simpson's rule, which is exact for this cubic.
            second += b.leadingEdge().minus(a.leadingEdge()).acrossStream()
                    * (a.chord() * inner * inner
                            + (a.chord() + b.chord()) * (inner + outer) * (inner + outer) / 2
                            + b.chord() * outer * outer)
                    / 6;
        }
        return new Vector3(
                planform.meanChord(),
                Math.sqrt(12 * second / planform.area()),
                Math.abs(planform.tip().leadingEdge().z()
                        - planform.root().leadingEdge().z()));
    }
}
