package lehr.eit.imaging.internal.solid;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.calibration.CoarseCells;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Data-driven births, as in matching pursuit: a ball goes to a coarse cell whose sensitivity matches the residual, with
 * the existing solids' parameters marginalised out. Immutable.
 */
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
        jacobian = likelihood
                .project(cells.jacobian(new LeadFields(likelihood.calibration().model())))
                .transposed();
    }

    /** A ball at a randomly drawn cell, if any is free. */
    Optional<Solid> propose(Scene<Solid> scene, boolean extreme, UniformRandomProvider random) {
        Cholesky marginal = new Cholesky(scene.jacobian.transposed().gram(), 1, scene.variance);
        Matrix sensitivities = marginal.whiten(jacobian).transposed();
        double[] correlations = sensitivities.times(
                marginal.whiten(Matrix.of(List.of(scene.residual)).transposed())
                        .transposed()
                        .row(0));
        double[] squares = Vectors.of(cells.count(), i -> Vectors.dot(sensitivities.row(i), sensitivities.row(i)));
        double exponent = MOST_EXPONENT * random.nextDouble();
        // Gumbel-max trick: the greatest noisy log score is a draw in proportion to the scores.
        double[] scores = Vectors.of(
                cells.count(),
                i -> squares[i] > 0 && isFree(scene, centres.get(i))
                        ? exponent * StrictMath.log(correlations[i] * correlations[i] / squares[i])
                                - StrictMath.log(-StrictMath.log(random.nextDouble()))
                        : Double.NEGATIVE_INFINITY);
        int best = Vectors.greatest(scores);
        if (!Double.isFinite(scores[best])) {
            return Optional.empty();
        }
        Substance substance = new Substance(correlations[best] < 0, extreme);
        double volume =
                Math.abs(correlations[best]) / squares[best] * cells.measure(best) / substance.polarisability(0);
        double radius = Math.max(
                LEAST_RADIUS * container.radius, Math.min(MOST_RADIUS * container.radius, Container.radiusOf(volume)));
        return Optional.of(Solid.ball(container, substance, 0, centres.get(best), radius));
    }

    private static boolean isFree(Scene<Solid> scene, double[] point) {
        return scene.shapes().stream().allMatch(solid -> solid.level(point) < FREE_LEVEL);
    }
}
