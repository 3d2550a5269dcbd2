package lehr.eit.imaging.internal.solid;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.calibration.CoarseCells;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.imaging.internal.search.MatchingPursuit;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/** Data-driven births: a ball goes to a coarse cell that {@link MatchingPursuit} favours. Immutable. */
final class SolidBirths {
    /** A cell is drawn in proportion to its score, raised to a random exponent up to this. */
    private static final double MOST_EXPONENT = 12;

    /** Bounds on the new ball's radius, in radii of the body. */
    private static final double LEAST_RADIUS = 0.14;

    private static final double MOST_RADIUS = 0.35;

    /** A cell is free if every solid's level there is below this. */
    private static final double FREE_LEVEL = -0.3;

    private final Container container;
    private final CoarseCells cells;
    private final List<double[]> centres;

    /** The Jacobian of the whitened data in the empty body, one column a cell. */
    private final Matrix jacobian;

    SolidBirths(Container container, Likelihood likelihood) {
        this.container = container;
        cells = likelihood.calibration().cells();
        centres = IntStream.range(0, cells.count())
                .mapToObj(cell -> Vectors.of(3, axis -> cells.centre(cell, axis)))
                .toList();
        jacobian = likelihood.project(likelihood.calibration().cellJacobian()).transposed();
    }

    /** A ball at a randomly drawn cell, if any is free. */
    Optional<Solid> propose(Scene<Solid> scene, boolean extreme, UniformRandomProvider random) {
        MatchingPursuit fits = new MatchingPursuit(scene, jacobian);
        OptionalInt drawn = MatchingPursuit.draw(
                cells.count(), i -> isFree(scene, centres.get(i)) ? fits.gain(i) : 0, MOST_EXPONENT, random);
        if (drawn.isEmpty()) {
            return Optional.empty();
        }
        int best = drawn.orElseThrow();
        Substance substance = new Substance(fits.change(best) > 0, extreme);
        double volume = Math.abs(fits.change(best)) * cells.measure(best) / substance.polarisability(0);
        double radius = Math.max(
                LEAST_RADIUS * container.radius, Math.min(MOST_RADIUS * container.radius, Container.radiusOf(volume)));
        return Optional.of(Solid.ball(container, substance, 0, centres.get(best), radius));
    }

    private static boolean isFree(Scene<Solid> scene, double[] point) {
        return scene.shapes().stream().allMatch(solid -> solid.level(point) < FREE_LEVEL);
    }
}
