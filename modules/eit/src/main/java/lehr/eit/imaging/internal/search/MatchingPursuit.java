package lehr.eit.imaging.internal.search;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Where a new object would best explain a scene's residual: each candidate's least-squares fit to it, with the existing
 * objects' parameters marginalised out. Immutable.
 */
public final class MatchingPursuit {
    private final double[] correlations;
    private final double[] squares;

    /** The Jacobian is that of the whitened data, one column a candidate. */
    public MatchingPursuit(Scene<?> scene, Matrix jacobian) {
        Cholesky marginal = new Cholesky(scene.jacobian.transposed().gram(), 1, scene.variance);
        Matrix sensitivities = marginal.whiten(jacobian).transposed();
        correlations = sensitivities.times(
                marginal.whiten(Matrix.of(List.of(scene.residual)).transposed())
                        .transposed()
                        .row(0));
        squares = Vectors.of(jacobian.columns, i -> Vectors.dot(sensitivities.row(i), sensitivities.row(i)));
    }

    /** The multiple of a candidate that fits best. */
    public double change(int candidate) {
        return squares[candidate] > 0 ? -correlations[candidate] / squares[candidate] : 0;
    }

    /** By how much that lowers the residual's sum of squares. */
    public double gain(int candidate) {
        return -change(candidate) * correlations[candidate];
    }

    /** Draws an index in proportion to its score to a random power up to this; none if no score is positive. */
    public static OptionalInt draw(
            int count, IntToDoubleFunction score, double mostExponent, UniformRandomProvider random) {
        double exponent = mostExponent * random.nextDouble();
        // Gumbel-max trick: the greatest noisy log score is such a draw.
        double[] noisy = Vectors.of(count, i -> {
            double own = score.applyAsDouble(i);
            return own > 0
                    ? exponent * StrictMath.log(own) - StrictMath.log(-StrictMath.log(random.nextDouble()))
                    : Double.NEGATIVE_INFINITY;
        });
        int best = Vectors.greatest(noisy);
        return count > 0 && Double.isFinite(noisy[best]) ? OptionalInt.of(best) : OptionalInt.empty();
    }
}
