package lehr.eit.imaging.internal.nodal;

import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Eigen;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The likelihood to first order about an image, under a Gaussian prior. The prior's scale and the noise's variance are
 * those with the most evidence. Immutable.
 */
final class Linearisation {
    /** The prior's variance over the noise's. */
    final double ratio;

    final double variance;

    /** Nodes by the likelihood's sums. */
    private final Matrix slopes;

    /** The prior's covariance times the slopes. */
    private final Matrix spread;

    private final Cholesky data;
    private final double[] image;

    /** A strength above 1 shrinks the prior's variance by that factor. */
    Linearisation(NodalPrior prior, Matrix slopes, double[] image, double[] residual, double strength) {
        this.slopes = slopes;
        this.image = image;
        spread = prior.covarianceTimes(slopes);
        Matrix coupling = slopes.transposed().times(spread);
        Eigen eigen = Eigen.of(coupling);
        double[] parts = eigen.vectors().times(signal(residual));
        double[] ratios = Vectors.of(200, i -> StrictMath.exp(0.15 * i - 7) / eigen.values()[0]);
        double best =
                ratios[Vectors.greatest(Vectors.of(ratios.length, i -> evidence(eigen.values(), parts, ratios[i])))];
        variance = variance(eigen.values(), parts, best);
        ratio = best / strength;
        data = new Cholesky(coupling, ratio, 1);
    }

    /** The likeliest image, given the residual of the one that this is about. */
    double[] estimate(double[] residual) {
        return spread.times(Vectors.scaled(ratio, data.solve(signal(residual))));
    }

    /** Turns draws from the unscaled prior, one a column, into deviations from the estimate, one a row. */
    List<double[]> deviations(Matrix priorDraws, UniformRandomProvider random) {
        Matrix draws = priorDraws.transposed().scaledRows(row -> Math.sqrt(ratio * variance));
        Matrix seen = draws.times(slopes);
        Matrix taken = Matrix.of(
                seen.rows,
                seen.columns,
                row -> data.solve(
                        Vectors.plus(seen.row(row), Math.sqrt(variance), Vectors.normal(seen.columns, random))));
        Matrix left = draws.plus(-ratio, taken.times(spread.transposed()));
        return IntStream.range(0, left.rows).mapToObj(left::row).toList();
    }

    private double[] signal(double[] residual) {
        return Vectors.plus(slopes.combine(image), -1, residual);
    }

    private static double variance(double[] strengths, double[] parts, double ratio) {
        return Math.max(
                1,
                IntStream.range(0, parts.length)
                        .mapToDouble(i -> parts[i] * parts[i] / (1 + ratio * Math.max(0, strengths[i])))
                        .average()
                        .orElseThrow());
    }

    private static double evidence(double[] strengths, double[] parts, double ratio) {
        double noise = variance(strengths, parts, ratio);
        double sum = 0;
        for (int i = 0; i < parts.length; i++) {
            double whole = noise * (1 + ratio * Math.max(0, strengths[i]));
            sum -= parts[i] * parts[i] / whole + StrictMath.log(whole);
        }
        return sum;
    }
}
