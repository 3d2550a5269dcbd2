package lehr.eit.imaging.internal.outline;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.imaging.internal.calibration.Calibration;
import lehr.eit.imaging.internal.calibration.CoarseCells;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.imaging.internal.complex.ComplexLikelihood;
import lehr.eit.imaging.internal.complex.ComplexMatrix;
import lehr.eit.imaging.internal.complex.Stacked;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** As {@link BirthProposal}, where a site may explain the residual by its magnitude, its phase or both. Immutable. */
final class ComplexBirths {
    /** A site is drawn in proportion to its score, raised to a random exponent up to this. */
    private static final double MOST_EXPONENT = 6;

    /** Bounds on the new disc's radius in domain radii, and as a share of the distance to the wall. */
    private static final double LEAST_RADIUS = 0.08;

    private static final double MOST_RADIUS = 0.3;
    private static final double MOST_OF_CLEARANCE = 0.7;

    /** A site's least distances from the wall and from any inclusion, in domain radii. */
    private static final double WALL_MARGIN = 0.1;

    private static final double INCLUSION_MARGIN = 0.06;

    private final Domain domain;
    private final CoarseCells cells;
    private final double backgroundPhase;
    private final int[] sites;

    /** The Jacobian of the whitened data in the empty body: a column for each site's magnitude, then for each phase. */
    private final Matrix jacobian;

    ComplexBirths(Domain domain, ComplexLikelihood likelihood) {
        this.domain = domain;
        Calibration calibration = likelihood.real().calibration();
        cells = calibration.cells();
        backgroundPhase = likelihood.errors().model().phase();
        sites = IntStream.range(0, cells.count())
                .filter(p -> domain.clearance(cells.centre(p, 0), cells.centre(p, 1))[0] > WALL_MARGIN * domain.radius)
                .toArray();
        Matrix all = cells.jacobian(new LeadFields(calibration.model()));
        ComplexMatrix tables = new ComplexMatrix(
                Matrix.of(sites.length, all.columns, i -> all.row(sites[i])), new Matrix(sites.length, all.columns));
        jacobian = likelihood
                .project(ComplexMatrix.stack(List.of(tables, tables.timesJ()), all.columns))
                .transposed();
    }

    /** A disc at a randomly drawn site, if any site is free. */
    Optional<ComplexInclusion> propose(Scene<ComplexInclusion> scene, boolean extreme, UniformRandomProvider random) {
        Cholesky marginal = new Cholesky(scene.jacobian.transposed().gram(), 1, scene.variance);
        Matrix sensitivities = marginal.whiten(jacobian).transposed();
        double[] correlations = sensitivities.times(
                marginal.whiten(Matrix.of(List.of(scene.residual)).transposed())
                        .transposed()
                        .row(0));
        double[] changes = Vectors.of(
                correlations.length, i -> -correlations[i] / Vectors.dot(sensitivities.row(i), sensitivities.row(i)));
        double[] gains = Vectors.scaled(-1, Vectors.product(changes, correlations));
        double exponent = MOST_EXPONENT * random.nextDouble();
        // Gumbel-max trick: the greatest noisy log score is a draw in proportion to the scores.
        double[] scores = Vectors.of(
                sites.length,
                i -> isFree(scene, sites[i])
                        ? exponent * StrictMath.log(gains[i] + (extreme ? 0 : gains[sites.length + i]))
                                - StrictMath.log(-StrictMath.log(random.nextDouble()))
                        : Double.NEGATIVE_INFINITY);
        if (sites.length == 0 || !Double.isFinite(scores[Vectors.greatest(scores)])) {
            return Optional.empty();
        }
        int best = Vectors.greatest(scores);
        return Optional.of(
                disc(sites[best], Stacked.entry(changes, best).times(cells.measure(sites[best])), extreme, random));
    }

    /** The moment is the disc's area times the logarithm of its ratio to the background, to first order. */
    private ComplexInclusion disc(int cell, Complex moment, boolean extreme, UniformRandomProvider random) {
        Coordinate centre = new Coordinate(cells.centre(cell, 0), cells.centre(cell, 1));
        // A small round insulator or conductor acts twice as strongly as first order says.
        double smallest =
                Math.min(MOST_RADIUS, Math.max(LEAST_RADIUS, Math.sqrt(moment.abs() / (2 * Math.PI)) / domain.radius));
        double radius = Math.min(
                MOST_OF_CLEARANCE * domain.clearance(centre.x, centre.y)[0],
                domain.radius * (smallest + (extreme ? 0 : random.nextDouble() * (MOST_RADIUS - smallest))));
        return ComplexInclusion.around(
                domain,
                extreme
                        ? new ComplexInclusion.Filling(moment.re() > 0 ? 1 : -1, 0, 0, backgroundPhase)
                        : ComplexInclusion.Filling.near(moment.times(1 / (Math.PI * radius * radius)), backgroundPhase),
                (Polygon) new GeometryFactory().createPoint(centre).buffer(radius));
    }

    private boolean isFree(Scene<ComplexInclusion> scene, int cell) {
        return scene.shapes().stream()
                .allMatch(shape -> shape.outline
                                .curve()
                                .nearest(cells.centre(cell, 0), cells.centre(cell, 1))
                                .depth()
                        < -INCLUSION_MARGIN * domain.radius);
    }
}
