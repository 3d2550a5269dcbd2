package lehr.eit.imaging.internal.solid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;

/** The fixed geometry of the body that solids lie in: its tetrahedra, wall and electrodes. Immutable. */
public final class Container {
    /** A direction along which no mesh is likely to have an edge. */
    private static final double[] OBLIQUE = {0.5377, 0.3188, 0.7806};

    final Mesh mesh;
    final double[][] nodes;
    final int[][] elements;
    final double[][] electrodes;
    final double volume;

    /** That of a ball as large: the unit of the priors' lengths. */
    final double radius;

    /** The middle of the bounding box, and half its sides. */
    final double[] middle;

    final double[] halfSides;

    private final List<Facet> wall;

    /** A triangle, as a corner and the two edges from it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Facet(double[] corner, double[] first, double[] second) {
        /** How far along a ray it lies, or infinity (Möller and Trumbore, 1997). */
        double distance(double[] origin, double[] direction) {
            double[] offset = Vectors.plus(origin, -1, corner);
            double determinant = triple(direction, second, first);
            double u = triple(direction, second, offset) / determinant;
            double v = triple(offset, first, direction) / determinant;
            double along = triple(offset, first, second) / determinant;
            return u >= -1e-12 && v >= -1e-12 && u + v <= 1 + 1e-12 && along > 0 ? along : Double.POSITIVE_INFINITY;
        }
    }

    /** Measures a mesh of tetrahedra. */
    public Container(Mesh mesh) {
        this.mesh = mesh;
        nodes = IntStream.range(0, mesh.nodeCount())
                .mapToObj(node -> Vectors.of(3, axis -> mesh.coordinate(node, axis)))
                .toArray(double[][]::new);
        elements =
                IntStream.range(0, mesh.elementCount()).mapToObj(mesh::element).toArray(int[][]::new);
        electrodes = IntStream.range(0, mesh.electrodeCount())
                .mapToObj(electrode -> Vectors.of(3, axis -> mesh.electrodeCentre(electrode, axis)))
                .toArray(double[][]::new);
        volume = Arrays.stream(elements)
                .mapToDouble(corners -> mesh.simplex(corners).measure())
                .sum();
        radius = radiusOf(volume);
        middle = Vectors.of(3, axis -> (mesh.least(axis) + mesh.greatest(axis)) / 2);
        halfSides = Vectors.of(3, axis -> mesh.greatest(axis) - middle[axis]);
        wall = mesh.boundary().stream()
                .map(facet -> new Facet(
                        nodes[facet[0]],
                        Vectors.plus(nodes[facet[1]], -1, nodes[facet[0]]),
                        Vectors.plus(nodes[facet[2]], -1, nodes[facet[0]])))
                .toList();
    }

    /** The radius of a ball of this volume. */
    static double radiusOf(double volume) {
        return StrictMath.cbrt(3 * volume / (4 * Math.PI));
    }

    /** The scalar triple product, (a x b) . c. */
    static double triple(double[] a, double[] b, double[] c) {
        return (a[1] * b[2] - a[2] * b[1]) * c[0]
                + (a[2] * b[0] - a[0] * b[2]) * c[1]
                + (a[0] * b[1] - a[1] * b[0]) * c[2];
    }

    /** A ray from a point inside crosses the wall an odd number of times. */
    boolean contains(double[] point) {
        long crossings = wall.stream()
                .filter(facet -> Double.isFinite(facet.distance(point, OBLIQUE)))
                .count();
        return crossings % 2 == 1;
    }

    /** The distance to the wall along a unit vector. */
    double reach(double[] origin, double[] direction) {
        return wall.stream()
                .mapToDouble(facet -> facet.distance(origin, direction))
                .min()
                .orElseThrow();
    }
}
