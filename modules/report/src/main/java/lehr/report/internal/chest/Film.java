package lehr.report.internal.chest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import lehr.eit.Ventilation;
import lehr.report.internal.drawing.ColourScale;
import lehr.report.internal.drawing.Page;
import lehr.report.internal.drawing.SvgCanvas;

/**
 * Some seconds of images under a slider, above the waveform of those seconds. Its size does not grow with the
 * recording.
 */
final class Film {
    private static final int MOST_IMAGES = 200;
    private static final double IMAGES_A_SECOND = 10;
    private static final int TRACE_HEIGHT = 90;
    private static final int TRACE_LEFT = 8;

    private Film() {}

    /** It starts with the first breath, and shows the change since then. */
    static void add(Page page, Ventilation recording, ChestPicture picture) {
        int first =
                recording.breaths().isEmpty() ? 0 : recording.breaths().get(0).start();
        int stride = (int) Math.max(1, Math.round(recording.frameRate() / IMAGES_A_SECOND));
        List<double[]> images = new ArrayList<>();
        recording.forEachImage(
                frame -> frame >= first && (frame - first) % stride == 0 && (frame - first) / stride < MOST_IMAGES,
                images::add);
        double[] start = images.get(0).clone();
        images.forEach(image -> Arrays.setAll(image, pixel -> image[pixel] - start[pixel]));
        ColourScale scale = ChestPicture.airScale(
                images.stream().mapToDouble(ChestReport::reach).max().orElseThrow());
        double[] waveform = recording.waveform();
        double[] trace = IntStream.range(0, images.size())
                .mapToDouble(i -> waveform[first + i * stride])
                .toArray();
        SvgCanvas canvas = new SvgCanvas(
                ChestPicture.WIDTH, picture.height + TRACE_HEIGHT, "A film of the chest, above its waveform");
        int opening = recording.breaths().isEmpty()
                ? 0
                : Math.min(images.size() - 1, (recording.breaths().get(0).peak() - first) / stride);
        picture.draw(canvas, images.get(opening), scale, "Air");
        drawTrace(canvas, trace, picture.height + 8, opening);
        page.slider(
                "Film: the change since its first frame",
                canvas.finish(),
                images.stream().map(image -> picture.bitmap(image, scale).png()).toList(),
                IntStream.range(0, images.size())
                        .mapToObj(i -> String.format(
                                Locale.ROOT,
                                "%.1f s, frame %d of %d",
                                (first + i * stride) / recording.frameRate(),
                                first + i * stride + 1,
                                recording.frames()))
                        .toList(),
                opening);
    }

    private static void drawTrace(SvgCanvas canvas, double[] trace, double top, int opening) {
        double low = Arrays.stream(trace).min().orElseThrow();
        double span = Math.max(Double.MIN_NORMAL, Arrays.stream(trace).max().orElseThrow() - low);
        double travel = ChestPicture.WIDTH - 2 * TRACE_LEFT;
        double step = travel / Math.max(1, trace.length - 1);
        double[] y = Arrays.stream(trace)
                .map(value -> top + (TRACE_HEIGHT - 16) * (1 - (value - low) / span))
                .toArray();
        canvas.lines(
                IntStream.range(1, y.length)
                        .mapToObj(
                                i -> new double[] {TRACE_LEFT + (i - 1) * step, y[i - 1], TRACE_LEFT + i * step, y[i]})
                        .toList(),
                1.5,
                0x0072b2);
        canvas.cursor(TRACE_LEFT, top, top + TRACE_HEIGHT - 12, travel, opening * step);
    }
}
