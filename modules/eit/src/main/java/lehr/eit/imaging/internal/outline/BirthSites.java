package lehr.eit.imaging.internal.outline;

import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.calibration.Calibration;
import lehr.eit.imaging.internal.calibration.CoarseCells;
import lehr.eit.math.internal.algebra.Matrix;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** The coarse cells of a flat body at which an inclusion may be born, as a disc. Immutable. */
final class BirthSites {
    /** Bounds on the disc's radius, in domain radii. */
    private static final double LEAST_RADIUS = 0.08;

    static final double MOST_RADIUS = 0.3;

    /** The radius is also at most this share of the distance to the wall. */
    private static final double MOST_OF_CLEARANCE = 0.7;

    /** A site's least distances from the wall and from any inclusion, in domain radii. */
    private static final double WALL_MARGIN = 0.1;

    private static final double INCLUSION_MARGIN = 0.06;

    private final Domain domain;
    private final Calibration calibration;
    private final CoarseCells cells;
    private final int[] sites;

    BirthSites(Domain domain, Calibration calibration) {
        this.domain = domain;
        this.calibration = calibration;
        cells = calibration.cells();
        sites = IntStream.range(0, cells.count())
                .filter(p -> domain.clearance(cells.centre(p, 0), cells.centre(p, 1))[0] > WALL_MARGIN * domain.radius)
                .toArray();
    }

    int count() {
        return sites.length;
    }

    /** The empty body's transfer table's Jacobian, one row a site. */
    Matrix tables() {
        Matrix all = calibration.cellJacobian();
        return Matrix.of(sites.length, all.columns, i -> all.row(sites[i]));
    }

    double area(int site) {
        return cells.measure(sites[site]);
    }

    boolean isFree(int site, List<ClosedCurve> outlines) {
        Coordinate centre = centre(site);
        double margin = INCLUSION_MARGIN * domain.radius;
        for (ClosedCurve outline : outlines) {
            if (outline.isNear(centre.x, centre.y, margin)
                    && outline.nearest(centre.x, centre.y).depth() >= -margin) {
                return false;
            }
        }
        return true;
    }

    /** In domain radii, that of an insulator or metal whose area times its first-order change has this size. */
    double radiusFor(double moment) {
        // A small round one acts twice as strongly as first order says.
        return Math.min(MOST_RADIUS, Math.max(LEAST_RADIUS, Math.sqrt(moment / (2 * Math.PI)) / domain.radius));
    }

    /** A disc of this many domain radii, or less near the wall. */
    Polygon disc(int site, double radius) {
        Coordinate centre = centre(site);
        return (Polygon) new GeometryFactory()
                .createPoint(centre)
                .buffer(Math.min(MOST_OF_CLEARANCE * domain.clearance(centre.x, centre.y)[0], radius * domain.radius));
    }

    private Coordinate centre(int site) {
        return new Coordinate(cells.centre(sites[site], 0), cells.centre(sites[site], 1));
    }
}
