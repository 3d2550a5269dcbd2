package lehr.eit.inverse;

import java.util.List;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.Region;

/**
 * A Tikhonov-regularised inverse problem in the nodal conductivities and contact impedances. The cost is the 2-norm of
 * the readings' residual, not squared, plus a weight times the integral of |grad conductivity|² over the body's volume.
 *
 * @param measurement the data
 * @param start the uniform body to start from; it is moved within the bounds
 * @param conductivity bounds in S/m
 * @param contactImpedance bounds in ohm m²
 * @param tied regions whose nodes share one conductivity each; tied regions that touch share the same one
 * @param priorWeight the regularisation parameter
 */
public record InverseProblem(
        Measurement measurement,
        UniformFit start,
        Bounds conductivity,
        Bounds contactImpedance,
        List<Region> tied,
        double priorWeight) {

    /** The default weight, in units of the readings' norm over depth times the uniform conductivity squared. */
    private static final double PRIOR_WEIGHT = 1e-4;

    /** The default lower bound is the uniform fit's conductivity over this. */
    private static final double CONDUCTIVITY_BELOW = 50;

    /** The default upper bound is that conductivity times this. */
    private static final double CONDUCTIVITY_ABOVE = 5;

    /** The default bounds on contact impedance lie this factor either side of the uniform fit's. */
    private static final double CONTACT_RANGE = 30;

    /** Checks the weight. */
    public InverseProblem {
        tied = List.copyOf(tied);
        if (!(priorWeight >= 0 && Double.isFinite(priorWeight))) {
            throw new IllegalArgumentException("the prior's weight must be 0 or more, found " + priorWeight);
        }
    }

    /** The problem with bounds and a weight that are scaled to the uniform fit, and so do not depend on units. */
    public static InverseProblem withDefaults(Measurement measurement) {
        return withDefaults(measurement, UniformFit.of(measurement));
    }

    /** The same, from a fit that is already at hand. */
    public static InverseProblem withDefaults(Measurement measurement, UniformFit fit) {
        Mesh mesh = measurement.body().mesh();
        double depth = mesh.dimension() == 2 ? measurement.body().height() : mesh.greatest(2) - mesh.least(2);
        double sigma = fit.conductivity();
        return new InverseProblem(
                measurement,
                fit,
                new Bounds(sigma / CONDUCTIVITY_BELOW, sigma * CONDUCTIVITY_ABOVE),
                new Bounds(fit.contactImpedance() / CONTACT_RANGE, fit.contactImpedance() * CONTACT_RANGE),
                List.of(),
                PRIOR_WEIGHT * fit.dataNorm() / (depth * sigma * sigma));
    }

    /** How many conductivities and contact impedances are unknown, a tied region counting once. */
    public int unknownCount() {
        return new Unknowns(this).count();
    }
}
