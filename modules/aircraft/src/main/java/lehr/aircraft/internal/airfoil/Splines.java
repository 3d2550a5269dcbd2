package lehr.aircraft.internal.airfoil;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.AkimaSplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/** The splines of AVL's camber lines. Their end conditions matter, since lift depends most on the trailing edge. */
final class Splines {
    private static final int TABULATED_SLOPES = 50;

    private Splines() {}

    /** A cubic spline with parabolic run-out, which unlike a natural spline follows a curved trailing edge. */
    static PolynomialSplineFunction cubic(double[] x, double[] y) {
        int pieces = x.length - 1;
        double[] width = new double[pieces];
        double[] secant = new double[pieces];
        Arrays.setAll(width, i -> x[i + 1] - x[i]);
        Arrays.setAll(secant, i -> (y[i + 1] - y[i]) / width[i]);
        // The Thomas algorithm on half the second derivatives: half[i] = rest[i] - ofNext[i] half[i + 1].
        double[] ofNext = new double[pieces];
        double[] rest = new double[pieces];
        ofNext[0] = -1;
        for (int i = 1; i < pieces; i++) {
            double pivot = 2 * (width[i - 1] + width[i]) - width[i - 1] * ofNext[i - 1];
            ofNext[i] = width[i] / pivot;
            rest[i] = (3 * (secant[i] - secant[i - 1]) - width[i - 1] * rest[i - 1]) / pivot;
        }
        PolynomialFunction[] cubics = new PolynomialFunction[pieces];
        double next = rest[pieces - 1] / (1 + ofNext[pieces - 1]);
        for (int i = pieces - 1; i >= 0; i--) {
            double half = rest[i] - ofNext[i] * next;
            cubics[i] = new PolynomialFunction(
                    y[i], secant[i] - width[i] * (2 * half + next) / 3, half, (next - half) / (3 * width[i]));
            next = half;
        }
        return new PolynomialSplineFunction(x, cubics);
    }

    /** Akima's spline (J. ACM 17, 1970) with his own end condition: the slopes go on changing linearly. */
    static PolynomialSplineFunction akima(double[] x, double[] y) {
        int count = x.length;
        double[] longerX = new double[count + 4];
        double[] longerY = new double[count + 4];
        System.arraycopy(x, 0, longerX, 2, count);
        System.arraycopy(y, 0, longerY, 2, count);
        for (int i = 0; i < 2; i++) {
            extrapolate(longerX, longerY, 1 - i, 1);
            extrapolate(longerX, longerY, count + 2 + i, -1);
        }
        return new AkimaSplineInterpolator().interpolate(longerX, longerY);
    }

    private static void extrapolate(double[] x, double[] y, int at, int inward) {
        int first = at + inward;
        int second = first + inward;
        int third = second + inward;
        double near = (y[second] - y[first]) / (x[second] - x[first]);
        double far = (y[third] - y[second]) / (x[third] - x[second]);
        x[at] = 2 * x[first] - x[second];
        y[at] = y[first] + (2 * near - far) * (x[at] - x[first]);
    }

    /** A slope tabulated at even steps over a range of x/c, which is then spread over the whole chord. */
    static MeanLine tabulated(DoubleUnaryOperator slope, double from, double to) {
        double[] even = IntStream.range(0, TABULATED_SLOPES)
                .mapToDouble(i -> i / (TABULATED_SLOPES - 1.0))
                .toArray();
        PolynomialSplineFunction table = akima(
                even,
                IntStream.range(0, TABULATED_SLOPES)
                        .mapToDouble(i -> slope.applyAsDouble(from + even[i] * (to - from)))
                        .toArray());
        return x -> table.value(Math.max(0, Math.min(1, x)));
    }
}
