package lehr.report.internal.drawing;

import java.util.ArrayList;
import java.util.List;

/**
 * A stroke font of the few characters that a picture's numbers and units need. Java2D cannot draw text on a machine
 * with no system fonts, even in a bundled font: its font manager fails to start, on OpenJDK 17 and 25.
 */
final class StrokeFont {
    private static final double SCALE = 1.15;
    private static final double ADVANCE = 8 * SCALE;
    private static final String SIGNS = "0123456789.-eS/m ";
    /** Points as two digits, x and y, on a grid 7 wide and 10 high from the top left. A comma lifts the pen. */
    private static final List<String> STROKES = List.of(
            "20 40 51 63 66 58 49 29 18 06 03 11 20",
            "12 40 49",
            "02 11 20 40 51 62 63 54 09 69",
            "01 20 40 51 52 53 34 55 66 67 58 49 29 08",
            "59 50 06 66",
            "50 10 04 23 43 54 65 67 58 49 29 08",
            "50 30 11 04 07 18 29 49 58 67 65 54 34 15 06",
            "00 60 29",
            "34 13 11 20 40 51 53 34 15 06 07 18 29 49 58 67 66 55 34",
            "19 39 58 65 62 51 40 20 11 02 04 15 35 54 63",
            "39 38",
            "15 55",
            "06 66 54 43 23 14 05 07 18 29 49 68",
            "61 40 20 11 02 13 24 45 56 67 58 49 29 08",
            "19 50",
            "09 03,04 23 34 39,34 53 64 69",
            "");

    private StrokeFont() {}

    static double width(String text) {
        return text.length() * ADVANCE - 2 * SCALE;
    }

    /** The lines of a text that starts at x, its middle at height y. */
    static List<double[]> strokes(String text, double x, double y) {
        List<double[]> lines = new ArrayList<>();
        double top = y - 4.5 * SCALE;
        for (int i = 0; i < text.length(); i++) {
            int sign = SIGNS.indexOf(text.charAt(i));
            if (sign < 0) {
                throw new IllegalArgumentException("no strokes for " + text.charAt(i));
            }
            String pen = STROKES.get(sign);
            double left = x + i * ADVANCE;
            for (int at = 0; at + 4 < pen.length(); at += 3) {
                if (pen.charAt(at + 2) == ' ') {
                    lines.add(new double[] {
                        left + step(pen, at), top + step(pen, at + 1), left + step(pen, at + 3), top + step(pen, at + 4)
                    });
                }
            }
        }
        return lines;
    }

    private static double step(String pen, int at) {
        return SCALE * (pen.charAt(at) - '0');
    }
}
