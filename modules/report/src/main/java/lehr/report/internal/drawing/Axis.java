package lehr.report.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** A range of values laid along a chart's side, with round numbers to mark. */
public final class Axis {
    private static final int WANTED_TICKS = 5;

    private final boolean logarithmic;
    private final double low;
    private final double high;

    /** An axis over exactly this range, or a little around it if it is one value. */
    public Axis(double least, double greatest, boolean logarithmic) {
        this.logarithmic = logarithmic;
        double from = logarithmic ? Math.log10(least) : least;
        double to = logarithmic ? Math.log10(greatest) : greatest;
        double padding = to - from > 1e-9 * Math.abs(to) ? 0 : (to == 0 || logarithmic ? 0.5 : 0.05 * Math.abs(to));
        low = from - padding;
        high = to + padding;
    }

    /** Where a value lies: 0 at the low end and 1 at the high. */
    public double share(double value) {
        return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
    }

    /** Round values within the range. */
    public List<Double> ticks() {
        if (!logarithmic) {
            return roundValues(low, high);
        }
        if (high - low < 0.9) {
            return roundValues(Math.pow(10, low), Math.pow(10, high));
        }
        List<Double> ticks = new ArrayList<>();
        int stride = (int) Math.ceil((high - low) / (WANTED_TICKS + 2));
        for (int decade = Math.floorDiv((int) Math.floor(low), stride) * stride; decade <= high; decade += stride) {
            for (int multiple : high - low < 1.9 ? new int[] {1, 2, 5} : new int[] {1}) {
                ticks.add(multiple * Math.pow(10, decade));
            }
        }
        ticks.removeIf(tick -> Math.abs(share(tick) - 0.5) > 0.5 + 1e-9);
        return ticks;
    }

    private static List<Double> roundValues(double from, double to) {
        double rough = (to - from) / WANTED_TICKS;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade * (rough < 1.5 * decade ? 1 : rough < 3.2 * decade ? 2 : rough < 7 * decade ? 5 : 10);
        return LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                .mapToObj(i -> i * step)
                .toList();
    }
}
