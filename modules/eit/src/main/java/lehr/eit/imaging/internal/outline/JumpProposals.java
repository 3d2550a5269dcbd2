package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.distance.DistanceOp;

/**
 * Trans-dimensional and other large moves: birth, death, split, merge and reshaping. Each proposal is then optimised by
 * Gauss-Newton steps and has no Hastings ratio, so this is a search (basin hopping), not reversible-jump MCMC.
 * Immutable.
 */
final class JumpProposals {
    /** The size of a random perturbation, in posterior standard deviations. */
    private static final double PERTURBATION_SIZE = 2;

    static final int MOST_INCLUSIONS = 8;

    /** How often a new inclusion is an insulator or a metal, where others are allowed. */
    private static final double EXTREME_BIRTH_PROBABILITY = 0.7;

    /** The contrast parameter of an insulator or a metal that changes to a finite conductivity. */
    private static final double RELEASED_CONTRAST = 0.5;

    /** The radius of the disc that a dent removes or a bump adds, in inclusion radii. */
    private static final double LEAST_DISC = 0.4;

    private static final double MOST_DISC = 0.9;

    /** Offsets of the whole outline that make up for that disc, in inclusion radii. */
    private static final double DENT_DILATION = 0.15;

    private static final double BUMP_EROSION = 0.1;

    /** The half-width of a merge's bridge, in radii of the smaller inclusion. */
    private static final double LEAST_BRIDGE = 0.3;

    private static final double MOST_BRIDGE = 0.8;

    /** A split takes the shortest of up to this many chords, which start this many vertices apart. */
    private static final int MOST_CHORDS = 8;

    private static final int CHORD_STRIDE = 7;

    /** A split's band and the smallest piece that is kept, with the domain's radius as the unit of length. */
    private static final double CUT_HALF_WIDTH = 0.04;

    private static final double LEAST_PIECE_AREA = 0.005;

    private final Domain domain;
    private final BirthProposal births;
    private final boolean onlyExtreme;

    /**
     * The moves, with their relative probabilities. A rebirth is a death and a birth; a shake is a Gaussian
     * perturbation of all parameters.
     */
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

        private final double weight;

        Kind(double weight) {
            this.weight = weight;
        }
    }

    JumpProposals(Domain domain, Likelihood likelihood, boolean onlyExtreme) {
        this.domain = domain;
        this.onlyExtreme = onlyExtreme;
        births = new BirthProposal(domain, likelihood);
    }

    /** The inclusions after some move, or as they are if the one that is drawn does not apply. */
    List<FourierInclusion> propose(Scene<FourierInclusion> scene, UniformRandomProvider random) {
        return apply(choose(scene, random), scene, random).orElse(scene.shapes());
    }

    private Kind choose(Scene<FourierInclusion> scene, UniformRandomProvider random) {
        if (scene.shapes().isEmpty()) {
            return Kind.BIRTH;
        }
        double[] weights = Arrays.stream(Kind.values())
                .mapToDouble(kind -> onlyExtreme && kind == Kind.MATERIAL ? 0 : kind.weight)
                .toArray();
        double left = random.nextDouble() * Arrays.stream(weights).sum();
        int kind = 0;
        while ((left -= weights[kind]) > 0) {
            kind++;
        }
        return Kind.values()[kind];
    }

    private Optional<List<FourierInclusion>> apply(
            Kind kind, Scene<FourierInclusion> scene, UniformRandomProvider random) {
        List<FourierInclusion> inclusions = new ArrayList<>(
                kind == Kind.SHAKE
                        ? scene.moved(Vectors.scaled(PERTURBATION_SIZE, scene.randomStep(random)))
                        : scene.shapes());
        List<FourierInclusion> added = List.of();
        if (kind != Kind.BIRTH && kind != Kind.SHAKE) {
            FourierInclusion chosen = inclusions.remove(random.nextInt(inclusions.size()));
            added = replace(kind, chosen, inclusions, random);
        }
        if (kind == Kind.BIRTH || kind == Kind.REBIRTH) {
            added =
                    births
                            .propose(scene, onlyExtreme || random.nextDouble() < EXTREME_BIRTH_PROBABILITY, random)
                            .stream()
                            .toList();
        }
        inclusions.addAll(added);
        boolean applies = kind == Kind.DEATH || kind == Kind.SHAKE || !added.isEmpty();
        return applies && inclusions.size() <= MOST_INCLUSIONS
                ? Optional.of(List.copyOf(inclusions))
                : Optional.empty();
    }

    /** What takes an inclusion's place. A merge also takes its partner from the others. */
    private List<FourierInclusion> replace(
            Kind kind, FourierInclusion inclusion, List<FourierInclusion> others, UniformRandomProvider random) {
        Geometry shape = shape(inclusion);
        int vertex = random.nextInt(FourierInclusion.VERTICES);
        Geometry disc = shape.getFactory()
                .createPoint(new Coordinate(inclusion.curve.x[vertex], inclusion.curve.y[vertex]))
                .buffer(inclusion.radius() * random.nextDouble(LEAST_DISC, MOST_DISC));
        return switch (kind) {
            case SPLIT -> pieces(inclusion, shape.difference(cut(inclusion, vertex, random)));
            case MERGE -> merged(inclusion, others, random);
            case DENT ->
                pieces(
                        inclusion,
                        shape.buffer(DENT_DILATION * inclusion.radius()).difference(disc));
            case BUMP -> pieces(inclusion, shape.union(disc).buffer(-BUMP_EROSION * inclusion.radius()));
            case ROUND -> pieces(inclusion, shape.getCentroid().buffer(Math.sqrt(shape.getArea() / Math.PI)));
            case MATERIAL ->
                List.of(inclusion.of(
                        Material.of(inclusion.conductive(), !inclusion.material.isExtreme()),
                        inclusion.material.isExtreme() ? RELEASED_CONTRAST : 0));
            default -> List.of();
        };
    }

    /** A band from a vertex across the inclusion, more often where it is narrow. */
    private Geometry cut(FourierInclusion inclusion, int vertex, UniformRandomProvider random) {
        LineSegment chord = IntStream.range(0, 1 + random.nextInt(MOST_CHORDS))
                .mapToObj(tried -> {
                    int from = (vertex + CHORD_STRIDE * tried) % FourierInclusion.VERTICES;
                    int to = (from + FourierInclusion.VERTICES / 3 + random.nextInt(FourierInclusion.VERTICES / 3))
                            % FourierInclusion.VERTICES;
                    return new LineSegment(
                            inclusion.curve.x[from],
                            inclusion.curve.y[from],
                            inclusion.curve.x[to],
                            inclusion.curve.y[to]);
                })
                .min(Comparator.comparingDouble(LineSegment::getLength))
                .orElseThrow();
        return chord.toGeometry(new GeometryFactory()).buffer(CUT_HALF_WIDTH * domain.radius);
    }

    private List<FourierInclusion> merged(
            FourierInclusion inclusion, List<FourierInclusion> others, UniformRandomProvider random) {
        Geometry shape = shape(inclusion);
        Optional<FourierInclusion> partner = others.stream()
                .filter(other -> other.conductive() == inclusion.conductive())
                .min(Comparator.comparingDouble(other -> shape.distance(shape(other))));
        if (partner.isEmpty()) {
            return List.of();
        }
        FourierInclusion other = partner.orElseThrow();
        others.remove(other);
        Geometry bridge = shape.getFactory()
                .createLineString(DistanceOp.nearestPoints(shape, shape(other)))
                .buffer(random.nextDouble(LEAST_BRIDGE, MOST_BRIDGE) * Math.min(inclusion.radius(), other.radius()));
        return pieces(inclusion, shape.union(shape(other)).union(bridge));
    }

    /** The area within an inclusion's outline, with any self-intersection removed. */
    private static Geometry shape(FourierInclusion inclusion) {
        Geometry shape = inclusion.curve.polygon().buffer(0);
        return shape.isEmpty() ? inclusion.curve.polygon().getEnvelope() : shape;
    }

    private List<FourierInclusion> pieces(FourierInclusion like, Geometry shape) {
        return IntStream.range(0, shape.getNumGeometries())
                .mapToObj(shape::getGeometryN)
                .filter(piece -> piece.getArea() > LEAST_PIECE_AREA * domain.radius * domain.radius)
                .map(piece -> FourierInclusion.around(
                        domain, like.material, like.parameters[FourierInclusion.CONTRAST], (Polygon) piece))
                .toList();
    }
}
