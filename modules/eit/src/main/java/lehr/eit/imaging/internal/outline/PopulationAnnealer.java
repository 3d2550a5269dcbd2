package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lehr.anneal.Generators;
import lehr.anneal.Workers;
import lehr.eit.imaging.internal.calibration.Likelihood;
import org.apache.commons.rng.UniformRandomProvider;

/** A few chains of scenes, annealed side by side under one likelihood. An evaluation is one exact solve. */
final class PopulationAnnealer {
    /** A chain's evaluations between two meetings. */
    private static final int WALK = 50;

    final Likelihood likelihood;
    final PosteriorModes explanations;
    final List<Scene> scenes;
    private final JumpProposals moves;
    private final List<GaussNewtonRefiner> settlers;

    /** What one round took, and the moves that it tried and accepted. */
    record Tally(long evaluations, long moves, long accepted) {}

    private record Walk(Scene end, List<Scene> met, Tally tally) {}

    /** Solves each chain's blobs, and those of the explanations that it starts with, the best first. */
    PopulationAnnealer(
            Domain arena,
            Likelihood likelihood,
            boolean onlyExtreme,
            List<List<FourierInclusion>> chains,
            List<List<FourierInclusion>> known) {
        this.likelihood = likelihood;
        moves = new JumpProposals(arena, likelihood, onlyExtreme);
        settlers = chains.stream()
                .map(chain -> new GaussNewtonRefiner(arena, likelihood))
                .toList();
        scenes = new ArrayList<>(chains.stream().map(settlers.get(0)::scene).toList());
        explanations =
                new PosteriorModes(known.stream().map(settlers.get(0)::scene).toList());
    }

    /** Lets every chain walk for a while, in at most so many evaluations. A fresh chain first lets its blobs settle. */
    Tally round(Workers workers, double temperature, long allowed, boolean fresh, long seed) {
        int chains = scenes.size();
        List<Walk> walks = workers.map(
                chains,
                chain -> walk(
                        chain,
                        temperature,
                        (allowed + chains - 1 - chain) / chains,
                        fresh,
                        Generators.seeded(seed + chain)));
        for (int chain = 0; chain < chains; chain++) {
            scenes.set(chain, walks.get(chain).end);
            walks.get(chain).met.forEach(explanations::offer);
        }
        return new Tally(
                walks.stream().mapToLong(walk -> walk.tally.evaluations).sum(),
                walks.stream().mapToLong(walk -> walk.tally.moves).sum(),
                walks.stream().mapToLong(walk -> walk.tally.accepted).sum());
    }

    /** The last chain gives way to a copy of the leader, if it lags by more than this. */
    void cull(double lag) {
        Scene leader = Collections.min(scenes, Comparator.comparingDouble(Scene::cost));
        Scene last = Collections.max(scenes, Comparator.comparingDouble(Scene::cost));
        if (last.cost() > leader.cost() + lag) {
            scenes.set(scenes.indexOf(last), leader);
        }
    }

    /** Draws from the posterior at the noise's temperature, with this many solves for each. */
    List<List<FourierInclusion>> draw(Workers workers, int count, int solves, long seed) {
        List<Scene> sources = explanations.sources(count);
        int chains = settlers.size();
        return workers
                .map(
                        chains,
                        chain -> IntStream.range(0, count)
                                .filter(i -> i % chains == chain)
                                .mapToObj(i ->
                                        settlers.get(chain).draw(sources.get(i), solves, Generators.seeded(seed + i)))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private Walk walk(int chain, double temperature, long allowed, boolean fresh, UniformRandomProvider random) {
        GaussNewtonRefiner settler = settlers.get(chain);
        long begun = settler.solves();
        Scene scene = fresh && allowed > 0
                ? settler.settle(scenes.get(chain).blobs, Double.POSITIVE_INFINITY, allowed)
                : scenes.get(chain);
        List<Scene> met = new ArrayList<>(List.of(scene));
        int accepted = 0;
        while (settler.solves() - begun < Math.min(allowed, WALK)) {
            // The draw comes first, so that settling can stop as soon as the move is out of reach.
            double threshold = scene.cost() - temperature * StrictMath.log(1 - random.nextDouble());
            Scene next = settler.settle(moves.propose(scene, random), threshold, allowed - (settler.solves() - begun));
            met.add(next);
            if (next.cost() < threshold) {
                scene = next;
                accepted++;
            }
        }
        return new Walk(scene, met, new Tally(settler.solves() - begun, met.size() - 1L, accepted));
    }
}
