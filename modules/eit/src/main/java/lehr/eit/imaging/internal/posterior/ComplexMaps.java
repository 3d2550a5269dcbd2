package lehr.eit.imaging.internal.posterior;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import lehr.eit.forward.Phasors;
import lehr.eit.forward.internal.fem.Complex;
import lehr.eit.imaging.Inclusion;
import lehr.eit.imaging.Layer;
import lehr.eit.imaging.Score;
import lehr.eit.imaging.internal.complex.Contrasts;
import lehr.eit.imaging.internal.complex.Stacked;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;

/**
 * Pointwise summaries of a complex posterior.
 *
 * @param background S/m
 * @param conductivity the contrast of the conductivity, with the spread, classes and segmentation of both parts
 * @param nodes the admittivity at the mesh's nodes, in S/m
 * @param pixels the same at the pixels of those maps
 */
public record ComplexMaps(Complex background, PosteriorMaps conductivity, Phasors nodes, Phasors pixels) {
    /** Pixels a side of the grid over which an image's median is taken. */
    private static final int MEDIAN_GRID = 64;

    /** One object of a posterior sample, with the logarithm of its admittivity over the background's. */
    public record Drawn(Predicate<double[]> holds, BiConsumer<PixelGrid, IntConsumer> fill, Complex logarithm) {}

    /**
     * From a nodal image and samples about it, all as {@link Stacked} logarithms of the admittivity over a base. The
     * background is the image's median.
     */
    public static ComplexMaps ofNodal(Mesh mesh, Complex base, double[] image, List<double[]> draws) {
        Phasors sampled = Stacked.split(image)
                .map(part -> PixelGrid.around(mesh, MEDIAN_GRID).sample(mesh, part));
        Complex median = new Complex(median(sampled.real()), median(sampled.imaginary()));
        Complex background = Contrasts.passive(base.times(median.exp()));
        int count = mesh.nodeCount();
        List<Complex> changes = IntStream.range(0, count)
                .mapToObj(node -> Stacked.entry(image, node).minus(median))
                .toList();
        double[] signs =
                Vectors.of(count, node -> Contrasts.isConductive(changes.get(node), background.phase()) ? 1 : -1);
        UnaryOperator<double[]> signed = values -> Vectors.of(
                count,
                node -> signs[node]
                        * Contrasts.along(Stacked.entry(values, node).minus(median), changes.get(node)));
        PosteriorMaps classes = PosteriorMaps.ofNodal(
                mesh, signed.apply(image), draws.stream().map(signed).toList());
        Phasors nodes =
                admittivities(count, background, node -> changes.get(node).exp());
        Phasors pixels = nodes.map(part -> PixelGrid.around(mesh, Score.SIDE).sample(mesh, part));
        return new ComplexMaps(
                background,
                new PosteriorMaps(
                        layer(
                                classes.nodes(),
                                contrasts(nodes, background),
                                classes.nodes().spread()),
                        layer(
                                classes.pixels(),
                                contrasts(pixels, background),
                                classes.pixels().spread())),
                nodes,
                pixels);
    }

    /** From samples of objects, and the maps of their classes. Each part is a posterior mean. */
    public static ComplexMaps ofObjects(Mesh mesh, Complex base, PosteriorMaps classes, List<List<Drawn>> draws) {
        Complex background = Contrasts.passive(base);
        Moments nodes = new Moments(
                classes.nodes(),
                background,
                draws,
                (object, visit) -> IntStream.range(0, mesh.nodeCount())
                        .filter(node ->
                                object.holds.test(new double[] {mesh.coordinate(node, 0), mesh.coordinate(node, 1)}))
                        .forEach(visit));
        PixelGrid grid = PixelGrid.around(mesh, Score.SIDE);
        Moments pixels =
                new Moments(classes.pixels(), background, draws, (object, visit) -> object.fill.accept(grid, visit));
        Phasors atNodes = nodes.admittivities();
        Phasors atPixels = pixels.admittivities();
        return new ComplexMaps(
                background,
                new PosteriorMaps(
                        layer(classes.nodes(), contrasts(atNodes, background), nodes.spread()),
                        layer(classes.pixels(), contrasts(atPixels, background), pixels.spread())),
                atNodes,
                atPixels);
    }

    /** The admittivities of some points, from each one's ratio to a background. */
    public static Phasors admittivities(int count, Complex background, IntFunction<Complex> ratio) {
        List<Complex> values = IntStream.range(0, count)
                .mapToObj(i -> Contrasts.passive(background.times(ratio.apply(i))))
                .toList();
        return Phasors.of(
                Vectors.of(count, i -> values.get(i).re()),
                Vectors.of(count, i -> values.get(i).im()));
    }

    /** The parts of the segmentation, the largest first, each with its median conductivity and susceptivity. */
    public List<Inclusion> objects(Mesh mesh) {
        List<Inclusion> objects = ConnectedComponents.of(mesh, conductivity, background.re());
        // A median passes through any rising function, so the same parts give that of the susceptivity.
        BiFunction<Layer, Phasors, Layer> encoded = (classes, values) -> layer(
                classes,
                Arrays.stream(values.imaginary())
                        .map(value -> compressed(value, background))
                        .toArray(),
                classes.spread());
        List<Inclusion> twins = ConnectedComponents.of(
                mesh,
                new PosteriorMaps(
                        encoded.apply(conductivity.nodes(), nodes), encoded.apply(conductivity.pixels(), pixels)),
                1);
        return IntStream.range(0, objects.size())
                .mapToObj(i -> {
                    double code =
                            (twins.get(i).conductivity() - 1) / (twins.get(i).conductivity() + 1);
                    return objects.get(i).withSusceptivity(expanded(code, background));
                })
                .toList();
    }

    private static double median(double[] values) {
        double median = Vectors.median(Arrays.stream(values));
        return Double.isNaN(median) ? 0 : median;
    }

    private static double[] contrasts(Phasors values, Complex background) {
        return Arrays.stream(values.real())
                .map(value -> (value - background.re()) / (value + background.re()))
                .toArray();
    }

    private static Layer layer(Layer classes, double[] contrast, double[] spread) {
        return Layer.of(contrast, spread, classes.probability(false), classes.probability(true), classes.labels());
    }

    /** A rising function of a susceptivity, from -1 to 1, so that metal does not outweigh all else. */
    private static double compressed(double susceptivity, Complex background) {
        return susceptivity / (background.abs() + Math.abs(susceptivity));
    }

    private static double expanded(double compressed, Complex background) {
        return background.abs() * compressed / (1 - Math.abs(compressed));
    }

    /** Means over the samples at each point. Each part has its own, so an edge in one leaves no trace in the other. */
    private static final class Moments {
        private final Complex background;

        /** The conductivity's contrast; the susceptivity's change, compressed; the complex contrast and its square. */
        private final double[][] means = new double[5][];

        Moments(Layer classes, Complex background, List<List<Drawn>> draws, BiConsumer<Drawn, IntConsumer> cover) {
            this.background = background;
            // Zero within the body, and NaN outside.
            Arrays.setAll(means, i -> Vectors.scaled(0, classes.contrast()));
            for (List<Drawn> draw : draws) {
                BitSet taken = new BitSet();
                for (Drawn object : draw) {
                    double[] own = Vectors.scaled(1.0 / draws.size(), terms(object.logarithm));
                    cover.accept(object, point -> {
                        for (int i = 0; i < own.length && !taken.get(point); i++) {
                            means[i][point] += own[i];
                        }
                        taken.set(point);
                    });
                }
            }
        }

        private double[] terms(Complex logarithm) {
            Complex value = Contrasts.passive(background.times(logarithm.exp()));
            Complex contrast = Contrasts.contrast(logarithm);
            return new double[] {
                (value.re() - background.re()) / (value.re() + background.re()),
                compressed(value.im() - background.im(), background),
                contrast.re(),
                contrast.im(),
                contrast.abs() * contrast.abs()
            };
        }

        Phasors admittivities() {
            return Phasors.of(
                    Arrays.stream(means[0])
                            .map(mean -> background.re() * PosteriorMaps.relativeOf(mean))
                            .toArray(),
                    Arrays.stream(means[1])
                            .map(mean -> background.im() + expanded(mean, background))
                            .toArray());
        }

        double[] spread() {
            return Vectors.of(
                    means[0].length,
                    i -> Math.sqrt(Math.max(0, means[4][i] - means[2][i] * means[2][i] - means[3][i] * means[3][i])));
        }
    }
}
