package lehr.eit.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.locationtech.jts.algorithm.Angle;

/** Small input angles: the corners of an outline at which plain Delaunay refinement would not terminate. */
final class SharpCorners {
    private static final double SHARP = Math.toRadians(45);

    private final Map<Integer, Double> angles = new HashMap<>();

    /** Records the node at this place of an outline, if it is such a corner. */
    void addIfSharp(int node, Outline outline, double place) {
        double step = 1e-6 * outline.length();
        double angle = Angle.angleBetween(outline.at(place - step), outline.at(place), outline.at(place + step));
        if (angle < SHARP) {
            angles.put(node, angle);
        }
    }

    /**
     * The fraction of its length at which to split a subsegment. Ruppert's concentric shells: two that meet at a sharp
     * corner are split at the same powers of two from it, or each new node would encroach on the other.
     */
    double splitFraction(Subsegment subsegment) {
        boolean atStart = angles.containsKey(subsegment.start());
        if (atStart == angles.containsKey(subsegment.end())) {
            return 0.5;
        }
        double share = Math.scalb(1.0, Math.getExponent(subsegment.length() * 2 / 3)) / subsegment.length();
        return atStart ? share : 1 - share;
    }

    /** The quality to require of a triangle. One at a sharp corner is limited by the corner's angle. */
    double attainableQuality(int[] triangle, double wanted) {
        return Arrays.stream(triangle)
                .filter(angles::containsKey)
                .mapToDouble(node -> 0.999 * Math.sin(angles.getOrDefault(node, SHARP)))
                .reduce(wanted, Math::min);
    }
}
