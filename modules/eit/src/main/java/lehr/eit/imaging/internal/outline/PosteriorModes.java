package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Vectors;

/** The best scene of each kind that a search has met. Together, each by its evidence, they stand for the posterior. */
final class PosteriorModes {
    /** Laplace's evidence is rough, so its differences count for less. */
    private static final double TEMPERING = 2;

    /** Outlines within this share of the arena's radius are of one kind. */
    private static final double ALIKE = 0.05;

    private static final int MOST = 40;

    private final List<Scene> scenes;

    /** Starts with these, the best first. */
    PosteriorModes(List<Scene> known) {
        scenes = new ArrayList<>(known);
    }

    /** All of them, the best first. */
    List<Scene> scenes() {
        return List.copyOf(scenes);
    }

    /** Keeps a scene, unless a like one is better or it is far worse than the best. */
    void offer(Scene scene) {
        if (scenes.stream().noneMatch(kept -> kept.cost() <= scene.cost() && alike(kept, scene))) {
            scenes.removeIf(kept -> alike(kept, scene));
            scenes.add(scene);
            scenes.sort(Comparator.comparingDouble(Scene::cost));
            scenes.subList(Math.min(MOST, scenes.size()), scenes.size()).clear();
        }
    }

    /** The one with the most evidence. */
    Scene best() {
        return scenes.get(0);
    }

    /** This many scenes, each as often as its evidence says. */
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

    private static boolean alike(Scene first, Scene second) {
        return first.blobs.size() == second.blobs.size()
                && first.blobs.stream().allMatch(blob -> second.blobs.stream().anyMatch(other -> alike(blob, other)));
    }

    private static boolean alike(FourierInclusion first, FourierInclusion second) {
        return first.material == second.material
                && IntStream.range(0, FourierInclusion.CORNERS / 4)
                        .allMatch(i -> Math.abs(second.ring
                                        .foot(first.ring.x[4 * i], first.ring.y[4 * i])
                                        .depth())
                                < ALIKE * first.arena.radius);
    }
}
