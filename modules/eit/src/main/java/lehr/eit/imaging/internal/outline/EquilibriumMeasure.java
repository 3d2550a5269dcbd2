package lehr.eit.imaging.internal.outline;

import lehr.eit.math.internal.algebra.Cholesky;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * How a unit charge spreads over a conducting outline, by Symm's integral equation with one point charge a side. Its
 * capacity and moments fix the exterior conformal map, and with it all that an insulator or a metal does to any field.
 * Readings see the first few. Immutable.
 */
final class EquilibriumMeasure {
    /** The moments of orders 1 to this. */
    static final int ORDERS = 9;

    /** The logarithm of the capacity, and then each moment's real and imaginary part. */
    static final int MOMENTS = 1 + 2 * ORDERS;

    /**
     * A squared distance grows by this share of both sides' squares, which keeps the kernel positive definite. With
     * (asinh(1/2) / pi)² / 2, a straight row of equal charges has the potential of the line that it stands for.
     */
    private static final double SMOOTHING = 0.011731;

    private final ClosedCurve curve;
    private final int count;

    /** The midpoints of the sides, and the sides' squared lengths. */
    private final double[] x;

    private final double[] y;
    private final double[] squares;
    private final Cholesky potentials;
    private final double[] charges;
    private final double logCapacity;

    /** A length and an origin that moments are taken in. */
    record Frame(double x, double y, double unit) {}

    EquilibriumMeasure(ClosedCurve curve) {
        this.curve = curve;
        count = curve.x.length;
        x = new double[count];
        y = new double[count];
        squares = new double[count];
        for (int i = 0, last = count - 1; i < count; last = i++) {
            double dx = curve.x[i] - curve.x[last];
            double dy = curve.y[i] - curve.y[last];
            x[i] = curve.x[i] - dx / 2;
            y[i] = curve.y[i] - dy / 2;
            squares[i] = dx * dx + dy * dy + Double.MIN_NORMAL;
        }
        // In units of the perimeter every distance is below 1, so that no potential is negative.
        double scale = 1 / (curve.perimeter() * curve.perimeter());
        Matrix kernel = new Matrix(count, count);
        for (int i = 0; i < count; i++) {
            for (int j = i; j < count; j++) {
                kernel.add(i, j, -StrictMath.log(scale * squaredDistance(i, j)) / 2);
            }
        }
        potentials = new Cholesky(kernel, 1, 1e-9);
        double[] atUnitPotential = potentials.solve(Vectors.of(count, i -> 1));
        double total = Vectors.sum(atUnitPotential);
        charges = Vectors.scaled(1 / total, atUnitPotential);
        logCapacity = StrictMath.log(curve.perimeter()) - 1 / total;
    }

    /** The frame in which its capacity is 1 and its first moment 0. */
    Frame ownFrame() {
        return new Frame(Vectors.dot(charges, x), Vectors.dot(charges, y), StrictMath.exp(logCapacity));
    }

    double[] moments(Frame frame) {
        double[] moments = powers(frame).times(charges);
        moments[0] = logCapacity - StrictMath.log(frame.unit);
        return moments;
    }

    /** The moments' Jacobian by the adjoint method: one row a moment, and two columns a vertex, x and then y. */
    Matrix vertexJacobian(Frame frame) {
        Matrix powers = powers(frame);
        double[] moments = powers.times(charges);
        Matrix adjoints = Matrix.of(
                MOMENTS,
                count,
                k -> k == 0 ? charges : potentials.solve(Vectors.of(count, i -> powers.get(k, i) - moments[k])));
        Matrix jacobian = adjoints.times(potentialDrops());
        for (int order = 1; order <= ORDERS; order++) {
            int row = 2 * order - 1;
            for (int i = 0; i < count; i++) {
                double weight = order * charges[i] / frame.unit;
                double real = order == 1 ? weight : weight * powers.get(row - 2, i);
                double imaginary = order == 1 ? 0 : weight * powers.get(row - 1, i);
                addAtMidpoint(jacobian, row, i, real, -imaginary);
                addAtMidpoint(jacobian, row + 1, i, imaginary, real);
            }
        }
        return jacobian;
    }

    /** How each midpoint's potential falls as the vertices move, with the charges held. */
    private Matrix potentialDrops() {
        Matrix drops = new Matrix(count, 2 * count);
        for (int i = 0; i < count; i++) {
            double sumX = 0;
            double sumY = 0;
            double sum = 0;
            for (int j = 0; j < count; j++) {
                double weight = charges[j] / squaredDistance(i, j);
                addAtMidpoint(drops, i, j, weight * (x[j] - x[i]), weight * (y[j] - y[i]));
                addStretch(drops, i, j, SMOOTHING * weight);
                sumX += weight * (x[i] - x[j]);
                sumY += weight * (y[i] - y[j]);
                sum += weight;
            }
            addAtMidpoint(drops, i, i, sumX, sumY);
            addStretch(drops, i, i, SMOOTHING * sum);
        }
        return drops;
    }

    /** Adds a multiple of the gradient of half a side's squared length. */
    private void addStretch(Matrix jacobian, int row, int side, double factor) {
        int last = (side == 0 ? count : side) - 1;
        double alongX = factor * (curve.x[side] - curve.x[last]);
        double alongY = factor * (curve.y[side] - curve.y[last]);
        jacobian.add(row, 2 * side, alongX);
        jacobian.add(row, 2 * side + 1, alongY);
        jacobian.add(row, 2 * last, -alongX);
        jacobian.add(row, 2 * last + 1, -alongY);
    }

    private void addAtMidpoint(Matrix jacobian, int row, int side, double slopeX, double slopeY) {
        int last = (side == 0 ? count : side) - 1;
        jacobian.add(row, 2 * side, slopeX / 2);
        jacobian.add(row, 2 * side + 1, slopeY / 2);
        jacobian.add(row, 2 * last, slopeX / 2);
        jacobian.add(row, 2 * last + 1, slopeY / 2);
    }

    private double squaredDistance(int i, int j) {
        return (x[i] - x[j]) * (x[i] - x[j]) + (y[i] - y[j]) * (y[i] - y[j]) + SMOOTHING * (squares[i] + squares[j]);
    }

    /** The midpoints' powers, in the moments' rows. */
    private Matrix powers(Frame frame) {
        Matrix powers = new Matrix(MOMENTS, count);
        for (int i = 0; i < count; i++) {
            double u = (x[i] - frame.x) / frame.unit;
            double v = (y[i] - frame.y) / frame.unit;
            double real = 1;
            double imaginary = 0;
            for (int row = 1; row < MOMENTS; row += 2) {
                double next = real * u - imaginary * v;
                imaginary = real * v + imaginary * u;
                real = next;
                powers.add(row, i, real);
                powers.add(row + 1, i, imaginary);
            }
        }
        return powers;
    }
}
