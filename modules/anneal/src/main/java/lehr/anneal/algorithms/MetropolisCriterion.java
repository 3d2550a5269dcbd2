package lehr.anneal.algorithms;

import org.apache.commons.rng.UniformRandomProvider;

/** The Metropolis criterion for exact costs. {@link lehr.anneal.Acceptance} is its form for interval costs. */
final class MetropolisCriterion {
    private MetropolisCriterion() {}

    /**
     * Accepts an uphill move with probability exp(-Δ/T). An infinite cost is rejected unless the current one is
     * infinite too, so that a chain can walk until it finds a finite one.
     */
    static boolean accepts(double current, double candidate, double temperature, UniformRandomProvider random) {
        return candidate <= current || random.nextDouble() < Math.exp((current - candidate) / temperature);
    }
}
