package lehr.eit.chest.internal.breathing;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import lehr.eit.chest.RegionalMeasures;
import lehr.eit.chest.internal.model.ImageGrid;
import lehr.eit.math.internal.algebra.Vectors;

/** The clinical measures of a tidal image. */
public final class TidalMeasures {
    /** Shares of the image's maximum. */
    static final double LUNG = 0.2;

    private static final double SILENT = 0.1;
    private static final int LAYERS = 4;

    private TidalMeasures() {}

    public static RegionalMeasures of(ImageGrid grid, double[] image) {
        double total = positiveSum(image, pixel -> true);
        double centre = IntStream.range(0, image.length)
                        .mapToDouble(pixel -> Math.max(0, image[pixel]) * grid.depth(pixel))
                        .sum()
                / total;
        double peak = image[Vectors.greatest(image)];
        double[] lung =
                Arrays.stream(image).filter(value -> value >= LUNG * peak).toArray();
        double median = Signals.quantile(lung, 0.5);
        double modelLung = IntStream.range(0, image.length).filter(grid::isLung).count();
        int[] silent = IntStream.range(0, image.length)
                .filter(pixel -> grid.isLung(pixel) && image[pixel] < SILENT * peak)
                .toArray();
        long front = Arrays.stream(silent)
                .filter(pixel -> grid.depth(pixel) < centre)
                .count();
        return new RegionalMeasures(
                positiveSum(image, grid::isRight) / total,
                IntStream.range(0, LAYERS)
                        .mapToObj(layer -> positiveSum(
                                        image,
                                        pixel -> Math.min(LAYERS - 1, (int) (LAYERS * grid.depth(pixel))) == layer)
                                / total)
                        .toList(),
                centre,
                Arrays.stream(lung).map(value -> Math.abs(value - median)).sum()
                        / Arrays.stream(lung).sum(),
                front / modelLung,
                (silent.length - front) / modelLung);
    }

    private static double positiveSum(double[] image, IntPredicate within) {
        return IntStream.range(0, image.length)
                .filter(within)
                .mapToDouble(pixel -> Math.max(0, image[pixel]))
                .sum();
    }
}
