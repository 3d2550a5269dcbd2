package lehr.report.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Triangles, lines and labels in space, which the reader turns by dragging or with the arrow keys. A script in the page
 * draws them in parallel projection with z up, the farthest first. Coordinates are x, y and z of each point in turn.
 */
public final class TurnableView {
    /** The data are whole numbers within this radius. */
    private static final int RADIUS = 2000;

    /** No user's text is ever part of it. */
    static final String SCRIPT = """
            for (const canvas of document.querySelectorAll('canvas[data-parts]')) {
              const parts = JSON.parse(canvas.dataset.parts), labels = canvas.querySelectorAll('span');
              const pen = canvas.getContext('2d'), scale = 0.47 * canvas.height / canvas.dataset.radius;
              let [turn, tilt] = JSON.parse(canvas.dataset.from);
              const draw = () => {
                const c = Math.cos(turn), s = Math.sin(turn), ct = Math.cos(tilt), st = Math.sin(tilt);
                const view = (x, y, z) =>
                  [c * x + s * y, -ct * z - st * (c * y - s * x), st * z - ct * (c * y - s * x)];
                const items = [];
                const add = (points, paint) =>
                  items.push([points.reduce((sum, p) => sum + p[2], 0) / points.length, paint]);
                const trace = points => points.forEach((p, i) => i ? pen.lineTo(p[0], p[1]) : pen.moveTo(p[0], p[1]));
                const normal = ([p, q, r]) => [[1, 2], [2, 0], [0, 1]].map(([i, j]) =>
                  (q[i] - p[i]) * (r[j] - p[j]) - (r[i] - p[i]) * (q[j] - p[j]));
                const ink = (rgb, light, alpha) => {
                  pen.beginPath();
                  pen.fillStyle = pen.strokeStyle =
                    `rgba(${[16, 8, 0].map(shift => (rgb >> shift & 255) * light)},${alpha})`;
                };
                let label = 0;
                for (const [kind, rgb, size, xyz, indices] of parts) {
                  const points = [], cells = [], corners = kind == 'lines' ? 2 : 3;
                  for (let i = 0; i < xyz.length; i += 3) {
                    points.push(view(xyz[i], xyz[i + 1], xyz[i + 2]).map(value => value * scale));
                  }
                  for (let i = 0; i < indices.length; i += corners) {
                    cells.push(indices.slice(i, i + corners).map(point => points[point]));
                  }
                  if (kind == 'label') {
                    const text = labels[label++].textContent;
                    add(points, () => { ink(rgb, 1, 1); pen.fillText(text, points[0][0], points[0][1]); });
                  } else if (kind == 'veil') {
                    // One path of triangles that all wind one way has no seams.
                    add(points, () => {
                      ink(rgb, 1, size);
                      cells.forEach(cell => trace(normal(cell)[2] > 0 ? cell : cell.reverse()));
                      pen.fill();
                    });
                  } else {
                    cells.forEach(cell => add(cell, () => {
                      const n = corners == 3 && normal(cell);
                      const lit = n ? Math.abs(0.85 * n[2] - 0.3 * n[0] - 0.43 * n[1]) / Math.hypot(...n) || 0 : 1;
                      ink(rgb, 0.5 + 0.5 * lit, 1);
                      trace(cell);
                      pen.closePath();
                      pen.lineWidth = 2 * size;
                      pen.fill();
                      pen.stroke();
                    }));
                  }
                }
                pen.resetTransform();
                pen.clearRect(0, 0, canvas.width, canvas.height);
                pen.translate(canvas.width / 2, canvas.height / 2);
                Object.assign(pen,
                  {font: '26px system-ui,sans-serif', textAlign: 'center', textBaseline: 'middle', lineJoin: 'round'});
                items.sort((a, b) => a[0] - b[0]).forEach(item => item[1]());
                pen.translate(90 - canvas.width / 2, canvas.height / 2 - 90);
                pen.lineWidth = 2;
                [view(1, 0, 0), view(0, 1, 0), view(0, 0, 1)].forEach(([x, y], axis) => {
                  ink(0x556070, 1, 1);
                  trace([[0, 0], [55 * x, 55 * y]]);
                  pen.stroke();
                  pen.fillText('xyz'[axis], 75 * x, 75 * y);
                });
              };
              const move = (right, down) => {
                turn -= right;
                tilt = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, tilt + down));
                draw();
              };
              let last;
              canvas.onpointerdown = event => { canvas.setPointerCapture(event.pointerId); last = event; };
              canvas.onlostpointercapture = canvas.onpointerup = () => { last = null; };
              canvas.onpointermove = event => {
                if (last) {
                  move((event.clientX - last.clientX) / 120, (event.clientY - last.clientY) / 120);
                  last = event;
                }
              };
              canvas.onkeydown = event => {
                const step = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]}[event.key];
                if (step) {
                  event.preventDefault();
                  move(step[0] / 8, step[1] / 8);
                }
              };
              draw();
            }
            """;

    private final List<Part> parts = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private String from = "[0.5,0.45]";

    /** The size is a line's width in pixels, or a veil's opacity. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Part(String kind, int rgb, double size, double[] coordinates, int[] indices) {}

    /** Opens it turned this far about z and tilted this far down, in radians. */
    public TurnableView from(double turn, double tilt) {
        from = "[" + turn + "," + tilt + "]";
        return this;
    }

    /** Opaque, shaded triangles: three points each, from 0, in either order. */
    public TurnableView triangles(double[] coordinates, int[] triangles, int rgb) {
        return add(new Part("triangles", rgb, 0.5, coordinates, triangles));
    }

    /** Triangles in one flat colour that lets through what lies behind. The opacity runs from 0 to 1. */
    public TurnableView veil(double[] coordinates, int[] triangles, int rgb, double opacity) {
        return add(new Part("veil", rgb, opacity, coordinates, triangles));
    }

    /** Lines of two points each, this many pixels wide. */
    public TurnableView lines(double[] coordinates, int[] ends, int rgb, double width) {
        return add(new Part("lines", rgb, width, coordinates, ends));
    }

    /** Text that is centred on a point and always faces the reader. */
    public TurnableView label(String text, double[] point, int rgb) {
        labels.add(text);
        return add(new Part("label", rgb, 0, point, new int[0]));
    }

    private TurnableView add(Part part) {
        parts.add(part);
        return this;
    }

    /** The canvas, which holds the parts for the script. It has two pixels for each of a figure's. */
    Markup markup(String description) {
        double[] middle = IntStream.range(0, 3)
                .mapToDouble(axis -> (Arrays.stream(along(axis)).min().orElse(0)
                                + Arrays.stream(along(axis)).max().orElse(0))
                        / 2)
                .toArray();
        double[][] all = {along(0), along(1), along(2)};
        double reach = IntStream.range(0, all[0].length)
                .mapToDouble(i ->
                        Math.hypot(Math.hypot(all[0][i] - middle[0], all[1][i] - middle[1]), all[2][i] - middle[2]))
                .max()
                .orElse(1);
        String data = parts.stream()
                .map(part -> "[\"" + part.kind + "\"," + part.rgb + "," + part.size + ","
                        + list(IntStream.range(0, part.coordinates.length).map(i ->
                                (int) Math.round(RADIUS * (part.coordinates[i] - middle[i % 3]) / reach)))
                        + "," + list(Arrays.stream(part.indices)) + "]")
                .collect(Collectors.joining(",", "[", "]"));
        Markup canvas = new Markup()
                .open(
                        "canvas",
                        "width",
                        1156,
                        "height",
                        960,
                        "tabindex",
                        0,
                        "role",
                        "img",
                        "aria-label",
                        description,
                        "data-radius",
                        RADIUS,
                        "data-from",
                        from,
                        "data-parts",
                        data);
        labels.forEach(label -> canvas.element("span", label, "hidden", ""));
        return canvas.text("This view needs JavaScript.").close();
    }

    private double[] along(int axis) {
        return parts.stream()
                .flatMapToDouble(part -> IntStream.range(0, part.coordinates.length / 3)
                        .mapToDouble(i -> part.coordinates[3 * i + axis]))
                .toArray();
    }

    private static String list(IntStream values) {
        return values.mapToObj(Integer::toString).collect(Collectors.joining(",", "[", "]"));
    }
}
