package lehr.anneal.internal.run;

import java.util.Arrays;
import lehr.anneal.Level;
import lehr.anneal.checkpoint.State;

/** The counts of one temperature level, and the mean and variance of its accepted costs. */
public final class LevelStatistics {
    private static final long CANDIDATES_PER_VARIABLE = 5;
    private static final long MIN_LEVEL_LENGTH = 100;

    public final long[] candidatesByVariable;
    public final long[] acceptedByVariable;
    public long candidates;
    public long accepted;
    /** Accepted moves that changed the cost by more than rounding. */
    public long effective;

    private double mean;
    private double squaredDeviations;

    public LevelStatistics(int variables) {
        candidatesByVariable = new long[variables];
        acceptedByVariable = new long[variables];
    }

    /**
     * Welford's update, which stays accurate for a deviation far below the mean. It is written out because checkpoints
     * hold its sums, which Hipparchus' statistics cannot be given back.
     */
    public void addAccepted(double cost, boolean changedCost) {
        accepted++;
        effective += changedCost ? 1 : 0;
        double deviation = cost - mean;
        mean += deviation / accepted;
        squaredDeviations += deviation * (cost - mean);
    }

    public Level toLevel(double temperature, double cost, double bestCost, long evaluations) {
        double spread = accepted < 2 ? 0 : Math.sqrt(squaredDeviations / (accepted - 1));
        return new Level(temperature, candidates, accepted, accepted == 0 ? cost : mean, spread, bestCost, evaluations);
    }

    public void keep(State state) {
        candidates = state.keep(candidates);
        accepted = state.keep(accepted);
        mean = state.keep(mean);
        squaredDeviations = state.keep(squaredDeviations);
    }

    /** The default length of a level: 5N candidates (Duran et al., 2021, section 2.3), and at least 100. */
    public static long defaultLength(int dimension) {
        return Math.max(MIN_LEVEL_LENGTH, CANDIDATES_PER_VARIABLE * dimension);
    }

    public void clear() {
        Arrays.fill(candidatesByVariable, 0);
        Arrays.fill(acceptedByVariable, 0);
        candidates = 0;
        accepted = 0;
        effective = 0;
        mean = 0;
        squaredDeviations = 0;
    }
}
