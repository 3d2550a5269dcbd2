package lehr.aircraft.internal.lattice;

import java.util.List;
import java.util.stream.Stream;

/**
 * How an aircraft moves through the air, in the lattice's axes and over its speed.
 *
 * @param stream the air's velocity at the origin
 * @param rotation the aircraft's angular velocity
 */
public record Motion(Vector3 stream, Vector3 rotation) {
    private static final List<Vector3> AXES = List.of(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));

    /** A stream along each axis, and then a rotation about each. Any motion is a weighted sum of these. */
    static final List<Motion> UNITS = Stream.concat(
                    AXES.stream().map(axis -> new Motion(axis, Vector3.ZERO)),
                    AXES.stream().map(axis -> new Motion(Vector3.ZERO, axis)))
            .toList();

    /** The motion in which the air has this velocity at a point. */
    public static Motion about(Vector3 point, Vector3 stream, Vector3 rotation) {
        return new Motion(stream.minus(point.cross(rotation)), rotation);
    }

    /** The air's velocity past a point of the aircraft, apart from induced flow. */
    public Vector3 airAt(Vector3 point) {
        return stream.plus(1, point.cross(rotation));
    }

    /** Those of {@link #UNITS}. */
    double[] weights() {
        return new double[] {stream.x(), stream.y(), stream.z(), rotation.x(), rotation.y(), rotation.z()};
    }
}
