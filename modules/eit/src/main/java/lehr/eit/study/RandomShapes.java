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

/** Random test objects: round, angular, thin, concave and lettered, large and small, scattered or crowded. */
final class RandomShapes {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** Objects keep these shares of the body's radius from the wall and from each other. */
    private static final double WALL_GAP = 0.08;

    private static final double GAP = 0.06;

    /** In a crowded scene each object lies within this many radii of an earlier one. */
    private static final double CROWDED_GAP = 0.14;

    private static final double CROWDED_SHARE = 0.35;

    /** How often the first object is a large hollow insulator, and the last of several a small piece of metal. */
    private static final double HOLLOW_SHARE = 0.25;

    private static final double SMALL_SHARE = 0.3;

    /** An object, which is of metal or else an insulator. */
    record Placed(Geometry shape, boolean metal) {}

    private RandomShapes() {}

    /** This many within a wall, or fewer if no more fit. */
    static List<Placed> scattered(Outline wall, int count, UniformRandomProvider random) {
        double radius = wall.radius();
        Geometry room = wall.area().buffer(-WALL_GAP * radius);
        Envelope box = room.getEnvelopeInternal();
        boolean crowded = random.nextDouble() < CROWDED_SHARE;
        boolean withHollow = random.nextDouble() < HOLLOW_SHARE;
        boolean withSmall = count > 1 && random.nextDouble() < SMALL_SHARE;
        List<Placed> placed = new ArrayList<>();
        for (int tries = 0; tries < 200 && placed.size() < count && !room.isEmpty(); tries++) {
            boolean hollow = withHollow && placed.isEmpty();
            boolean small = withSmall && placed.size() == count - 1;
            Geometry sized = sized(hollow, small, count, radius, random);
            for (int places = 0; places < 50; places++) {
                Geometry shape = AffineTransformation.rotationInstance(random.nextDouble(2 * Math.PI))
                        .translate(
                                random.nextDouble(box.getMinX(), box.getMaxX()),
                                random.nextDouble(box.getMinY(), box.getMaxY()))
                        .transform(sized);
                double gap = placed.stream()
                        .mapToDouble(other -> other.shape.distance(shape) / radius)
                        .min()
                        .orElse(GAP);
                if (room.contains(shape) && gap >= GAP && (!crowded || gap <= CROWDED_GAP)) {
                    placed.add(new Placed(shape, small || (!hollow && random.nextBoolean())));
                    break;
                }
            }
        }
        return placed;
    }

    private static Geometry sized(
            boolean hollow, boolean small, int count, double radius, UniformRandomProvider random) {
        Geometry unit = hollow ? hollow(random) : small ? round(48, i -> 1) : any(random);
        double size = hollow
                ? random.nextDouble(0.28, 0.42 - 0.02 * count)
                : small ? random.nextDouble(0.08, 0.14) : random.nextDouble(0.15, 0.38 - 0.025 * count);
        double scale = radius * size / Math.sqrt(unit.getArea() / Math.PI);
        return AffineTransformation.scaleInstance(scale, scale).transform(unit);
    }

    /** A C, a crescent, a U or a V. */
    private static Geometry hollow(UniformRandomProvider random) {
        double arm = random.nextDouble(0.35, 0.55);
        Geometry disc = round(48, i -> 1);
        return switch (random.nextInt(4)) {
            case 0 -> disc.difference(round(48, i -> 1 - arm).union(bar(1, 0, 1, random.nextDouble(0.3, 0.44))));
            case 1 ->
                disc.difference(
                        AffineTransformation.translationInstance(arm + 0.25, 0).transform(round(48, i -> 0.7)));
            case 2 -> bar(0, 0, 1, random.nextDouble(0.8, 1)).difference(bar(arm, 0, 1, 0.9 - arm));
            default -> bar(0, 0, 1, 1).difference(bar(1.4 * arm, 1.4 * arm, 1, 1));
        };
    }

    private static Geometry any(UniformRandomProvider random) {
        double arm = random.nextDouble(0.25, 0.4);
        return switch (random.nextInt(14)) {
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
            case 11 -> bar(0, 0, 1, 1).difference(bar(0, 1.3, 1 - 2 * arm, 1)).difference(bar(0, -1.3, 1 - 2 * arm, 1));
            case 12 -> hollow(random);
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
