package lehr.eit.imaging.internal.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.imaging.internal.search.SceneModel;
import lehr.eit.imaging.internal.search.SceneSpace;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/** One likelihood's large moves among solids. Each is then refined by Gauss-Newton steps. Immutable. */
final class SolidMoves implements SceneSpace.Stage<Solid> {
    private static final int MOST_SOLIDS = 8;

    /** The size of a shake, in posterior standard deviations. */
    private static final double SHAKE_SIZE = 2;

    /** A split cuts across the longest of this many random diameters. */
    private static final int SPLIT_TRIES = 6;

    private static final double MOST_MERGED_ASPECT = 3;

    private enum Kind {
        BIRTH,
        DEATH,
        REBIRTH,
        SPLIT,
        MERGE,
        ROUND,
        SHAKE,
        SUBSTANCE
    }

    /** Each as often as it is drawn. */
    private static final List<Kind> KINDS = Stream.concat(
                    Stream.of(Kind.values()), Stream.of(Kind.BIRTH, Kind.BIRTH, Kind.SUBSTANCE))
            .toList();

    private final Container container;
    private final Likelihood likelihood;
    private final SolidBirths births;
    private final boolean onlyExtreme;

    SolidMoves(Container container, Likelihood likelihood, boolean onlyExtreme) {
        this.container = container;
        this.likelihood = likelihood;
        this.onlyExtreme = onlyExtreme;
        births = new SolidBirths(container, likelihood);
    }

    @Override
    public SceneModel<Solid> model() {
        return new SolidModel(container, likelihood);
    }

    @Override
    public List<Solid> propose(Scene<Solid> scene, UniformRandomProvider random) {
        List<Solid> solids = new ArrayList<>(scene.shapes());
        Kind kind = solids.isEmpty() ? Kind.BIRTH : KINDS.get(random.nextInt(KINDS.size()));
        if (kind == Kind.SHAKE || (kind == Kind.SUBSTANCE && onlyExtreme)) {
            return scene.moved(Vectors.scaled(SHAKE_SIZE, scene.randomStep(random)));
        }
        if (kind != Kind.BIRTH) {
            Solid chosen = solids.remove(random.nextInt(solids.size()));
            List<Solid> successors = replace(kind, chosen, solids, random);
            solids.addAll(successors);
        }
        if (kind == Kind.BIRTH || kind == Kind.REBIRTH) {
            births.propose(scene, onlyExtreme || random.nextBoolean(), random).ifPresent(solids::add);
        }
        return solids.size() <= MOST_SOLIDS ? List.copyOf(solids) : scene.shapes();
    }

    /** What takes a solid's place. A merge also takes its partner from the others. */
    private static List<Solid> replace(Kind kind, Solid solid, List<Solid> others, UniformRandomProvider random) {
        Substance substance = solid.substance;
        return switch (kind) {
            case SPLIT -> halves(solid, random);
            case MERGE -> List.of(merged(solid, others));
            case ROUND -> List.of(solid.ball(solid.centre, solid.radius));
            case SUBSTANCE ->
                List.of(solid.madeOf(
                        new Substance(substance.conductive(), !substance.extreme()),
                        substance.extreme() ? Vectors.normal(1, random)[0] : 0));
            default -> List.of();
        };
    }

    private static List<Solid> halves(Solid solid, UniformRandomProvider random) {
        double[] axis = Collections.max(
                Stream.generate(() -> solid.toward(Vectors.plus(solid.centre, 1, Vectors.normal(3, random))))
                        .limit(SPLIT_TRIES)
                        .toList(),
                Comparator.comparingDouble(one -> solid.extent(one) + solid.extent(Vectors.scaled(-1, one))));
        double radius = solid.radius / StrictMath.cbrt(2);
        double offset = Math.max(1.1 * radius, 0.6 * solid.extent(axis));
        return List.of(
                solid.ball(Vectors.plus(solid.centre, offset, axis), radius),
                solid.ball(Vectors.plus(solid.centre, -offset, axis), radius));
    }

    /** With the nearest solid of its sign, or as it is if there is none. */
    private static Solid merged(Solid solid, List<Solid> others) {
        Optional<Solid> partner = others.stream()
                .filter(other -> other.substance.conductive() == solid.substance.conductive())
                .max(Comparator.comparingDouble(other -> solid.level(other.centre)));
        if (partner.isEmpty()) {
            return solid;
        }
        Solid other = partner.orElseThrow();
        others.remove(other);
        double own = StrictMath.pow(solid.radius, 3);
        double added = StrictMath.pow(other.radius, 3) * other.polarisability() / solid.polarisability();
        double[] between = Vectors.plus(other.centre, -1, solid.centre);
        double aspect = 1 + Vectors.distance(solid.centre, other.centre) / (solid.radius + other.radius);
        return solid.ball(Vectors.plus(solid.centre, added / (own + added), between), StrictMath.cbrt(own + added))
                .stretched(solid.toward(other.centre), Math.min(MOST_MERGED_ASPECT, aspect));
    }
}
