package lehr.eit.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;

/** Delaunay triangulation of numbered nodes, and Laplacian smoothing. */
final class Triangles {
    private Triangles() {}

    /** Those whose centroid lies in an area. */
    static List<int[]> within(List<Coordinate> nodes, PointOnGeometryLocator area) {
        DelaunayTriangulationBuilder delaunay = new DelaunayTriangulationBuilder();
        // JTS carries z along untouched, so it holds the node's index.
        delaunay.setSites(IntStream.range(0, nodes.size())
                .mapToObj(i -> new Coordinate(nodes.get(i).x, nodes.get(i).y, i))
                .toList());
        List<int[]> triangles = new ArrayList<>();
        for (Object triangle : triangulate(delaunay)) {
            Coordinate[] c = (Coordinate[]) triangle;
            // Nodes along a straight wall leave slivers of no area outside it, whose centroid may round to inside.
            boolean sliver =
                    Triangle.area(c[0], c[1], c[2]) < 1e-9 * Math.pow(Triangle.longestSideLength(c[0], c[1], c[2]), 2);
            if (!sliver && area.locate(Triangle.centroid(c[0], c[1], c[2])) == Location.INTERIOR) {
                triangles.add(new int[] {(int) c[0].z, (int) c[1].z, (int) c[2].z});
            }
        }
        return triangles;
    }

    private static List<?> triangulate(DelaunayTriangulationBuilder delaunay) {
        try {
            return delaunay.getSubdivision().getTriangleCoordinates(false);
        } catch (LocateFailureException e) {
            throw new IllegalArgumentException(
                    "the mesh would need nodes too close together; blunt the sharpest"
                            + " corner, or move regions from the wall and each other",
                    e);
        }
    }

    static Triangle of(int[] corners, List<Coordinate> nodes) {
        return new Triangle(nodes.get(corners[0]), nodes.get(corners[1]), nodes.get(corners[2]));
    }

    /** The sine of its smallest angle; negative if it runs clockwise. */
    static double quality(Triangle t) {
        double a = t.p0.distance(t.p1);
        double b = t.p1.distance(t.p2);
        double c = t.p2.distance(t.p0);
        return -2 * t.signedArea() * Math.min(a, Math.min(b, c)) / (a * b * c);
    }

    /**
     * Laplacian smoothing: moves each free node to the mean of its neighbours, unless that lowers the worst quality
     * around it to below {@code goodQuality}.
     */
    static void smooth(List<int[]> triangles, List<Coordinate> nodes, BitSet fixed, double goodQuality) {
        List<List<int[]>> around =
                Stream.<List<int[]>>generate(ArrayList::new).limit(nodes.size()).toList();
        triangles.forEach(triangle ->
                Arrays.stream(triangle).forEach(node -> around.get(node).add(triangle)));
        for (int node = fixed.nextClearBit(0); node < nodes.size(); node = fixed.nextClearBit(node + 1)) {
            Coordinate kept = nodes.get(node);
            Coordinate mean = new Coordinate();
            for (int[] triangle : around.get(node)) {
                Coordinate centroid = of(triangle, nodes).centroid();
                mean.x += (3 * centroid.x - kept.x) / (2 * around.get(node).size());
                mean.y += (3 * centroid.y - kept.y) / (2 * around.get(node).size());
            }
            double before = worst(around.get(node), nodes);
            nodes.set(node, mean);
            if (around.get(node).isEmpty() || !(worst(around.get(node), nodes) >= Math.min(before, goodQuality))) {
                nodes.set(node, kept);
            }
        }
    }

    private static double worst(List<int[]> triangles, List<Coordinate> nodes) {
        double worst = 1;
        for (int[] triangle : triangles) {
            worst = Math.min(worst, quality(of(triangle, nodes)));
        }
        return worst;
    }
}
