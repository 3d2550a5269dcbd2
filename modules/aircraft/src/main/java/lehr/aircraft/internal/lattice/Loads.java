package lehr.aircraft.internal.lattice;

/**
 * Force and moment over dynamic pressure at one attitude, in the lattice's axes.
 *
 * @param alpha the angle of attack
 * @param force in m²
 * @param moment about the origin, in m³
 */
public record Loads(double alpha, Vector3 force, Vector3 moment) {

    /** Lift over dynamic pressure. */
    public double lift() {
        return force.z() * Math.cos(alpha) - force.x() * Math.sin(alpha);
    }

    /** The pitching moment about a point, positive nose up. */
    public double pitch(Vector3 about) {
        return about(about).y();
    }

    /** The rolling moment about a point, positive right wing down, in stability axes. */
    public double roll(Vector3 about) {
        return -about(about).dot(new Vector3(Math.cos(alpha), 0, Math.sin(alpha)));
    }

    /** The yawing moment about a point, positive nose right, in stability axes. */
    public double yaw(Vector3 about) {
        return -about(about).dot(new Vector3(-Math.sin(alpha), 0, Math.cos(alpha)));
    }

    /** The whole moment about a point. */
    public Vector3 about(Vector3 point) {
        return moment.minus(point.cross(force));
    }
}
