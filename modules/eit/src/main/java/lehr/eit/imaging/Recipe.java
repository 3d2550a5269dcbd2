package lehr.eit.imaging;

import lehr.files.Spelling;

/**
 * How to make an image.
 *
 * @param method the search
 * @param prior what is known of the body
 * @param strength 1 weighs the prior by the evidence (empirical Bayes). More regularises more
 * @param evaluations the most forward solves for a frame
 */
public record Recipe(Method method, Prior prior, double strength, long evaluations) {
    /** The default budgets, in forward solves a frame. */
    private static final long ANNEAL_BUDGET = 1600;

    private static final long SOLID_BUDGET = 600;
    private static final long GAUSS_NEWTON_BUDGET = 40;

    /** Checks that the parts go together. */
    public Recipe {
        if (!method.takes(prior)) {
            throw new IllegalArgumentException("the method " + Spelling.normal(method.name())
                    + " does not go with the prior " + Spelling.normal(prior.name()));
        }
        if (!(strength > 0 && Double.isFinite(strength)) || evaluations < 1) {
            throw new IllegalArgumentException("expected a strength above 0, and at least 1 evaluation");
        }
    }

    /** With the usual strength and budget. */
    public static Recipe of(Method method, Prior prior) {
        return new Recipe(
                method,
                prior,
                1,
                method == Method.ANNEAL ? ANNEAL_BUDGET : method == Method.LINEAR ? 1 : GAUSS_NEWTON_BUDGET);
    }

    /** The same for a body of 2 or 3 dimensions. A solve in 3D costs more, so annealing gets fewer. */
    public static Recipe of(Method method, Prior prior, int dimension) {
        return method == Method.ANNEAL && dimension == 3
                ? new Recipe(method, prior, 1, SOLID_BUDGET)
                : of(method, prior);
    }
}
