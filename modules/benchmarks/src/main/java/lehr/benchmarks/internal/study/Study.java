package lehr.benchmarks.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import lehr.anneal.Problem;
import lehr.anneal.Result;
import lehr.anneal.RunSettings;
import lehr.anneal.Stop;
import lehr.anneal.Workers;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.State;
import lehr.anneal.checkpoint.Stateful;
import lehr.anneal.checkpoint.Stopwatch;
import lehr.benchmarks.functions.Suite;
import lehr.files.InputException;

/**
 * Cells, each run with the same seeds.
 *
 * @param cells what to run
 * @param runs how many seeds
 */
public record Study(List<Cell> cells, int runs) {
    /** The most runs of all cells together. Each keeps about a kilobyte. */
    public static final int MOST_RUNS = 200_000;

    /** Checks the size. */
    public Study {
        if ((long) cells.size() * runs > MOST_RUNS) {
            throw new InputException(
                    "the study has " + (long) cells.size() * runs + " runs, past the limit of " + MOST_RUNS);
        }
    }

    /**
     * Runs each cell with this seed and those after it. The listener gets the share that is done, from one thread at a
     * time. An interrupted study gives the runs that were finished.
     */
    public List<CellResult> run(long firstSeed, int threads, DoubleConsumer listener, Checkpoint checkpoint) {
        double total = cells.stream().mapToDouble(Cell::budget).sum() * runs;
        double[] done = {0};
        try (Workers workers = new Workers(threads)) {
            List<Optional<CellResult.Run>> all = workers.map(cells.size() * runs, job -> {
                Cell cell = cells.get(job / runs);
                Optional<CellResult.Run> run = checkpoint
                        .part(job)
                        .once(CellResult.Run.class, place -> runOnce(cell, firstSeed + job % runs, place));
                synchronized (done) {
                    done[0] += cell.budget();
                    listener.accept(done[0] / total);
                }
                return run;
            });
            return IntStream.range(0, cells.size())
                    .mapToObj(i -> new CellResult(
                            cells.get(i),
                            all.subList(i * runs, (i + 1) * runs).stream()
                                    .flatMap(Optional::stream)
                                    .toList()))
                    .filter(result -> !result.runs().isEmpty())
                    .toList();
        }
    }

    private static CellResult.Run runOnce(Cell cell, long seed, Checkpoint checkpoint) {
        Problem problem = cell.function().problem(cell.dimension(), seed);
        Stop stop = Stop.evaluations(cell.budget());
        ConvergenceCurve curve = new ConvergenceCurve(cell.budget());
        Stopwatch watch = new Stopwatch();
        Result result = cell.bySeed()
                .apply(seed)
                .minimize(
                        problem,
                        RunSettings.of(
                                        cell.stopsWhenSolved()
                                                ? stop.or(Stop.target(
                                                        cell.function().minimum() + Suite.SOLVED))
                                                : stop,
                                        seed)
                                .withCheckpoint(checkpoint.with(curve).with(watch))
                                .withListener(progress -> {
                                    curve.report(
                                            progress.level().evaluations(),
                                            progress.level().bestCost());
                                    return true;
                                }));
        double seconds = watch.seconds();
        curve.report(result.evaluations(), result.cost());
        curve.report(Long.MAX_VALUE, result.cost());
        return new CellResult.Run(seed, result.evaluations(), result.cost(), seconds, curve.costs);
    }

    /** A mark gets the last cost that was reported at or before it. */
    private static final class ConvergenceCurve implements Stateful {
        private List<Double> costs = new ArrayList<>();
        private final long budget;
        private double next;
        private double last = Double.NaN;

        ConvergenceCurve(long budget) {
            this.budget = budget;
            next = CellResult.mark(budget, 0);
        }

        @Override
        public void keep(State state) {
            costs = state.keepAll(Double.class, costs);
            next = state.keep(next);
            last = state.keep(last);
        }

        void report(long evaluations, double cost) {
            while (costs.size() < CellResult.MARKS && next < evaluations) {
                costs.add(last);
                next = CellResult.mark(budget, costs.size());
            }
            last = cost;
        }
    }
}
