package lehr.report.internal.eit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;
import lehr.eit.mesh.Region;
import lehr.files.Numbers;
import lehr.report.internal.drawing.Axis;
import lehr.report.internal.drawing.Bitmap;
import lehr.report.internal.drawing.Canvas;
import lehr.report.internal.drawing.ColourScale;
import lehr.report.internal.drawing.Markup;
import lehr.report.internal.drawing.PngCanvas;
import lehr.report.internal.drawing.Resampling;
import lehr.report.internal.drawing.SvgCanvas;
import org.jspecify.annotations.Nullable;

/** A body seen from above, x to the right and y up, with its numbered electrodes and a scale of length. */
final class TankPicture {
    private static final int MARGIN = 36;
    private static final int BODY = 440;
    private static final int WIDTH = BODY + 2 * MARGIN + 112;
    private static final int HEIGHT = BODY + 2 * MARGIN;
    private static final int INK = 0x1d2530;
    private static final int ELECTRODE = 0xd55e00;
    private static final int MOST_LABELS = 48;

    private final Mesh mesh;
    private final PixelGrid grid;
    private final List<double[]> outline;
    private final int[] shown;

    /** 0 within the body and NaN outside, once a picture has needed it. */
    private double @Nullable [] mask;

    /** A 3D body is cut at half its height. */
    TankPicture(Mesh mesh) {
        this(mesh, (mesh.least(2) + mesh.greatest(2)) / 2);
    }

    /** A 3D body is cut at this z, and has the ring of electrodes that lies nearest. */
    TankPicture(Mesh mesh, double z) {
        this.mesh = mesh;
        grid = PixelGrid.around(mesh, BODY).cutAt(z);
        double[] heights = IntStream.range(0, mesh.electrodeCount())
                .mapToDouble(e -> mesh.electrodeCentre(e, 2))
                .toArray();
        double nearest = Arrays.stream(heights)
                .boxed()
                .min(Comparator.comparingDouble(height -> Math.abs(height - z)))
                .orElseThrow();
        shown = IntStream.range(0, heights.length)
                .filter(e -> Math.abs(heights[e] - nearest) <= 0.02 * mesh.size())
                .toArray();
        outline = mesh.dimension() == 2 ? edges(mesh.boundary()) : List.of();
    }

    /** A field in colour, ready to be drawn as SVG or PNG. */
    final class Field {
        private final ColourScale scale;
        private final Bitmap bitmap;
        private final String unit;

        private Field(double[] values, double[] pixels, String unit) {
            this(new ColourScale(values), pixels, unit);
        }

        private Field(ColourScale scale, double[] pixels, String unit) {
            this.scale = scale;
            bitmap = scale.paint(pixels, BODY);
            this.unit = unit;
        }

        /** For classes: a legend in place of the colour bar. */
        Markup svgWithLegend(String description) {
            SvgCanvas canvas = new SvgCanvas(WIDTH, HEIGHT, description);
            canvas.pixels(bitmap, MARGIN, MARGIN, BODY, BODY);
            scale.drawLegend(canvas, BODY + 2 * MARGIN - 8, MARGIN);
            drawFrame(canvas);
            return canvas.finish();
        }

        Markup svg(String description) {
            return draw(new SvgCanvas(WIDTH, HEIGHT, description)).finish();
        }

        /** Its pixels alone, which a slider can put in the picture's place. */
        byte[] pixels() {
            return bitmap.png();
        }

        byte[] png() {
            return draw(new PngCanvas(WIDTH, HEIGHT)).png();
        }

        private <C extends Canvas> C draw(C canvas) {
            canvas.pixels(bitmap, MARGIN, MARGIN, BODY, BODY);
            scale.drawBar(canvas, unit, BODY + 2 * MARGIN + 8, MARGIN + 20, BODY - 40);
            drawFrame(canvas);
            return canvas;
        }
    }

    Field nodal(double[] values, String unit) {
        return new Field(values, grid.sample(mesh, values), unit);
    }

    /** The same on the colour scale of other values, so that pictures can be compared. */
    Field nodal(double[] values, double[] range, String unit) {
        return new Field(range, grid.sample(mesh, values), unit);
    }

    Field nodal(double[] values, ColourScale scale, String unit) {
        return new Field(scale, grid.sample(mesh, values), unit);
    }

    /** From a square of pixels over the body, which are blended unless they are labels. */
    Field ofPixels(double[] pixels, boolean blended, ColourScale scale, String unit) {
        if (mask == null) {
            mask = grid.sample(mesh, new double[mesh.nodeCount()]);
        }
        return new Field(scale, Resampling.within(mask, pixels, blended), unit);
    }

    Field byElement(double[] values, String unit) {
        return new Field(values, grid.sampleElements(mesh, values), unit);
    }

    /** A 3D body's wall, unrolled about its upright axis, with its numbered electrodes. */
    Markup unrolledWall() {
        SvgCanvas canvas = new SvgCanvas(2 * BODY, BODY / 2 + MARGIN, "The wall, unrolled");
        double[] centre = IntStream.range(0, 3)
                .mapToDouble(axis -> (mesh.least(axis) + mesh.greatest(axis)) / 2)
                .toArray();
        double perMetre = Math.min(BODY / 2.0 / (mesh.greatest(2) - mesh.least(2)), 2 * BODY / (Math.PI * grid.side()));
        // The cut lies between the first two electrodes, so that neither is split.
        double cut = Math.atan2(
                mesh.electrodeCentre(0, 1) + mesh.electrodeCentre(1, 1) - 2 * centre[1],
                mesh.electrodeCentre(0, 0) + mesh.electrodeCentre(1, 0) - 2 * centre[0]);
        UnaryOperator<double[]> place = point -> new double[] {
            BODY
                    * (1
                            + 0.97
                                    * Math.IEEEremainder(
                                            Math.atan2(point[1] - centre[1], point[0] - centre[0]) - cut + Math.PI,
                                            2 * Math.PI)
                                    / Math.PI),
            BODY / 4.0 + MARGIN / 2.0 - perMetre * (point[2] - centre[2])
        };
        IntFunction<double[]> node = i -> place.apply(IntStream.range(0, 3)
                .mapToDouble(axis -> mesh.coordinate(i, axis))
                .toArray());
        Function<List<int[]>, List<double[]>> lines = facets -> edges(
                        facets.stream()
                                .filter(facet -> Arrays.stream(facet)
                                                .mapToDouble(i -> mesh.coordinate(i, 2))
                                                .distinct()
                                                .count()
                                        > 1)
                                .toList(),
                        node)
                .stream()
                .filter(line -> Math.abs(line[0] - line[2]) < BODY)
                .toList();
        canvas.lines(lines.apply(mesh.boundary()), 0.4, 0x8d98a7);
        IntStream.range(0, mesh.electrodeCount())
                .forEach(e -> canvas.lines(lines.apply(mesh.electrodeFacets(e)), 1.2, ELECTRODE));
        IntStream.range(0, mesh.electrodeCount()).forEach(e -> {
            double[] at = place.apply(IntStream.range(0, 3)
                    .mapToDouble(axis -> mesh.electrodeCentre(e, axis))
                    .toArray());
            canvas.text(Integer.toString(e + 1), at[0], at[1], Canvas.Anchor.MIDDLE);
        });
        return canvas.finish();
    }

    /** The elements' edges, darker in every region but the first. */
    Markup wireframe() {
        SvgCanvas canvas = new SvgCanvas(HEIGHT, HEIGHT, "The mesh");
        Region first = mesh.regions().get(0);
        Map<Boolean, List<int[]>> inFirst = IntStream.range(0, mesh.elementCount())
                .boxed()
                .collect(Collectors.partitioningBy(
                        element -> mesh.region(element).equals(first),
                        Collectors.mapping(mesh::element, Collectors.toList())));
        canvas.lines(edges(inFirst.getOrDefault(true, List.of())), 0.4, 0x8d98a7);
        canvas.lines(edges(inFirst.getOrDefault(false, List.of())), 0.7, 0x0072b2);
        drawFrame(canvas);
        return canvas.finish();
    }

    private void drawFrame(Canvas canvas) {
        canvas.lines(outline, 2, INK);
        int stride = 1 + (shown.length - 1) / MOST_LABELS;
        double centre = MARGIN + BODY / 2.0;
        for (int electrode : shown) {
            canvas.lines(edges(mesh.electrodeFacets(electrode)), 5, ELECTRODE);
            if (electrode % stride == 0) {
                double x = MARGIN + grid.column(mesh.electrodeCentre(electrode, 0)) - centre;
                double y = MARGIN + grid.row(mesh.electrodeCentre(electrode, 1)) - centre;
                double outward = 1 + 18 / Math.max(1, Math.hypot(x, y));
                canvas.text(
                        Integer.toString(electrode + 1),
                        centre + outward * x,
                        centre + outward * y,
                        Canvas.Anchor.MIDDLE);
            }
        }
        double length = new Axis(0, grid.side() * 0.7, false).ticks().get(1);
        canvas.lines(
                List.<double[]>of(new double[] {10, HEIGHT - 10, 10 + BODY * length / grid.side(), HEIGHT - 10}),
                2,
                INK);
        canvas.text(Numbers.rounded(length, 3) + " m", 10, HEIGHT - 23, Canvas.Anchor.START);
    }

    private List<double[]> edges(List<int[]> simplices) {
        return edges(simplices, node -> new double[] {x(node), y(node)});
    }

    private static List<double[]> edges(List<int[]> simplices, IntFunction<double[]> place) {
        List<double[]> edges = new ArrayList<>();
        Set<List<Integer>> drawn = new HashSet<>();
        for (int[] nodes : simplices) {
            for (int i = 0; i < nodes.length; i++) {
                int from = Math.min(nodes[i], nodes[(i + 1) % nodes.length]);
                int to = Math.max(nodes[i], nodes[(i + 1) % nodes.length]);
                if (drawn.add(List.of(from, to))) {
                    double[] start = place.apply(from);
                    double[] end = place.apply(to);
                    edges.add(new double[] {start[0], start[1], end[0], end[1]});
                }
            }
        }
        return edges;
    }

    private double x(int node) {
        return MARGIN + grid.column(mesh.coordinate(node, 0));
    }

    private double y(int node) {
        return MARGIN + grid.row(mesh.coordinate(node, 1));
    }
}
