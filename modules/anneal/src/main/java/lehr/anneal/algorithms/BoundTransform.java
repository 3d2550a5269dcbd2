package lehr.anneal.algorithms;

import lehr.anneal.Coordinates;

/**
 * Box constraint handling by a piecewise linear and quadratic transformation: the identity inside, a parabola near each
 * bound, and mirrored beyond. A minimum on a bound becomes a smooth one. Clamping would leave a kink there, at which
 * covariance adaptation stalls.
 */
final class BoundTransform {
    /** Half the width of each quadratic part, as a share of the range. */
    private static final double MARGIN = 0.02;

    private BoundTransform() {}

    static double toBounded(Coordinates box, int i, double unbounded) {
        double margin = MARGIN * box.width(i);
        double low = box.lower(i) - margin;
        double high = box.upper(i) + margin;
        double at = unbounded;
        if (at < low || at > high) {
            double periods = (at - low) / (high - low);
            at = low + (high - low) * Math.abs(periods - 2 * Math.rint(periods / 2));
        }
        if (at < low + 2 * margin) {
            return box.lower(i) + (at - low) / (4 * margin) * (at - low);
        }
        return at > high - 2 * margin ? box.upper(i) - (high - at) / (4 * margin) * (high - at) : at;
    }

    /** An inverse of {@link #toBounded}. */
    static double toUnbounded(Coordinates box, int i, double bounded) {
        double margin = MARGIN * box.width(i);
        if (bounded < box.lower(i) + margin) {
            return box.lower(i) - margin + 2 * margin * Math.sqrt((bounded - box.lower(i)) / margin);
        }
        return bounded > box.upper(i) - margin
                ? box.upper(i) + margin - 2 * margin * Math.sqrt((box.upper(i) - bounded) / margin)
                : bounded;
    }
}
