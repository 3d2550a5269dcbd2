package lehr.eit.chest.internal.model;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import lehr.eit.imaging.internal.greit.Points;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;

/** The pixels of a chest image that lie in the body. An image is one value for each, row after row from the front. */
public final class ImageGrid {
    /** Pixels a side. */
    public static final int SIDE = 32;

    /** Each pixel's centre. */
    public final Points centres;

    /** The wall's edges as x1, y1, x2, y2, and each electrode's x and y, in a unit square whose y runs down. */
    public final List<double[]> wall;

    public final List<double[]> electrodes;

    private final int[] places;
    private final boolean[] lungs;

    public ImageGrid(ChestModel model, DoubleBinaryOperator conductivity) {
        PixelGrid grid = PixelGrid.around(model.section, SIDE);
        double[] body = grid.sample(model.section, new double[model.section.nodeCount()]);
        places = IntStream.range(0, body.length)
                .filter(i -> Double.isFinite(body[i]))
                .toArray();
        centres = Points.pixels(model.section, grid);
        Mesh mesh = model.section;
        DoubleUnaryOperator across = at -> (at - grid.left()) / grid.side();
        DoubleUnaryOperator down = at -> (grid.top() - at) / grid.side();
        wall = mesh.boundary().stream()
                .map(edge -> Vectors.of(
                        4, i -> (i % 2 == 0 ? across : down).applyAsDouble(mesh.coordinate(edge[i / 2], i % 2))))
                .toList();
        electrodes = IntStream.range(0, mesh.electrodeCount())
                .mapToObj(electrode ->
                        Vectors.of(2, i -> (i == 0 ? across : down).applyAsDouble(mesh.electrodeCentre(electrode, i))))
                .toList();
        lungs = new boolean[places.length];
        for (int pixel = 0; pixel < lungs.length; pixel++) {
            lungs[pixel] = conductivity.applyAsDouble(centres.x[pixel], centres.y[pixel]) < 1;
        }
    }

    public int count() {
        return places.length;
    }

    /** Whether a pixel lies on the patient's right, which is the picture's left. */
    public boolean isRight(int pixel) {
        return places[pixel] % SIDE < SIDE / 2;
    }

    /** 0 in the body's first row, and 1 in its last. */
    public double depth(int pixel) {
        int first = places[0] / SIDE;
        int last = places[places.length - 1] / SIDE;
        int row = places[pixel] / SIDE;
        return (double) (row - first) / (last - first);
    }

    /** Whether a pixel lies in the model's lungs. */
    public boolean isLung(int pixel) {
        return lungs[pixel];
    }

    /** An image as a whole square, with NaN outside the body. */
    public double[] square(double[] image) {
        double[] square = Vectors.of(SIDE * SIDE, i -> Double.NaN);
        for (int pixel = 0; pixel < places.length; pixel++) {
            square[places[pixel]] = image[pixel];
        }
        return square;
    }
}
