package lehr.report.internal.drawing;

/** Enlarges a square of pixels. */
public final class Resampling {
    private Resampling() {}

    /**
     * By bilinear interpolation that passes over NaN, or for labels by the nearest pixel.
     *
     * @param mask the larger square: 0 where it is to be filled, and NaN elsewhere
     */
    public static double[] within(double[] mask, double[] pixels, boolean blended) {
        int size = (int) Math.sqrt(mask.length);
        int side = (int) Math.sqrt(pixels.length);
        double[] picture = mask.clone();
        for (int row = 0; row < size; row++) {
            double v = place(row, size, side);
            for (int column = 0; column < size; column++) {
                if (!Double.isNaN(mask[row * size + column])) {
                    picture[row * size + column] += at(pixels, side, place(column, size, side), v, blended);
                }
            }
        }
        return picture;
    }

    private static double place(int index, int size, int side) {
        return Math.max(0, Math.min(side - 1.001, (index + 0.5) * side / size - 0.5));
    }

    private static double at(double[] pixels, int side, double u, double v, boolean blended) {
        int left = (int) u;
        int top = (int) v;
        double sum = 0;
        double weights = 0;
        double nearest = Double.NaN;
        double heaviest = 0;
        for (int corner = 0; corner < 4; corner++) {
            int right = corner & 1;
            int down = corner >> 1;
            double value = pixels[(top + down) * side + left + right];
            if (!Double.isNaN(value)) {
                double weight = Math.abs(1 - right - (u - left)) * Math.abs(1 - down - (v - top)) + 1e-3;
                sum += weight * value;
                weights += weight;
                nearest = weight > heaviest ? value : nearest;
                heaviest = Math.max(heaviest, weight);
            }
        }
        return blended ? sum / weights : nearest;
    }
}
