package lehr.report.internal.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import lehr.files.Numbers;

/** Lines and dots on two axes, as inline SVG. Points that the axes cannot show, such as NaN, are left out. */
public final class Chart {
    /** Colours that readers with colour blindness can tell apart (Okabe and Ito, 2008). */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#1d2530", "#8c6d31");

    private static final int WIDTH = 420;
    private static final int HEIGHT = 290;
    private static final int LEFT = 62;
    private static final int RIGHT = WIDTH - 16;
    private static final int BOTTOM = HEIGHT - 42;
    private static final int LEGEND_ROW = 16;
    private static final double MARGIN = 0.04;

    private enum Style {
        LINE,
        DOTS,
        GUIDE
    }

    private record Spot(double x, double y) {}

    private record Series(String name, Style style, List<Spot> spots) {}

    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private boolean logX;
    private boolean logY;
    private boolean fallingX;
    private boolean fromZero;

    /** An empty chart. The labels should hold the units. */
    public Chart(String xLabel, String yLabel) {
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** A chart over the temperature, which falls from left to right as a run does. */
    public static Chart overTemperature(String yLabel) {
        Chart chart = new Chart("Temperature (falling)", yLabel);
        chart.logX = true;
        chart.fallingX = true;
        return chart;
    }

    /** Makes the x axis logarithmic. */
    public Chart logX() {
        logX = true;
        return this;
    }

    /** Makes the y axis logarithmic. */
    public Chart logY() {
        logY = true;
        return this;
    }

    /** Makes the y axis include zero. */
    public Chart fromZero() {
        fromZero = true;
        return this;
    }

    /** Adds a line. An empty name keeps a series out of the legend. */
    public Chart line(String name, double[] x, double[] y) {
        return add(name, Style.LINE, x, y);
    }

    /** Adds dots. */
    public Chart dots(String name, double[] x, double[] y) {
        return add(name, Style.DOTS, x, y);
    }

    /** Adds a dashed grey line to compare with. */
    public Chart guide(String name, double[] x, double[] y) {
        return add(name, Style.GUIDE, x, y);
    }

    private Chart add(String name, Style style, double[] x, double[] y) {
        List<Spot> spots = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(x[i] + y[i]) && (!logX || x[i] > 0) && (!logY || y[i] > 0)) {
                spots.add(new Spot(x[i], y[i]));
            }
        }
        series.add(new Series(name, style, spots));
        return this;
    }

    /** The drawing. */
    public Markup svg() {
        Markup svg = SvgCanvas.open(WIDTH, HEIGHT, yLabel + " against " + xLabel);
        int top = drawLegend(svg);
        Axis x = axis(Spot::x, logX, false);
        Axis y = axis(Spot::y, logY, fromZero);
        DoubleUnaryOperator across = value -> place(fallingX ? 1 - x.share(value) : x.share(value), LEFT, RIGHT);
        DoubleUnaryOperator up = value -> place(y.share(value), BOTTOM, top);
        for (double tick : x.ticks()) {
            double at = across.applyAsDouble(tick);
            svg.empty("line", "x1", at, "x2", at, "y1", top, "y2", BOTTOM, "stroke", "#e8ebef");
            svg.element("text", Numbers.rounded(tick, 8), "x", at, "y", BOTTOM + 16, "text-anchor", "middle");
        }
        for (double tick : y.ticks()) {
            double at = up.applyAsDouble(tick);
            svg.empty("line", "x1", LEFT, "x2", RIGHT, "y1", at, "y2", at, "stroke", "#e8ebef");
            svg.element("text", Numbers.rounded(tick, 8), "x", LEFT - 5, "y", at + 4, "text-anchor", "end");
        }
        svg.empty(
                "path", "d", "M" + LEFT + " " + top + "V" + BOTTOM + "H" + RIGHT, "stroke", "#556070", "fill", "none");
        svg.element("text", xLabel, "x", (LEFT + RIGHT) / 2, "y", HEIGHT - 8, "text-anchor", "middle");
        svg.element(
                "text",
                yLabel,
                "transform",
                "translate(12 " + (top + BOTTOM) / 2 + ") rotate(-90)",
                "text-anchor",
                "middle");
        for (int i = 0; i < series.size(); i++) {
            List<Spot> spots = series.get(i).spots();
            draw(
                    svg,
                    i,
                    spots.stream()
                            .map(spot -> new Spot(across.applyAsDouble(spot.x()), up.applyAsDouble(spot.y())))
                            .toList());
        }
        return svg.close();
    }

    /** Returns where the plot may start. */
    private int drawLegend(Markup svg) {
        double x = LEFT;
        int y = 10;
        for (int i = 0; i < series.size(); i++) {
            Series one = series.get(i);
            double width = 36 + 7.0 * one.name().length();
            if (one.name().isEmpty()) {
                continue;
            }
            if (x > LEFT && x + width > WIDTH) {
                x = LEFT;
                y += LEGEND_ROW;
            }
            draw(
                    svg,
                    i,
                    one.style() == Style.DOTS
                            ? List.of(new Spot(x + 10, y))
                            : List.of(new Spot(x, y), new Spot(x + 16, y)));
            svg.element("text", one.name(), "x", x + 21, "y", y + 4);
            x += width;
        }
        return y + 12;
    }

    private void draw(Markup svg, int index, List<Spot> spots) {
        Series one = series.get(index);
        boolean dots = one.style() == Style.DOTS || spots.size() == 1;
        // A set, since many dots of a large cloud fall on the same place.
        Collection<String> pieces = dots ? new LinkedHashSet<>() : new ArrayList<>();
        for (Spot spot : spots) {
            String at = Markup.coordinate(spot.x()) + " " + Markup.coordinate(spot.y());
            pieces.add(dots ? "M" + at + "h0" : (pieces.isEmpty() ? "M" : "L") + at);
        }
        long earlier = series.subList(0, index).stream()
                .filter(other -> other.style() != Style.GUIDE)
                .count();
        boolean guide = one.style() == Style.GUIDE;
        svg.empty(
                "path",
                "d",
                String.join("", pieces),
                "fill",
                "none",
                "stroke-linecap",
                "round",
                "stroke-linejoin",
                "round",
                "stroke",
                guide ? "#7a8594" : COLOURS.get((int) (earlier % COLOURS.size())),
                "stroke-width",
                dots ? (one.spots().size() > 200 ? 3.0 : 6.0) : 1.6,
                "stroke-dasharray",
                guide ? "4 4" : "none");
    }

    private Axis axis(ToDoubleFunction<Spot> value, boolean logarithmic, boolean withZero) {
        double least = withZero ? 0 : Double.POSITIVE_INFINITY;
        double greatest = withZero ? 0 : Double.NEGATIVE_INFINITY;
        for (Series one : series) {
            for (Spot spot : one.spots()) {
                least = Math.min(least, value.applyAsDouble(spot));
                greatest = Math.max(greatest, value.applyAsDouble(spot));
            }
        }
        if (least > greatest) {
            return new Axis(1, 1, logarithmic);
        }
        return new Axis(least, withZero && least == greatest ? 1 : greatest, logarithmic);
    }

    private static double place(double share, double from, double to) {
        return from + (to - from) * (MARGIN + (1 - 2 * MARGIN) * share);
    }
}
