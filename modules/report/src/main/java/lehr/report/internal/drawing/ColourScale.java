package lehr.report.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import lehr.files.Numbers;

/**
 * Values as colours from dark to light, which also read in grey: an outline of viridis (Smith and van der Walt, CC0).
 */
public final class ColourScale {
    private static final int[] ANCHORS = {
        0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725
    };

    private static final int[] SIGNED = {0x08488a, 0x5aa0d0, 0xf1f1ee, 0xe88a62, 0xa01c20};

    /** Odd, so that the middle of a signed scale has a shade of its own. */
    private static final int SHADES = 255;

    private static final int BAR_WIDTH = 18;

    private final Axis axis;
    private final Map<Double, String> marks;
    private final int[] shades = new int[SHADES];

    /** A scale from the least of these values to the greatest. */
    public ColourScale(double[] values) {
        this(
                new Axis(
                        Arrays.stream(values).min().orElse(0),
                        Arrays.stream(values).max().orElse(0),
                        false),
                ANCHORS,
                Map.of());
    }

    /** Without marks, the axis' own ticks label the bar. */
    private ColourScale(Axis axis, int[] anchors, Map<Double, String> marks) {
        this.axis = axis;
        this.marks = marks;
        for (int shade = 0; shade < SHADES; shade++) {
            double place = shade * (anchors.length - 1.0) / (SHADES - 1);
            int below = Math.min((int) place, anchors.length - 2);
            shades[shade] = Bitmap.mix(anchors[below], anchors[below + 1], place - below);
        }
    }

    /** From blue at minus the reach, through pale grey, to red, with these labels at these values. */
    public static ColourScale signed(double reach, Map<Double, String> marks) {
        return new ColourScale(new Axis(-reach, reach, false), SIGNED, marks);
    }

    /** The same colours the other way round, as lung images have them: more air is blue. */
    public static ColourScale blueAbove(double reach, Map<Double, String> marks) {
        return new ColourScale(
                new Axis(-reach, reach, false),
                IntStream.range(0, SIGNED.length)
                        .map(i -> SIGNED[SIGNED.length - 1 - i])
                        .toArray(),
                marks);
    }

    /** Values, row after row, as a picture. NaN is white. */
    public Bitmap paint(double[] values, int width) {
        Bitmap bitmap = new Bitmap(width, values.length / width);
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                bitmap.rgb[i] = shades[
                        Math.max(0, Math.min(SHADES - 1, (int) Math.round(axis.share(values[i]) * (SHADES - 1))))];
            }
        }
        return bitmap;
    }

    /** Draws a swatch and a name for each marked value, the greatest on top: the key of a picture of classes. */
    public void drawLegend(Canvas canvas, int x, int top) {
        int y = top;
        for (double value : new TreeSet<>(marks.keySet()).descendingSet()) {
            Bitmap border = new Bitmap(1, 1);
            border.rgb[0] = 0x8d98a7;
            canvas.pixels(border, x, y, BAR_WIDTH, BAR_WIDTH);
            canvas.pixels(paint(new double[] {value}, 1), x + 1, y + 1, BAR_WIDTH - 2, BAR_WIDTH - 2);
            canvas.text(marks.getOrDefault(value, ""), x + BAR_WIDTH + 6, y + BAR_WIDTH / 2.0, Canvas.Anchor.START);
            y += BAR_WIDTH + 8;
        }
    }

    /** Draws the colour bar, with its unit above and its numbers to the right. */
    public void drawBar(Canvas canvas, String unit, int x, int top, int height) {
        Bitmap bar = new Bitmap(1, SHADES);
        Arrays.setAll(bar.rgb, row -> shades[SHADES - 1 - row]);
        canvas.pixels(bar, x, top, BAR_WIDTH, height);
        canvas.text(unit, x, top - 18, Canvas.Anchor.START);
        List<double[]> ticks = new ArrayList<>();
        for (double tick : marks.isEmpty() ? axis.ticks() : new TreeSet<>(marks.keySet())) {
            double y = top + height * (1 - axis.share(tick));
            ticks.add(new double[] {x + BAR_WIDTH, y, x + BAR_WIDTH + 4, y});
            canvas.text(marks.getOrDefault(tick, Numbers.rounded(tick, 6)), x + BAR_WIDTH + 8, y, Canvas.Anchor.START);
        }
        canvas.lines(ticks, 1, 0x1d2530);
    }
}
