package lehr.benchmarks.functions;

/**
 * Test functions of a fixed, small dimension: Dixon and Szegő's set, and those of the Cobweb paper with its misprints
 * corrected.
 */
final class FixedDimensionFunctions {
    private static final double[] HARTMAN_DEPTHS = {1, 1.2, 3, 3.2};
    private static final double[][] HARTMAN3_WIDTHS = {{3, 10, 30}, {0.1, 10, 35}, {3, 10, 30}, {0.1, 10, 35}};
    private static final double[][] HARTMAN3_CENTRES = {
        {0.3689, 0.117, 0.2673}, {0.4699, 0.4387, 0.747}, {0.1091, 0.8732, 0.5547}, {0.03815, 0.5743, 0.8828}
    };
    private static final double[][] HARTMAN6_WIDTHS = {
        {10, 3, 17, 3.5, 1.7, 8}, {0.05, 10, 17, 0.1, 8, 14}, {3, 3.5, 1.7, 10, 17, 8}, {17, 8, 0.05, 10, 0.1, 14}
    };
    private static final double[][] HARTMAN6_CENTRES = {
        {0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886},
        {0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991},
        {0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.665},
        {0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381}
    };
    private static final double[][] SHEKEL_CENTRES = {
        {4, 4, 4, 4}, {1, 1, 1, 1}, {8, 8, 8, 8}, {6, 6, 6, 6}, {3, 7, 3, 7}, {2, 9, 2, 9}, {5, 5, 3, 3}
    };
    private static final double[] SHEKEL_FLOORS = {0.1, 0.2, 0.2, 0.4, 0.4, 0.6, 0.3};
    private static final double[] KOWALIK_RATES = {
        0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246
    };
    private static final double[] KOWALIK_INVERSES = {0.25, 0.5, 1, 2, 4, 6, 8, 10, 12, 14, 16};

    private FixedDimensionFunctions() {}

    static double branin(double[] x) {
        return ScalableFunctions.square(x[1] - 5.1 * x[0] * x[0] / (4 * Math.PI * Math.PI) + 5 * x[0] / Math.PI - 6)
                + 10 * (1 - 1 / (8 * Math.PI)) * Math.cos(x[0])
                + 10;
    }

    static double goldsteinPrice(double[] x) {
        double a = x[0];
        double b = x[1];
        return (1 + ScalableFunctions.square(a + b + 1) * (19 - 14 * a + 3 * a * a - 14 * b + 6 * a * b + 3 * b * b))
                * (30
                        + ScalableFunctions.square(2 * a - 3 * b)
                                * (18 - 32 * a + 12 * a * a + 48 * b - 36 * a * b + 27 * b * b));
    }

    static double shekel(double[] x, int wells) {
        double sum = 0;
        for (int well = 0; well < wells; well++) {
            double squares = SHEKEL_FLOORS[well];
            for (int i = 0; i < x.length; i++) {
                squares += ScalableFunctions.square(x[i] - SHEKEL_CENTRES[well][i]);
            }
            sum -= 1 / squares;
        }
        return sum;
    }

    /** In three dimensions or in six. */
    static double hartman(double[] x) {
        double[][] widths = x.length == 3 ? HARTMAN3_WIDTHS : HARTMAN6_WIDTHS;
        double[][] centres = x.length == 3 ? HARTMAN3_CENTRES : HARTMAN6_CENTRES;
        double sum = 0;
        for (int well = 0; well < HARTMAN_DEPTHS.length; well++) {
            double exponent = 0;
            for (int i = 0; i < x.length; i++) {
                exponent -= widths[well][i] * ScalableFunctions.square(x[i] - centres[well][i]);
            }
            sum -= HARTMAN_DEPTHS[well] * Math.exp(exponent);
        }
        return sum;
    }

    static double kowalik(double[] x) {
        double sum = 0;
        for (int i = 0; i < KOWALIK_RATES.length; i++) {
            double b = 1 / KOWALIK_INVERSES[i];
            sum += ScalableFunctions.square(KOWALIK_RATES[i] - x[0] * (b * b + b * x[1]) / (b * b + b * x[2] + x[3]));
        }
        return sum;
    }

    /** Shekel's foxholes, De Jong's fifth function. */
    static double foxholes(double[] x) {
        double sum = 1.0 / 500;
        for (int hole = 0; hole < 25; hole++) {
            double a = ScalableFunctions.square(x[0] - 16 * (hole % 5 - 2));
            double b = ScalableFunctions.square(x[1] - 16 * (Math.floorDiv(hole, 5) - 2));
            sum += 1 / (hole + 1 + a * a * a + b * b * b);
        }
        return 1 / sum;
    }

    /** The Cobweb paper's equation 6, as printed: the sum of Shubert's two factors and a quadratic. */
    static double shubertBowl(double[] x) {
        double sum = (ScalableFunctions.square(x[0] + 0.80032) + ScalableFunctions.square(x[1] + 1.42513)) / 2;
        for (int i = 1; i <= 5; i++) {
            sum += i * (Math.cos((i + 1) * x[0] + i) + Math.cos((i + 1) * x[1] + i));
        }
        return sum;
    }
}
