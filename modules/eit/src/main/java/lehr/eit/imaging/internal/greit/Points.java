package lehr.eit.imaging.internal.greit;

import java.util.Arrays;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;

/** Points of a cross-section. The arrays are not copied, and must not be changed. */
public final class Points {
    public final double[] x;
    public final double[] y;

    public Points(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /** A flat mesh's nodes. */
    public static Points nodes(Mesh mesh) {
        return new Points(
                Vectors.of(mesh.nodeCount(), node -> mesh.coordinate(node, 0)),
                Vectors.of(mesh.nodeCount(), node -> mesh.coordinate(node, 1)));
    }

    /** The centres of the pixels that lie in a flat mesh, in the grid's order. */
    public static Points pixels(Mesh mesh, PixelGrid grid) {
        Points nodes = nodes(mesh);
        return new Points(inside(grid.sample(mesh, nodes.x)), inside(grid.sample(mesh, nodes.y)));
    }

    /** Those of a grid's samples that lie in the body. */
    public static double[] inside(double[] samples) {
        return Arrays.stream(samples).filter(Double::isFinite).toArray();
    }

    public int count() {
        return x.length;
    }
}
