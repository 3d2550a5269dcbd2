package lehr.eit.imaging.internal.outline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;
import lehr.eit.mesh.Simplex;
import org.locationtech.jts.geom.Coordinate;

/** The fixed geometry of the body that inclusions lie in: its elements and the distance to its wall. Immutable. */
public final class Domain {
    private static final int CELLS = 64;

    final double centreX;
    final double centreY;

    /** Half its longest side. */
    final double radius;

    public final double area;

    /** Each element's centroid, and the side of an equilateral triangle as large. */
    final double[] x;

    final double[] y;
    final double[] sides;
    /** The mean of those sides over the body's area. */
    final double usualSide;

    /** The signed distance to the wall, positive inside, on a grid that reaches beyond the body. */
    private final double[][] clearance = new double[CELLS + 1][CELLS + 1];

    private final double spacing;

    /** Measures a flat mesh. */
    public Domain(Mesh mesh) {
        centreX = (mesh.least(0) + mesh.greatest(0)) / 2;
        centreY = (mesh.least(1) + mesh.greatest(1)) / 2;
        radius = mesh.size() / 2;
        List<Simplex> elements = IntStream.range(0, mesh.elementCount())
                .mapToObj(e -> mesh.simplex(mesh.element(e)))
                .toList();
        area = elements.stream().mapToDouble(Simplex::measure).sum();
        x = Vectors.of(elements.size(), e -> elements.get(e).centre(0));
        y = Vectors.of(elements.size(), e -> elements.get(e).centre(1));
        sides = Vectors.of(elements.size(), e -> Math.sqrt(elements.get(e).measure() * 4 / Math.sqrt(3)));
        usualSide =
                Vectors.dot(sides, Vectors.of(sides.length, e -> elements.get(e).measure())) / area;
        spacing = 3 * radius / CELLS;
        Coordinate[][] wall = mesh.boundary().stream()
                .map(edge -> Arrays.stream(edge)
                        .mapToObj(node -> new Coordinate(mesh.coordinate(node, 0), mesh.coordinate(node, 1)))
                        .toArray(Coordinate[]::new))
                .toArray(Coordinate[][]::new);
        double half = spacing * (CELLS + 1) / 2;
        double[] inside = new PixelGrid(centreX - half, centreY + half, 2 * half, CELLS + 1, 0)
                .sample(mesh, new double[mesh.nodeCount()]);
        for (int i = 0; i <= CELLS; i++) {
            for (int j = 0; j <= CELLS; j++) {
                double distance = distance(
                        wall,
                        new Coordinate(centreX + (i - CELLS / 2.0) * spacing, centreY + (j - CELLS / 2.0) * spacing));
                clearance[i][j] = Double.isNaN(inside[(CELLS - j) * (CELLS + 1) + i]) ? -distance : distance;
            }
        }
    }

    /** A point's signed distance to the wall and its x and y derivatives, by bilinear interpolation. */
    public double[] clearance(double px, double py) {
        double u = (px - centreX) / spacing + CELLS / 2.0;
        double v = (py - centreY) / spacing + CELLS / 2.0;
        int i = Math.max(0, Math.min(CELLS - 1, (int) u));
        int j = Math.max(0, Math.min(CELLS - 1, (int) v));
        double alongX = clearance[i + 1][j] - clearance[i][j];
        double alongY = clearance[i][j + 1] - clearance[i][j];
        double mixed = clearance[i + 1][j + 1] - clearance[i + 1][j] - alongY;
        return new double[] {
            clearance[i][j] + (u - i) * alongX + (v - j) * (alongY + (u - i) * mixed),
            (alongX + (v - j) * mixed) / spacing,
            (alongY + (u - i) * mixed) / spacing
        };
    }

    /** For so few points, trying every edge is quicker than a spatial index. */
    private static double distance(Coordinate[][] wall, Coordinate point) {
        double least = Double.POSITIVE_INFINITY;
        for (Coordinate[] edge : wall) {
            double dx = edge[1].x - edge[0].x;
            double dy = edge[1].y - edge[0].y;
            double qx = point.x - edge[0].x;
            double qy = point.y - edge[0].y;
            double along = (qx * dx + qy * dy) / (dx * dx + dy * dy);
            double share = along < 0 ? 0 : along > 1 ? 1 : along;
            double squared = (qx - share * dx) * (qx - share * dx) + (qy - share * dy) * (qy - share * dy);
            least = squared < least ? squared : least;
        }
        return Math.sqrt(least);
    }
}
