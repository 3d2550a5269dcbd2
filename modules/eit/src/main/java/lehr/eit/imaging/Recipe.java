package lehr.eit.imaging;

import lehr.files.Spelling;

/**
 * How to make an image.
 *
 * @param method the search
 * @param prior what is known of the body
 * @param strength 1 weighs the prior as the data say. More gives a plainer image
 * @param evaluations the most exact solves for a frame
 */
public record Recipe(Method method, Prior prior, double strength, long evaluations) {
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
        return new Recipe(method, prior, 1, method == Method.ANNEAL ? 2000 : method == Method.LINEAR ? 1 : 40);
    }
}
