package lehr.anneal;

import java.util.Arrays;
import lehr.anneal.checkpoint.State;

/** Counts one temperature level's candidates. */
final class LevelTally {
    final long[] candidatesByVariable;
    final long[] acceptedByVariable;
    long candidates;
    long accepted;
    /** Accepted moves that changed the cost by more than rounding. */
    long effective;

    private double mean;
    private double squares;

    LevelTally(int variables) {
        candidatesByVariable = new long[variables];
        acceptedByVariable = new long[variables];
    }

    /** Welford's update, which keeps a spread far smaller than the mean. */
    void addAccepted(double cost, boolean changedCost) {
        accepted++;
        effective += changedCost ? 1 : 0;
        double deviation = cost - mean;
        mean += deviation / accepted;
        squares += deviation * (cost - mean);
    }

    Level toLevel(double temperature, double cost, double bestCost, long evaluations) {
        double spread = accepted < 2 ? 0 : Math.sqrt(squares / (accepted - 1));
        return new Level(temperature, candidates, accepted, accepted == 0 ? cost : mean, spread, bestCost, evaluations);
    }

    void keep(State state) {
        candidates = state.keep(candidates);
        accepted = state.keep(accepted);
        mean = state.keep(mean);
        squares = state.keep(squares);
    }

    void clear() {
        Arrays.fill(candidatesByVariable, 0);
        Arrays.fill(acceptedByVariable, 0);
        candidates = 0;
        accepted = 0;
        effective = 0;
        mean = 0;
        squares = 0;
    }
}
