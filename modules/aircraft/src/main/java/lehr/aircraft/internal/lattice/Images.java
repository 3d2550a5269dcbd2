package lehr.aircraft.internal.lattice;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The planes of the method of images. A sign is 1 for a wall, -1 for constant pressure, and 0 for no plane.
 *
 * @param ySign for the plane y = 0
 * @param zSign for the plane of constant z
 * @param z where that lies
 */
public record Images(int ySign, int zSign, double z) {
    /** Free air. */
    public static final Images NONE = new Images(0, 0, 0);

    /**
     * One copy of the flow. Its velocity at a point is the flow's own at the reflected point, reflected and signed.
     *
     * @param y the factor on y
     * @param z the factor on z
     * @param shift what is then added to z
     */
    record Reflection(double y, double z, double shift, double sign) {
        Vector3 point(Vector3 point) {
            return new Vector3(point.x(), y * point.y(), shift + z * point.z());
        }

        Vector3 velocity(Vector3 own) {
            return new Vector3(sign * own.x(), sign * y * own.y(), sign * z * own.z());
        }
    }

    static Images ofGround(OptionalDouble ground) {
        return ground.isPresent() ? new Images(0, 1, ground.getAsDouble()) : NONE;
    }

    /** The flow itself, and then its images. */
    List<Reflection> reflections() {
        return Stream.of(
                        new Reflection(1, 1, 0, 1),
                        new Reflection(1, -1, 2 * z, zSign),
                        new Reflection(-1, 1, 0, ySign),
                        new Reflection(-1, -1, 2 * z, ySign * zSign))
                .filter(copy -> copy.sign != 0)
                .toList();
    }
}
