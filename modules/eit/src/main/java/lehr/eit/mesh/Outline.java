package lehr.eit.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.files.Numbers;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** A simple closed curve that runs counter-clockwise. A place on it is an arc length. Immutable. */
public final class Outline {
    /** The most points of a polygon. */
    public static final int MOST_POINTS = 20_000;

    private static final int ELLIPSE_POINTS = 2048;
    /** A polygon's vertex that turns by less is taken for a sample of a smooth curve, and need not be a node. */
    private static final double CORNER = Math.toRadians(20);

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final Coordinate[] ring;
    private final double[] along;
    private final UnaryOperator<Coordinate> ontoCurve;

    private Outline(Coordinate[] ring, UnaryOperator<Coordinate> ontoCurve) {
        this.ring = ring;
        this.ontoCurve = ontoCurve;
        along = new double[ring.length];
        for (int i = 1; i < ring.length; i++) {
            along[i] = along[i - 1] + ring[i].distance(ring[i - 1]);
        }
    }

    /** An ellipse with its axes along x and y. */
    public static Outline ellipse(double x, double y, double radiusX, double radiusY) {
        if (!(radiusX > 0 && radiusY > 0)) {
            throw new IllegalArgumentException("a radius must be above 0");
        }
        Coordinate[] ring = IntStream.rangeClosed(0, ELLIPSE_POINTS)
                .mapToDouble(i -> 2 * Math.PI * (i % ELLIPSE_POINTS) / ELLIPSE_POINTS)
                .mapToObj(angle ->
                        new Coordinate(x + radiusX * StrictMath.cos(angle), y + radiusY * StrictMath.sin(angle)))
                .toArray(Coordinate[]::new);
        return new Outline(ring, point -> {
            double share = StrictMath.hypot((point.x - x) / radiusX, (point.y - y) / radiusY);
            return new Coordinate(x + (point.x - x) / share, y + (point.y - y) / share);
        });
    }

    /** A polygon through these x and y, in either direction. The first point may be repeated at the end. */
    public static Outline polygon(List<double[]> points) {
        CoordinateList list = new CoordinateList();
        Envelope box = new Envelope();
        points.forEach(point -> box.expandToInclude(point[0], point[1]));
        double same = 1e-9 * box.getDiameter();
        for (double[] point : points) {
            // A point that is repeated but for rounding would make a side of no length.
            Coordinate next = new Coordinate(point[0], point[1]);
            if (list.isEmpty() || next.distance(list.getCoordinate(list.size() - 1)) > same) {
                list.add(next, true);
            }
        }
        if (list.size() > 1 && list.getCoordinate(0).distance(list.getCoordinate(list.size() - 1)) <= same) {
            list.remove(list.size() - 1);
        }
        list.closeRing();
        if (list.size() < 4 || points.size() > MOST_POINTS) {
            throw new IllegalArgumentException(
                    "the outline has " + points.size() + " points, expected 3 to " + MOST_POINTS + " different ones");
        }
        Coordinate[] ring = list.toCoordinateArray();
        TopologyValidationError fault = new IsValidOp(FACTORY.createPolygon(ring)).getValidationError();
        if (fault != null) {
            throw new IllegalArgumentException("the outline crosses itself near " + place(fault.getCoordinate())
                    + "; expected its points in order along the wall");
        }
        return new Outline(list.toCoordinateArray(Orientation.isCCW(ring)), point -> point);
    }

    /** Its length. */
    public double length() {
        return along[along.length - 1];
    }

    /** The radius of a disk of the same area. */
    public double radius() {
        return Math.sqrt(area().getArea() / Math.PI);
    }

    /** What it encloses. */
    public Polygon area() {
        return FACTORY.createPolygon(ring);
    }

    /**
     * The place where a ray from its centroid leaves it for the last time. The angle is in degrees from the x axis,
     * counter-clockwise.
     */
    public double placeAtAngle(double degrees) {
        Coordinate centre = area().getCentroid().getCoordinate();
        double angle = Math.toRadians(degrees);
        Coordinate far = new Coordinate(
                centre.x + length() * StrictMath.cos(angle), centre.y + length() * StrictMath.sin(angle));
        Coordinate last = Arrays.stream(FACTORY.createLineString(new Coordinate[] {centre, far})
                        .intersection(FACTORY.createLineString(ring))
                        .getCoordinates())
                .max(Comparator.comparingDouble(centre::distance))
                .orElseThrow(() -> new IllegalArgumentException("no wall lies at " + Numbers.brief(degrees)
                        + " degrees from the body's centre; give the electrodes' positions"));
        return placeNearest(last.x, last.y);
    }

    /** The place nearest a point, which must lie within a tenth of the radius from it. */
    public double placeNearest(double x, double y) {
        Coordinate point = new Coordinate(x, y);
        double place = new LengthIndexedLine(FACTORY.createLineString(ring)).project(point);
        if (at(place).distance(point) > radius() / 10) {
            throw new IllegalArgumentException(place(point) + " lies "
                    + Numbers.rounded(at(place).distance(point), 3) + " m from the wall, expected a point on it");
        }
        return place;
    }

    /** The point at any distance along it, forward or back. */
    Coordinate at(double place) {
        double within = place - length() * Math.floor(place / length());
        int found = Arrays.binarySearch(along, within);
        int i = Math.min(ring.length - 2, Math.max(0, found >= 0 ? found : -found - 2));
        return ontoCurve.apply(
                new LineSegment(ring[i], ring[i + 1]).pointAlong((within - along[i]) / (along[i + 1] - along[i])));
    }

    /** The places of its corners. */
    DoubleStream corners() {
        int count = ring.length - 1;
        return IntStream.range(0, count)
                .filter(i -> Angle.angleBetween(ring[(i + count - 1) % count], ring[i], ring[i + 1]) < Math.PI - CORNER)
                .mapToDouble(i -> along[i]);
    }

    static String place(Coordinate point) {
        return "(" + Numbers.rounded(point.x, 4) + ", " + Numbers.rounded(point.y, 4) + ")";
    }
}
