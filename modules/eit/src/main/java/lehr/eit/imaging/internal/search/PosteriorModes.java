package lehr.eit.imaging.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * The distinct local modes of the posterior that a search has found. Their Laplace approximations, weighted by tempered
 * evidence, form a Gaussian mixture that approximates it (Bayesian model averaging).
 */
final class PosteriorModes<S extends Shape<S>> {
    private static final int MOST_MODES = 40;

    private final List<Scene<S>> scenes;

    /** Starts with these, the best first. */
    PosteriorModes(List<Scene<S>> known) {
        scenes = new ArrayList<>(known);
    }

    /** All of them, the best first. */
    List<Scene<S>> scenes() {
        return List.copyOf(scenes);
    }

    /** Keeps a scene, unless its mode has a better one or it is not among the best few. */
    void offer(Scene<S> scene) {
        if (Double.isFinite(scene.cost())
                && scenes.stream().noneMatch(kept -> kept.cost() <= scene.cost() && sameMode(kept, scene))) {
            scenes.removeIf(kept -> sameMode(kept, scene));
            scenes.add(scene);
            scenes.sort(Comparator.comparingDouble(Scene<S>::cost));
            scenes.subList(Math.min(MOST_MODES, scenes.size()), scenes.size()).clear();
        }
    }

    /** The one with the greatest evidence. */
    Scene<S> best() {
        return scenes.get(0);
    }

    /** Their evidences to the power of one over the tempering, against the best's. */
    double[] weights(double tempering) {
        return Vectors.of(
                scenes.size(),
                i -> StrictMath.exp((best().cost() - scenes.get(i).cost()) / tempering));
    }

    /** Systematic resampling: this many scenes, each as often as its weight says, the best first. */
    List<Scene<S>> sources(int count, double tempering) {
        double[] weights = weights(tempering);
        double total = Vectors.sum(weights);
        List<Scene<S>> draws = new ArrayList<>();
        double reached = 0;
        for (int i = 0; i < weights.length; i++) {
            reached += weights[i];
            while (draws.size() + 0.5 < count * reached / total) {
                draws.add(scenes.get(i));
            }
        }
        return draws;
    }

    private boolean sameMode(Scene<S> first, Scene<S> second) {
        return first.shapes.size() == second.shapes.size()
                && first.shapes.stream()
                        .allMatch(shape -> second.shapes.stream().anyMatch(shape::isLike));
    }
}
