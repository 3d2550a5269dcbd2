package lehr.aircraft.format;

import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A parabolic mean line of 4% under the closed NACA four-digit thickness form of 12%, at 13 cosine-spaced stations. */
final class Sections {
    private Sections() {}

    static double y(double x, int side) {
        return 0.16 * x * (1 - x)
                + side * 0.6 * (0.2969 * Math.sqrt(x) - x * (0.126 + x * (0.3516 - x * (0.2843 - 0.1036 * x))));
    }

    /** A line for each station from one to another, where 0 is the nose and 12 the trailing edge. */
    static String rows(int from, int to, DoubleFunction<String> row) {
        return IntStream.rangeClosed(0, Math.abs(to - from))
                .mapToDouble(i -> (1 - Math.cos(Math.PI * (from + Integer.signum(to - from) * i) / 12)) / 2)
                .mapToObj(x -> row.apply(x) + "\n")
                .collect(Collectors.joining());
    }

    static String side(int from, int to, int side, String format, double chord) {
        return rows(from, to, x -> String.format(Locale.ROOT, format, chord * x, Math.abs(chord) * y(x, side)));
    }

    static String side(int from, int to, int side) {
        return side(from, to, side, "%.6f %.6f", 1);
    }

    static String selig(String format, double chord) {
        return side(12, 0, 1, format, chord) + side(1, 12, -1, format, chord);
    }

    static String selig() {
        return selig("%.6f %.6f", 1);
    }
}
