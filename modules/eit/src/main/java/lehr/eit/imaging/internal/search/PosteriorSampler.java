package lehr.eit.imaging.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.anneal.Generators;
import lehr.anneal.Workers;

/**
 * Approximate posterior samples from the modes that a search has found. Where a {@link Surrogate} covers a scene, each
 * object is drawn from the average over its shapes. Any other scene is drawn from its Laplace approximation.
 */
final class PosteriorSampler<S extends Shape<S>> {
    /** The Laplace approximation is rough, so differences of log evidence are divided by this. */
    private static final double TEMPERING = 3;

    /** An average is worth its cost for this many draws of the same objects. */
    private static final int LEAST_AVERAGED = 6;

    /** An average leans to the scene that it was made about, so one stands for few draws of other scenes. */
    private static final int MOST_AVERAGED = 12;

    private final List<List<Scene<S>>> averaged = new ArrayList<>();
    private final List<Scene<S>> plain = new ArrayList<>();
    private final Optional<Surrogate<S>> surrogate;

    PosteriorSampler(PosteriorModes<S> modes, int count, Optional<Surrogate<S>> surrogate) {
        this.surrogate = surrogate;
        List<Scene<S>> left = new ArrayList<>(modes.sources(count, TEMPERING));
        while (!left.isEmpty()) {
            Scene<S> best = left.get(0);
            long own = left.stream().filter(scene -> scene == best).count();
            List<Scene<S>> alike = left.stream()
                    .filter(scene -> standsFor(best, scene))
                    .limit(Math.max(own, MOST_AVERAGED))
                    .toList();
            if (alike.size() >= LEAST_AVERAGED) {
                averaged.add(alike);
                alike.forEach(left::remove);
            } else {
                plain.add(left.remove(0));
            }
        }
    }

    /** How many draws need forward solves to correct them. */
    int plainDraws() {
        return plain.size();
    }

    /** The draws, with this many solves to correct each plain one. */
    List<List<S>> draw(Workers workers, List<GaussNewtonRefiner<S>> refiners, int solves, long seed) {
        List<List<S>> draws = new ArrayList<>();
        int chains = refiners.size();
        workers.map(
                        chains,
                        chain -> IntStream.range(0, plain.size())
                                .filter(i -> i % chains == chain)
                                .mapToObj(i ->
                                        refiners.get(chain).draw(plain.get(i), solves, Generators.seeded(seed + i)))
                                .toList())
                .forEach(draws::addAll);
        for (List<Scene<S>> alike : averaged) {
            Scene<S> best = alike.get(0);
            long first = seed + draws.size();
            List<List<S>> objects = workers.map(
                    best.shapes.size(),
                    object -> surrogate
                            .orElseThrow()
                            .average(best, object)
                            .draw(alike.size(), Generators.seeded(first + object)));
            IntStream.range(0, alike.size())
                    .forEach(i ->
                            draws.add(objects.stream().map(own -> own.get(i)).toList()));
        }
        return draws;
    }

    private boolean standsFor(Scene<S> best, Scene<S> other) {
        return best.shapes.size() == other.shapes.size()
                && surrogate
                        .filter(judge -> best.shapes.stream()
                                .allMatch(shape -> judge.covers(shape)
                                        && other.shapes.stream().anyMatch(own -> judge.isSameObject(shape, own))))
                        .isPresent();
    }
}
