package lehr.eit.chest.internal.breathing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Vectors;

/** Finds the breaths in a global waveform: its rhythm from the spectrum, and then its extremes with hysteresis. */
final class BreathDetector {
    /** Breaths a minute. */
    private static final double SLOWEST = 5;

    private static final double FASTEST = 90;

    private static final double WINDOW_SECONDS = 30;
    private static final double DRIFT_SECONDS = 5;

    /** The deviation of the filter against the heart's signal, in periods. It leaves 4% of a rhythm 5 times as fast. */
    private static final double SMOOTHING = 0.08;

    /** A swing under this share of the usual one is no breath. */
    private static final double LEAST_SWING = 0.3;

    /** A cycle that lasts this many times the median one has a held breath in it. */
    private static final double HELD = 2.5;

    /** So has one that is longer than this, a little over a breath at the slowest rate. */
    private static final double LONGEST_SECONDS = 14;

    /** A level within this share of the swing from a low is as good as that low. */
    private static final double NEAR_LOW = 0.15;

    private final double frameRate;

    /** The filter's deviation, in frames. */
    final double smoothing;

    /** The waveform without the heart's signal. */
    private final double[] smooth;

    /** The waveform without drift and the heart's signal. */
    private final double[] filtered;

    /** The frames of a breath's start, of its peak, and of the next start. */
    record Cycle(int start, int peak, int end) {}

    BreathDetector(double[] waveform, double frameRate) {
        this.frameRate = frameRate;
        double period = period(waveform, frameRate);
        smoothing = Math.max(0.3, SMOOTHING * period);
        smooth = Signals.smoothed(waveform, smoothing);
        filtered = Vectors.plus(smooth, -1, Signals.smoothed(waveform, 1.5 * period));
    }

    List<Cycle> cycles() {
        double range = Signals.quantile(filtered, 0.95) - Signals.quantile(filtered, 0.05);
        List<Integer> rough = extremes(LEAST_SWING * range / 2);
        double usual = Signals.quantile(
                Vectors.of(
                        Math.max(0, rough.size() - 1),
                        i -> Math.abs(filtered[rough.get(i + 1)] - filtered[rough.get(i)])),
                0.7);
        List<Integer> turns = extremes(LEAST_SWING * usual);
        List<Cycle> all = IntStream.range(0, turns.size() - 2)
                .filter(i -> filtered[turns.get(i)] < filtered[turns.get(i + 1)])
                .mapToObj(i -> new Cycle(turns.get(i), turns.get(i + 1), turns.get(i + 2)))
                .toList();
        double median = Signals.quantile(
                all.stream().mapToDouble(cycle -> cycle.end - cycle.start).toArray(), 0.5);
        double longest = Math.min(HELD * median, LONGEST_SECONDS * frameRate);
        return all.stream()
                .filter(cycle -> smooth[cycle.peak] - Math.max(smooth[cycle.start], smooth[cycle.end]) > 0)
                .map(cycle -> cycle.end - cycle.start < longest ? cycle : withoutPauses(cycle))
                .filter(cycle -> cycle.end - cycle.start < longest)
                .toList();
    }

    /** A pause at the end-expiratory level is no part of the breath before or after it. A pause at the peak stays. */
    private Cycle withoutPauses(Cycle cycle) {
        return new Cycle(foot(cycle.peak, cycle.start), cycle.peak, foot(cycle.peak, cycle.end));
    }

    /** Half as far again from a peak as the first frame that is near a low's level, but not beyond that low. */
    private int foot(int peak, int low) {
        int frame = peak;
        while (frame != low && smooth[frame] > smooth[low] + NEAR_LOW * (smooth[peak] - smooth[low])) {
            frame += Integer.signum(low - peak);
        }
        int beyond = frame + (frame - peak) / 2;
        return low > peak ? Math.min(low, beyond) : Math.max(low, beyond);
    }

    /**
     * Whether a low that the recording's start or end leaves unconfirmed is as deep as the one across its peak, and is
     * either a turning point or as far from its peak as the next breath's.
     *
     * @param turns from that end inwards
     */
    private boolean isWhole(int low, List<Integer> turns) {
        int peak = turns.get(0);
        int other = turns.get(1);
        return Math.abs(smooth[low] - smooth[other]) < NEAR_LOW * (smooth[peak] - smooth[other])
                && (Math.min(low, smooth.length - 1 - low) >= Math.max(1, smoothing)
                        || (turns.size() > 2 && Math.abs(low - peak) >= Math.abs(other - turns.get(2))));
    }

    /** Lows and peaks in turn. Each is confirmed by a swing of this size on both sides. */
    private List<Integer> extremes(double swing) {
        List<Integer> turns = new ArrayList<>();
        int low = 0;
        int high = 0;
        int direction = 0;
        int firstLow = -1;
        for (int i = 1; i < filtered.length; i++) {
            low = filtered[i] < filtered[low] ? i : low;
            high = filtered[i] > filtered[high] ? i : high;
            boolean rises = direction <= 0 && filtered[i] > filtered[low] + swing;
            boolean falls = direction >= 0 && filtered[i] < filtered[high] - swing;
            if (rises || falls) {
                if (direction != 0) {
                    turns.add(rises ? low : high);
                } else if (rises) {
                    firstLow = low;
                }
                direction = rises ? 1 : -1;
                low = i;
                high = i;
            }
        }
        return withEnds(turns, firstLow, direction < 0 ? low : -1);
    }

    /** Adds the lows before the first peak and after the last, if they are whole or there is no other. -1 is none. */
    private List<Integer> withEnds(List<Integer> turns, int first, int last) {
        List<Integer> reversed = new ArrayList<>(turns);
        Collections.reverse(reversed);
        List<Integer> all = new ArrayList<>(turns);
        boolean alone = turns.size() == 1 && first >= 0 && last >= 0;
        if (alone || (turns.size() >= 2 && last >= 0 && isWhole(last, reversed))) {
            all.add(last);
        }
        if (alone || (turns.size() >= 2 && first >= 0 && isWhole(first, turns))) {
            all.add(0, first);
        }
        return all;
    }

    /** In frames. The power is weighted by the frequency, since drift has most of its own at the lowest. */
    private static double period(double[] waveform, double frameRate) {
        double[] level = Vectors.plus(waveform, -1, Signals.smoothed(waveform, DRIFT_SECONDS * frameRate));
        double[] window = Signals.hann((int) Math.max(1, Math.min(level.length, WINDOW_SECONDS * frameRate)));
        double[] frequencies = Vectors.of(
                100, i -> Math.min(0.4, SLOWEST * StrictMath.pow(FASTEST / SLOWEST, i / 99.0) / 60 / frameRate));
        return 1
                / frequencies[
                        Vectors.greatest(Vectors.of(
                                frequencies.length,
                                i -> frequencies[i] * Signals.power(level, window, frequencies[i])))];
    }
}
