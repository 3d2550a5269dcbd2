package lehr.aircraft.internal.structure;

import lehr.aircraft.internal.lattice.Vector3;

/**
 * One part's mass, with its centre in the plane of symmetry.
 *
 * @param extent the sides of the uniform box that has its inertia
 */
public record MassItem(String name, double mass, Vector3 centre, Vector3 extent) {
    /** A part that is small beside the aircraft. */
    public MassItem(String name, double mass, Vector3 centre) {
        this(name, mass, centre, Vector3.ZERO);
    }

    /** Ixx, Iyy and Izz about its own centre. */
    public Vector3 inertia() {
        double x = extent.x() * extent.x();
        double y = extent.y() * extent.y();
        double z = extent.z() * extent.z();
        return new Vector3(y + z, x + z, x + y).times(mass / 12);
    }
}
