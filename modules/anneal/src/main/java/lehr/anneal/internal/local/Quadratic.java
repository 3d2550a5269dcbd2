package lehr.anneal.internal.local;

import java.util.Arrays;
import lehr.anneal.internal.math.Vectors;

/**
 * The function c + g.s + s.H s / 2 of a step s.
 *
 * @param constant c
 * @param gradient g
 * @param hessian H
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Quadratic(double constant, double[] gradient, double[][] hessian) {
    double at(double[] step) {
        return constant + Vectors.dot(gradient, step) + curvature(step);
    }

    /** The last term alone. */
    double curvature(double[] step) {
        return Vectors.dot(step, Vectors.times(hessian, step)) / 2;
    }

    /** The same function in other coordinates, whose axes are these rows. */
    Quadratic along(double[][] axes) {
        double[][] products =
                Arrays.stream(axes).map(axis -> Vectors.times(hessian, axis)).toArray(double[][]::new);
        return new Quadratic(
                constant,
                Vectors.times(axes, gradient),
                Arrays.stream(axes).map(axis -> Vectors.times(products, axis)).toArray(double[][]::new));
    }
}
