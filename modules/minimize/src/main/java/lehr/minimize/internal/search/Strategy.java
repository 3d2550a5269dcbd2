package lehr.minimize.internal.search;

import java.util.List;
import java.util.Optional;
import lehr.anneal.Algorithm;
import lehr.anneal.RunSettings;
import lehr.anneal.Solution;
import lehr.anneal.StopReason;
import lehr.anneal.constrained.Found;
import lehr.minimize.Minimum;

/** A way to spend a run's budget. It keeps its best point as it goes, so that is there even if the function throws. */
public interface Strategy {
    /**
     * Makes the run, once.
     *
     * @throws lehr.anneal.NoFiniteCostException if no point had a finite outcome
     */
    StopReason run(Algorithm algorithm, RunSettings settings);

    Optional<Found> best();

    long evaluations();

    /** Those that the last search met, if its algorithm keeps them. */
    default List<Solution> localMinima() {
        return List.of();
    }

    /** The variables whose bounds were too wide for the search to settle them. */
    default List<String> unresolved() {
        return List.of();
    }

    /** The fresh measurements of the best point, if the cost is noisy. */
    default Optional<Minimum.Measurement> measurement() {
        return Optional.empty();
    }

    /** The Pareto front, if there are several objectives. */
    default List<Minimum.ParetoPoint> front() {
        return List.of();
    }
}
