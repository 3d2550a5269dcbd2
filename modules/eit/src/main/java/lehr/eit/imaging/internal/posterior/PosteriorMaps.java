package lehr.eit.imaging.internal.posterior;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.eit.imaging.Layer;
import lehr.eit.imaging.Score;
import lehr.eit.imaging.internal.outline.ClosedCurve;
import lehr.eit.imaging.internal.outline.FlatInclusion;
import lehr.eit.inverse.Segmentation;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.PixelGrid;

/**
 * Pointwise summaries of posterior samples: contrast, standard deviation, class probabilities and a segmentation.
 *
 * @param nodes at the mesh's nodes
 * @param pixels over the body's bounding square, 256 a side; in 3D, a cut at half height
 */
public record PosteriorMaps(Layer nodes, Layer pixels) {
    /** The probability threshold for outlines, as a share of the best expected Dice coefficient. */
    private static final double DICE_SHARE = 0.6;

    /**
     * A nodal image is thresholded at the greatest of these: shares of the peak of the same sign and of the peak of
     * either sign, and a contrast.
     */
    private static final double OWN_PEAK_SHARE = 0.5;

    private static final double ANY_PEAK_SHARE = 0.25;
    private static final double LEAST_CONTRAST = 0.05;

    /** From samples of inclusions. The contrast is the posterior mean. */
    public static PosteriorMaps ofInclusions(Mesh mesh, List<List<FlatInclusion>> draws) {
        PixelGrid grid = PixelGrid.around(mesh, Score.SIDE);
        double[] body = grid.sample(mesh, new double[mesh.nodeCount()]);
        return new PosteriorMaps(
                counted(
                        new double[mesh.nodeCount()],
                        draws,
                        (curve, visit) -> IntStream.range(0, mesh.nodeCount())
                                .filter(node -> curve.contains(mesh.coordinate(node, 0), mesh.coordinate(node, 1)))
                                .forEach(visit),
                        StatedProbability::atNodes),
                counted(body, draws, (curve, visit) -> curve.fill(grid, visit), StatedProbability::atPixels));
    }

    /** From a nodal MAP image and samples about it, all as log-conductivities. The segmentation is by threshold. */
    public static PosteriorMaps ofNodal(Mesh mesh, double[] image, List<double[]> draws) {
        double[] contrast = contrasts(image);
        Set<Integer> wall = mesh.boundary().stream()
                .flatMap(facet -> Arrays.stream(facet).boxed())
                .collect(Collectors.toSet());
        double[] inner = Vectors.of(image.length, node -> wall.contains(node) ? 0 : contrast[node]);
        double high = Arrays.stream(inner).max().orElseThrow();
        double low = -Arrays.stream(inner).min().orElseThrow();
        double least = Math.max(LEAST_CONTRAST, ANY_PEAK_SHARE * Math.max(high, low));
        double above = Math.max(least, OWN_PEAK_SHARE * high);
        double below = -Math.max(least, OWN_PEAK_SHARE * low);
        List<double[]> drawn = draws.stream().map(PosteriorMaps::contrasts).toList();
        Function<DoubleUnaryOperator, double[]> mean = of -> Vectors.of(
                image.length,
                node -> drawn.stream()
                        .mapToDouble(one -> of.applyAsDouble(one[node]))
                        .average()
                        .orElseThrow());
        double[] spread = spread(mean.apply(value -> value), mean.apply(value -> value * value));
        double[] resistive = mean.apply(value -> value < below ? 1 : 0);
        double[] conductive = mean.apply(value -> value > above ? 1 : 0);
        DoubleToIntFunction label = value -> value < below
                ? Segmentation.RESISTIVE
                : value > above ? Segmentation.CONDUCTIVE : Segmentation.BACKGROUND;
        PixelGrid grid = PixelGrid.around(mesh, Score.SIDE);
        double[] sampled = grid.sample(mesh, contrast);
        return new PosteriorMaps(
                Layer.of(
                        contrast,
                        spread,
                        resistive,
                        conductive,
                        Arrays.stream(contrast).mapToInt(label).toArray()),
                Layer.of(
                        sampled,
                        grid.sample(mesh, spread),
                        grid.sample(mesh, resistive),
                        grid.sample(mesh, conductive),
                        Arrays.stream(sampled).mapToInt(label).toArray()));
    }

    /** (s - b) / (s + b), from s / b. */
    private static double contrastOf(double relative) {
        return (relative - 1) / (relative + 1);
    }

    /** s / b, from the contrast (s - b) / (s + b). */
    public static double relativeOf(double contrast) {
        return (1 + contrast) / (1 - contrast);
    }

    /** The contrasts, from the logarithms of s / b. */
    public static double[] contrasts(double[] logarithms) {
        return Arrays.stream(logarithms)
                .map(value -> StrictMath.tanh(value / 2))
                .toArray();
    }

    /** Counts the samples that cover each point. The blank has 0 within the body, and NaN outside. */
    private static Layer counted(
            double[] blank,
            List<List<FlatInclusion>> draws,
            BiConsumer<ClosedCurve, IntConsumer> cover,
            UnaryOperator<double[]> stated) {
        double[] contrast = blank.clone();
        double[] squares = blank.clone();
        double[] resistive = blank.clone();
        double[] conductive = blank.clone();
        for (List<FlatInclusion> draw : draws) {
            BitSet taken = new BitSet();
            for (FlatInclusion inclusion : draw) {
                double own = contrastOf(inclusion.relativeConductivity());
                double[] counts = inclusion.conductive() ? conductive : resistive;
                cover.accept(inclusion.curve(), point -> {
                    if (!taken.get(point)) {
                        taken.set(point);
                        counts[point]++;
                        contrast[point] += own / draws.size();
                        squares[point] += own * own / draws.size();
                    }
                });
            }
        }
        double leastResistive = threshold(resistive, draws, false);
        double leastConductive = threshold(conductive, draws, true);
        return Layer.of(
                contrast,
                spread(contrast, squares),
                stated.apply(Vectors.scaled(1.0 / draws.size(), resistive)),
                stated.apply(Vectors.scaled(1.0 / draws.size(), conductive)),
                IntStream.range(0, blank.length)
                        .map(i -> resistive[i] > Math.max(leastResistive, conductive[i])
                                ? Segmentation.RESISTIVE
                                : conductive[i] > leastConductive ? Segmentation.CONDUCTIVE : Segmentation.BACKGROUND)
                        .toArray());
    }

    /**
     * How many samples must give a point a class. Half the best expected Dice coefficient is the threshold that
     * maximises it, and keeps an object whose place is vague. Samples fill in hollows that no current reaches, so the
     * share is more than half.
     */
    private static double threshold(double[] counts, List<List<FlatInclusion>> draws, boolean conductive) {
        if (2
                        * draws.stream()
                                .filter(draw ->
                                        draw.stream().anyMatch(inclusion -> inclusion.conductive() == conductive))
                                .count()
                <= draws.size()) {
            return draws.size();
        }
        double[] rising =
                Arrays.stream(counts).filter(count -> count > 0).sorted().toArray();
        double all = Arrays.stream(rising).sum();
        double within = 0;
        double dice = 0;
        for (int taken = 1; taken <= rising.length; taken++) {
            within += rising[rising.length - taken];
            dice = Math.max(dice, 2 * within / (all + (double) taken * draws.size()));
        }
        return DICE_SHARE * dice * draws.size();
    }

    private static double[] spread(double[] means, double[] squares) {
        return Vectors.of(means.length, i -> Math.sqrt(Math.max(0, squares[i] - means[i] * means[i])));
    }
}
