package lehr.eit.chest.internal.breathing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Matrix;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * The heart's signal, from an excerpt of images: the strongest rhythm that is left once each pixel is regressed on the
 * breathing's waveform.
 */
final class Heartbeat {
    /** Beats a minute. */
    private static final int SLOWEST = 40;

    private static final int FASTEST = 220;

    /** The heart beats at least this many times for each breath. */
    private static final double LEAST_RATIO = 1.6;

    static final double EXCERPT_SECONDS = 24;
    private static final double WINDOW_SECONDS = 8;

    /** A peak has this many times the band's median power. */
    private static final double PROMINENCE = 5;

    /** The regression leaves less than this share of a harmonic of the breathing. */
    private static final double LEAST_LEFT = 0.25;

    /** The rate is sought in every so many pixels. */
    private static final int STRIDE = 13;

    /** NaN if no heartbeat stands out. */
    final double perMinute;

    /** Each pixel's swing from peak to peak at that rate. */
    final double[] image;

    /** The images have one row a pixel, and one column a frame. */
    Heartbeat(Matrix images, double frameRate, double breathsPerMinute) {
        double least = Double.isNaN(breathsPerMinute) ? SLOWEST : Math.max(SLOWEST, LEAST_RATIO * breathsPerMinute);
        double[] rates = IntStream.rangeClosed(SLOWEST, FASTEST)
                .filter(rate -> rate >= least && rate < 0.48 * 60 * frameRate)
                .asDoubleStream()
                .toArray();
        int window = (int) Math.min(images.columns, WINDOW_SECONDS * frameRate);
        double drift = 60 * frameRate / SLOWEST;
        List<double[]> some = IntStream.iterate(0, pixel -> pixel < images.rows, pixel -> pixel + STRIDE)
                .mapToObj(pixel -> detrended(images.row(pixel), drift))
                .toList();
        double[] global = detrended(images.combine(Vectors.of(images.rows, pixel -> 1)), drift);
        // In a held breath the global waveform is the heart's own.
        double inverse = Double.isNaN(breathsPerMinute) ? 0 : 1 / Vectors.dot(global, global);
        List<double[]> left = some.stream()
                .map(pixel -> Vectors.plus(pixel, -inverse * Vectors.dot(pixel, global), global))
                .toList();
        double[] power = Vectors.of(rates.length, i -> power(left, window, rates[i] / 60 / frameRate));
        double floor = PROMINENCE * Vectors.median(Arrays.stream(power));
        int best = Vectors.greatest(Vectors.of(
                rates.length,
                i -> i > 0 && i + 1 < rates.length && power[i] > Math.max(floor, Math.max(power[i - 1], power[i + 1]))
                        ? power[i]
                        : 0));
        boolean found = best > 0
                && window < images.columns
                && power[best] > LEAST_LEFT * power(some, window, rates[best] / 60 / frameRate);
        perMinute = found ? rates[best] : Double.NaN;
        double[] hann = Signals.hann(window);
        image = Vectors.of(
                images.rows,
                pixel -> found
                        ? 2 * Signals.amplitude(images.row(pixel), hann, perMinute / 60 / frameRate)
                        : Double.NaN);
    }

    private static double[] detrended(double[] signal, double deviation) {
        return Vectors.plus(signal, -1, Signals.smoothed(signal, deviation));
    }

    private static double power(List<double[]> signals, int window, double frequency) {
        double[] hann = Signals.hann(window);
        return signals.stream()
                .mapToDouble(signal -> Signals.power(signal, hann, frequency))
                .sum();
    }
}
