package lehr.eit.imaging.internal.outline;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import lehr.eit.mesh.PixelGrid;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** A closed polygon with fast signed-distance queries. Immutable. */
public final class ClosedCurve {
    /** Two vertices form a neck only if the arc between them is this many times the search distance. */
    private static final double NECK = 2.5;

    /** Sides that share a bounding box. A query skips a whole run whose box is too far away. */
    private static final int RUN = 6;

    final double[] x;
    final double[] y;
    private final Envelope box = new Envelope();
    private final Envelope[] runs;

    /** The arc length up to each vertex, and last the perimeter. */
    private final double[] along;

    /**
     * The point of the curve that is nearest a query point.
     *
     * @param side the side that starts at this vertex
     * @param along the share of that side
     * @param depth the query point's signed distance: positive inside
     * @param outwardX the x of the outward unit normal: moving the curve that way raises the depth
     * @param outwardY its y
     */
    record NearestPoint(int side, double along, double depth, double outwardX, double outwardY) {}

    ClosedCurve(double[] x, double[] y) {
        this.x = x;
        this.y = y;
        along = new double[x.length + 1];
        runs = new Envelope[(x.length + RUN - 1) / RUN];
        Arrays.setAll(runs, run -> new Envelope(x[run * RUN], x[run * RUN], y[run * RUN], y[run * RUN]));
        for (int i = 0; i < x.length; i++) {
            box.expandToInclude(x[i], y[i]);
            int next = (i + 1) % x.length;
            runs[i / RUN].expandToInclude(x[next], y[next]);
            along[i + 1] =
                    along[i] + Math.sqrt((x[next] - x[i]) * (x[next] - x[i]) + (y[next] - y[i]) * (y[next] - y[i]));
        }
    }

    /** Whether a point lies in its bounding box, widened by this distance. */
    boolean isNear(double px, double py, double reach) {
        return px > box.getMinX() - reach
                && px < box.getMaxX() + reach
                && py > box.getMinY() - reach
                && py < box.getMaxY() + reach;
    }

    /** Whether a point lies inside, by its winding number. */
    public boolean contains(double px, double py) {
        return isNear(px, py, 0) && nearest(px, py).depth() > 0;
    }

    NearestPoint nearest(double px, double py) {
        double least = Double.POSITIVE_INFINITY;
        int side = 0;
        for (int i = 0; i < x.length; i += RUN) {
            double squared = (px - x[i]) * (px - x[i]) + (py - y[i]) * (py - y[i]);
            if (squared < least) {
                least = squared;
                side = i;
            }
        }
        double nearestShare = 0;
        int winding = 0;
        for (int run = 0; run < runs.length; run++) {
            if (!matters(runs[run], px, py, least)) {
                continue;
            }
            for (int i = run * RUN; i < Math.min(x.length, (run + 1) * RUN); i++) {
                int j = i + 1 < x.length ? i + 1 : 0;
                double dx = x[j] - x[i];
                double dy = y[j] - y[i];
                double qx = px - x[i];
                double qy = py - y[i];
                if (y[i] <= py != y[j] <= py && (dx * qy - dy * qx > 0) == dy > 0) {
                    winding += dy > 0 ? 1 : -1;
                }
                double reach = qx * dx + qy * dy;
                double length = dx * dx + dy * dy;
                double share = reach <= 0 ? 0 : reach >= length ? 1 : reach / length;
                double squared = (qx - share * dx) * (qx - share * dx) + (qy - share * dy) * (qy - share * dy);
                if (squared < least) {
                    least = squared;
                    side = i;
                    nearestShare = share;
                }
            }
        }
        int next = (side + 1) % x.length;
        double depth = (winding > 0 ? 1 : -1) * Math.sqrt(least + Double.MIN_NORMAL);
        return new NearestPoint(
                side,
                nearestShare,
                depth,
                (x[side] + nearestShare * (x[next] - x[side]) - px) / depth,
                (y[side] + nearestShare * (y[next] - y[side]) - py) / depth);
    }

    double perimeter() {
        return along[x.length];
    }

    /** By the shoelace formula. */
    double area() {
        double twice = 0;
        for (int i = x.length - 1, j = 0; j < x.length; i = j++) {
            twice += (x[i] - x[j]) * (y[i] + y[j]);
        }
        return twice / 2;
    }

    /** Whether two of its sides cross. */
    boolean crossesItself() {
        for (int i = 0; i < x.length; i++) {
            for (int j = i + 2; j < (i == 0 ? x.length - 1 : x.length); j++) {
                if (separates(i, j) && separates(j, i)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether one side's line passes between the ends of another, by more than rounding. */
    private boolean separates(int side, int other) {
        int end = side + 1 == x.length ? 0 : side + 1;
        int otherEnd = other + 1 == x.length ? 0 : other + 1;
        double dx = x[end] - x[side];
        double dy = y[end] - y[side];
        double square = dx * dx + dy * dy;
        return (dx * (y[other] - y[side]) - dy * (x[other] - x[side]))
                        * (dx * (y[otherEnd] - y[side]) - dy * (x[otherEnd] - x[side]))
                < -1e-12 * square * square;
    }

    /** Whether a run may cross the ray to a point's right, or come within this squared distance of the point. */
    private static boolean matters(Envelope run, double px, double py, double least) {
        double across = px < run.getMinX() ? run.getMinX() - px : px > run.getMaxX() ? px - run.getMaxX() : 0;
        double up = py < run.getMinY() ? run.getMinY() - py : py > run.getMaxY() ? py - run.getMaxY() : 0;
        return (up == 0 && px <= run.getMaxX()) || across * across + up * up < least;
    }

    /** Finds a neck: the nearest vertex within a distance of this one that is far from it along the curve. */
    @Nullable
    NearestPoint neck(int vertex, double reach) {
        double least = reach * reach;
        int nearest = -1;
        for (int i = 0; i < x.length; i++) {
            double squared = (x[i] - x[vertex]) * (x[i] - x[vertex]) + (y[i] - y[vertex]) * (y[i] - y[vertex]);
            double apart = Math.abs(along[i] - along[vertex]);
            if (squared < least && Math.min(apart, along[x.length] - apart) > NECK * reach) {
                least = squared;
                nearest = i;
            }
        }
        double distance = Math.sqrt(least + Double.MIN_NORMAL);
        return nearest < 0
                ? null
                : new NearestPoint(
                        nearest,
                        0,
                        -distance,
                        (x[vertex] - x[nearest]) / distance,
                        (y[vertex] - y[nearest]) / distance);
    }

    /** The largest displacement between corresponding vertices of two curves. */
    double distance(ClosedCurve other) {
        double furthest = 0;
        for (int i = 0; i < x.length; i++) {
            furthest = Math.max(
                    furthest, (x[i] - other.x[i]) * (x[i] - other.x[i]) + (y[i] - other.y[i]) * (y[i] - other.y[i]));
        }
        return Math.sqrt(furthest);
    }

    /** Scanline fill: calls back with each pixel whose centre lies inside. */
    public void fill(PixelGrid grid, IntConsumer pixel) {
        int last = grid.pixels() - 1;
        int[] turns = new int[last + 2];
        for (int row = Math.max(0, (int) grid.row(box.getMaxY()));
                row <= Math.min(last, grid.row(box.getMinY()));
                row++) {
            double level = grid.top() - (row + 0.5) * grid.side() / grid.pixels();
            Arrays.fill(turns, 0);
            for (int i = x.length - 1, j = 0; j < x.length; i = j++) {
                if (y[i] <= level != y[j] <= level) {
                    double crossing = grid.column(x[i] + (x[j] - x[i]) * (level - y[i]) / (y[j] - y[i]));
                    turns[Math.max(0, Math.min(last + 1, (int) Math.ceil(crossing - 0.5)))] += y[j] < y[i] ? 1 : -1;
                }
            }
            int winding = 0;
            for (int column = 0; column <= last; column++) {
                winding += turns[column];
                if (winding > 0) {
                    pixel.accept(row * grid.pixels() + column);
                }
            }
        }
    }

    /** As a JTS polygon, which may cross itself. */
    Polygon polygon() {
        return new GeometryFactory()
                .createPolygon(IntStream.rangeClosed(0, x.length)
                        .mapToObj(i -> new Coordinate(x[i % x.length], y[i % x.length]))
                        .toArray(Coordinate[]::new));
    }
}
