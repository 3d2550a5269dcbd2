package lehr.eit.imaging.internal.solid;

/** The share of a tetrahedron in which a linear function is positive, from its values at the four corners. */
final class CutCell {
    /** The step of a central difference, as a share of the values' range. */
    private static final double STEP = 1e-6;

    private CutCell() {}

    static double share(double[] values) {
        double[] in = new double[4];
        double[] out = new double[4];
        int inside = 0;
        int outside = 0;
        for (double value : values) {
            if (value > 0) {
                in[inside++] = value;
            } else {
                out[outside++] = -value;
            }
        }
        return switch (inside) {
            case 0 -> 0;
            case 1 -> tip(in[0], out);
            case 2 -> wedge(in[0], in[1], out[0], out[1]);
            case 3 -> 1 - tip(out[0], in);
            default -> 1;
        };
    }

    /** The share's derivative in one corner's value. The tetrahedron must be cut. */
    static double slope(double[] values, int corner) {
        double step = STEP * (Math.abs(values[0]) + Math.abs(values[1]) + Math.abs(values[2]) + Math.abs(values[3]));
        double[] moved = values.clone();
        moved[corner] += step;
        double above = share(moved);
        moved[corner] -= 2 * step;
        return (above - share(moved)) / (2 * step);
    }

    /** One corner against three: the product of the shares of its edges. */
    private static double tip(double own, double[] others) {
        return own * own * own / ((own + others[0]) * (own + others[1]) * (own + others[2]));
    }

    /** Two corners against two, in a form that is exact when values coincide. */
    private static double wedge(double a, double b, double c, double d) {
        return (a * a * b * b + a * b * (a + b) * (c + d) + (a * a + a * b + b * b) * c * d)
                / ((a + c) * (a + d) * (b + c) * (b + d));
    }
}
