package lehr.eit.imaging.internal.greit;

import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * The image of a small target, as GREIT's figures of merit see it. Its quarter-amplitude set is the pixels at a quarter
 * of its maximum or more.
 *
 * @param sum of all pixels
 * @param x the centre of that set
 * @param y the same
 * @param share of the body that the set covers
 * @param ringing the sum of the negative pixels over that of the set
 */
public record PointSpread(double sum, double x, double y, double share, double ringing) {
    public static PointSpread of(Points grid, double[] image) {
        double threshold = image[Vectors.greatest(image)] / 4;
        double sum = 0;
        double within = 0;
        double negative = 0;
        double x = 0;
        double y = 0;
        int count = 0;
        for (int pixel = 0; pixel < image.length; pixel++) {
            sum += image[pixel];
            negative -= Math.min(0, image[pixel]);
            if (image[pixel] >= threshold) {
                within += image[pixel];
                x += grid.x[pixel];
                y += grid.y[pixel];
                count++;
            }
        }
        int some = Math.max(1, count);
        return new PointSpread(sum, x / some, y / some, (double) count / image.length, negative / within);
    }

    /** Shape deformation: the share of the set that lies outside a circle of its area about its centre. */
    public double deformation(Points grid, double[] image, double bodyArea) {
        double threshold = image[Vectors.greatest(image)] / 4;
        double radius = Math.sqrt(share * bodyArea / Math.PI);
        return IntStream.range(0, image.length)
                .filter(pixel -> image[pixel] >= threshold)
                .mapToDouble(pixel -> Math.hypot(grid.x[pixel] - x, grid.y[pixel] - y) > radius ? 1 : 0)
                .average()
                .orElse(0);
    }
}
