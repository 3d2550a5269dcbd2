package lehr.anneal.algorithms;

/**
 * The acceptance probability functions of coupled simulated annealing (Xavier-de-Souza et al., Table I). The coupled
 * ones are computed from differences of costs, so that no cost overflows them.
 */
enum Coupling {
    /**
     * No coupling: the Metropolis criterion, equation 3. Table I names the logistic rule of equation 4, with which
     * Table VI comes out up to 30 times too low.
     */
    NONE,
    /** CSA-MuSA, multi-state annealing: equation 9. */
    MULTI_STATE,
    /** CSA-BA, blind acceptance: equation 11. */
    BLIND,
    /** CSA-M, modified: equation 14. */
    MODIFIED,
    /** CSA-MwVC: CSA-M with variance control of the acceptance temperature. */
    CONTROLLED;

    double uphillProbability(double[] costs, int chain, double candidate, double temperature) {
        return switch (this) {
            case NONE -> Math.exp((costs[chain] - candidate) / temperature);
            case MULTI_STATE -> 1 / (1 + sum(costs, candidate, -temperature));
            case BLIND -> 1 - 1 / sum(costs, costs[chain], -temperature);
            case MODIFIED, CONTROLLED -> 1 / sum(costs, costs[chain], temperature);
        };
    }

    private static double sum(double[] costs, double own, double scale) {
        double sum = 0;
        for (double cost : costs) {
            double exponent = cost == own ? 0 : (cost - own) / scale;
            // Most terms are negligible or dominate the sum, so they need no exponential.
            sum += exponent < -40 ? 0 : exponent > 40 ? Double.POSITIVE_INFINITY : Math.exp(exponent);
        }
        return sum;
    }
}
