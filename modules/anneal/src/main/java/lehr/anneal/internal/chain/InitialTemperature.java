package lehr.anneal.internal.chain;

import java.util.Arrays;

/** Finds the temperature at which a given share of moves is accepted, from the cost changes of a random walk. */
final class InitialTemperature {
    private InitialTemperature() {}

    /**
     * Each change counts once uphill and once downhill, as it would in a long walk, so a walk that happens to descend
     * gives the same answer as one that climbs. Changes of zero, and those that are not finite, say nothing of scale.
     */
    static double forAcceptance(double share, double[] changes) {
        double[] sizes = Arrays.stream(changes)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            return 1;
        }
        double uphillShare = 2 * share - 1;
        double low = sizes[0] / -StrictMath.log(uphillShare);
        double high = Math.min(Double.MAX_VALUE, sizes[sizes.length - 1] / -StrictMath.log(uphillShare));
        for (int halving = 0; halving < 60; halving++) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            double accepted = 0;
            for (double size : sizes) {
                accepted += StrictMath.exp(-size / middle);
            }
            if (accepted < uphillShare * sizes.length) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
