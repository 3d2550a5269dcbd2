package lehr.eit.imaging.internal.outline;

import java.util.List;
import java.util.Optional;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.imaging.internal.search.MatchingPursuit;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.math.internal.algebra.Matrix;
import org.apache.commons.rng.UniformRandomProvider;

/** Data-driven births: a disc goes to a site that {@link MatchingPursuit} favours. Immutable. */
final class BirthProposal {
    /** A site is drawn in proportion to its gain, raised to a random exponent up to this. */
    private static final double MOST_EXPONENT = 4;

    private final Domain domain;
    private final BirthSites sites;

    /** The Jacobian of the whitened data in the empty body, one column a site. */
    private final Matrix jacobian;

    BirthProposal(Domain domain, Likelihood likelihood) {
        this.domain = domain;
        sites = new BirthSites(domain, likelihood.calibration());
        jacobian = likelihood.project(sites.tables()).transposed();
    }

    /** A disc at a randomly drawn site, if any site is free. */
    Optional<FlatInclusion> propose(Scene<FlatInclusion> scene, boolean extreme, UniformRandomProvider random) {
        MatchingPursuit fits = new MatchingPursuit(scene, jacobian);
        List<ClosedCurve> outlines =
                scene.shapes().stream().map(FlatInclusion::curve).toList();
        return MatchingPursuit.draw(
                        sites.count(), i -> sites.isFree(i, outlines) ? fits.gain(i) : 0, MOST_EXPONENT, random)
                .stream()
                .mapToObj(site -> FourierOutline.around(
                        domain,
                        Material.of(fits.change(site) > 0, extreme),
                        0,
                        sites.disc(site, sites.radiusFor(Math.abs(fits.change(site)) * sites.area(site)))))
                .findFirst();
    }
}
