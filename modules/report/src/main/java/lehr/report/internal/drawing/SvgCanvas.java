package lehr.report.internal.drawing;

import java.util.Base64;
import java.util.List;

/** Draws inline SVG. */
public final class SvgCanvas implements Canvas {
    private final Markup svg;

    /** An empty drawing, described for readers who cannot see it. */
    public SvgCanvas(int width, int height, String description) {
        svg = open(width, height, description);
    }

    static Markup open(int width, int height, String description) {
        return new Markup()
                .open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "viewBox",
                        "0 0 " + width + " " + height,
                        "role",
                        "img",
                        "aria-label",
                        description,
                        "font-family",
                        "system-ui,sans-serif",
                        "font-size",
                        12,
                        "fill",
                        "#1d2530");
    }

    @Override
    public void pixels(Bitmap bitmap, int x, int y, int width, int height) {
        svg.empty(
                "image",
                "x",
                x,
                "y",
                y,
                "width",
                width,
                "height",
                height,
                "preserveAspectRatio",
                "none",
                "href",
                "data:image/png;base64," + Base64.getEncoder().encodeToString(bitmap.png()));
    }

    @Override
    public void lines(List<double[]> lines, double width, int rgb) {
        StringBuilder path = new StringBuilder();
        for (double[] line : lines) {
            path.append('M').append(Markup.coordinate(line[0])).append(' ').append(Markup.coordinate(line[1]));
            path.append('L').append(Markup.coordinate(line[2])).append(' ').append(Markup.coordinate(line[3]));
        }
        svg.empty(
                "path",
                "d",
                path,
                "stroke",
                "#" + Integer.toHexString(rgb | 1 << 24).substring(1),
                "stroke-width",
                width,
                "stroke-linecap",
                "round",
                "fill",
                "none");
    }

    @Override
    public void text(String text, double x, double y, Anchor anchor) {
        svg.element(
                "text",
                text,
                "x",
                x,
                "y",
                y + 5,
                "font-size",
                14,
                "text-anchor",
                anchor == Anchor.START ? "start" : "middle");
    }

    /** An upright line that the figure's slider moves to the right, by the travel at its end. It starts moved. */
    public void cursor(double x, double top, double bottom, double travel, double moved) {
        svg.empty(
                "line",
                "class",
                "cursor",
                "x1",
                x,
                "x2",
                x,
                "y1",
                top,
                "y2",
                bottom,
                "stroke",
                "#d55e00",
                "stroke-width",
                2,
                "data-travel",
                travel,
                "transform",
                "translate(" + Markup.coordinate(moved) + ")");
    }

    /** Ends the drawing. */
    public Markup finish() {
        return svg.close();
    }
}
