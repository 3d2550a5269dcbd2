package lehr.eit.imaging.internal.solid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Triangles on the unit sphere, from an octahedron whose faces are quartered again and again.
 *
 * @param points unit vectors
 * @param triangles each as three points, anticlockwise seen from outside
 */
record Geodesic(List<double[]> points, List<int[]> triangles) {
    static Geodesic of(int quarterings) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            double[] point = new double[3];
            point[i % 3] = i < 3 ? 1 : -1;
            points.add(point);
        }
        List<int[]> faces = new ArrayList<>();
        for (int octant = 0; octant < 8; octant++) {
            int x = 3 * (octant & 1);
            int y = 1 + 3 * ((octant >> 1) & 1);
            int z = 2 + 3 * (octant >> 2);
            faces.add(Integer.bitCount(octant) % 2 == 0 ? new int[] {x, y, z} : new int[] {x, z, y});
        }
        Geodesic sphere = new Geodesic(points, faces);
        for (int i = 0; i < quarterings; i++) {
            sphere = sphere.quartered();
        }
        return sphere;
    }

    private Geodesic quartered() {
        List<double[]> more = new ArrayList<>(points);
        Map<Integer, Integer> middles = new HashMap<>();
        IntBinaryOperator middle =
                (from, to) -> middles.computeIfAbsent(Math.min(from, to) * points.size() + Math.max(from, to), edge -> {
                    double[] sum = Vectors.plus(points.get(from), 1, points.get(to));
                    more.add(Vectors.scaled(1 / Math.sqrt(Vectors.dot(sum, sum)), sum));
                    return more.size() - 1;
                });
        List<int[]> quarters = new ArrayList<>();
        for (int[] face : triangles) {
            int[] inner = new int[3];
            for (int i = 0; i < 3; i++) {
                inner[i] = middle.applyAsInt(face[i], face[(i + 1) % 3]);
            }
            for (int i = 0; i < 3; i++) {
                quarters.add(new int[] {face[i], inner[i], inner[(i + 2) % 3]});
            }
            quarters.add(inner);
        }
        return new Geodesic(List.copyOf(more), List.copyOf(quarters));
    }
}
