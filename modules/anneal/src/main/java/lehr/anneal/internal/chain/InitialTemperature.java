package lehr.anneal.internal.chain;

import java.util.Arrays;

/**
 * Finds the temperature that gives an acceptance ratio, by bisection on the cost changes of a random walk. A library's
 * root finder would stop at other last bits, and so change every seed's result.
 */
final class InitialTemperature {
    private static final int BISECTIONS = 60;

    private InitialTemperature() {}

    /**
     * Each change counts once uphill and once downhill, as it would in a long walk, so a walk that happens to descend
     * gives the same answer as one that climbs. Changes of zero, and those that are not finite, say nothing of scale.
     */
    static double forAcceptance(double acceptanceRatio, double[] changes) {
        double[] sizes = Arrays.stream(changes)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            return 1;
        }
        double uphillRatio = 2 * acceptanceRatio - 1;
        double low = sizes[0] / -StrictMath.log(uphillRatio);
        double high = Math.min(Double.MAX_VALUE, sizes[sizes.length - 1] / -StrictMath.log(uphillRatio));
        for (int halving = 0; halving < BISECTIONS; halving++) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            double accepted = 0;
            for (double size : sizes) {
                accepted += StrictMath.exp(-size / middle);
            }
            if (accepted < uphillRatio * sizes.length) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
