package lehr.eit.imaging.internal.outline;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.calibration.CoarseCells;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Where a new blob would explain most of what a scene leaves, if the scene's own blobs may give way. Immutable. */
final class BirthProposal {
    /** Sites are drawn by their promise to a random power up to this. */
    private static final double MOST_SHARPNESS = 4;

    /** As a share of the arena's. */
    private static final double LEAST_RADIUS = 0.08;

    private final Domain arena;
    private final CoarseCells patches;
    private final int[] sites;

    /** The likelihood's sums by sites, in the empty body. */
    private final Matrix responses;

    BirthProposal(Domain arena, Likelihood likelihood) {
        this.arena = arena;
        patches = likelihood.calibration().patches();
        Matrix all = likelihood.changes(
                patches.responses(new LeadFields(likelihood.calibration().model())));
        sites = IntStream.range(0, patches.count())
                .filter(p -> arena.clearance(patches.centre(p, 0), patches.centre(p, 1))[0] > 0.1 * arena.radius)
                .toArray();
        responses = Matrix.of(sites.length, all.columns, i -> all.row(sites[i])).transposed();
    }

    /** A round blob at a site drawn by its promise, if any site is free. */
    Optional<FourierInclusion> propose(Scene scene, boolean extreme, UniformRandomProvider random) {
        Cholesky freedom = new Cholesky(scene.slopes.transposed().gram(), 1, scene.variance);
        Matrix shapes = freedom.whiten(responses).transposed();
        double[] left = freedom.whiten(Matrix.of(List.of(scene.residual)).transposed())
                .transposed()
                .row(0);
        double[] matches = shapes.times(left);
        double[] strengths = Vectors.of(sites.length, i -> Vectors.dot(shapes.row(i), shapes.row(i)));
        double sharpness = MOST_SHARPNESS * random.nextDouble();
        // Gumbel noise on a logarithm makes the greatest a draw in proportion.
        double[] promise = Vectors.of(
                sites.length,
                i -> isFree(scene, sites[i])
                        ? sharpness * StrictMath.log(matches[i] * matches[i] / strengths[i])
                                - StrictMath.log(-StrictMath.log(random.nextDouble()))
                        : Double.NEGATIVE_INFINITY);
        if (sites.length == 0 || !Double.isFinite(promise[Vectors.greatest(promise)])) {
            return Optional.empty();
        }
        int best = Vectors.greatest(promise);
        Coordinate centre = new Coordinate(patches.centre(sites[best], 0), patches.centre(sites[best], 1));
        // A small round insulator or conductor acts twice as strongly as first order says.
        double area = Math.abs(matches[best]) / strengths[best] * patches.measure(sites[best]) / 2;
        double radius = Math.min(
                0.7 * arena.clearance(centre.x, centre.y)[0],
                Math.max(LEAST_RADIUS * arena.radius, Math.min(0.3 * arena.radius, Math.sqrt(area / Math.PI))));
        return Optional.of(FourierInclusion.around(arena, Material.of(matches[best] < 0, extreme), 0, (Polygon)
                new GeometryFactory().createPoint(centre).buffer(radius)));
    }

    private boolean isFree(Scene scene, int patch) {
        return scene.blobs.stream()
                .allMatch(blob -> blob.ring
                                .foot(patches.centre(patch, 0), patches.centre(patch, 1))
                                .depth()
                        < -0.06 * arena.radius);
    }
}
