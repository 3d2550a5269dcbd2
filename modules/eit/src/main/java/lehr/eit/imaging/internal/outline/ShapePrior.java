package lehr.eit.imaging.internal.outline;

import java.util.List;
import lehr.eit.imaging.internal.search.ContrastPrior;

/**
 * The negative log prior of a set of inclusions, apart from their Gaussian parameters: number, materials, families,
 * size and roughness.
 */
final class ShapePrior {
    /** The radius of the weakest insulator that is not penalised, in radii of the body. */
    private static final double WEAK_RADIUS = 0.05;

    /** Coverage beyond this share of the body is penalised, or an inclusion could replace the background. */
    private static final double MOST_COVERAGE = 0.7;

    private static final double COVERAGE_PENALTY = 1000;
    /** Negative log prior odds of each inclusion, of a finite conductivity, and of an outline that crosses itself. */
    private static final double INCLUSION_PENALTY = 2;

    private static final double FINITE_CONDUCTIVITY_PENALTY = 3;
    private static final double SELF_INTERSECTION_PENALTY = 5;

    /** One object of finite conductivity makes others likely. */
    private static final double FURTHER_FINITE_PENALTY = 0.5;

    /** A faint form is penalised if it is thinner than this many elements. The mesh would blur it into any other. */
    private static final double LEAST_THICKNESS = 1.8;

    private static final double THIN_PENALTY = 15;

    private ShapePrior() {}

    static double of(List<FlatInclusion> inclusions) {
        double covered = inclusions.stream()
                .mapToDouble(inclusion -> inclusion.curve.area() / inclusion.domain.area)
                .sum();
        long finite = inclusions.stream()
                .filter(inclusion -> !inclusion.material.isExtreme())
                .count();
        return inclusions.stream().mapToDouble(ShapePrior::of).sum()
                + (finite == 0 ? 0 : FINITE_CONDUCTIVITY_PENALTY + (finite - 1) * FURTHER_FINITE_PENALTY)
                + COVERAGE_PENALTY * Math.max(0, covered - MOST_COVERAGE);
    }

    private static double of(FlatInclusion inclusion) {

        double thickness = inclusion.family.symmetry == 0 || inclusion.material.isExtreme()
                ? LEAST_THICKNESS
                : 2 * Math.abs(inclusion.curve.area()) / inclusion.curve.perimeter() / inclusion.domain.usualSide;
        double equivalentRadius = inclusion.radius() * Math.sqrt(inclusion.contrast());
        return INCLUSION_PENALTY
                + ContrastPrior.weaknessCost(equivalentRadius, WEAK_RADIUS * inclusion.domain.radius)
                - StrictMath.log(inclusion.family.percent / Family.FOURIER.percent)
                + (inclusion.family == Family.FOURIER ? FourierOutline.priorCost(inclusion.hyperparameter) : 0)
                + THIN_PENALTY * Math.max(0, StrictMath.log(LEAST_THICKNESS / thickness))
                + (inclusion.curve.crossesItself() ? SELF_INTERSECTION_PENALTY : 0);
    }
}
