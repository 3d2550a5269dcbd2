package lehr.aircraft.geometry;

import java.util.function.IntToDoubleFunction;
import lehr.aircraft.internal.lattice.Vector3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/**
 * The fuselage: a box around the cargo bay, with a rounded nose and a tapered tail, hung under the wing.
 *
 * @param nose the x of its front
 * @param length the fuselage chord
 * @param width its greatest width
 * @param depth its greatest depth
 * @param top the z of its top
 */
public record Pod(double nose, double length, double width, double depth, double top) {
    private static final double[] STATIONS = {0, 0.03, 0.08, 0.14, 0.2, 0.65, 0.8, 1};
    /** Width and depth at each station, as shares of the greatest. */
    private static final double[] SIZES = {0.25, 0.55, 0.8, 0.95, 1, 1, 0.72, 0.2};

    private static final int FIRST_FULL = 4;
    private static final int LAST_FULL = 5;

    /** The x at this share of its length. */
    public double x(double share) {
        return nose + share * length;
    }

    /** The z of its axis, which is also the thrust line. */
    public double axis() {
        return top - depth / 2;
    }

    /** The z of its belly. */
    public double belly() {
        return top - depth;
    }

    /** The middle of its parallel part, where the cargo sits. */
    public Vector3 cargoCentre() {
        return new Vector3(x((STATIONS[FIRST_FULL] + STATIONS[LAST_FULL]) / 2), 0, axis());
    }

    /** How far inside its parallel part an x lies; negative outside. */
    public double withinParallelPart(double where) {
        return Math.min(where - x(STATIONS[FIRST_FULL]), x(STATIONS[LAST_FULL]) - where);
    }

    /** The wetted area. */
    public double wettedArea() {
        return 2 * (width + depth) * length * mean(1);
    }

    /** The volume inside. */
    public double volume() {
        return width * depth * length * mean(2);
    }

    private static double mean(int power) {
        double sum = 0;
        for (int i = 1; i < STATIONS.length; i++) {
            sum += (STATIONS[i] - STATIONS[i - 1]) * (Math.pow(SIZES[i], power) + Math.pow(SIZES[i - 1], power)) / 2;
        }
        return sum;
    }

    /** From the side, as x and z. The tail sweeps up, to clear the ground in a rotation. */
    public Polygon sideView() {
        return outline(i -> i > LAST_FULL ? top - SIZES[i] * depth / 2 : axis(), depth);
    }

    /** From above, as x and y. */
    public Polygon topView() {
        return outline(i -> 0, width);
    }

    private Polygon outline(IntToDoubleFunction middle, double size) {
        int count = STATIONS.length;
        Coordinate[] ring = new Coordinate[2 * count];
        for (int i = 0; i < count; i++) {
            ring[i] = new Coordinate(x(STATIONS[i]), middle.applyAsDouble(i) + SIZES[i] * size / 2);
            ring[2 * count - 1 - i] = new Coordinate(x(STATIONS[i]), middle.applyAsDouble(i) - SIZES[i] * size / 2);
        }
        return Outlines.polygon(ring);
    }
}
