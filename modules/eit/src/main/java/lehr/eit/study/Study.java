package lehr.eit.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.eit.imaging.Imaging;
import lehr.eit.imaging.Layer;
import lehr.eit.imaging.Recipe;
import lehr.eit.imaging.Score;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.Segmentation;
import lehr.eit.mesh.Tank;

/**
 * Scores recipes on tanks whose content is known. Level L lacks the first 2(L - 1) electrodes, as in the Kuopio
 * Tomography Challenge 2023; the reference stays whole.
 *
 * @param tank its body and protocol
 * @param drawn its outline and electrodes, which simulated tanks copy; needed only for those
 * @param real measured targets
 * @param simulated how many tanks to simulate
 * @param levels from 1
 * @param recipes to compare
 */
public record Study(
        Recording tank,
        Optional<Tank> drawn,
        List<Target> real,
        int simulated,
        List<Integer> levels,
        List<Recipe> recipes) {
    /** Pixels are counted by their probability in this many equal ranges. */
    public static final int BINS = 10;

    /** Checks that the protocol can be imaged. */
    public Study {
        Imaging.requireFeasible(tank.protocol());
    }

    /**
     * One image's result.
     *
     * @param target its name
     * @param simulated whether that was simulated
     * @param level from 1
     * @param recipe how it was made
     * @param score its segmentation's
     * @param reliability for each range of probability, over both classes
     */
    public record Trial(
            String target, boolean simulated, int level, Recipe recipe, double score, List<Bin> reliability) {}

    /**
     * One bin of a reliability diagram: the pixels that were given a probability within one range.
     *
     * @param pixels how many
     * @param stated the sum of their probabilities
     * @param found how many of them were truly of the class
     */
    public record Bin(long pixels, double stated, long found) {
        /** Both together. */
        public Bin plus(Bin other) {
            return new Bin(pixels + other.pixels, stated + other.stated, found + other.found);
        }
    }

    /** One target's trials. */
    private record Trials(List<Trial> all) {}

    /**
     * Runs the targets side by side. Simulated tanks are numbered from 1000 times the seed. An interrupted study gives
     * the targets that were finished.
     */
    public List<Trial> run(long seed, int threads, DoubleConsumer progress, Checkpoint checkpoint) {
        int count = real.size() + simulated;
        AtomicInteger done = new AtomicInteger();
        int each = levels.size() * recipes.size();
        IntConsumer tick = trials -> {
            synchronized (done) {
                progress.accept((double) done.addAndGet(trials) / (count * each));
            }
        };
        try (Workers workers = new Workers(threads)) {
            return workers
                    .map(count, i -> {
                        int[] left = {each};
                        Optional<Trials> trials = checkpoint
                                .part(i)
                                .once(
                                        Trials.class,
                                        place -> new Trials(trials(target(i, seed), seed, place, () -> {
                                            left[0]--;
                                            tick.accept(1);
                                        })));
                        tick.accept(left[0]);
                        return trials;
                    })
                    .stream()
                    .flatMap(Optional::stream)
                    .flatMap(trials -> trials.all.stream())
                    .toList();
        }
    }

    private Target target(int index, long seed) {
        return index < real.size()
                ? real.get(index)
                : SimulatedTanks.make(
                        drawn.orElseThrow(), tank.body(), tank.protocol(), 1000 * seed + index - real.size());
    }

    private List<Trial> trials(Target target, long seed, Checkpoint checkpoint, Runnable tick) {
        Imaging imaging = new Imaging(
                tank,
                Optional.of(target.reference().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray()));
        int[] truth = target.truth().stream().mapToInt(Integer::intValue).toArray();
        List<Trial> trials = new ArrayList<>();
        for (int level : levels) {
            double[] frame = atLevel(
                    target.frame().stream().mapToDouble(Double::doubleValue).toArray(), level);
            for (Recipe recipe : recipes) {
                checkpoint
                        .next()
                        .once(Trial.class, place -> {
                            Layer pixels = imaging.image(frame, recipe, seed, 1, (share, cost) -> {}, place)
                                    .pixels();
                            return new Trial(
                                    target.name(),
                                    target.simulated(),
                                    level,
                                    recipe,
                                    Score.of(truth, pixels.labels()),
                                    reliability(pixels, truth));
                        })
                        .ifPresent(trials::add);
                tick.run();
            }
        }
        return trials;
    }

    private double[] atLevel(double[] frame, int level) {
        Protocol protocol = tank.protocol();
        PatternTable left =
                protocol.arrange(frame, IntStream.range(0, 2 * (level - 1)).toArray());
        return IntStream.range(0, left.patterns())
                .boxed()
                .flatMapToDouble(pattern ->
                        Arrays.stream(protocol.listed(pattern)).mapToDouble(channel -> left.get(pattern, channel)))
                .toArray();
    }

    private static List<Bin> reliability(Layer pixels, int[] truth) {
        List<Bin> bins = new ArrayList<>(Collections.nCopies(BINS, new Bin(0, 0, 0)));
        for (int label : List.of(Segmentation.RESISTIVE, Segmentation.CONDUCTIVE)) {
            double[] stated = pixels.probability(label == Segmentation.CONDUCTIVE);
            for (int i = 0; i < stated.length; i++) {
                if (!Double.isNaN(stated[i])) {
                    int bin = Math.min(BINS - 1, (int) (stated[i] * BINS));
                    bins.set(bin, bins.get(bin).plus(new Bin(1, stated[i], truth[i] == label ? 1 : 0)));
                }
            }
        }
        return List.copyOf(bins);
    }
}
