package lehr.minimize.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;

/** The strongest frequencies of a response. No random start finds a sine of many periods, whose minimum is narrow. */
final class Periodogram {
    private static final int PEAKS = 4;

    /** The frequencies that are tried for each cycle over the predictor's span. */
    private static final int OVERSAMPLING = 4;

    /** The most terms of all sums together. A longer table is thinned. */
    private static final double MOST_TERMS = 1e8;

    /** The most cycles over the span. */
    private static final int MOST_CYCLES = 20_000;

    /** Its multiples spread the rows that are kept unevenly, so that thinning makes no aliases. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private Periodogram() {}

    /**
     * The angular frequencies of the highest peaks of Schuster's periodogram, once a linear trend is removed. The sums
     * are direct, since the rows may be unevenly spaced.
     */
    static double[] peaks(double[] along, double[] response) {
        DoubleSummaryStatistics range = Arrays.stream(along).summaryStatistics();
        double spacing = 2 * Math.PI / (OVERSAMPLING * (range.getMax() - range.getMin()));
        SimpleRegression trend = new SimpleRegression();
        IntStream.range(0, along.length).forEach(i -> trend.addData(along[i], response[i]));
        int count = OVERSAMPLING * Math.min(MOST_CYCLES, along.length / 2);
        double[] real = new double[count];
        double[] imaginary = new double[count];
        double kept = MOST_TERMS / count / along.length;
        for (int i = 0; i < along.length; i++) {
            if ((double) i * i * GOLDEN_RATIO % 1 < kept) {
                add(response[i] - trend.predict(along[i]), spacing * (along[i] - range.getMin()), real, imaginary);
            }
        }
        double[] power = new double[count];
        Arrays.setAll(power, k -> Math.hypot(real[k], imaginary[k]));
        return IntStream.range(1, count - 1)
                .filter(k -> power[k] > power[k - 1] && power[k] >= power[k + 1])
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -power[k]))
                .limit(PEAKS)
                .mapToDouble(k -> k * spacing)
                .toArray();
    }

    /** Adds a value times exp(i k phase) to each sum k. */
    private static void add(double value, double phase, double[] real, double[] imaginary) {
        double cosine = Math.cos(phase);
        double sine = Math.sin(phase);
        double x = value;
        double y = 0;
        for (int k = 0; k < real.length; k++) {
            real[k] += x;
            imaginary[k] += y;
            double turned = x * cosine - y * sine;
            y = x * sine + y * cosine;
            x = turned;
        }
    }
}
