package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;

/** The changes that small steps cannot make. Each is rough, and is left to settle. Immutable. */
final class JumpProposals {
    /** In deviations of the posterior. */
    private static final double SHAKE_SIZE = 2;

    static final int MOST_BLOBS = 8;

    private final Domain arena;
    private final BirthProposal births;
    private final boolean onlyExtreme;

    private enum Kind {
        BIRTH(3),
        DEATH(1),
        REBIRTH(1),
        SPLIT(1.5),
        MERGE(1),
        DENT(1),
        BUMP(0.5),
        ROUND(0.5),
        SHAKE(1),
        MATERIAL(1);

        private final double odds;

        Kind(double odds) {
            this.odds = odds;
        }
    }

    JumpProposals(Domain arena, Likelihood likelihood, boolean onlyExtreme) {
        this.arena = arena;
        this.onlyExtreme = onlyExtreme;
        births = new BirthProposal(arena, likelihood);
    }

    /** The blobs after some move, or as they are if the one that is drawn does not apply. */
    List<FourierInclusion> propose(Scene scene, UniformRandomProvider random) {
        return apply(choose(scene, random), scene, random).orElse(scene.blobs);
    }

    private Kind choose(Scene scene, UniformRandomProvider random) {
        if (scene.blobs.isEmpty()) {
            return Kind.BIRTH;
        }
        double[] odds = Arrays.stream(Kind.values())
                .mapToDouble(kind -> onlyExtreme && kind == Kind.MATERIAL ? 0 : kind.odds)
                .toArray();
        double left = random.nextDouble() * Arrays.stream(odds).sum();
        int kind = 0;
        while ((left -= odds[kind]) > 0) {
            kind++;
        }
        return Kind.values()[kind];
    }

    private Optional<List<FourierInclusion>> apply(Kind kind, Scene scene, UniformRandomProvider random) {
        List<FourierInclusion> blobs = new ArrayList<>(
                kind == Kind.SHAKE ? scene.moved(Vectors.scaled(SHAKE_SIZE, scene.randomStep(random))) : scene.blobs);
        List<FourierInclusion> added = List.of();
        if (kind != Kind.BIRTH && kind != Kind.SHAKE) {
            FourierInclusion chosen = blobs.remove(random.nextInt(blobs.size()));
            added = replace(kind, chosen, blobs, random);
        }
        if (kind == Kind.BIRTH || kind == Kind.REBIRTH) {
            added = births.propose(scene, onlyExtreme || random.nextDouble() < 0.7, random).stream()
                    .toList();
        }
        blobs.addAll(added);
        boolean applies = kind == Kind.DEATH || kind == Kind.SHAKE || !added.isEmpty();
        return applies && blobs.size() <= MOST_BLOBS ? Optional.of(List.copyOf(blobs)) : Optional.empty();
    }

    /** What takes a blob's place. A merge also takes its partner from the others. */
    private List<FourierInclusion> replace(
            Kind kind, FourierInclusion blob, List<FourierInclusion> others, UniformRandomProvider random) {
        Geometry shape = shape(blob);
        int corner = random.nextInt(FourierInclusion.CORNERS);
        Geometry disc = shape.getFactory()
                .createPoint(new Coordinate(blob.ring.x[corner], blob.ring.y[corner]))
                .buffer(blob.radius() * random.nextDouble(0.4, 0.9));
        return switch (kind) {
            case SPLIT -> pieces(blob, shape.difference(cut(blob, corner, random)));
            case MERGE -> merged(blob, others, random);
            case DENT -> pieces(blob, shape.buffer(0.15 * blob.radius()).difference(disc));
            case BUMP -> pieces(blob, shape.union(disc).buffer(-0.1 * blob.radius()));
            case ROUND -> pieces(blob, shape.getCentroid().buffer(Math.sqrt(shape.getArea() / Math.PI)));
            case MATERIAL ->
                List.of(blob.of(
                        Material.of(blob.conductive(), !blob.material.isExtreme()),
                        blob.material.isExtreme() ? 0.5 : 0));
            default -> List.of();
        };
    }

    /** A band from a corner across the blob, more often where it is narrow. */
    private Geometry cut(FourierInclusion blob, int corner, UniformRandomProvider random) {
        LineSegment chord = IntStream.range(0, 1 + random.nextInt(8))
                .mapToObj(tried -> {
                    int from = (corner + 7 * tried) % FourierInclusion.CORNERS;
                    int to = (from + FourierInclusion.CORNERS / 3 + random.nextInt(FourierInclusion.CORNERS / 3))
                            % FourierInclusion.CORNERS;
                    return new LineSegment(blob.ring.x[from], blob.ring.y[from], blob.ring.x[to], blob.ring.y[to]);
                })
                .min(Comparator.comparingDouble(LineSegment::getLength))
                .orElseThrow();
        return chord.toGeometry(new GeometryFactory()).buffer(0.04 * arena.radius);
    }

    private List<FourierInclusion> merged(
            FourierInclusion blob, List<FourierInclusion> others, UniformRandomProvider random) {
        Geometry shape = shape(blob);
        Optional<FourierInclusion> partner = others.stream()
                .filter(other -> other.conductive() == blob.conductive())
                .min(Comparator.comparingDouble(other -> shape.distance(shape(other))));
        if (partner.isEmpty()) {
            return List.of();
        }
        FourierInclusion other = partner.orElseThrow();
        others.remove(other);
        Geometry bridge = shape.getFactory()
                .createLineString(DistanceOp.nearestPoints(shape, shape(other)))
                .buffer(random.nextDouble(0.3, 0.8) * Math.min(blob.radius(), other.radius()));
        return pieces(blob, shape.union(shape(other)).union(bridge));
    }

    /** The area within a blob's outline, without any loop that the outline has. */
    private static Geometry shape(FourierInclusion blob) {
        Geometry shape = blob.ring.polygon().buffer(0);
        return shape.isEmpty() ? blob.ring.polygon().getEnvelope() : shape;
    }

    private List<FourierInclusion> pieces(FourierInclusion like, Geometry shape) {
        return IntStream.range(0, shape.getNumGeometries())
                .mapToObj(shape::getGeometryN)
                .filter(piece -> piece.getArea() > 0.005 * arena.radius * arena.radius)
                .map(piece -> FourierInclusion.around(
                        arena, like.material, like.parameters[FourierInclusion.CONTRAST], (Polygon) piece))
                .toList();
    }
}
