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

    private final List<Segment> segments = new ArrayList<>();
    private final List<Images.Reflection> copies;
    private final double prandtlGlauert;

    /** The middle is in true lengths, and the rest is stretched along x. */
    private record Segment(
            Vector3 middle, Vector3 start, Vector3 axis, double length, double areaChange, double meanArea) {}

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
                            stretched(along).unit(),
                            stretched(along).length(),
                            after - before,
                            (before + after) / 2));
                }
            }
        }
    }

    /** The velocity that they induce at a point, in each of these motions. */
    Vector3[] velocities(Vector3 point, List<Motion> motions) {
        double[] sums = new double[3 * motions.size()];
        for (Images.Reflection copy : copies) {
            for (Segment segment : segments) {
                addVelocities(segment, point, copy, motions, sums);
            }
        }
        Vector3[] velocities = new Vector3[motions.size()];
        Arrays.setAll(velocities, i -> new Vector3(sums[3 * i], sums[3 * i + 1], sums[3 * i + 2]));
        return velocities;
    }

    /** Adds each segment's force over dynamic pressure: twice its source times its cross flow. */
    void addLoads(Motion motion, Resultant sum) {
        addLoads(motion, motion, sum);
    }

    /** The same for each pair of these motions, to a table by the source's motion and then by the cross flow's. */
    void addLoads(List<Motion> motions, double[][] table) {
        for (int first = 0; first < motions.size(); first++) {
            for (int second = 0; second < motions.size(); second++) {
                Resultant sum = new Resultant();
                addLoads(motions.get(first), motions.get(second), sum);
                sum.addTo(table[first], 6 * second);
            }
        }
    }

    private void addLoads(Motion ofSource, Motion ofCrossFlow, Resultant sum) {
        for (Segment segment : segments) {
            double source = segment.areaChange
                    * stretched(ofSource.airAt(segment.middle)).dot(segment.axis);
            Vector3 flow = stretched(ofCrossFlow.airAt(segment.middle));
            sum.add(
                    segment.middle,
                    flow.plus(-flow.dot(segment.axis), segment.axis).times(2 * source));
        }
    }

    /**
     * A source spread evenly along a segment, with the core of Rosenhead and Moore. The doublet's velocity is that
     * source's derivative along the cross flow.
     */
    private void addVelocities(
            Segment segment, Vector3 point, Images.Reflection copy, List<Motion> motions, double[] sums) {
        Vector3 offset = stretched(copy.point(point)).minus(segment.start);
        double first = offset.dot(segment.axis);
        double last = first - segment.length;
        Vector3 across = offset.plus(-first, segment.axis);
        double squared = across.dot(across) + CORE_IN_RADII * CORE_IN_RADII * segment.meanArea / Math.PI;
        double overFirst = 1 / Math.sqrt(first * first + squared);
        double overLast = 1 / Math.sqrt(last * last + squared);
        double cubedFirst = overFirst * overFirst * overFirst;
        double cubedLast = overLast * overLast * overLast;
        double radial = (first * overFirst - last * overLast) / squared;
        double radialSlope = (last * cubedLast - first * cubedFirst - 2 * radial) / squared;
        double perSource = segment.areaChange / (4 * Math.PI * segment.length);
        double perDoublet = segment.meanArea / (2 * Math.PI);
        for (int i = 0; i < motions.size(); i++) {
            Vector3 flow = stretched(motions.get(i).airAt(segment.middle));
            double along = flow.dot(segment.axis);
            double source = perSource * along;
            double doublet = perDoublet * flow.dot(across);
            Vector3 own = across.times(source * radial + doublet * radialSlope)
                    .plus(
                            source * (overLast - overFirst)
                                    + doublet * (cubedFirst - cubedLast)
                                    - perDoublet * radial * along,
                            segment.axis)
                    .plus(perDoublet * radial, flow);
            Vector3 reflected = copy.velocity(stretched(own));
            sums[3 * i] += reflected.x();
            sums[3 * i + 1] += reflected.y();
            sums[3 * i + 2] += reflected.z();
        }
    }

    private Vector3 stretched(Vector3 vector) {
        return new Vector3(prandtlGlauert * vector.x(), vector.y(), vector.z());
    }
}
