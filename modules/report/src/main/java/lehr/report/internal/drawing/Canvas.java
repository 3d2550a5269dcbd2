package lehr.report.internal.drawing;

import java.util.List;

/** Something to draw on, in pixels from the top left corner: a page's SVG or a PNG file. */
public interface Canvas {

    /** Which point of a text stands at the given x. */
    enum Anchor {
        START,
        MIDDLE
    }

    /** Pixels stretched over a rectangle. */
    void pixels(Bitmap bitmap, int x, int y, int width, int height);

    /** Straight lines, each as x1, y1, x2, y2. */
    void lines(List<double[]> lines, double width, int rgb);

    /** Dark text, its middle at height y. A PNG has only digits and the few signs of numbers and units. */
    void text(String text, double x, double y, Anchor anchor);
}
