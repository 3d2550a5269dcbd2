package lehr.report.internal.chest;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lehr.eit.Ventilation;
import lehr.report.internal.drawing.Bitmap;
import lehr.report.internal.drawing.Canvas;
import lehr.report.internal.drawing.ColourScale;
import lehr.report.internal.drawing.Markup;
import lehr.report.internal.drawing.Resampling;
import lehr.report.internal.drawing.SvgCanvas;

/** A chest image with its wall, electrodes, orientation and colour bar. */
final class ChestPicture {
    static final int WIDTH = 520;
    private static final int BODY = 340;
    private static final int LEFT = 48;
    private static final int MARGIN = 44;

    /** The bitmap's pixels a side. A film holds a few hundred. */
    private static final int PIXELS = 128;

    private static final int INK = 0x1d2530;

    /** The picture's height, which leaves out the square's rows that the body does not reach. */
    final int height;

    private final Ventilation recording;
    private final double[] mask = new double[PIXELS * PIXELS];
    private final int firstRow;
    private final int rows;

    ChestPicture(Ventilation recording) {
        this.recording = recording;
        List<double[]> wall = recording.wall();
        Arrays.setAll(
                mask,
                i -> isInside(wall, (i % PIXELS + 0.5) / PIXELS, (Math.floorDiv(i, PIXELS) + 0.5) / PIXELS)
                        ? 0
                        : Double.NaN);
        IntSummaryStatistics used = IntStream.range(0, mask.length)
                .filter(i -> mask[i] == 0)
                .map(i -> i / PIXELS)
                .summaryStatistics();
        firstRow = used.getMin();
        rows = used.getMax() - firstRow + 1;
        height = rows * BODY / PIXELS + 2 * MARGIN;
    }

    /** A scale for images whose greatest change is this, labelled in its units. */
    static ColourScale airScale(double reach) {
        double safe = reach > 0 ? reach : 1;
        return ColourScale.blueAbove(safe, Map.of(-safe, "less", 0.0, "same", safe, "more"));
    }

    Bitmap bitmap(double[] image, ColourScale scale) {
        return scale.paint(
                Arrays.copyOfRange(Resampling.within(mask, image, true), firstRow * PIXELS, (firstRow + rows) * PIXELS),
                PIXELS);
    }

    Markup svg(double[] image, ColourScale scale, String unit, String description) {
        SvgCanvas canvas = new SvgCanvas(WIDTH, height, description);
        draw(canvas, image, scale, unit);
        return canvas.finish();
    }

    void draw(SvgCanvas canvas, double[] image, ColourScale scale, String unit) {
        canvas.pixels(bitmap(image, scale), LEFT, MARGIN, BODY, height - 2 * MARGIN);
        canvas.lines(
                recording.wall().stream()
                        .map(edge -> new double[] {x(edge[0]), y(edge[1]), x(edge[2]), y(edge[3])})
                        .toList(),
                2.5,
                INK);
        List<double[]> electrodes = recording.electrodePositions();
        for (int i = 0; i < electrodes.size(); i++) {
            double[] at = electrodes.get(i);
            boolean bad = recording.badElectrodes().contains(i + 1);
            canvas.lines(
                    List.of(new double[] {x(at[0]), y(at[1]), x(at[0]), y(at[1])}),
                    bad ? 11 : 7,
                    bad ? 0xd00000 : 0xe69f00);
            if (bad || i % (electrodes.size() / 8) == 0) {
                double outward = 15 / Math.hypot(at[0] - 0.5, at[1] - 0.5);
                canvas.text(
                        Integer.toString(i + 1),
                        x(at[0]) + outward * (at[0] - 0.5),
                        y(at[1]) + outward * (at[1] - 0.5),
                        Canvas.Anchor.MIDDLE);
            }
        }
        canvas.text("Front", x(0.5), 9, Canvas.Anchor.MIDDLE);
        canvas.text("Back", x(0.5), height - 9, Canvas.Anchor.MIDDLE);
        canvas.text("R", 8, height / 2.0, Canvas.Anchor.MIDDLE);
        canvas.text("L", x(1) + 36, height / 2.0, Canvas.Anchor.MIDDLE);
        scale.drawBar(canvas, unit, LEFT + BODY + 62, MARGIN + 10, height - 2 * MARGIN - 20);
    }

    private static double x(double across) {
        return LEFT + BODY * across;
    }

    private double y(double down) {
        return MARGIN + BODY * (down - (double) firstRow / PIXELS);
    }

    /** By the even-odd rule. */
    private static boolean isInside(List<double[]> wall, double x, double y) {
        boolean inside = false;
        for (double[] edge : wall) {
            inside ^= (edge[1] > y) != (edge[3] > y)
                    && x < edge[0] + (y - edge[1]) * (edge[2] - edge[0]) / (edge[3] - edge[1]);
        }
        return inside;
    }
}
