package lehr.eit.imaging.internal.posterior;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.eit.imaging.Inclusion;
import lehr.eit.imaging.Layer;
import lehr.eit.imaging.Score;
import lehr.eit.inverse.Segmentation;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.math.internal.graph.DisjointSets;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;

/** Connected-component labelling of a segmentation, by union-find: among pixels in 2D, and among nodes in 3D. */
public final class ConnectedComponents {
    /** Components under this share of the body are not listed. */
    private static final double LEAST_SHARE = 5e-4;

    private ConnectedComponents() {}

    /** The largest first. */
    public static List<Inclusion> of(Mesh mesh, PosteriorMaps maps, double background) {
        return mesh.dimension() == 2
                ? amongPixels(mesh, maps.pixels(), background)
                : amongNodes(mesh, maps.nodes(), background);
    }

    private static List<Inclusion> amongPixels(Mesh mesh, Layer layer, double background) {
        int[] labels = layer.labels();
        double[] contrast = layer.contrast();
        PixelGrid grid = PixelGrid.around(mesh, Score.SIDE);
        double side = grid.side() / Score.SIDE;
        DisjointSets parts = new DisjointSets(labels.length);
        for (int i = 0; i < labels.length; i++) {
            join(parts, labels, i, i % Score.SIDE == 0 ? i : i - 1);
            join(parts, labels, i, i < Score.SIDE ? i : i - Score.SIDE);
        }
        return list(
                layer,
                parts,
                Vectors.of(labels.length, i -> Double.isNaN(contrast[i]) ? 0 : side * side),
                i -> new double[] {
                    grid.left() + (i % Score.SIDE + 0.5) * side,
                    grid.top() - (Math.floorDiv(i, Score.SIDE) + 0.5) * side
                },
                background);
    }

    private static List<Inclusion> amongNodes(Mesh mesh, Layer layer, double background) {
        int[] labels = layer.labels();
        DisjointSets parts = new DisjointSets(mesh.nodeCount());
        double[] volumes = new double[mesh.nodeCount()];
        for (int element = 0; element < mesh.elementCount(); element++) {
            int[] nodes = mesh.element(element);
            for (int node : nodes) {
                volumes[node] += mesh.simplex(nodes).measure() / nodes.length;
                Arrays.stream(nodes).forEach(other -> join(parts, labels, node, other));
            }
        }
        return list(layer, parts, volumes, node -> Vectors.of(3, axis -> mesh.coordinate(node, axis)), background);
    }

    private static void join(DisjointSets parts, int[] labels, int first, int second) {
        if (labels[first] != Segmentation.BACKGROUND && labels[first] == labels[second]) {
            parts.join(first, second);
        }
    }

    private static List<Inclusion> list(
            Layer layer, DisjointSets parts, double[] sizes, IntFunction<double[]> place, double background) {
        int[] labels = layer.labels();
        double[] contrast = layer.contrast();
        double least = LEAST_SHARE * Arrays.stream(sizes).sum();
        return IntStream.range(0, sizes.length)
                .filter(point -> labels[point] != Segmentation.BACKGROUND)
                .boxed()
                .collect(Collectors.groupingBy(parts::find, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(points -> {
                    boolean conductive = labels[points.get(0)] == Segmentation.CONDUCTIVE;
                    double[] probability = layer.probability(conductive);
                    double size =
                            points.stream().mapToDouble(point -> sizes[point]).sum();
                    ToDoubleFunction<IntToDoubleFunction> mean = of -> points.stream()
                                    .mapToDouble(point -> sizes[point] * of.applyAsDouble(point))
                                    .sum()
                            / size;
                    return new Inclusion(
                            conductive,
                            IntStream.range(0, place.apply(0).length)
                                    .mapToObj(axis -> mean.applyAsDouble(point -> place.apply(point)[axis]))
                                    .toList(),
                            size,
                            background
                                    * PosteriorMaps.relativeOf(
                                            Vectors.median(points.stream().mapToDouble(point -> contrast[point]))),
                            mean.applyAsDouble(point -> probability[point]));
                })
                .filter(inclusion -> inclusion.size() > least)
                .sorted(Comparator.comparingDouble(inclusion -> -inclusion.size()))
                .toList();
    }
}
