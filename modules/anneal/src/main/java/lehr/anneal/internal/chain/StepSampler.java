package lehr.anneal.internal.chain;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The step of Duran et al. (2021), Algorithm 2, in units of a quarter of the variable's range. */
final class StepSampler {
    static final int LAST_BATES_FACTOR = 20;
    // StrictMath, so that a seed gives the same steps on every machine. Past the table's end exp underflows to 0.
    private static final double[] GAUSSIAN_DEVIATION = new double[800];

    static {
        for (int factor = 0; factor < GAUSSIAN_DEVIATION.length; factor++) {
            GAUSSIAN_DEVIATION[factor] = StrictMath.exp(LAST_BATES_FACTOR - 2.0 - factor);
        }
    }

    private final UniformRandomProvider random;
    private final ZigguratSampler.NormalizedGaussian gaussian;

    StepSampler(UniformRandomProvider random) {
        this.random = random;
        gaussian = ZigguratSampler.NormalizedGaussian.of(random);
    }

    /**
     * For a factor c up to 20 the Bates distribution, the mean of c uniform numbers in [-1, 1]. Above that a Gaussian
     * with standard deviation exp(18 - c).
     */
    double sample(int factor) {
        if (factor > LAST_BATES_FACTOR) {
            return gaussian.sample() * deviation(factor);
        }
        double sum = 0;
        for (int i = 0; i < factor; i++) {
            sum += random.nextDouble();
        }
        return 2 * sum / factor - 1;
    }

    static double deviation(int factor) {
        return factor > LAST_BATES_FACTOR
                ? GAUSSIAN_DEVIATION[Math.min(factor, GAUSSIAN_DEVIATION.length - 1)]
                : Math.sqrt(1.0 / (3 * factor));
    }
}
