package lehr.anneal.algorithms;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The standard Cauchy distribution, by the ratio of uniforms: the slope of a point drawn in the unit disk. It is faster
 * than Commons RNG's {@code StableSampler} and {@code TSampler}, which would also change every seed's result.
 */
final class CauchySampler {
    private CauchySampler() {}

    static double sample(UniformRandomProvider random) {
        while (true) {
            long bits = random.nextLong();
            double x = ((int) bits + 0.5) * 0x1p-31;
            double y = ((int) (bits >>> 32) + 0.5) * 0x1p-31;
            if (x * x + y * y < 1) {
                return y / x;
            }
        }
    }
}
