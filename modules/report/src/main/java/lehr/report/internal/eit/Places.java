package lehr.report.internal.eit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.mesh.Mesh;

/** Points of a body in words, by the landmarks that a reader has on the tank itself: its electrodes. */
final class Places {
    // Shares of the body's size.
    private static final double MIDDLE = 0.1;
    private static final double NEAR = 0.15;

    private Places() {}

    /** Such as "near electrode 8". */
    static String inWords(Mesh mesh, List<Double> point) {
        double offCentre = Math.hypot(
                point.get(0) - (mesh.least(0) + mesh.greatest(0)) / 2,
                point.get(1) - (mesh.least(1) + mesh.greatest(1)) / 2);
        int nearest = IntStream.range(0, mesh.electrodeCount())
                .boxed()
                .min(Comparator.comparingDouble(electrode -> distance(mesh, electrode, point)))
                .orElseThrow();
        if (distance(mesh, nearest, point) < NEAR * mesh.size()) {
            return "near electrode " + (nearest + 1);
        }
        return offCentre < MIDDLE * mesh.size() ? "in the middle" : "toward electrode " + (nearest + 1);
    }

    static List<Double> ofNode(Mesh mesh, int node) {
        return IntStream.range(0, mesh.dimension())
                .mapToObj(axis -> mesh.coordinate(node, axis))
                .toList();
    }

    private static double distance(Mesh mesh, int electrode, List<Double> point) {
        return Math.sqrt(IntStream.range(0, point.size())
                .mapToDouble(axis -> Math.pow(point.get(axis) - mesh.electrodeCentre(electrode, axis), 2))
                .sum());
    }
}
