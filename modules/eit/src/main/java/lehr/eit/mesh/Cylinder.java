package lehr.eit.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import lehr.files.Numbers;

/**
 * Extrudes a 2D tank's mesh from z = 0, with its electrodes repeated as rings of rectangles. They are numbered ring
 * after ring.
 *
 * @param height of the body
 * @param rings the z of each ring's middle
 * @param electrodeHeight of each electrode
 */
public record Cylinder(double height, List<Double> rings, double electrodeHeight) {

    /** Checks that the rings fit. */
    public Cylinder {
        rings = List.copyOf(rings);
        for (int i = 0; i < rings.size(); i++) {
            if (!(Math.abs(rings.get(i) - height / 2) + electrodeHeight / 2 <= height / 2 * (1 + 1e-9))) {
                throw new IllegalArgumentException("ring " + (i + 1) + " does not lie between z = 0 and the height, "
                        + Numbers.brief(height) + " m");
            }
            for (int j = 0; j < i; j++) {
                if (Math.abs(rings.get(i) - rings.get(j)) <= electrodeHeight * (1 + 1e-6)) {
                    throw new IllegalArgumentException(
                            "the electrodes of rings " + (j + 1) + " and " + (i + 1) + " overlap");
                }
            }
        }
    }

    /**
     * Layers of prisms, each cut into three tetrahedra. Those of the electrodes are as thick as the wall's elements are
     * long.
     */
    public Mesh mesh(Mesh flat, Tank.Sizes sizes) {
        double[] levels = levels(sizes);
        long count = flat.nodeCount();
        if (count * levels.length > Mesh.MOST_NODES_3D) {
            throw new IllegalArgumentException("the mesh would have " + count * levels.length
                    + " nodes, past the limit of " + Mesh.MOST_NODES_3D + " in 3D; use larger elements");
        }
        MeshBuilder builder = new MeshBuilder();
        for (int i = 0; i < count * levels.length; i++) {
            builder.node(
                    i + 1L,
                    flat.coordinate((int) (i % count), 0),
                    flat.coordinate((int) (i % count), 1),
                    levels[(int) (i / count)]);
        }
        long number = 0;
        for (int layer = 0; layer + 1 < levels.length; layer++) {
            for (int element = 0; element < flat.elementCount(); element++) {
                // Each side face's diagonal runs from the bottom of its lower-numbered node to the top of the other, so
                // neighbouring prisms conform.
                long[] n = inLayer(flat.element(element), layer * count);
                builder.element(++number, flat.region(element), n[0], n[1], n[2], n[2] + count);
                builder.element(++number, flat.region(element), n[0], n[1], n[2] + count, n[1] + count);
                builder.element(++number, flat.region(element), n[0], n[0] + count, n[1] + count, n[2] + count);
            }
            for (int key = 0; key < rings.size() * flat.electrodeCount(); key++) {
                boolean inRing =
                        isInRing((levels[layer] + levels[layer + 1]) / 2, rings.get(key / flat.electrodeCount()));
                for (int[] edge : inRing ? flat.electrodeFacets(key % flat.electrodeCount()) : List.<int[]>of()) {
                    long[] n = inLayer(edge, layer * count);
                    builder.electrodeFacet(key, n[0], n[1], n[1] + count)
                            .electrodeFacet(key, n[0], n[1] + count, n[0] + count);
                }
            }
        }
        return builder.build();
    }

    private double[] levels(Tank.Sizes sizes) {
        DoubleStream edges = rings.stream()
                .flatMapToDouble(ring -> DoubleStream.of(ring - electrodeHeight / 2, ring + electrodeHeight / 2))
                .filter(z -> Math.min(z, height - z) > 1e-6 * height);
        double[] breaks =
                DoubleStream.concat(edges, DoubleStream.of(0, height)).sorted().toArray();
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        IntStream.range(1, breaks.length).boxed().flatMapToDouble(i -> {
                            double thickness = breaks[i] - breaks[i - 1];
                            boolean electrodes =
                                    rings.stream().anyMatch(ring -> isInRing(breaks[i] - thickness / 2, ring));
                            int layers = (int) Math.min(
                                    Mesh.MOST_NODES_3D,
                                    Math.ceil(thickness
                                                    / (electrodes
                                                            ? Math.min(sizes.onWall(), sizes.inside())
                                                            : sizes.inside())
                                            - 1e-6));
                            return IntStream.rangeClosed(1, layers)
                                    .mapToDouble(k -> breaks[i] - thickness * (layers - k) / layers);
                        }))
                .toArray();
    }

    private boolean isInRing(double z, double ring) {
        return Math.abs(z - ring) < electrodeHeight / 2;
    }

    private static long[] inLayer(int[] nodes, long before) {
        return Arrays.stream(nodes)
                .sorted()
                .mapToLong(node -> before + node + 1)
                .toArray();
    }
}
