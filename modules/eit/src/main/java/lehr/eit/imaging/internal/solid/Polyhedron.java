package lehr.eit.imaging.internal.solid;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import lehr.eit.imaging.Surface;
import lehr.eit.math.internal.algebra.Vectors;

/** The part of a solid that lies in the body, as triangles about its centre. Immutable. */
final class Polyhedron {
    /** 2,048 triangles. */
    private static final Geodesic SPHERE = Geodesic.of(4);

    /** One is enough unless the wall cuts the solid. */
    private static final int SCALING_ROUNDS = 5;

    final double volume;
    final double[] centroid;

    private final double[] centre;

    /** From the centre to each corner. */
    private final List<double[]> rays;

    /**
     * The solid, shrunk to the volume that the mesh gives it. That is what the readings were fitted with, and on a
     * coarse mesh it is a fifth less.
     */
    static Polyhedron of(Solid solid) {
        double target = SolidCoverage.volume(solid);
        List<double[]> directions = SPHERE.points();
        double[] extents = directions.stream().mapToDouble(solid::extent).toArray();
        double[] reaches = directions.stream()
                .mapToDouble(direction -> solid.container.reach(solid.centre, direction))
                .toArray();
        DoubleFunction<Polyhedron> scaled = scale -> new Polyhedron(
                solid.centre,
                IntStream.range(0, extents.length)
                        .mapToObj(i -> Vectors.scaled(Math.min(scale * extents[i], reaches[i]), directions.get(i)))
                        .toList());
        double scale = 1;
        for (int round = 0; round < SCALING_ROUNDS; round++) {
            scale *= StrictMath.cbrt(target / scaled.apply(scale).volume);
        }
        return scaled.apply(scale);
    }

    private Polyhedron(double[] centre, List<double[]> rays) {
        this.centre = centre;
        this.rays = rays;
        double sum = 0;
        double[] moment = new double[3];
        for (int[] face : SPHERE.triangles()) {
            double own = Container.triple(rays.get(face[0]), rays.get(face[1]), rays.get(face[2])) / 6;
            sum += own;
            for (int corner : face) {
                moment = Vectors.plus(moment, own / 4, rays.get(corner));
            }
        }
        volume = sum;
        centroid = Vectors.plus(centre, 1 / sum, moment);
    }

    /** Points spread evenly through it, by the golden ratio's low-discrepancy sequence along its rays. */
    List<double[]> samples() {
        double golden = (Math.sqrt(5) - 1) / 2;
        return IntStream.range(0, rays.size())
                .mapToObj(i -> Vectors.plus(centre, StrictMath.cbrt(i * golden % 1), rays.get(i)))
                .toList();
    }

    Surface surface() {
        return Surface.of(
                rays.stream()
                        .flatMapToDouble(ray -> Arrays.stream(Vectors.plus(centre, 1, ray)))
                        .toArray(),
                SPHERE.triangles().stream().flatMapToInt(Arrays::stream).toArray());
    }
}
