package lehr.aircraft.internal.lattice;

/**
 * One horseshoe vortex, whose legs run aft for ever, and the point where the flow must follow the surface.
 *
 * @param strip the index of its strip
 * @param start one end of the bound vortex
 * @param end the other
 * @param middle the point of it that its force acts at
 * @param control the control point
 * @param normal the surface's normal there
 * @param deflected how much the normal's x grows with one radian of control
 * @param decambered how much it grows with the boundary layer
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
        double deflected,
        double decambered,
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
                deflected,
                decambered,
                /* startLeg= */ endLeg,
                /* endLeg= */ startLeg);
    }
}
