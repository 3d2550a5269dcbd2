package lehr.eit.chest.internal.greit;

import lehr.eit.chest.internal.model.ImageGrid;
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
    public static PointSpread of(ImageGrid grid, double[] image) {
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
}
