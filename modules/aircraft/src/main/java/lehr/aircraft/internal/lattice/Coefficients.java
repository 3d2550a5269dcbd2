package lehr.aircraft.internal.lattice;

/**
 * Aerodynamic coefficients and stability derivatives (by central differences) at one angle of attack, in stability
 * axes. Derivatives are per radian.
 *
 * @param lift CL
 * @param inducedDrag CDi, in the Trefftz plane
 * @param pitch Cm
 * @param liftSlope CLa
 * @param pitchSlope Cma
 * @param neutralPoint Xnp
 * @param rollBySideslip Clb
 * @param yawBySideslip Cnb
 */
public record Coefficients(
        double lift,
        double inducedDrag,
        double pitch,
        double liftSlope,
        double pitchSlope,
        double neutralPoint,
        double rollBySideslip,
        double yawBySideslip) {
    private static final double STEP = 1e-4;

    /** The coefficients of a flow with its control at zero. */
    public static Coefficients of(Flow flow, Reference reference, double alpha) {
        Vector3 point = reference.point();
        double area = reference.area();
        Loads level = flow.loads(alpha, 0, 0);
        Loads above = flow.loads(alpha + STEP, 0, 0);
        Loads below = flow.loads(alpha - STEP, 0, 0);
        Loads right = flow.loads(alpha, STEP, 0);
        Loads left = flow.loads(alpha, -STEP, 0);
        double liftSlope = (above.lift() - below.lift()) / (2 * STEP * area);
        double pitchSlope = (above.pitch(point) - below.pitch(point)) / (2 * STEP * area * reference.chord());
        return new Coefficients(
                level.lift() / area,
                flow.inducedDrag(flow.circulation(alpha, 0)) / area,
                level.pitch(point) / (area * reference.chord()),
                liftSlope,
                pitchSlope,
                point.x() - reference.chord() * pitchSlope / liftSlope,
                (right.roll(point) - left.roll(point)) / (2 * STEP * area * reference.span()),
                (right.yaw(point) - left.yaw(point)) / (2 * STEP * area * reference.span()));
    }
}
