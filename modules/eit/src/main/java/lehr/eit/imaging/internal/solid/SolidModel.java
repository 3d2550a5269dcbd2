package lehr.eit.imaging.internal.solid;

import java.util.List;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.imaging.internal.search.ContrastPrior;
import lehr.eit.imaging.internal.search.SceneModel;

/** Solids through the finite-element model, with their prior. For one thread. */
final class SolidModel implements SceneModel<Solid> {
    /** The negative log prior odds of each solid. */
    private static final double SOLID_PENALTY = 3;

    /** The radius of the weakest insulator that is not penalised, in radii of the body. */
    private static final double WEAK_RADIUS = 0.08;

    /** A centre outside the body, or a solid that could stand in for the background, is all but ruled out. */
    private static final double MOST_RADIUS = 0.8;

    private static final double EXCLUSION = 1000;

    private final Container container;
    private final Likelihood likelihood;
    private final LeadFields fields;

    SolidModel(Container container, Likelihood likelihood) {
        this.container = container;
        this.likelihood = likelihood;
        fields = new LeadFields(likelihood.calibration().model());
    }

    @Override
    public Solution solve(List<Solid> shapes) {
        SolidCoverage coverage = new SolidCoverage(container, shapes);
        Clearances clearances = new Clearances(container, shapes);
        double[] table = fields.solve(coverage.relative);
        return new Solution(
                table,
                likelihood.residual(table),
                clearances.penalties(),
                () -> likelihood.project(coverage.jacobian(fields)),
                clearances::jacobian);
    }

    @Override
    public double priorCost(List<Solid> shapes) {
        return shapes.stream().mapToDouble(this::priorCost).sum();
    }

    private double priorCost(Solid solid) {
        double radius = solid.radius / container.radius;
        double asInsulator = radius * StrictMath.cbrt(solid.polarisability() / 1.5);
        return SOLID_PENALTY
                + ContrastPrior.weaknessCost(asInsulator, WEAK_RADIUS)
                + solid.roughnessCost()
                + (radius < MOST_RADIUS && container.contains(solid.centre) ? 0 : EXCLUSION);
    }
}
