package lehr.eit.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Square pixels over a square of the xy plane, the first row at the top.
 *
 * @param left the x of its left side, in metres
 * @param top the y of its top
 * @param side its width and height
 * @param pixels pixels along each side
 * @param cut the z at which tetrahedra are cut
 */
public record PixelGrid(double left, double top, double side, int pixels, double cut) {

    /** A grid over the body's bounding square, at half its height. */
    public static PixelGrid around(Mesh mesh, int pixels) {
        double side = Math.max(mesh.greatest(0) - mesh.least(0), mesh.greatest(1) - mesh.least(1));
        return new PixelGrid(
                (mesh.least(0) + mesh.greatest(0) - side) / 2,
                (mesh.least(1) + mesh.greatest(1) + side) / 2,
                side,
                pixels,
                (mesh.least(2) + mesh.greatest(2)) / 2);
    }

    /** The same grid at another z. */
    public PixelGrid cutAt(double z) {
        return new PixelGrid(left, top, side, pixels, z);
    }

    /** Where an x falls, in pixels from the left side. */
    public double column(double x) {
        return (x - left) / side * pixels;
    }

    /** Where a y falls, in pixels from the top. */
    public double row(double y) {
        return (top - y) / side * pixels;
    }

    /**
     * A nodal field at the pixels' centres, row after row; NaN outside the body.
     */
    public double[] sample(Mesh mesh, double[] nodal) {
        return sample(mesh, (element, node) -> nodal[node]);
    }

    /** As {@link #sample(Mesh, double[])}, for a field that is constant in each element. */
    public double[] sampleElements(Mesh mesh, double[] values) {
        return sample(mesh, (element, node) -> values[element]);
    }

    private interface CornerValue {
        double at(int element, int node);
    }

    private double[] sample(Mesh mesh, CornerValue value) {
        double[] image = new double[pixels * pixels];
        Arrays.fill(image, Double.NaN);

        for (int element = 0; element < mesh.elementCount(); element++) {
            int[] nodes = mesh.element(element);
            double[][] corners = new double[nodes.length][];
            for (int i = 0; i < nodes.length; i++) {
                int node = nodes[i];
                corners[i] = new double[] {
                    column(mesh.coordinate(node, 0)),
                    row(mesh.coordinate(node, 1)),
                    value.at(element, node),
                    mesh.coordinate(node, 2) - cut
                };
            }
            double[][] face = nodes.length == 3 ? corners : cut(corners);
            // The cross-section's corners come in no order, so every triple is drawn.
            for (int first = 0; face.length >= 3 && first < (face.length == 3 ? 1 : 4); first++) {
                fill(image, face[first], face[(first + 1) % face.length], face[(first + 2) % face.length]);
            }
        }
        return image;
    }

    private static double[][] cut(double[][] corners) {
        List<double[]> crossings = new ArrayList<>();
        for (double[] below : corners) {
            for (double[] above : corners) {
                if (below[3] <= 0 && above[3] > 0) {
                    double share = below[3] / (below[3] - above[3]);
                    crossings.add(IntStream.range(0, 3)
                            .mapToDouble(i -> below[i] + share * (above[i] - below[i]))
                            .toArray());
                }
            }
        }
        return crossings.toArray(new double[0][]);
    }

    private void fill(double[] image, double[] a, double[] b, double[] c) {
        double area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
        int firstColumn = Math.max(0, (int) Math.min(a[0], Math.min(b[0], c[0])));
        int lastColumn = Math.min(pixels - 1, (int) Math.max(a[0], Math.max(b[0], c[0])));
        int lastRow = Math.min(pixels - 1, (int) Math.max(a[1], Math.max(b[1], c[1])));
        for (int row = Math.max(0, (int) Math.min(a[1], Math.min(b[1], c[1]))); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                double x = column + 0.5 - a[0];
                double y = row + 0.5 - a[1];
                double towardB = (x * (c[1] - a[1]) - (c[0] - a[0]) * y) / area;
                double towardC = ((b[0] - a[0]) * y - x * (b[1] - a[1])) / area;
                if (towardB > -1e-9 && towardC > -1e-9 && towardB + towardC < 1 + 1e-9) {
                    image[row * pixels + column] = a[2] + towardB * (b[2] - a[2]) + towardC * (c[2] - a[2]);
                }
            }
        }
    }
}
