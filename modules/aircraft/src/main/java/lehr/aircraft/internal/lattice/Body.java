package lehr.aircraft.internal.lattice;

import java.util.List;

/**
 * A slender body of round sections.
 *
 * @param name its name
 * @param axis the sections' centres, from the nose
 * @param radii their radii
 */
public record Body(String name, List<Vector3> axis, List<Double> radii) {
    /** Its image in a plane of this y. */
    public Body mirrored(double plane) {
        return new Body(name, axis.stream().map(point -> point.mirrored(plane)).toList(), radii);
    }
}
