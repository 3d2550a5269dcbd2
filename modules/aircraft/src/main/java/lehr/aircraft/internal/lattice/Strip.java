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
 */
public record Strip(int surface, int component, Vector3 start, Vector3 end, Vector3 centre, double chord) {

    /** Its width across the stream. */
    public double width() {
        return end.minus(start).acrossStream();
    }

    Strip mirrored(double plane) {
        return new Strip(surface, component, end.mirrored(plane), start.mirrored(plane), centre.mirrored(plane), chord);
    }
}
