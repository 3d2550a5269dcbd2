package lehr.report.internal.drawing;

import java.util.List;

/** Draws anti-aliased lines and text on a bitmap. {@link StrokeFont} says why Java2D does not serve. */
public final class PngCanvas implements Canvas {
    private static final int INK = 0x1d2530;

    private final Bitmap bitmap;

    /** A white canvas. */
    public PngCanvas(int width, int height) {
        bitmap = new Bitmap(width, height);
    }

    @Override
    public void pixels(Bitmap source, int x, int y, int width, int height) {
        for (int row = 0; row < height; row++) {
            int from = row * source.height / height * source.width;
            for (int column = 0; column < width; column++) {
                bitmap.rgb[(y + row) * bitmap.width + x + column] = source.rgb[from + column * source.width / width];
            }
        }
    }

    @Override
    public void lines(List<double[]> lines, double width, int rgb) {
        for (double[] line : lines) {
            line(line[0], line[1], line[2] - line[0], line[3] - line[1], width / 2 + 0.5, rgb);
        }
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor) {
        lines(StrokeFont.strokes(text, anchor == Anchor.START ? x : x - StrokeFont.width(text) / 2, y), 1.1, INK);
    }

    /** The bytes of a PNG file. */
    public byte[] png() {
        return bitmap.png();
    }

    /** Each pixel is covered by as much as its centre lies within reach of the line. */
    private void line(double x, double y, double dx, double dy, double reach, int rgb) {
        int right = (int) Math.min(bitmap.width - 1, x + Math.max(0, dx) + reach);
        int bottom = (int) Math.min(bitmap.height - 1, y + Math.max(0, dy) + reach);
        for (int row = (int) Math.max(0, y + Math.min(0, dy) - reach); row <= bottom; row++) {
            for (int column = (int) Math.max(0, x + Math.min(0, dx) - reach); column <= right; column++) {
                double px = column + 0.5 - x;
                double py = row + 0.5 - y;
                double along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy + 1e-12)));
                double cover = reach
                        - Math.sqrt((px - along * dx) * (px - along * dx) + (py - along * dy) * (py - along * dy));
                if (cover > 0) {
                    int at = row * bitmap.width + column;
                    bitmap.rgb[at] = Bitmap.mix(bitmap.rgb[at], rgb, Math.min(1, cover));
                }
            }
        }
    }
}
