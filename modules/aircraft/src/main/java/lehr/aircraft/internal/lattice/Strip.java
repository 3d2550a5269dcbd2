package lehr.aircraft.internal.lattice;

/**
 * One row of panels from a leading edge to a trailing edge.
 *
 * @param surface the index of its surface
 * @param component its surface's component
 * @param start one end of its leading edge
 * @param end the other; positive circulation pushes along x cross (end - start)
 * @param centre its leading edge at the control points
 * @param chord its chord there
 * @param startChord its chord at the start
 * @param endChord its chord at the end
 * @param station the index of the surface's station before it
 * @param share how far its control points lie on the way to the next station
 * @param image whether it belongs to the surface's mirror image
 */
public record Strip(
        int surface,
        int component,
        Vector3 start,
        Vector3 end,
        Vector3 centre,
        double chord,
        double startChord,
        double endChord,
        int station,
        double share,
        boolean image) {
    /** Its width across the stream. */
    public double width() {
        return end.minus(start).acrossStream();
    }

    /** The unit normal of its plane, along which positive circulation pushes. */
    public Vector3 normal() {
        return new Vector3(0, start.z() - end.z(), end.y() - start.y()).unit();
    }

    Strip mirrored(double plane) {
        return new Strip(
                surface,
                component,
                end.mirrored(plane),
                start.mirrored(plane),
                centre.mirrored(plane),
                chord,
                /* startChord= */ endChord,
                /* endChord= */ startChord,
                station,
                share,
                true);
    }
}
