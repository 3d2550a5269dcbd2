package lehr.aircraft.geometry.internal;

import java.util.function.DoubleUnaryOperator;
import lehr.aircraft.geometry.Pod;
import lehr.aircraft.internal.lattice.Vector3;
import org.locationtech.jts.geom.Coordinate;

/**
 * A box around the cargo bay, with a rounded nose and a tapered tail, hung under the wing.
 *
 * @param nose the x of its front
 * @param parallel the length at which it has its full width and depth
 * @param top the z of its top
 */
public record Fuselage(
        double nose, double noseLength, double parallel, double tailLength, double width, double depth, double top) {
    /** Places along it, where the nose runs from 0 to 1, the parallel part to 2 and the tail to 3. */
    private static final double[] STATIONS = {0, 0.15, 0.4, 0.7, 1, 2, 2 + 3 / 7.0, 3};

    /** Width and depth at each station, as shares of the greatest. */
    private static final double[] SIZES = {0.25, 0.55, 0.8, 0.95, 1, 1, 0.72, 0.2};

    /** The paper's, whose proportions are fixed. */
    public static Fuselage of(Pod pod) {
        double length = pod.length();
        return new Fuselage(
                pod.nose(), 0.2 * length, 0.45 * length, 0.35 * length, pod.width(), pod.depth(), pod.top());
    }

    /** The x of a station. */
    public double x(double station) {
        return nose
                + noseLength * Math.min(1, station)
                + parallel * Math.max(0, Math.min(1, station - 1))
                + tailLength * Math.max(0, station - 2);
    }

    public double length() {
        return noseLength + parallel + tailLength;
    }

    /** The z of its axis. */
    public double axis() {
        return top - depth / 2;
    }

    /** The z of its belly. */
    public double belly() {
        return top - depth;
    }

    /** The middle of its parallel part, where the cargo sits. */
    public Vector3 cargoCentre() {
        return new Vector3(x(1.5), 0, axis());
    }

    /** How far inside its parallel part an x lies; negative outside. */
    public double withinParallelPart(double where) {
        return Math.min(where - x(1), x(2) - where);
    }

    /** That of the circle with its greatest section's area. */
    public double diameter() {
        return Math.sqrt(4 / Math.PI * width * depth);
    }

    /** The radius at an x of the closed body of revolution that stands for it in slender-body theory. */
    public double radius(double where) {
        double ahead = Math.max(0, (x(1) - where) / noseLength);
        double behind = Math.max(0, (where - x(2)) / tailLength);
        return diameter() / 2 * Math.sqrt(Math.max(0, 1 - ahead * ahead)) * Math.max(0, 1 - behind * Math.sqrt(behind));
    }

    public double wettedArea() {
        return 2 * (width + depth) * integral(size -> size);
    }

    public double volume() {
        return width * depth * integral(size -> size * size);
    }

    /** From the side, as x and z. The tail sweeps up, to clear the ground in a rotation. */
    public Coordinate[] sideView() {
        return outline(true);
    }

    /** From above, as x and y. */
    public Coordinate[] topView() {
        return outline(false);
    }

    private double integral(DoubleUnaryOperator ofSize) {
        double sum = 0;
        for (int i = 1; i < STATIONS.length; i++) {
            sum += (x(STATIONS[i]) - x(STATIONS[i - 1]))
                    * (ofSize.applyAsDouble(SIZES[i]) + ofSize.applyAsDouble(SIZES[i - 1]))
                    / 2;
        }
        return sum;
    }

    private Coordinate[] outline(boolean side) {
        int count = STATIONS.length;
        Coordinate[] ring = new Coordinate[2 * count];
        for (int i = 0; i < count; i++) {
            double half = SIZES[i] * (side ? depth : width) / 2;
            double middle = !side ? 0 : STATIONS[i] > 2 ? top - half : axis();
            ring[i] = new Coordinate(x(STATIONS[i]), middle + half);
            ring[2 * count - 1 - i] = new Coordinate(x(STATIONS[i]), middle - half);
        }
        return ring;
    }
}
