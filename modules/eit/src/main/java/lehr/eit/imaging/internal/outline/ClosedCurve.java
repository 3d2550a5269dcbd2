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

/** A closed polygon, with the few queries that run for every element of every solve. Immutable. */
public final class ClosedCurve {
    /** A side makes a neck only if it is this many reaches away along the outline. */
    private static final double NECK = 2.5;

    /** Sides in a run. A query passes over a whole run that is too far away. */
    private static final int RUN = 6;

    final double[] x;
    final double[] y;
    private final Envelope box = new Envelope();
    private final Envelope[] runs;

    /** The way along it to each corner, and all the way round. */
    private final double[] along;

    /**
     * The place on a ring that is nearest a point.
     *
     * @param side the side that starts at this corner
     * @param along the share of that side
     * @param depth how far inside the point is; negative outside
     * @param outwardX with the next, the direction in which that place must move to take the point deeper
     * @param outwardY see above
     */
    record Foot(int side, double along, double depth, double outwardX, double outwardY) {}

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

    /** Whether a point lies in its box, or within this reach of it. */
    boolean isNear(double px, double py, double reach) {
        return px > box.getMinX() - reach
                && px < box.getMaxX() + reach
                && py > box.getMinY() - reach
                && py < box.getMaxY() + reach;
    }

    /** Whether a point lies in it. */
    public boolean holds(double px, double py) {
        return isNear(px, py, 0) && foot(px, py).depth() > 0;
    }

    Foot foot(double px, double py) {
        double least = Double.POSITIVE_INFINITY;
        int side = 0;
        for (int i = 0; i < x.length; i += RUN) {
            double squared = (px - x[i]) * (px - x[i]) + (py - y[i]) * (py - y[i]);
            if (squared < least) {
                least = squared;
                side = i;
            }
        }
        double footShare = 0;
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
                    footShare = share;
                }
            }
        }
        int next = (side + 1) % x.length;
        double depth = (winding > 0 ? 1 : -1) * Math.sqrt(least + Double.MIN_NORMAL);
        return new Foot(
                side,
                footShare,
                depth,
                (x[side] + footShare * (x[next] - x[side]) - px) / depth,
                (y[side] + footShare * (y[next] - y[side]) - py) / depth);
    }

    /** Whether a run may cross the ray to a point's right, or come within this squared distance of the point. */
    private static boolean matters(Envelope run, double px, double py, double least) {
        double across = px < run.getMinX() ? run.getMinX() - px : px > run.getMaxX() ? px - run.getMaxX() : 0;
        double up = py < run.getMinY() ? run.getMinY() - py : py > run.getMaxY() ? py - run.getMaxY() : 0;
        return (up == 0 && px <= run.getMaxX()) || across * across + up * up < least;
    }

    /** The nearest corner within a reach of this one that is over twice that far away along the ring, if any. */
    @Nullable
    Foot neck(int corner, double reach) {
        double least = reach * reach;
        int nearest = -1;
        for (int i = 0; i < x.length; i++) {
            double squared = (x[i] - x[corner]) * (x[i] - x[corner]) + (y[i] - y[corner]) * (y[i] - y[corner]);
            double apart = Math.abs(along[i] - along[corner]);
            if (squared < least && Math.min(apart, along[x.length] - apart) > NECK * reach) {
                least = squared;
                nearest = i;
            }
        }
        double distance = Math.sqrt(least + Double.MIN_NORMAL);
        return nearest < 0
                ? null
                : new Foot(
                        nearest,
                        0,
                        -distance,
                        (x[corner] - x[nearest]) / distance,
                        (y[corner] - y[nearest]) / distance);
    }

    /** How far the furthest corner lies from the same corner of another. */
    double distance(ClosedCurve other) {
        double furthest = 0;
        for (int i = 0; i < x.length; i++) {
            furthest = Math.max(
                    furthest, (x[i] - other.x[i]) * (x[i] - other.x[i]) + (y[i] - other.y[i]) * (y[i] - other.y[i]));
        }
        return Math.sqrt(furthest);
    }

    /** Calls back with each pixel whose centre it holds. */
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
