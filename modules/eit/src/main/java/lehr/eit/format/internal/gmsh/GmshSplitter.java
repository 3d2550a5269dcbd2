package lehr.eit.format.internal.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Splits elements into simplices, with no new nodes.
 *
 * <p>In 3D this is the pulling triangulation: each quadrangular face is split at its lowest-numbered corner, and a
 * solid's lowest-numbered corner is joined to the faces that do not hold it. Neighbours and electrodes thus split a
 * shared face alike.
 */
final class GmshSplitter {
    // Corners of each face, all in the same sense when seen from outside.
    private static final Map<GmshShape, int[][]> FACES = Map.of(
            GmshShape.HEXAHEDRON,
            new int[][] {{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}},
            GmshShape.PRISM,
            new int[][] {{0, 2, 1}, {3, 4, 5}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}},
            GmshShape.PYRAMID,
            new int[][] {{0, 3, 2, 1}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}});

    private final Map<Long, double[]> nodes;

    GmshSplitter(Map<Long, double[]> nodes) {
        this.nodes = nodes;
    }

    /** The triangles or tetrahedra of an element of the body. */
    List<long[]> element(GmshCell cell) {
        if (cell.shape().isSimplex()) {
            return List.of(unboxed(cell.corners()));
        }
        for (long corner : cell.corners()) {
            if (!nodes.containsKey(corner)) {
                throw new IllegalArgumentException(
                        "element " + cell.number() + " uses node " + corner + ", which is not listed");
            }
        }
        List<long[]> pieces = cell.shape() == GmshShape.QUADRANGLE ? quadrangle(cell.corners()) : solid(cell);
        // Pieces of opposite orientation would overlap.
        if (!(evenness(pieces) > 0)) {
            throw new IllegalArgumentException("element " + cell.number() + ", one of the " + cell.shape().plural
                    + ", is too distorted to split; mesh without Recombine");
        }
        return pieces;
    }

    /** The edge or the triangles of a boundary element. */
    static List<long[]> facet(List<Long> corners) {
        return corners.size() < 4
                ? List.of(unboxed(corners))
                : halves(corners, corners.indexOf(Collections.min(corners)));
    }

    /** In the plane no neighbour shares the diagonal, so the one with the more even halves is taken. */
    private List<long[]> quadrangle(List<Long> corners) {
        List<long[]> first = halves(corners, 0);
        List<long[]> second = halves(corners, 1);
        return evenness(second) > evenness(first) + 1e-6 ? second : first;
    }

    private static List<long[]> solid(GmshCell cell) {
        long apex = Collections.min(cell.corners());
        List<long[]> pieces = new ArrayList<>();
        for (int[] face : FACES.getOrDefault(cell.shape(), new int[0][])) {
            List<Long> corners =
                    Arrays.stream(face).mapToObj(cell.corners()::get).toList();
            if (!corners.contains(apex)) {
                facet(corners).forEach(base -> pieces.add(new long[] {apex, base[0], base[1], base[2]}));
            }
        }
        return pieces;
    }

    private static List<long[]> halves(List<Long> corners, int from) {
        return IntStream.of(1, 2)
                .mapToObj(i ->
                        new long[] {corners.get(from), corners.get((from + i) % 4), corners.get((from + i + 1) % 4)})
                .toList();
    }

    /** The least piece's share of the whole, by signed measure. */
    private double evenness(List<long[]> pieces) {
        double[] measures = pieces.stream().mapToDouble(this::signedMeasure).toArray();
        double whole = Arrays.stream(measures).sum();
        return Arrays.stream(measures).map(measure -> measure / whole).min().orElse(0);
    }

    private double signedMeasure(long[] simplex) {
        double[] a = edge(simplex[0], simplex[1]);
        double[] b = edge(simplex[0], simplex[2]);
        double[] c = simplex.length == 3 ? new double[] {0, 0, 1} : edge(simplex[0], simplex[3]);
        return c[0] * (a[1] * b[2] - a[2] * b[1])
                + c[1] * (a[2] * b[0] - a[0] * b[2])
                + c[2] * (a[0] * b[1] - a[1] * b[0]);
    }

    private double[] edge(long from, long to) {
        double[] a = Objects.requireNonNull(nodes.get(from));
        double[] b = Objects.requireNonNull(nodes.get(to));
        return new double[] {b[0] - a[0], b[1] - a[1], b[2] - a[2]};
    }

    private static long[] unboxed(List<Long> corners) {
        return corners.stream().mapToLong(Long::longValue).toArray();
    }
}
