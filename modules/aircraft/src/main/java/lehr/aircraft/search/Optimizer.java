package lehr.aircraft.search;

import java.util.Arrays;
import java.util.List;
import lehr.anneal.Feedback;
import lehr.anneal.Generators;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.Stopwatch;

/**
 * Several chains, which take feedback strategies I to IV in turn.
 *
 * @param space the designs to try
 * @param evaluations the budget of all chains together, at least {@link #LEAST_BUDGET}
 * @param chains how many; fewer run if the budget is too small to share
 */
public record Optimizer(DesignSpace space, long evaluations, int chains) {
    /** A first design, and its check on the fine lattice. */
    public static final int LEAST_BUDGET = 2;

    private static final int MIN_CHAIN_BUDGET = 250;
    private static final List<Feedback> STRATEGIES = List.of(Feedback.I, Feedback.II, Feedback.III, Feedback.IV);

    /** Receives a search's progress, from one thread at a time. */
    @FunctionalInterface
    public interface Listener {
        /**
         * The share of the budget that is spent, and the best score so far, less any penalty for violated constraints.
         */
        void onProgress(double shareDone, double score);
    }

    /** Runs the chains. The result depends on the seed, and not on the threads. */
    public Optimum run(long seed, int threads, Listener listener, Checkpoint checkpoint) {
        Stopwatch watch = new Stopwatch();
        Checkpoint clock = checkpoint.part(chains);
        clock.restore(watch);
        int count = (int) Math.max(1, Math.min(chains, evaluations / MIN_CHAIN_BUDGET));
        long[] seeds = Generators.seeded(seed).longs(count).toArray();
        long[] spent = new long[count];
        double[] best = {Double.NEGATIVE_INFINITY};
        try (Workers workers = new Workers(threads)) {
            List<ChainResult> results = workers.map(
                    count,
                    chain -> new DesignChain(
                                    space,
                                    STRATEGIES.get(chain % STRATEGIES.size()),
                                    Generators.seeded(seeds[chain]),
                                    (done, score) -> {
                                        synchronized (spent) {
                                            clock.offer(watch);
                                            spent[chain] = done;
                                            best[0] = Math.max(best[0], score);
                                            listener.onProgress(
                                                    (double) Arrays.stream(spent)
                                                                    .sum()
                                                            / evaluations,
                                                    best[0]);
                                        }
                                    },
                                    checkpoint.part(chain))
                            .run(evaluations / count, count == 1 ? 0 : 2 * (chain % 2) - 1));
            return new Optimum(space, results, watch.seconds());
        }
    }
}
