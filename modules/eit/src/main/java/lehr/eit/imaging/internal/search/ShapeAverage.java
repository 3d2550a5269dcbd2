package lehr.eit.imaging.internal.search;

import java.util.List;
import java.util.function.UnaryOperator;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;

/** Bayesian model averaging over the shapes that one object may have, under a surrogate model. For one thread. */
public final class ShapeAverage<S extends Shape<S>> {
    /** A shape whose cost lies this far above the best has no weight. */
    private static final double NEGLIGIBLE = 7;

    /** The surrogate's solves for each shape and for each draw. */
    private static final int MOST_SOLVES = 12;

    private static final int CORRECTIONS = 2;

    /** The Laplace approximation is rough, so differences of log evidence are divided by this. */
    private static final double TEMPERING = 1.2;

    private final GaussNewtonRefiner<S> refiner;
    private final PosteriorModes<S> modes;
    private final UnaryOperator<S> completed;

    /**
     * Refines each start, of which there is at least one.
     *
     * @param completed gives a shape what the surrogate leaves out
     */
    public ShapeAverage(SceneModel<S> model, List<S> starts, UnaryOperator<S> completed) {
        this.completed = completed;
        refiner = new GaussNewtonRefiner<>(model);
        modes = new PosteriorModes<>(
                List.of(refiner.refine(starts.subList(0, 1), Double.POSITIVE_INFINITY, MOST_SOLVES)));
        for (S start : starts.subList(1, starts.size())) {
            modes.offer(refiner.refine(List.of(start), modes.best().cost() + NEGLIGIBLE, MOST_SOLVES));
        }
    }

    /** One of the refined shapes, by its weight. */
    public S mode(UniformRandomProvider random) {
        return completed.apply(modes.scenes()
                .get(Vectors.drawn(modes.weights(TEMPERING), random))
                .shapes
                .get(0));
    }

    /** Approximate posterior samples. */
    List<S> draw(int count, UniformRandomProvider random) {
        return modes.sources(count, TEMPERING).stream()
                .map(scene ->
                        completed.apply(refiner.draw(scene, CORRECTIONS, random).get(0)))
                .toList();
    }
}
