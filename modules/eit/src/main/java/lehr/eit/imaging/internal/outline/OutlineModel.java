package lehr.eit.imaging.internal.outline;

import java.util.List;
import lehr.anneal.Solution;
import lehr.eit.imaging.internal.calibration.LeadFields;
import lehr.eit.imaging.internal.calibration.Likelihood;
import lehr.eit.imaging.internal.search.SceneModel;

/** Outlines through the finite-element model. For one thread. */
final class OutlineModel implements SceneModel<FlatInclusion> {
    private final Domain domain;
    private final Likelihood likelihood;
    private final LeadFields fields;

    OutlineModel(Domain domain, Likelihood likelihood) {
        this.domain = domain;
        this.likelihood = likelihood;
        fields = new LeadFields(likelihood.calibration().model());
    }

    @Override
    public Solution solve(List<FlatInclusion> shapes) {
        ElementCoverage coverage = new ElementCoverage(domain, shapes);
        OverlapPenalty overlap = new OverlapPenalty(domain, shapes);
        double[] table = fields.solve(coverage.relative);
        return new Solution(
                table,
                likelihood.residual(table),
                overlap.penalties(),
                () -> likelihood.project(coverage.jacobian(fields)),
                overlap::jacobian);
    }

    @Override
    public double priorCost(List<FlatInclusion> shapes) {
        return ShapePrior.of(shapes);
    }
}
