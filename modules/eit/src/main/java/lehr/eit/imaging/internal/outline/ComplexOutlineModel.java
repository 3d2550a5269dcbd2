package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.List;
import lehr.eit.forward.Phasors;
import lehr.eit.imaging.internal.complex.ComplexLeadFields;
import lehr.eit.imaging.internal.complex.ComplexLikelihood;
import lehr.eit.imaging.internal.complex.Contrasts;
import lehr.eit.imaging.internal.complex.Stacked;
import lehr.eit.imaging.internal.search.ContrastPrior;
import lehr.eit.imaging.internal.search.SceneModel;
import lehr.eit.math.internal.algebra.Matrix;

/**
 * Complex inclusions through the finite-element model, under the prior and penalties of their outlines. For one thread.
 */
final class ComplexOutlineModel implements SceneModel<ComplexInclusion> {
    /** The negative log prior odds of a finite admittivity. */
    private static final double FINITE_PENALTY = 2;

    /** The radius of the weakest insulator that is not penalised, in radii of the body. */
    private static final double WEAK_RADIUS = 0.08;

    private final Domain domain;
    private final ComplexLikelihood likelihood;
    private final ComplexLeadFields fields;

    ComplexOutlineModel(Domain domain, ComplexLikelihood likelihood) {
        this.domain = domain;
        this.likelihood = likelihood;
        fields = new ComplexLeadFields(likelihood.errors().model());
    }

    @Override
    public Solution solve(List<ComplexInclusion> shapes) {
        ComplexCoverage coverage = new ComplexCoverage(domain, shapes);
        OverlapPenalty overlap = new OverlapPenalty(domain, outlines(shapes));
        Phasors table = fields.solve(coverage::relative);
        return new Solution(
                Stacked.of(table),
                likelihood.residual(table),
                overlap.penalties(),
                () -> likelihood.project(coverage.jacobian(fields)),
                () -> withFillings(overlap.jacobian(), shapes));
    }

    @Override
    public double priorCost(List<ComplexInclusion> shapes) {
        return ShapePrior.of(outlines(shapes))
                + shapes.stream()
                        .filter(shape -> shape.filling.extreme() == 0)
                        .mapToDouble(this::finiteCost)
                        .sum();
    }

    private double finiteCost(ComplexInclusion shape) {
        double contrast = -StrictMath.expm1(-Contrasts.size(shape.logarithm()));
        double equivalentRadius = Math.max(Double.MIN_NORMAL, shape.outline.radius() * Math.sqrt(contrast));
        return FINITE_PENALTY + ContrastPrior.weaknessCost(equivalentRadius, WEAK_RADIUS * domain.radius);
    }

    private static List<FlatInclusion> outlines(List<ComplexInclusion> shapes) {
        return shapes.stream().map(shape -> shape.outline).toList();
    }

    /** A Jacobian in the outlines' parameters, with rows of zeros for the fillings'. */
    private static Matrix withFillings(Matrix jacobian, List<ComplexInclusion> shapes) {
        List<double[]> rows = new ArrayList<>();
        int next = 0;
        for (ComplexInclusion shape : shapes) {
            int own = shape.outline.parameters().length;
            for (int p = 0; p < own + 2; p++) {
                rows.add(p < own ? jacobian.row(next++) : new double[jacobian.columns]);
            }
        }
        return Matrix.of(rows.size(), jacobian.columns, rows::get);
    }
}
