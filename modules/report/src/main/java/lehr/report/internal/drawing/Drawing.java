package lehr.report.internal.drawing;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;

/** A scale drawing in SVG: views of shapes given in metres, with dimension lines. */
public final class Drawing {
    private static final String INK = "#1d2530";
    private static final String DIMENSION = "#0072b2";
    private static final double TICK = 4;

    private final Markup svg;
    private final double scale;

    /** A white sheet, with this many pixels to the metre. */
    public Drawing(int width, int height, double scale, String description) {
        this.scale = scale;
        svg = SvgCanvas.open(width, height, description)
                .empty("rect", "width", width, "height", height, "fill", "#fff");
    }

    /** A view whose origin lies at this pixel. Its first coordinate runs right, and its second up. */
    public View view(double left, double top) {
        return new View(left, top);
    }

    /** Text that starts at this pixel. */
    public void note(String text, double left, double top) {
        svg.element("text", text, "x", left, "y", top, "font-size", 13);
    }

    /** Ends the drawing. */
    public Markup finish() {
        return svg.close();
    }

    /** One projection. */
    public final class View {
        private final double left;
        private final double top;

        private View(double left, double top) {
            this.left = left;
            this.top = top;
        }

        /** A filled outline. */
        public View shape(Coordinate[] corners, String fill) {
            svg.empty(
                    "path",
                    "d",
                    path(corners) + "Z",
                    "fill",
                    fill,
                    "stroke",
                    INK,
                    "stroke-width",
                    0.8,
                    "stroke-linejoin",
                    "round");
            return this;
        }

        /** The outline of something hidden. */
        public View hidden(Coordinate... corners) {
            svg.empty(
                    "path",
                    "d",
                    path(corners),
                    "fill",
                    "none",
                    "stroke",
                    INK,
                    "stroke-width",
                    0.7,
                    "stroke-dasharray",
                    "4 3");
            return this;
        }

        /** A bar of this thickness, through these points. */
        public View bar(double thickness, String colour, Coordinate... points) {
            svg.empty(
                    "path",
                    "d",
                    path(points),
                    "fill",
                    "none",
                    "stroke",
                    colour,
                    "stroke-width",
                    Math.max(1, thickness * scale),
                    "stroke-linejoin",
                    "round");
            return this;
        }

        /** A circle. */
        public View circle(Coordinate centre, double radius, String fill) {
            svg.empty(
                    "circle",
                    "cx",
                    x(centre.x),
                    "cy",
                    y(centre.y),
                    "r",
                    radius * scale,
                    "fill",
                    fill,
                    "stroke",
                    INK,
                    "stroke-width",
                    0.7);
            return this;
        }

        /** The quartered mark of a centre of gravity. */
        public View centreOfGravity(Coordinate centre) {
            circle(centre, 5 / scale, "#fff");
            svg.empty("path", "d", path(centre) + "h5a5 5 0 0 1-5 5v-10a5 5 0 0 0-5 5z", "fill", INK);
            return this;
        }

        /** A level dimension in millimetres, this many pixels above a height. */
        public View across(double from, double to, double at, double pixels) {
            double y = y(at) - pixels;
            dimension(x(from), y, x(to), y, 0, TICK);
            svg.element(
                    "text",
                    millimetres(to - from),
                    "x",
                    (x(from) + x(to)) / 2,
                    "y",
                    y - TICK,
                    "text-anchor",
                    "middle",
                    "fill",
                    DIMENSION);
            return this;
        }

        /** An upright dimension in millimetres, this many pixels to the right of a place. */
        public View upright(double from, double to, double at, double pixels) {
            double x = x(at) + pixels;
            dimension(x, y(from), x, y(to), TICK, 0);
            svg.element(
                    "text",
                    millimetres(to - from),
                    "x",
                    x + Math.copySign(TICK + 1, pixels),
                    "y",
                    (y(from) + y(to)) / 2 + TICK,
                    "text-anchor",
                    pixels < 0 ? "end" : "start",
                    "fill",
                    DIMENSION);
            return this;
        }

        private void dimension(double x1, double y1, double x2, double y2, double tickX, double tickY) {
            String d = line(x1, y1, x2, y2)
                    + line(x1 - tickX, y1 - tickY, x1 + tickX, y1 + tickY)
                    + line(x2 - tickX, y2 - tickY, x2 + tickX, y2 + tickY);
            svg.empty("path", "d", d, "stroke", DIMENSION, "stroke-width", 0.8);
        }

        private String path(Coordinate... points) {
            return Arrays.stream(points)
                    .map(point -> pixel(x(point.x), y(point.y)))
                    .collect(Collectors.joining("L", "M", ""));
        }

        private double x(double metres) {
            return left + scale * metres;
        }

        private double y(double metres) {
            return top - scale * metres;
        }
    }

    private static String line(double x1, double y1, double x2, double y2) {
        return "M" + pixel(x1, y1) + "L" + pixel(x2, y2);
    }

    private static String pixel(double x, double y) {
        return Markup.coordinate(x) + " " + Markup.coordinate(y);
    }

    private static String millimetres(double metres) {
        return Long.toString(Math.round(1000 * Math.abs(metres)));
    }
}
