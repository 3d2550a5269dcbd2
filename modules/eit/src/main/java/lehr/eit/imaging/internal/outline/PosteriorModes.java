package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * The distinct local modes of the posterior that a search has found. Their Laplace approximations, weighted by tempered
 * evidence, form a Gaussian mixture that approximates it (Bayesian model averaging).
 */
final class PosteriorModes {
    /** The Laplace approximation is rough, so differences of log evidence are divided by this. */
    private static final double TEMPERING = 2;

    /** Outlines within this distance, in domain radii, belong to one mode. */
    private static final double SAME_MODE_DISTANCE = 0.05;

    private static final int MOST_MODES = 40;

    private final List<Scene> scenes;

    /** Starts with these, the best first. */
    PosteriorModes(List<Scene> known) {
        scenes = new ArrayList<>(known);
    }

    /** All of them, the best first. */
    List<Scene> scenes() {
        return List.copyOf(scenes);
    }

    /** Keeps a scene, unless its mode has a better one or it is not among the best few. */
    void offer(Scene scene) {
        if (scenes.stream().noneMatch(kept -> kept.cost() <= scene.cost() && sameMode(kept, scene))) {
            scenes.removeIf(kept -> sameMode(kept, scene));
            scenes.add(scene);
            scenes.sort(Comparator.comparingDouble(Scene::cost));
            scenes.subList(Math.min(MOST_MODES, scenes.size()), scenes.size()).clear();
        }
    }

    /** The one with the greatest evidence. */
    Scene best() {
        return scenes.get(0);
    }

    /** Systematic resampling: this many scenes, each as often as its weight says. */
    List<Scene> sources(int count) {
        double[] weights = Vectors.of(
                scenes.size(),
                i -> StrictMath.exp((best().cost() - scenes.get(i).cost()) / TEMPERING));
        double total = Arrays.stream(weights).sum();
        List<Scene> draws = new ArrayList<>();
        double reached = 0;
        for (int i = 0; i < weights.length; i++) {
            reached += weights[i];
            while (draws.size() + 0.5 < count * reached / total) {
                draws.add(scenes.get(i));
            }
        }
        return draws;
    }

    private static boolean sameMode(Scene first, Scene second) {
        return first.inclusions.size() == second.inclusions.size()
                && first.inclusions.stream()
                        .allMatch(
                                inclusion -> second.inclusions.stream().anyMatch(other -> sameMode(inclusion, other)));
    }

    private static boolean sameMode(FourierInclusion first, FourierInclusion second) {
        return first.material == second.material
                && IntStream.range(0, FourierInclusion.VERTICES / 4)
                        .allMatch(i -> Math.abs(second.curve
                                        .nearest(first.curve.x[4 * i], first.curve.y[4 * i])
                                        .depth())
                                < SAME_MODE_DISTANCE * first.domain.radius);
    }
}
