package lehr.eit.forward;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.Outline;
import lehr.eit.mesh.Simplex;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/**
 * A simulated inclusion, sampled onto a mesh that need not conform to its outline.
 *
 * @param holds whether a point's x, y and z lie in it
 * @param conductivity S/m
 * @param shift how far it moves along x, y and z from one frame to the next
 */
public record Phantom(Predicate<double[]> holds, double conductivity, List<Double> shift) {
    /** An element is sampled this share of the way from its centroid to each corner, and at the centroid. */
    private static final double SAMPLE_OFFSET = 0.6;

    /** A ball or, given only x and y, a disc or an upright rod. */
    public static Predicate<double[]> round(double[] centre, double radius) {
        double[] kept = centre.clone();
        return point -> IntStream.range(0, kept.length)
                        .mapToDouble(axis -> (point[axis] - kept[axis]) * (point[axis] - kept[axis]))
                        .sum()
                < radius * radius;
    }

    /** A polygon, or an upright prism. */
    public static Predicate<double[]> within(Outline outline) {
        PointOnGeometryLocator area = new IndexedPointInAreaLocator(outline.area());
        return point -> area.locate(new Coordinate(point[0], point[1])) == Location.INTERIOR;
    }

    /**
     * Overwrites the conductivity of the elements that it covers. A partly covered one gets the geometric mean,
     * weighted by coverage. Returns whether it covers any.
     */
    public boolean paint(Mesh mesh, int frame, double[] elements) {
        boolean any = false;
        for (int element = 0; element < elements.length; element++) {
            int[] nodes = mesh.element(element);
            Simplex simplex = mesh.simplex(nodes);
            double covered = 0;
            for (int corner = 0; corner <= nodes.length; corner++) {
                double[] point = new double[3];
                for (int axis = 0; axis < point.length; axis++) {
                    double centre = simplex.centre(axis);
                    point[axis] = centre
                            + (corner == nodes.length
                                    ? 0
                                    : SAMPLE_OFFSET * (mesh.coordinate(nodes[corner], axis) - centre))
                            - frame * shift.get(axis);
                }
                covered += holds.test(point) ? 1.0 / (nodes.length + 1) : 0;
            }
            elements[element] *= StrictMath.pow(conductivity / elements[element], covered);
            any |= covered > 0;
        }
        return any;
    }
}
