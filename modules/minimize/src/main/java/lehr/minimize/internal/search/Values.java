package lehr.minimize.internal.search;

import lehr.anneal.constrained.Outcome;

/**
 * All that one evaluation gives.
 *
 * @param objectives one to three
 * @param outcome the first of them, and the constraints
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Values(double[] objectives, Outcome outcome) {}
