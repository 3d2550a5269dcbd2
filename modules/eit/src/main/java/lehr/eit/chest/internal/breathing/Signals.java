package lehr.eit.chest.internal.breathing;

import java.util.Arrays;
import lehr.eit.math.internal.algebra.Vectors;

/** Filters and statistics of a sampled signal. */
final class Signals {
    private Signals() {}

    /** With linear interpolation between the sorted values; NaN if there are none. */
    static double quantile(double[] values, double share) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    /** A zero-phase Gaussian low-pass filter, its deviation in samples. At the ends it is renormalised. */
    static double[] smoothed(double[] signal, double deviation) {
        double[] kernel = gaussian(deviation);
        return Vectors.of(signal.length, i -> {
            double sum = 0;
            double weights = 0;
            for (int j = Math.max(0, i - kernel.length + 1); j < Math.min(signal.length, i + kernel.length); j++) {
                sum += kernel[Math.abs(i - j)] * signal[j];
                weights += kernel[Math.abs(i - j)];
            }
            return sum / weights;
        });
    }

    /** One side of a Gaussian, out to three deviations. */
    static double[] gaussian(double deviation) {
        return Vectors.of((int) (3 * deviation) + 1, i -> StrictMath.exp(-0.5 * i * i / (deviation * deviation)));
    }

    /** Welch's estimate of the power at a frequency in cycles a sample, over Hann windows that overlap by half. */
    static double power(double[] signal, double[] hann, double frequency) {
        int window = hann.length;
        int windows = 0;
        double coefficient = 2 * StrictMath.cos(2 * Math.PI * frequency);
        double sum = 0;
        for (int start = 0; start + window <= signal.length; start += Math.max(1, window / 2)) {
            // Goertzel's recurrence.
            double last = 0;
            double earlier = 0;
            for (int i = 0; i < window; i++) {
                double next = hann[i] * signal[start + i] + coefficient * last - earlier;
                earlier = last;
                last = next;
            }
            sum += last * last + earlier * earlier - coefficient * last * earlier;
            windows++;
        }
        return sum / windows;
    }

    /** The amplitude of a sine wave of that power, in the signal less its mean. */
    static double amplitude(double[] signal, double[] hann, double frequency) {
        double mean = Arrays.stream(signal).average().orElseThrow();
        return 4
                * Math.sqrt(Math.max(0, power(Vectors.of(signal.length, i -> signal[i] - mean), hann, frequency)))
                / hann.length;
    }

    static double[] hann(int length) {
        return Vectors.of(length, i -> Math.pow(StrictMath.sin(Math.PI * (i + 0.5) / length), 2));
    }
}
