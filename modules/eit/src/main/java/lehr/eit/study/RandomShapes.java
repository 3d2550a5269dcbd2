package lehr.eit.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import lehr.eit.mesh.Outline;
import org.apache.commons.rng.UniformRandomProvider;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Random test objects: round, angular, thin and concave. */
final class RandomShapes {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** Objects keep this share of the body's radius from the wall and from each other. */
    private static final double GAP = 0.08;

    private RandomShapes() {}

    /** This many within a wall, or fewer if no more fit. */
    static List<Geometry> scattered(Outline wall, int count, UniformRandomProvider random) {
        double radius = wall.radius();
        Geometry room = wall.area().buffer(-GAP * radius);
        Envelope box = room.getEnvelopeInternal();
        List<Geometry> placed = new ArrayList<>();
        for (int tries = 0; tries < 200 && placed.size() < count && !room.isEmpty(); tries++) {
            Geometry unit = any(random);
            double scale = radius * random.nextDouble(0.15, 0.38 - 0.025 * count) / Math.sqrt(unit.getArea() / Math.PI);
            for (int places = 0; places < 50; places++) {
                Geometry shape = AffineTransformation.scaleInstance(scale, scale)
                        .rotate(random.nextDouble(2 * Math.PI))
                        .translate(
                                random.nextDouble(box.getMinX(), box.getMaxX()),
                                random.nextDouble(box.getMinY(), box.getMaxY()))
                        .transform(unit);
                if (room.contains(shape)
                        && placed.stream().noneMatch(other -> other.isWithinDistance(shape, GAP * radius))) {
                    placed.add(shape);
                    break;
                }
            }
        }
        return placed;
    }

    private static Geometry any(UniformRandomProvider random) {
        double arm = random.nextDouble(0.25, 0.4);
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> round(48, i -> 1);
            case 3 ->
                AffineTransformation.scaleInstance(1, random.nextDouble(0.4, 0.8))
                        .transform(round(48, i -> 1));
            case 4 -> bar(0, 0, 1, random.nextDouble(0.6, 1));
            case 5, 6 -> round(random.nextInt(3, 7), i -> random.nextDouble(0.75, 1.25));
            case 7 -> bar(0, 0, 1, random.nextDouble(0.14, 0.3));
            case 8 -> bar(0, 0, 1, arm).union(bar(random.nextBoolean() ? 0 : 1 - arm, 1 - arm, arm, 1));
            case 9 -> bar(0, 0, 1, arm).union(bar(0, 0, arm, 1));
            case 10 -> round(48, i -> 1).difference(bar(0.9, 0, 1, random.nextDouble(0.3, 0.5)));
            default -> round(2 * random.nextInt(3, 6), i -> i % 2 == 0 ? 1 : 0.15 + arm);
        };
    }

    private static Geometry round(int corners, IntToDoubleFunction radius) {
        CoordinateList ring = new CoordinateList();
        for (int i = 0; i < corners; i++) {
            double own = radius.applyAsDouble(i);
            ring.add(
                    new Coordinate(
                            own * StrictMath.cos(2 * Math.PI * i / corners),
                            own * StrictMath.sin(2 * Math.PI * i / corners)),
                    true);
        }
        ring.closeRing();
        return FACTORY.createPolygon(ring.toCoordinateArray());
    }

    private static Geometry bar(double x, double y, double halfWidth, double halfHeight) {
        return FACTORY.toGeometry(new Envelope(x - halfWidth, x + halfWidth, y - halfHeight, y + halfHeight));
    }
}
