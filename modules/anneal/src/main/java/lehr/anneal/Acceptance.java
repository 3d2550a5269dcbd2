package lehr.anneal;

/** The Metropolis criterion for interval costs: how far a trial's bounds are tightened before the move is decided. */
public final class Acceptance {
    private static final Acceptance EXACT = new Acceptance(0);

    private final double errorProbability;

    private Acceptance(double errorProbability) {
        this.errorProbability = errorProbability;
    }

    /**
     * Tightens until the interval lies on one side of the drawn threshold, which gives the same chain as exact costs.
     */
    public static Acceptance exact() {
        return EXACT;
    }

    /**
     * Tightens until deciding on the estimate differs from the exact decision with at most this probability: the
     * P_err rule of Duran et al. (2021), equations 11 and 12.
     */
    public static Acceptance withErrorProbability(double probability) {
        if (!(probability > 0 && probability < 1)) {
            throw new IllegalArgumentException("the error probability must lie between 0 and 1, found " + probability);
        }
        return new Acceptance(probability);
    }

    /**
     * Decides on a move.
     *
     * @param threshold the largest change to accept: -T ln u, for a uniform u drawn beforehand
     */
    public boolean accepts(Trial trial, double temperature, double threshold) {
        // Capped so that an infinite change is refused at any temperature.
        double limit = Math.min(threshold, Double.MAX_VALUE);
        boolean tightening = true;
        while (tightening && !decided(trial, temperature, limit)) {
            tightening = trial.tighten();
        }
        return trial.estimate() <= limit;
    }

    private boolean decided(Trial trial, double temperature, double limit) {
        if (errorProbability == 0) {
            return trial.upper() <= limit || trial.lower() > limit;
        }
        double estimated = probability(trial.estimate(), temperature);
        return probability(trial.upper(), temperature) >= estimated - errorProbability
                && probability(trial.lower(), temperature) <= estimated + errorProbability;
    }

    private static double probability(double change, double temperature) {
        return change <= 0 ? 1 : Math.exp(-change / temperature);
    }
}
