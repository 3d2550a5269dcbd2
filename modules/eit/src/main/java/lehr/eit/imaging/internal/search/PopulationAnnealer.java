package lehr.eit.imaging.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import lehr.anneal.Generators;
import lehr.anneal.Workers;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Parallel simulated annealing chains under one likelihood, of which those that lag are replaced by the best. An
 * evaluation is one forward solve.
 */
final class PopulationAnnealer<S extends Shape<S>> {
    /** A chain's evaluations in one round. */
    private static final int ROUND_EVALUATIONS = 14;

    final PosteriorModes<S> modes;
    final List<Scene<S>> scenes;
    final List<GaussNewtonRefiner<S>> refiners;
    private final SceneSpace.Stage<S> stage;

    /** What one round took, and the moves that it tried and accepted. */
    record Tally(long evaluations, long moves, long accepted) {}

    private record Walk<S extends Shape<S>>(Scene<S> end, List<Scene<S>> visited, Tally tally) {}

    /** Solves each chain's shapes, and those of the known posterior modes, which come best first. */
    PopulationAnnealer(SceneSpace.Stage<S> stage, List<List<S>> chains, List<List<S>> known) {
        this.stage = stage;
        refiners = chains.stream()
                .map(chain -> new GaussNewtonRefiner<>(stage.model()))
                .toList();
        scenes = new ArrayList<>(chains.stream().map(refiners.get(0)::scene).toList());
        modes = new PosteriorModes<>(known.stream().map(refiners.get(0)::scene).toList());
    }

    /** Advances every chain, in at most this many evaluations in all. A fresh chain is first refined. */
    Tally round(Workers workers, double temperature, long allowed, boolean fresh, long seed) {
        int chains = scenes.size();
        List<Walk<S>> walks = workers.map(
                chains,
                chain -> walk(
                        chain,
                        temperature,
                        (allowed + chains - 1 - chain) / chains,
                        fresh,
                        Generators.seeded(seed + chain)));
        for (int chain = 0; chain < chains; chain++) {
            scenes.set(chain, walks.get(chain).end);
            walks.get(chain).visited.forEach(modes::offer);
        }
        return new Tally(
                walks.stream().mapToLong(walk -> walk.tally.evaluations).sum(),
                walks.stream().mapToLong(walk -> walk.tally.moves).sum(),
                walks.stream().mapToLong(walk -> walk.tally.accepted).sum());
    }

    /** Selection: a chain is replaced by a copy of the best, if its cost is higher by more than this. */
    void select(double lag) {
        Scene<S> best = Collections.min(scenes, Comparator.comparingDouble(Scene<S>::cost));
        scenes.replaceAll(scene -> scene.cost() > best.cost() + lag ? best : scene);
    }

    private Walk<S> walk(int chain, double temperature, long allowed, boolean fresh, UniformRandomProvider random) {
        GaussNewtonRefiner<S> refiner = refiners.get(chain);
        long begun = refiner.solves();
        Scene<S> scene = fresh && allowed > 0
                ? refiner.refine(scenes.get(chain).shapes, Double.POSITIVE_INFINITY, allowed)
                : scenes.get(chain);
        List<Scene<S>> visited = new ArrayList<>(List.of(scene));
        int accepted = 0;
        while (refiner.solves() - begun < Math.min(allowed, ROUND_EVALUATIONS)) {
            // Metropolis test with the threshold drawn first, so that refinement can reject early.
            double threshold = scene.cost() - temperature * StrictMath.log(1 - random.nextDouble());
            Scene<S> next =
                    refiner.refine(stage.propose(scene, random), threshold, allowed - (refiner.solves() - begun));
            visited.add(next);
            if (next.cost() < threshold) {
                scene = next;
                accepted++;
            }
        }
        return new Walk<>(scene, visited, new Tally(refiner.solves() - begun, visited.size() - 1L, accepted));
    }
}
