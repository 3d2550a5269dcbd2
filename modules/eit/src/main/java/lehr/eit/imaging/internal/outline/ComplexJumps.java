package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.imaging.internal.complex.ComplexLikelihood;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** The large moves of complex inclusions, fewer than those of {@link JumpProposals}. Immutable. */
final class ComplexJumps {
    /** The size of a random perturbation, in posterior standard deviations. */
    private static final double PERTURBATION_SIZE = 2;

    /** How often a new inclusion is an insulator or a metal, where others are allowed. */
    private static final double EXTREME_BIRTH_PROBABILITY = 0.25;

    /** The logarithm of the ratio that an insulator or a metal gets when it becomes finite. */
    private static final double RELEASED_LOGARITHM = 2;

    /** A split's band and the smallest piece that is kept, with the domain's radius as the unit of length. */
    private static final double CUT_HALF_WIDTH = 0.04;

    private static final double LEAST_PIECE_AREA = 0.005;

    /** The moves, each as often as it is drawn. */
    private static final List<Kind> KINDS = List.of(
            Kind.BIRTH,
            Kind.BIRTH,
            Kind.BIRTH,
            Kind.DEATH,
            Kind.REBIRTH,
            Kind.SPLIT,
            Kind.MERGE,
            Kind.ROUND,
            Kind.SHAKE,
            Kind.MATERIAL);

    private final Domain domain;
    private final ComplexBirths births;
    private final boolean onlyExtreme;

    private enum Kind {
        BIRTH,
        DEATH,
        REBIRTH,
        SPLIT,
        MERGE,
        ROUND,
        SHAKE,
        MATERIAL
    }

    ComplexJumps(Domain domain, ComplexLikelihood likelihood, boolean onlyExtreme) {
        this.domain = domain;
        this.onlyExtreme = onlyExtreme;
        births = new ComplexBirths(domain, likelihood);
    }

    /** The inclusions after some move, or as they are if the one that is drawn does not apply. */
    List<ComplexInclusion> propose(Scene<ComplexInclusion> scene, UniformRandomProvider random) {
        Kind kind = scene.shapes().isEmpty() ? Kind.BIRTH : KINDS.get(random.nextInt(KINDS.size()));
        if (kind == Kind.SHAKE) {
            return scene.moved(Vectors.scaled(PERTURBATION_SIZE, scene.randomStep(random)));
        }
        List<ComplexInclusion> inclusions = new ArrayList<>(scene.shapes());
        if (kind != Kind.BIRTH) {
            ComplexInclusion chosen = inclusions.remove(random.nextInt(inclusions.size()));
            inclusions.addAll(replace(kind, chosen, inclusions, random));
        }
        if (kind == Kind.BIRTH || kind == Kind.REBIRTH) {
            births.propose(scene, onlyExtreme || random.nextDouble() < EXTREME_BIRTH_PROBABILITY, random)
                    .ifPresent(inclusions::add);
        }
        return inclusions.size() <= JumpProposals.MOST_INCLUSIONS ? List.copyOf(inclusions) : scene.shapes();
    }

    /** What takes an inclusion's place. A merge also takes its partner from the others. */
    private List<ComplexInclusion> replace(
            Kind kind, ComplexInclusion inclusion, List<ComplexInclusion> others, UniformRandomProvider random) {
        Geometry area = area(inclusion);
        return switch (kind) {
            case SPLIT -> pieces(inclusion, area.difference(cut(area, random)));
            case MERGE -> merged(inclusion, others);
            case ROUND -> pieces(inclusion, area.getCentroid().buffer(Math.sqrt(area.getArea() / Math.PI)));
            case MATERIAL ->
                List.of(onlyExtreme ? inclusion : new ComplexInclusion(inclusion.outline, toggled(inclusion.filling)));
            default -> List.of();
        };
    }

    private static ComplexInclusion.Filling toggled(ComplexInclusion.Filling filling) {
        return filling.extreme() == 0
                ? new ComplexInclusion.Filling(filling.magnitude() > 0 ? 1 : -1, 0, 0, filling.backgroundPhase())
                : ComplexInclusion.Filling.near(
                        new Complex(filling.extreme() * RELEASED_LOGARITHM, 0), filling.backgroundPhase());
    }

    /** A band through the centroid, in any direction. */
    private Geometry cut(Geometry area, UniformRandomProvider random) {
        Coordinate centre = area.getCentroid().getCoordinate();
        Complex reach = Complex.polar(2 * domain.radius, Math.PI * random.nextDouble());
        return new LineSegment(
                        centre.x - reach.re(), centre.y - reach.im(), centre.x + reach.re(), centre.y + reach.im())
                .toGeometry(area.getFactory())
                .buffer(CUT_HALF_WIDTH * domain.radius);
    }

    /** With the nearest other, to their convex hull. */
    private List<ComplexInclusion> merged(ComplexInclusion inclusion, List<ComplexInclusion> others) {
        if (others.isEmpty()) {
            return List.of(inclusion);
        }
        Geometry area = area(inclusion);
        ComplexInclusion other = Collections.min(others, Comparator.comparingDouble(one -> area.distance(area(one))));
        others.remove(other);
        return pieces(inclusion, area.union(area(other)).convexHull());
    }

    /** The area within an inclusion's outline, with any self-intersection removed. */
    private static Geometry area(ComplexInclusion inclusion) {
        Polygon polygon = inclusion.outline.curve().polygon();
        Geometry area = polygon.buffer(0);
        return area.isEmpty() ? polygon.getEnvelope() : area;
    }

    private List<ComplexInclusion> pieces(ComplexInclusion like, Geometry area) {
        return IntStream.range(0, area.getNumGeometries())
                .mapToObj(area::getGeometryN)
                .filter(piece -> piece.getArea() > LEAST_PIECE_AREA * domain.radius * domain.radius)
                .map(piece -> ComplexInclusion.around(domain, like.filling, (Polygon) piece))
                .toList();
    }
}
