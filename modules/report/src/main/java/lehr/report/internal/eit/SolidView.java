package lehr.report.internal.eit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Surface;
import lehr.eit.mesh.Mesh;
import lehr.report.internal.drawing.Page;
import lehr.report.internal.drawing.TurnableView;

/** A solid body with its electrodes and the objects in it, for the reader to turn. */
final class SolidView {
    private static final int WALL = 0x8d98a7;
    private static final int ELECTRODE = 0xd55e00;
    private static final int NUMBER = 0x1d2530;
    private static final int RESISTIVE = 0x3f8fd0;
    private static final int CONDUCTIVE = 0xd8393b;

    /** The wall has a line where it bends by more than this. */
    private static final double CREASE = Math.toRadians(35);

    private SolidView() {}

    /** Some facets or edges of a mesh, with only the nodes that they use. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Cells(double[] coordinates, int[] indices) {
        static Cells of(Mesh mesh, List<int[]> cells) {
            int[] all = cells.stream().flatMapToInt(Arrays::stream).toArray();
            int[] used = Arrays.stream(all).sorted().distinct().toArray();
            return new Cells(
                    IntStream.range(0, 3 * used.length)
                            .mapToDouble(i -> mesh.coordinate(used[i / 3], i % 3))
                            .toArray(),
                    Arrays.stream(all)
                            .map(node -> Arrays.binarySearch(used, node))
                            .toArray());
        }
    }

    /** Adds the figure. The estimate must have its objects' surfaces. */
    static void add(Page page, Estimate estimate) {
        Mesh mesh = estimate.image().mesh();
        List<int[]> boundary = mesh.boundary();
        Cells wall = Cells.of(mesh, boundary);
        Cells creases = Cells.of(mesh, creases(mesh, boundary));
        TurnableView view = new TurnableView()
                .veil(wall.coordinates, wall.indices, WALL, 0.1)
                .lines(creases.coordinates, creases.indices, WALL, 1.5);
        for (int electrode = 0; electrode < mesh.electrodeCount(); electrode++) {
            Cells patch = Cells.of(mesh, mesh.electrodeFacets(electrode));
            double[] centre = {
                mesh.electrodeCentre(electrode, 0),
                mesh.electrodeCentre(electrode, 1),
                mesh.electrodeCentre(electrode, 2)
            };
            view.veil(patch.coordinates, patch.indices, ELECTRODE, 0.25)
                    .label(Integer.toString(electrode + 1), centre, NUMBER);
        }
        for (int i = 0; i < estimate.surfaces().size(); i++) {
            Surface surface = estimate.surfaces().get(i);
            view.triangles(
                    surface.coordinates(),
                    surface.triangles(),
                    estimate.objects().get(i).conductive() ? CONDUCTIVE : RESISTIVE);
        }
        page.turnable(
                "Objects in the body",
                view,
                "Drag it, or use the arrow keys, to turn it. Conductive objects are red, and resistive ones blue.");
    }

    private static List<int[]> creases(Mesh mesh, List<int[]> boundary) {
        Map<List<Integer>, double[]> across = new LinkedHashMap<>();
        List<int[]> creases = new ArrayList<>();
        for (int[] facet : boundary) {
            for (int i = 0; i < 3; i++) {
                int from = Math.min(facet[i], facet[(i + 1) % 3]);
                int to = Math.max(facet[i], facet[(i + 1) % 3]);
                double[] own = inward(mesh, from, to, facet[(i + 2) % 3]);
                double[] other = across.put(List.of(from, to), own);
                if (other != null
                        && -dot(own, other) < Math.cos(CREASE) * Math.sqrt(dot(own, own) * dot(other, other))) {
                    creases.add(new int[] {from, to});
                }
            }
        }
        return creases;
    }

    /** The vector from an edge, square to it, to a triangle's third corner. */
    private static double[] inward(Mesh mesh, int from, int to, int third) {
        double[] edge = between(mesh, from, to);
        double[] side = between(mesh, from, third);
        double along = dot(side, edge) / dot(edge, edge);
        return IntStream.range(0, 3)
                .mapToDouble(axis -> side[axis] - along * edge[axis])
                .toArray();
    }

    private static double[] between(Mesh mesh, int from, int to) {
        return IntStream.range(0, 3)
                .mapToDouble(axis -> mesh.coordinate(to, axis) - mesh.coordinate(from, axis))
                .toArray();
    }

    private static double dot(double[] first, double[] second) {
        return first[0] * second[0] + first[1] * second[1] + first[2] * second[2];
    }
}
