package lehr.eit.imaging.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

class ClosedCurveTest {
    /** Expected values are those of JTS. */
    @Property(tries = 100, seed = "1")
    void depthIsTheSignedDistanceToTheOutline(@ForAll long seed, @ForAll @IntRange(min = 3, max = 50) int vertices) {
        Random random = new Random(seed);
        double[] radii = random.doubles(vertices, 0.2, 1).toArray();
        ClosedCurve curve = new ClosedCurve(
                IntStream.range(0, vertices)
                        .mapToDouble(i -> radii[i] * Math.cos(2 * Math.PI * i / vertices))
                        .toArray(),
                IntStream.range(0, vertices)
                        .mapToDouble(i -> radii[i] * Math.sin(2 * Math.PI * i / vertices))
                        .toArray());
        Polygon polygon = curve.polygon();
        for (int i = 0; i < 2 * vertices; i++) {
            // Half of the points are level with a vertex.
            double y = i < vertices ? curve.y[i] : random.nextDouble(-1.2, 1.2);
            Point point = polygon.getFactory().createPoint(new Coordinate(random.nextDouble(-1.2, 1.2), y));
            double distance = polygon.getExteriorRing().distance(point);
            assertThat(curve.nearest(point.getX(), y).depth())
                    .isCloseTo(polygon.contains(point) ? distance : -distance, within(1e-12));
        }
    }
}
