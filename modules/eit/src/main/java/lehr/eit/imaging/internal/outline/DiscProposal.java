package lehr.eit.imaging.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.math.internal.algebra.Vectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.locationtech.jts.geom.Envelope;

/** Proposes discs in place of an outline. Round objects that nearly touch are first found as one. */
final class DiscProposal {
    /** Points a side of the grid that is clustered, and the rounds of Lloyd's algorithm. */
    private static final int GRID = 14;

    private static final int ROUNDS = 8;

    /** The least gap between two discs, in domain radii. */
    private static final double GAP = 0.04;

    private DiscProposal() {}

    /** This many discs, at the k-means of the outline's area; none if a cluster is empty. */
    static List<FlatInclusion> within(FlatInclusion whole, int count, UniformRandomProvider random) {
        List<double[]> points = interior(whole.curve);
        int vertices = whole.curve.x.length;
        int first = random.nextInt(vertices);
        List<double[]> centres = IntStream.range(0, count)
                .map(k -> (first + k * vertices / count) % vertices)
                .mapToObj(vertex -> new double[] {whole.curve.x[vertex], whole.curve.y[vertex]})
                .toList();
        List<List<double[]>> clusters = List.of();
        for (int round = 0; round < (count == 1 ? 1 : ROUNDS); round++) {
            clusters = clusters(points, centres);
            if (clusters.stream().anyMatch(List::isEmpty)) {
                return List.of();
            }
            centres = clusters.stream().map(DiscProposal::mean).toList();
        }
        List<FlatInclusion> discs = new ArrayList<>();
        Domain domain = whole.domain;
        for (int k = 0; k < count; k++) {
            double radius =
                    Math.sqrt(Math.abs(whole.curve.area()) * clusters.get(k).size() / points.size() / Math.PI);
            for (int other = 0; other < count; other++) {
                double room = (Vectors.distance(centres.get(k), centres.get(other)) - GAP * domain.radius) / 2;
                radius = other == k ? radius : Math.min(radius, room);
            }
            discs.add(new FlatInclusion(
                    domain,
                    Family.DISC,
                    whole.material,
                    0,
                    FlatInclusion.parameters(
                            domain,
                            centres.get(k),
                            Math.max(radius, FlatInclusion.LEAST_RADIUS * domain.radius),
                            whole.parameters[FlatInclusion.CONTRAST],
                            new double[FormOutline.WAVES])));
        }
        return discs;
    }

    private static List<double[]> interior(ClosedCurve curve) {
        Envelope box = curve.polygon().getEnvelopeInternal();
        return IntStream.range(0, GRID * GRID)
                .mapToObj(i -> new double[] {
                    box.getMinX() + (i % GRID + 0.5) * box.getWidth() / GRID,
                    box.getMinY() + (Math.floorDiv(i, GRID) + 0.5) * box.getHeight() / GRID
                })
                .filter(point -> curve.contains(point[0], point[1]))
                .toList();
    }

    private static List<List<double[]>> clusters(List<double[]> points, List<double[]> centres) {
        List<List<double[]>> clusters = Stream.<List<double[]>>generate(ArrayList::new)
                .limit(centres.size())
                .toList();
        points.forEach(point -> clusters.get(
                        Vectors.greatest(Vectors.of(centres.size(), k -> -Vectors.distance(point, centres.get(k)))))
                .add(point));
        return clusters;
    }

    private static double[] mean(List<double[]> points) {
        return Vectors.of(
                2,
                axis -> points.stream()
                        .mapToDouble(point -> point[axis])
                        .average()
                        .orElseThrow());
    }
}
