package lehr.aircraft.internal.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Slender-body theory: each segment of a body is a line of sources, for its change of area, and of doublets, for its
 * volume. Their strengths follow from the free stream and the rotation alone. Immutable.
 */
final class SlenderBodies {
    private static final double CORE_IN_RADII = 0.75;

    /** A doublet is the central difference of two sources, this many segment lengths to either side. */
    private static final double DOUBLET_STEP = 1e-4;

    private final List<Segment> segments = new ArrayList<>();
    private final List<Images.Reflection> copies;
    private final double prandtlGlauert;

    /** The middle is in true lengths, and the rest is stretched along x. */
    private record Segment(Vector3 middle, Vector3 start, Vector3 along, double areaChange, double meanArea) {}

    SlenderBodies(Lattice lattice, double mach) {
        prandtlGlauert = 1 / Math.sqrt(1 - mach * mach);
        copies = lattice.planes.reflections();
        for (Body body : lattice.bodies()) {
            // AVL 3.40 leaves the last segment out.
            for (int i = 0; i + 2 < body.axis().size(); i++) {
                Vector3 start = body.axis().get(i);
                Vector3 along = body.axis().get(i + 1).minus(start);
                double before = Math.PI * Math.pow(body.radii().get(i), 2);
                double after = Math.PI * Math.pow(body.radii().get(i + 1), 2);
                if (along.length() > 0 && before + after > 0) {
                    segments.add(new Segment(
                            start.plus(0.5, along),
                            stretched(start),
                            stretched(along),
                            after - before,
                            (before + after) / 2));
                }
            }
        }
    }

    /** The velocity that they induce at a point, in each of these motions. */
    Vector3[] velocities(Vector3 point, List<Motion> motions) {
        Vector3[] sums = new Vector3[motions.size()];
        Arrays.fill(sums, Vector3.ZERO);
        for (Images.Reflection copy : copies) {
            Vector3 at = stretched(copy.point(point));
            for (Segment segment : segments) {
                Vector3 source = sourceVelocity(segment, at);
                Vector3 axis = segment.along.unit();
                double step = DOUBLET_STEP * segment.along.length();
                List<Vector3> gradient = Motion.AXES.stream()
                        .map(side -> sourceVelocity(segment, at.plus(step, side))
                                .minus(sourceVelocity(segment, at.plus(-step, side))))
                        .toList();
                for (int i = 0; i < sums.length; i++) {
                    Vector3 flow = stretched(motions.get(i).airAt(segment.middle));
                    Vector3 doublet =
                            flow.plus(-flow.dot(axis), axis).times(segment.meanArea * segment.along.length() / step);
                    Vector3 own = source.times(segment.areaChange * flow.dot(axis))
                            .plus(doublet.x(), gradient.get(0))
                            .plus(doublet.y(), gradient.get(1))
                            .plus(doublet.z(), gradient.get(2));
                    sums[i] = sums[i].plus(1, copy.velocity(stretched(own)));
                }
            }
        }
        return sums;
    }

    /** Adds each segment's force over dynamic pressure: twice its source times its cross flow. */
    void addLoads(Motion motion, Resultant sum) {
        for (Segment segment : segments) {
            Vector3 axis = segment.along.unit();
            Vector3 flow = stretched(motion.airAt(segment.middle));
            sum.add(segment.middle, flow.plus(-flow.dot(axis), axis).times(2 * segment.areaChange * flow.dot(axis)));
        }
    }

    /** That of a unit source spread evenly along a segment, with the core of Rosenhead and Moore. */
    private static Vector3 sourceVelocity(Segment segment, Vector3 point) {
        double length = segment.along.length();
        Vector3 offset = point.minus(segment.start);
        double first = offset.dot(segment.along) / length;
        double last = first - length;
        Vector3 across = offset.plus(-first / length, segment.along);
        double squared = across.dot(across) + CORE_IN_RADII * CORE_IN_RADII * segment.meanArea / Math.PI;
        double toFirst = Math.sqrt(first * first + squared);
        double toLast = Math.sqrt(last * last + squared);
        return across.times((first / toFirst - last / toLast) / squared)
                .plus((1 / toLast - 1 / toFirst) / length, segment.along)
                .times(1 / (4 * Math.PI * length));
    }

    private Vector3 stretched(Vector3 vector) {
        return new Vector3(prandtlGlauert * vector.x(), vector.y(), vector.z());
    }
}
