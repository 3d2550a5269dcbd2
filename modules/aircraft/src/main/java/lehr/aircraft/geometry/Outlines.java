package lehr.aircraft.geometry;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import lehr.aircraft.internal.lattice.Vector3;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Flat shapes of the parts, and the clearances between them. */
public final class Outlines {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Outlines() {}

    /** The polygon through these corners. */
    public static Polygon polygon(Coordinate... corners) {
        Coordinate[] ring = Arrays.copyOf(corners, corners.length + 1);
        ring[corners.length] = corners[0];
        return FACTORY.createPolygon(ring);
    }

    /** A rectangle about a centre. */
    public static Polygon box(double x, double y, double width, double height) {
        return polygon(
                new Coordinate(x - width / 2, y - height / 2),
                new Coordinate(x + width / 2, y - height / 2),
                new Coordinate(x + width / 2, y + height / 2),
                new Coordinate(x - width / 2, y + height / 2));
    }

    /** A planform from its leading edge back to a share of the chord, as x and the given other coordinate. */
    public static Polygon of(Planform planform, double share, ToDoubleFunction<Vector3> across) {
        int count = planform.ribs().size();
        Coordinate[] ring = new Coordinate[2 * count];
        for (int i = 0; i < count; i++) {
            Planform.Rib section = planform.ribs().get(i);
            ring[i] = new Coordinate(section.leadingEdge().x(), across.applyAsDouble(section.leadingEdge()));
            ring[2 * count - 1 - i] =
                    new Coordinate(section.at(share).x(), across.applyAsDouble(section.leadingEdge()));
        }
        return polygon(ring);
    }

    /**
     * The clearance between two shapes. If the first is not clear ahead of the second, it is negative: minus the
     * distance that the first must move forward.
     */
    public static double gap(Polygon ahead, Polygon behind) {
        Envelope front = ahead.getEnvelopeInternal();
        Envelope back = behind.getEnvelopeInternal();
        double distance = ahead.distance(behind);
        return distance > 0 && front.getMinX() < back.getMaxX() ? distance : back.getMinX() - front.getMaxX();
    }

    /** The least room around a shape inside a convex one; negative by as much as it sticks out. */
    public static double room(Polygon inner, Polygon outer) {
        Coordinate[] ring = outer.getCoordinates();
        double least = Double.POSITIVE_INFINITY;
        for (Coordinate corner : inner.getCoordinates()) {
            least = Math.min(
                    least,
                    (PointLocation.isInRing(corner, ring) ? 1 : -1) * Distance.pointToSegmentString(corner, ring));
        }
        return least;
    }
}
