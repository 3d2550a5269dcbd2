package lehr.eit.imaging.internal.outline;

import java.util.Arrays;
import java.util.List;
import lehr.anneal.Solution;
import lehr.eit.imaging.internal.search.Scene;
import lehr.eit.imaging.internal.search.SceneModel;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * A surrogate likelihood for one object of a scene, Gaussian in the moments of its {@link EquilibriumMeasure}. It is
 * the scene's Laplace posterior over its prior, with everything else marginalised out. The readings are nearly linear
 * in those moments even between outlines that look unlike, so any form can be judged without a forward solve.
 * Immutable.
 */
final class MomentModel implements SceneModel<FlatInclusion> {
    /** The moments' own error. */
    private static final double DISCRETISATION = 0.0005;

    /** These keep the factors finite where the readings see all or nothing, in units of the prior. */
    private static final double LEAST_VARIANCE = 1e-10;

    private static final double LEAST_PRECISION = 1e-6;

    /** Zeros pad the residual to this length, beyond which a misfit is taken for noise. */
    private static final int COMPONENTS = 40;

    final EquilibriumMeasure.Frame frame;

    /** The residual is this matrix times the moments, less the target. */
    final Matrix whitening;

    final double[] target;
    private final Domain domain;

    MomentModel(FlatInclusion fitted, Scene.Marginal posterior) {
        domain = fitted.domain;
        EquilibriumMeasure measure = new EquilibriumMeasure(fitted.curve);
        frame = measure.ownFrame();
        Matrix slopes = measure.vertexJacobian(frame).times(fitted.vertexJacobian());
        Matrix toPrior = new Cholesky(slopes.gram(), 1, DISCRETISATION * DISCRETISATION).inverseFactor();
        Matrix unit = toPrior.times(slopes);
        // In these units the prior is white, so the likelihood's precision is the posterior's less the identity.
        Matrix identity = Matrix.identity(unit.rows);
        Cholesky covariance = new Cholesky(
                identity.plus(-1, unit.gram())
                        .plus(1, unit.times(posterior.covariance()).times(unit.transposed())),
                1,
                LEAST_VARIANCE);
        Matrix precision = covariance.inverseFactor().transposed().gram().plus(-1, identity);
        Matrix inverseRoot = new Cholesky(precision, 1, LEAST_PRECISION).inverseFactor();
        Matrix root = inverseRoot.times(precision);
        Matrix seen = root.times(toPrior);
        double[] atFitted = Vectors.plus(
                root.times(unit.times(fitted.parameters)),
                -1,
                inverseRoot.times(covariance.solve(unit.times(posterior.mean()))));
        whitening = Matrix.stack(List.of(seen, new Matrix(COMPONENTS - seen.rows, seen.columns)), seen.columns);
        target = Arrays.copyOf(Vectors.plus(seen.times(measure.moments(frame)), -1, atFitted), COMPONENTS);
    }

    @Override
    public Solution solve(List<FlatInclusion> shapes) {
        FlatInclusion inclusion = shapes.get(0);
        EquilibriumMeasure measure = new EquilibriumMeasure(inclusion.curve);
        double[] moments = measure.moments(frame);
        OverlapPenalty overlap = new OverlapPenalty(domain, shapes);
        return new Solution(
                moments,
                Vectors.plus(whitening.times(moments), -1, target),
                overlap.penalties(),
                () -> whitening
                        .times(measure.vertexJacobian(frame).times(inclusion.vertexJacobian()))
                        .transposed(),
                overlap::jacobian);
    }

    @Override
    public double priorCost(List<FlatInclusion> shapes) {
        return ShapePrior.of(shapes);
    }
}
