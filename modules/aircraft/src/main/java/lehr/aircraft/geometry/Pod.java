package lehr.aircraft.geometry;

import lehr.aircraft.geometry.internal.Fuselage;
import lehr.aircraft.internal.lattice.Vector3;
import org.locationtech.jts.geom.Polygon;

/**
 * The fuselage: a box around the cargo bay, with a rounded nose and a tapered tail, hung under the wing.
 *
 * @param nose the x of its front
 * @param length the fuselage chord
 * @param width its greatest width
 * @param depth its greatest depth
 * @param top the z of its top
 */
public record Pod(double nose, double length, double width, double depth, double top) {
    /** The x at this share of its length. */
    public double x(double share) {
        return nose + share * length;
    }

    /** The z of its axis, which is also the thrust line. */
    public double axis() {
        return Fuselage.of(this).axis();
    }

    /** The z of its belly. */
    public double belly() {
        return Fuselage.of(this).belly();
    }

    /** The middle of its parallel part, where the cargo sits. */
    public Vector3 cargoCentre() {
        return Fuselage.of(this).cargoCentre();
    }

    /** How far inside its parallel part an x lies; negative outside. */
    public double withinParallelPart(double where) {
        return Fuselage.of(this).withinParallelPart(where);
    }

    /** The wetted area. */
    public double wettedArea() {
        return Fuselage.of(this).wettedArea();
    }

    /** The volume inside. */
    public double volume() {
        return Fuselage.of(this).volume();
    }

    /** From the side, as x and z. The tail sweeps up, to clear the ground in a rotation. */
    public Polygon sideView() {
        return Outlines.polygon(Fuselage.of(this).sideView());
    }

    /** From above, as x and y. */
    public Polygon topView() {
        return Outlines.polygon(Fuselage.of(this).topView());
    }
}
