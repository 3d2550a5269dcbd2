package lehr.aircraft.internal.airfoil;

import java.util.Arrays;

/** Piecewise-linear interpolation through points with rising x, constant beyond both ends. Immutable. */
public final class Curve {
    private final double[] x;
    private final double[] y;

    /** A curve through these points. */
    public Curve(double[] x, double[] y) {
        this.x = x.clone();
        this.y = y.clone();
    }

    /** Its y at any x. */
    public double at(double where) {
        int found = Arrays.binarySearch(x, where);
        if (found >= 0) {
            return y[found];
        }
        int above = -found - 1;
        if (above == 0 || above == x.length) {
            return y[Math.min(above, x.length - 1)];
        }
        return y[above - 1] + (y[above] - y[above - 1]) * (where - x[above - 1]) / (x[above] - x[above - 1]);
    }

    /** The least x. */
    public double first() {
        return x[0];
    }

    /** The greatest x. */
    public double last() {
        return x[x.length - 1];
    }
}
