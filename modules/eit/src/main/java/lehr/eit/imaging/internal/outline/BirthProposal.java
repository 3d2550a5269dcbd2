package lehr.eit.imaging.internal.outline;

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
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * Data-driven birth proposal, as in matching pursuit: a coarse cell is scored by how well its sensitivity matches the
 * residual, with the existing inclusions' parameters marginalised out. Immutable.
 */
final class BirthProposal {
    /** A site is drawn in proportion to its score, raised to a random exponent up to this. */
    private static final double MOST_EXPONENT = 4;

    /** Bounds on the new disc's radius, in domain radii. */
    private static final double LEAST_RADIUS = 0.08;

    private static final double MOST_RADIUS = 0.3;

    /** The radius is also at most this share of the distance to the wall. */
    private static final double MOST_OF_CLEARANCE = 0.7;

    /** A site's least distances from the wall and from any inclusion, in domain radii. */
    private static final double WALL_MARGIN = 0.1;

    private static final double INCLUSION_MARGIN = 0.06;

    private final Domain domain;
    private final CoarseCells cells;
    private final int[] sites;

    /** The Jacobian of the whitened data in the empty body, one column a site. */
    private final Matrix jacobian;

    BirthProposal(Domain domain, Likelihood likelihood) {
        this.domain = domain;
        cells = likelihood.calibration().cells();
        Matrix all = likelihood.project(
                cells.jacobian(new LeadFields(likelihood.calibration().model())));
        sites = IntStream.range(0, cells.count())
                .filter(p -> domain.clearance(cells.centre(p, 0), cells.centre(p, 1))[0] > WALL_MARGIN * domain.radius)
                .toArray();
        jacobian = Matrix.of(sites.length, all.columns, i -> all.row(sites[i])).transposed();
    }

    /** A disc at a randomly drawn site, if any site is free. */
    Optional<FlatInclusion> propose(Scene<FlatInclusion> scene, boolean extreme, UniformRandomProvider random) {
        Cholesky marginal = new Cholesky(scene.jacobian.transposed().gram(), 1, scene.variance);
        Matrix sensitivities = marginal.whiten(jacobian).transposed();
        double[] residual = marginal.whiten(Matrix.of(List.of(scene.residual)).transposed())
                .transposed()
                .row(0);
        double[] correlations = sensitivities.times(residual);
        double[] squaredNorms = Vectors.of(sites.length, i -> Vectors.dot(sensitivities.row(i), sensitivities.row(i)));
        double exponent = MOST_EXPONENT * random.nextDouble();
        // Gumbel-max trick: the greatest noisy log score is a draw in proportion to the scores.
        double[] scores = Vectors.of(
                sites.length,
                i -> isFree(scene, sites[i])
                        ? exponent * StrictMath.log(correlations[i] * correlations[i] / squaredNorms[i])
                                - StrictMath.log(-StrictMath.log(random.nextDouble()))
                        : Double.NEGATIVE_INFINITY);
        if (sites.length == 0 || !Double.isFinite(scores[Vectors.greatest(scores)])) {
            return Optional.empty();
        }
        int best = Vectors.greatest(scores);
        Coordinate centre = new Coordinate(cells.centre(sites[best], 0), cells.centre(sites[best], 1));
        // A small round insulator or conductor acts twice as strongly as first order says.
        double area = Math.abs(correlations[best]) / squaredNorms[best] * cells.measure(sites[best]) / 2;
        double radius = Math.min(
                MOST_OF_CLEARANCE * domain.clearance(centre.x, centre.y)[0],
                Math.max(
                        LEAST_RADIUS * domain.radius,
                        Math.min(MOST_RADIUS * domain.radius, Math.sqrt(area / Math.PI))));
        return Optional.of(FourierOutline.around(domain, Material.of(correlations[best] < 0, extreme), 0, (Polygon)
                new GeometryFactory().createPoint(centre).buffer(radius)));
    }

    private boolean isFree(Scene<FlatInclusion> scene, int cell) {
        return scene.shapes().stream()
                .allMatch(inclusion -> inclusion
                                .curve
                                .nearest(cells.centre(cell, 0), cells.centre(cell, 1))
                                .depth()
                        < -INCLUSION_MARGIN * domain.radius);
    }
}
