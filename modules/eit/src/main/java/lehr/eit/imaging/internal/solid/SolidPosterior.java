package lehr.eit.imaging.internal.solid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Inclusion;
import lehr.eit.imaging.Layer;
import lehr.eit.imaging.Score;
import lehr.eit.imaging.internal.posterior.PosteriorMaps;
import lehr.eit.inverse.Segmentation;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.PixelGrid;

/**
 * Summaries of a search for solids. The objects and the segmentation are those of the best scene, since a mesh in 3D is
 * too coarse to measure them on. The contrast, its spread and the probabilities come from the posterior's samples.
 */
public final class SolidPosterior {
    private final Container container;
    private final List<Solid> best;
    private final List<List<Solid>> draws;

    private record Measured(Solid solid, Polyhedron shape) {}

    /** From the scene with the greatest evidence, and samples of the posterior. */
    public SolidPosterior(Container container, List<Solid> best, List<List<Solid>> draws) {
        this.container = container;
        this.best = best;
        this.draws = draws;
    }

    /** At the nodes, and on a cut at half height. */
    public PosteriorMaps maps() {
        PixelGrid grid = PixelGrid.around(container.mesh, Score.SIDE);
        double side = grid.side() / Score.SIDE;
        double[] blank = new double[container.nodes.length];
        double[][] pixels = IntStream.range(0, Score.SIDE * Score.SIDE)
                .mapToObj(i -> new double[] {
                    grid.left() + (i % Score.SIDE + 0.5) * side,
                    grid.top() - (Math.floorDiv(i, Score.SIDE) + 0.5) * side,
                    grid.cut()
                })
                .toArray(double[][]::new);
        return new PosteriorMaps(layer(container.nodes, blank), layer(pixels, grid.sample(container.mesh, blank)));
    }

    /** The estimate with the solids for its objects, the largest first, and with their surfaces. */
    public Estimate describe(Estimate estimate) {
        List<Measured> measured = best.stream()
                // One that holds no node changes no reading.
                .filter(solid -> SolidCoverage.volume(solid) > 0)
                .map(solid -> new Measured(solid, Polyhedron.of(solid)))
                .sorted(Comparator.comparingDouble(one -> -one.shape.volume))
                .toList();
        return estimate.withSolids(
                measured.stream()
                        .map(one -> inclusion(one, estimate.background()))
                        .toList(),
                measured.stream().map(one -> one.shape.surface()).toList());
    }

    private Inclusion inclusion(Measured one, double background) {
        boolean conductive = one.solid.substance.conductive();
        double[][] within = one.shape.samples().toArray(double[][]::new);
        return new Inclusion(
                conductive,
                Arrays.stream(one.shape.centroid).boxed().toList(),
                one.shape.volume,
                background * one.solid.relative(),
                Arrays.stream(layer(within, new double[within.length]).probability(conductive))
                        .average()
                        .orElseThrow());
    }

    /** The blank has 0 for the points within the body, and NaN for the others. */
    private Layer layer(double[][] points, double[] blank) {
        double[] sums = blank.clone();
        double[] squares = blank.clone();
        double[] resistive = blank.clone();
        double[] conductive = blank.clone();
        for (List<Solid> draw : draws) {
            double[] contrasts = Vectors.of(
                    draw.size(),
                    i -> (draw.get(i).relative() - 1) / (draw.get(i).relative() + 1));
            for (int point = 0; point < points.length; point++) {
                int owner = owner(draw, points[point]);
                if (owner >= 0) {
                    double[] counts = draw.get(owner).substance.conductive() ? conductive : resistive;
                    counts[point]++;
                    sums[point] += contrasts[owner];
                    squares[point] += contrasts[owner] * contrasts[owner];
                }
            }
        }
        int count = draws.size();
        double[] means = Vectors.of(sums.length, i -> sums[i] / count);
        return Layer.of(
                means,
                Vectors.of(means.length, i -> Math.sqrt(Math.max(0, squares[i] / count - means[i] * means[i]))),
                Vectors.of(means.length, i -> resistive[i] / count),
                Vectors.of(means.length, i -> conductive[i] / count),
                IntStream.range(0, points.length)
                        .map(i -> Double.isNaN(blank[i]) ? Segmentation.BACKGROUND : label(points[i]))
                        .toArray());
    }

    private int label(double[] point) {
        int owner = owner(best, point);
        if (owner < 0) {
            return Segmentation.BACKGROUND;
        }
        return best.get(owner).substance.conductive() ? Segmentation.CONDUCTIVE : Segmentation.RESISTIVE;
    }

    /** The index of the first solid that holds a point, or -1. */
    private static int owner(List<Solid> solids, double[] point) {
        for (int i = 0; i < solids.size(); i++) {
            if (solids.get(i).contains(point)) {
                return i;
            }
        }
        return -1;
    }
}
