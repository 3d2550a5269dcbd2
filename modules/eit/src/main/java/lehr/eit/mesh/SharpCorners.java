package lehr.eit.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.locationtech.jts.algorithm.Angle;

/** The nodes where an outline's sides meet at an angle so small that plain refinement would never end there. */
final class SharpCorners {
    private static final double SHARP = Math.toRadians(45);

    private final Map<Integer, Double> angles = new HashMap<>();

    /** Notes a node at this place of an outline, if it is such a corner. */
    void note(int node, Outline outline, double place) {
        double step = 1e-6 * outline.length();
        double angle = Angle.angleBetween(outline.at(place - step), outline.at(place), outline.at(place + step));
        if (angle < SHARP) {
            angles.put(node, angle);
        }
    }

    /**
     * The share of its length at which to split a side. Two that meet at a corner are split at the same powers of two
     * from it, Ruppert's concentric shells, or each new node would crowd the other side.
     */
    double splitShare(Side side) {
        boolean atStart = angles.containsKey(side.start());
        if (atStart == angles.containsKey(side.end())) {
            return 0.5;
        }
        double share = Math.scalb(1.0, Math.getExponent(side.length() * 2 / 3)) / side.length();
        return atStart ? share : 1 - share;
    }

    /** The quality to ask of a triangle: one in a corner cannot be better than that. */
    double attainable(int[] triangle, double wanted) {
        return Arrays.stream(triangle)
                .filter(angles::containsKey)
                .mapToDouble(node -> 0.999 * Math.sin(angles.getOrDefault(node, SHARP)))
                .reduce(wanted, Math::min);
    }
}
