package lehr.aircraft.internal.lattice;

/**
 * One horseshoe vortex, whose trailing legs run aft to infinity, and the control point where flow tangency is enforced.
 *
 * @param strip the index of its strip
 * @param start one end of the bound vortex
 * @param end the other
 * @param middle the point on the bound vortex where its force acts
 * @param control the control point
 * @param normal the surface's normal there
 * @param startLeg the length of the first leg that lies on the surface
 * @param endLeg that of the second
 */
record Panel(
        int strip,
        Vector3 start,
        Vector3 end,
        Vector3 middle,
        Vector3 control,
        Vector3 normal,
        double startLeg,
        double endLeg) {

    Panel mirrored(double plane, int mirroredStrip) {
        return new Panel(
                mirroredStrip,
                end.mirrored(plane),
                start.mirrored(plane),
                middle.mirrored(plane),
                control.mirrored(plane),
                normal.mirrored(0),
                /* startLeg= */ endLeg,
                /* endLeg= */ startLeg);
    }
}
