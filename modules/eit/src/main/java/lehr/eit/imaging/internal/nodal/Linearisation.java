package lehr.eit.imaging.internal.nodal;

import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Eigen;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The linear Gaussian inverse problem about an image: Tikhonov regularisation, solved in data space. The prior's scale
 * and the noise's variance maximise the marginal likelihood (empirical Bayes). Immutable.
 */
final class Linearisation {

    /** The grid that is searched, in the logarithm of the ratio times the largest eigenvalue. */
    private static final int GRID_POINTS = 200;

    private static final double GRID_STEP = 0.15;

    private static final double GRID_START = -7;

    /** The prior's variance over the noise's: the inverse of the regularisation parameter. */
    final double ratio;

    final double variance;

    /** The Jacobian of the whitened data, one row a node. */
    private final Matrix jacobian;

    /** The prior covariance times the Jacobian. */
    private final Matrix crossCovariance;

    private final Cholesky data;
    private final double[] image;

    /** A strength above 1 shrinks the prior's variance by that factor. */
    Linearisation(NodalPrior prior, Matrix jacobian, double[] image, double[] residual, double strength) {
        this(prior.covarianceTimes(jacobian), jacobian, image, residual, strength);
    }

    /** For any prior, given its covariance times the Jacobian. */
    Linearisation(Matrix crossCovariance, Matrix jacobian, double[] image, double[] residual, double strength) {
        this.jacobian = jacobian;
        this.image = image;
        this.crossCovariance = crossCovariance;
        Matrix dataCovariance = jacobian.transposed().times(crossCovariance);
        Eigen eigen = Eigen.of(dataCovariance);
        double[] projections = eigen.vectors().times(linearisedData(residual));
        double[] ratios = Vectors.of(GRID_POINTS, i -> StrictMath.exp(GRID_STEP * i + GRID_START) / eigen.values()[0]);
        double best = ratios[
                Vectors.greatest(Vectors.of(ratios.length, i -> logEvidence(eigen.values(), projections, ratios[i])))];
        variance = variance(eigen.values(), projections, best);
        ratio = best / strength;
        data = new Cholesky(dataCovariance, ratio, 1);
    }

    /** The MAP image of the linear problem, given the residual at the linearisation point. */
    double[] estimate(double[] residual) {
        return crossCovariance.times(Vectors.scaled(ratio, data.solve(linearisedData(residual))));
    }

    /**
     * Conditions draws from the unscaled prior, one a column, on perturbed data. Gives zero-mean posterior draws, one a
     * row.
     */
    List<double[]> deviations(Matrix priorDraws, UniformRandomProvider random) {
        Matrix draws = priorDraws.transposed().scaledRows(row -> Math.sqrt(ratio * variance));
        Matrix seen = draws.times(jacobian);
        Matrix taken = Matrix.of(
                seen.rows,
                seen.columns,
                row -> data.solve(
                        Vectors.plus(seen.row(row), Math.sqrt(variance), Vectors.normal(seen.columns, random))));
        Matrix left = draws.plus(-ratio, taken.times(crossCovariance.transposed()));
        return IntStream.range(0, left.rows).mapToObj(left::row).toList();
    }

    private double[] linearisedData(double[] residual) {
        return Vectors.plus(jacobian.combine(image), -1, residual);
    }

    private static double variance(double[] eigenvalues, double[] projections, double ratio) {
        return Math.max(
                1,
                IntStream.range(0, projections.length)
                        .mapToDouble(i -> projections[i] * projections[i] / (1 + ratio * Math.max(0, eigenvalues[i])))
                        .average()
                        .orElseThrow());
    }

    /** Twice the log marginal likelihood, up to a constant. */
    private static double logEvidence(double[] eigenvalues, double[] projections, double ratio) {
        double noise = variance(eigenvalues, projections, ratio);
        double sum = 0;
        for (int i = 0; i < projections.length; i++) {
            double whole = noise * (1 + ratio * Math.max(0, eigenvalues[i]));
            sum -= projections[i] * projections[i] / whole + StrictMath.log(whole);
        }
        return sum;
    }
}
