package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** An outline is divided into at most this many discs. */
    private static final int MOST_DISCS = 3;

    /** After the first stage, these moves make discs this often. */
    private static final Set<Kind> ROUNDED = Set.of(Kind.BIRTH, Kind.REBIRTH, Kind.MATERIAL);

    private static final double DISC_PROBABILITY = 0.5;

    /** The most draws of a move that applies, and the most times that a new outline is shrunk by this factor. */
    private static final int MOST_TRIES = 5;

    private static final double SHRINKAGE = 0.92;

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
    private final FormSurrogate forms = new FormSurrogate();
    private final boolean onlyExtreme;
    private final double[] weights;
    private final boolean mayBeRound;

    /**
     * The moves, with their relative probabilities in each stage. A rebirth is a death and a birth, and a shake a
     * Gaussian perturbation of all parameters. The last three make an outline a disc, give it another geometric form,
     * and free it of one.
     */
    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private enum Kind {
        BIRTH(3, 2, 0.5),
        DEATH(1, 0.5, 0.2),
        REBIRTH(1, 0.3, 0.1),
        SPLIT(2.5, 2.5, 1),
        MERGE(1.2, 1.2, 0.5),
        DENT(1, 1, 0.2),
        BUMP(0.5, 0.2, 0.1),
        ROUND(0.3, 0.1, 0),
        SHAKE(0.3, 0.1, 0.1),
        MATERIAL(1, 1.5, 1.2),
        DISCS(0.5, 2, 1.5),
        DISC(0, 1, 0.3),
        FORM(0, 2, 4),
        FREE(0, 0.4, 0.4);

        private final List<Double> weights;

        Kind(double first, double second, double last) {
            weights = List.of(first, second, last);
        }
    }

    JumpProposals(Domain domain, Likelihood likelihood, boolean onlyExtreme, int stage) {
        this.domain = domain;
        this.onlyExtreme = onlyExtreme;
        mayBeRound = stage > 0;
        births = new BirthProposal(domain, likelihood);
        weights = Arrays.stream(Kind.values())
                .mapToDouble(kind -> onlyExtreme && kind == Kind.MATERIAL ? 0 : kind.weights.get(stage))
                .toArray();
    }

    /** The inclusions after some move, or as they are if none of those that are drawn applies. */
    List<FlatInclusion> propose(Scene<FlatInclusion> scene, UniformRandomProvider random) {
        return Stream.generate(
                        () -> scene.shapes().isEmpty() ? Kind.BIRTH : Kind.values()[Vectors.drawn(weights, random)])
                .limit(MOST_TRIES)
                .flatMap(kind -> apply(kind, scene, random).stream())
                .findFirst()
                .orElse(scene.shapes());
    }

    /** Shrunk until it is clear of the wall and of the others. */
    private FlatInclusion cleared(FlatInclusion inclusion, List<FlatInclusion> others) {
        FlatInclusion cleared = inclusion;
        for (int step = 0; step < MOST_TRIES && touches(cleared.curve, others); step++) {
            cleared = cleared.scaled(SHRINKAGE);
        }
        return cleared;
    }

    private boolean touches(ClosedCurve curve, List<FlatInclusion> others) {
        return IntStream.range(0, curve.x.length)
                .anyMatch(i -> domain.clearance(curve.x[i], curve.y[i])[0] < 0
                        || others.stream().anyMatch(other -> other.curve.contains(curve.x[i], curve.y[i])));
    }

    private Optional<List<FlatInclusion>> apply(Kind kind, Scene<FlatInclusion> scene, UniformRandomProvider random) {
        List<FlatInclusion> inclusions = new ArrayList<>(
                kind == Kind.SHAKE
                        ? scene.moved(Vectors.scaled(PERTURBATION_SIZE, scene.randomStep(random)))
                        : scene.shapes());
        List<FlatInclusion> added = List.of();
        if (kind != Kind.BIRTH && kind != Kind.SHAKE) {
            int index = Vectors.drawn(
                    inclusions.stream().mapToDouble(one -> weight(kind, one)).toArray(), random);
            FlatInclusion chosen = inclusions.remove(index);
            added = kind == Kind.FORM ? forms.propose(scene, index, random) : replace(kind, chosen, inclusions, random);
        }
        if (kind == Kind.BIRTH || kind == Kind.REBIRTH) {
            added =
                    births
                            .propose(scene, onlyExtreme || random.nextDouble() < EXTREME_BIRTH_PROBABILITY, random)
                            .stream()
                            .toList();
        }
        boolean round = mayBeRound && ROUNDED.contains(kind) && random.nextDouble() < DISC_PROBABILITY;
        added = round
                ? added.stream()
                        .flatMap(one -> DiscProposal.within(one, 1, random).stream())
                        .toList()
                : added;
        added.forEach(inclusion -> inclusions.add(cleared(inclusion, inclusions)));
        boolean applies = kind == Kind.DEATH || kind == Kind.SHAKE || !added.isEmpty();
        return applies && inclusions.size() <= MOST_INCLUSIONS
                ? Optional.of(List.copyOf(inclusions))
                : Optional.empty();
    }

    /** Splits and forms are tried mostly on large outlines. On a small one all forms fit alike. */
    private static double weight(Kind kind, FlatInclusion inclusion) {
        if (kind == Kind.SPLIT) {
            return Math.pow(inclusion.curve.perimeter(), 2);
        }
        return kind != Kind.FORM && kind != Kind.DISCS
                ? 1
                : Math.sqrt(Math.abs(inclusion.curve.area())) * (inclusion.family == Family.FOURIER ? 2.5 : 1);
    }

    /** What takes an inclusion's place. A merge also takes its partner from the others. */
    private List<FlatInclusion> replace(
            Kind kind, FlatInclusion inclusion, List<FlatInclusion> others, UniformRandomProvider random) {
        Geometry shape = shape(inclusion);
        int vertex = random.nextInt(inclusion.curve.x.length);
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
            case DISC -> inclusion.family == Family.DISC ? List.of() : DiscProposal.within(inclusion, 1, random);
            case DISCS ->
                inclusion.family == Family.DISC
                        ? List.of()
                        : DiscProposal.within(inclusion, random.nextInt(2, MOST_DISCS + 1), random);
            case FREE -> inclusion.family == Family.FOURIER ? List.of() : pieces(inclusion, shape);
            case MATERIAL ->
                List.of(inclusion.of(
                        Material.of(inclusion.conductive(), !inclusion.material.isExtreme()),
                        inclusion.material.isExtreme() ? RELEASED_CONTRAST : 0));
            default -> List.of();
        };
    }

    /** A band from a vertex across the inclusion, more often where it is narrow. */
    private Geometry cut(FlatInclusion inclusion, int vertex, UniformRandomProvider random) {
        int vertices = inclusion.curve.x.length;
        LineSegment chord = IntStream.range(0, 1 + random.nextInt(MOST_CHORDS))
                .mapToObj(tried -> {
                    int from = (vertex + CHORD_STRIDE * tried) % vertices;
                    int to = (from + vertices / 3 + random.nextInt(vertices / 3)) % vertices;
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

    private List<FlatInclusion> merged(
            FlatInclusion inclusion, List<FlatInclusion> others, UniformRandomProvider random) {
        Geometry shape = shape(inclusion);
        Optional<FlatInclusion> partner = others.stream()
                .filter(other -> other.conductive() == inclusion.conductive())
                .min(Comparator.comparingDouble(other -> shape.distance(shape(other))));
        if (partner.isEmpty()) {
            return List.of();
        }
        FlatInclusion other = partner.orElseThrow();
        others.remove(other);
        Geometry bridge = shape.getFactory()
                .createLineString(DistanceOp.nearestPoints(shape, shape(other)))
                .buffer(random.nextDouble(LEAST_BRIDGE, MOST_BRIDGE) * Math.min(inclusion.radius(), other.radius()));
        return pieces(inclusion, shape.union(shape(other)).union(bridge));
    }

    /** The area within an inclusion's outline, with any self-intersection removed. */
    private static Geometry shape(FlatInclusion inclusion) {
        Geometry shape = inclusion.curve.polygon().buffer(0);
        return shape.isEmpty() ? inclusion.curve.polygon().getEnvelope() : shape;
    }

    private List<FlatInclusion> pieces(FlatInclusion like, Geometry shape) {
        return IntStream.range(0, shape.getNumGeometries())
                .mapToObj(shape::getGeometryN)
                .filter(piece -> piece.getArea() > LEAST_PIECE_AREA * domain.radius * domain.radius)
                .map(piece -> FourierOutline.around(
                        domain, like.material, like.parameters[FlatInclusion.CONTRAST], (Polygon) piece))
                .toList();
    }
}
