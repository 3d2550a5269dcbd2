package lehr.eit.imaging.internal.outline;

import java.util.List;
import java.util.Optional;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.imaging.internal.complex.ComplexLikelihood;
import lehr.eit.imaging.internal.complex.ComplexMatrix;
import lehr.eit.imaging.internal.search.MatchingPursuit;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.math.internal.algebra.Matrix;
import org.apache.commons.rng.UniformRandomProvider;
import org.locationtech.jts.geom.Polygon;

/** As {@link BirthProposal}, where a site may explain the residual by its magnitude, its phase or both. Immutable. */
final class ComplexBirths {
    /** A site is drawn in proportion to its score, raised to a random exponent up to this. */
    private static final double MOST_EXPONENT = 6;

    private final Domain domain;
    private final BirthSites sites;
    private final double backgroundPhase;

    /** The Jacobian of the whitened data in the empty body: a column for each site's magnitude, then for each phase. */
    private final Matrix jacobian;

    ComplexBirths(Domain domain, ComplexLikelihood likelihood) {
        this.domain = domain;
        sites = new BirthSites(domain, likelihood.real().calibration());
        backgroundPhase = likelihood.errors().model().phase();
        Matrix real = sites.tables();
        ComplexMatrix tables = new ComplexMatrix(real, new Matrix(real.rows, real.columns));
        jacobian = likelihood
                .project(ComplexMatrix.stack(List.of(tables, tables.timesJ()), real.columns))
                .transposed();
    }

    /** A disc at a randomly drawn site, if any site is free. */
    Optional<ComplexInclusion> propose(Scene<ComplexInclusion> scene, boolean extreme, UniformRandomProvider random) {
        MatchingPursuit fits = new MatchingPursuit(scene, jacobian);
        List<ClosedCurve> outlines =
                scene.shapes().stream().map(shape -> shape.outline.curve()).toList();
        int count = sites.count();
        return MatchingPursuit.draw(
                        count,
                        i -> sites.isFree(i, outlines) ? fits.gain(i) + (extreme ? 0 : fits.gain(count + i)) : 0,
                        MOST_EXPONENT,
                        random)
                .stream()
                .mapToObj(site -> disc(
                        site,
                        new Complex(fits.change(site), fits.change(count + site)).times(sites.area(site)),
                        extreme,
                        random))
                .findFirst();
    }

    /** The moment is the disc's area times the logarithm of its ratio to the background, to first order. */
    private ComplexInclusion disc(int site, Complex moment, boolean extreme, UniformRandomProvider random) {
        double smallest = sites.radiusFor(moment.abs());
        Polygon disc =
                sites.disc(site, smallest + (extreme ? 0 : random.nextDouble() * (BirthSites.MOST_RADIUS - smallest)));
        return ComplexInclusion.around(
                domain,
                extreme
                        ? new ComplexInclusion.Filling(moment.re() > 0 ? 1 : -1, 0, 0, backgroundPhase)
                        : ComplexInclusion.Filling.near(moment.times(1 / disc.getArea()), backgroundPhase),
                disc);
    }
}
