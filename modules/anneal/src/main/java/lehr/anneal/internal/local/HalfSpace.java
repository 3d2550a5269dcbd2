package lehr.anneal.internal.local;

import lehr.anneal.internal.math.Vectors;

/**
 * The steps s with a.s + c <= 0.
 *
 * @param normal a
 * @param offset c
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record HalfSpace(double[] normal, double offset) {
    boolean contains(double[] step) {
        return Vectors.dot(normal, step) + offset <= 0;
    }

    /** Whether the step ends outside it, or within this distance of its edge. */
    boolean isNear(double[] step, double distance) {
        return Vectors.dot(normal, step) + offset >= -distance * Vectors.norm(normal);
    }

    /** With this share of its violation at s = 0. */
    HalfSpace relaxed(double share) {
        return new HalfSpace(normal, Math.min(offset, share * offset));
    }
}
