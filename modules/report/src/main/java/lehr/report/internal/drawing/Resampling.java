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
        for (int i = 0; i < picture.length; i++) {
            double u = Math.max(0, Math.min(side - 1.001, (i % size + 0.5) * side / size - 0.5));
            double v = Math.max(0, Math.min(side - 1.001, (Math.floorDiv(i, size) + 0.5) * side / size - 0.5));
            double sum = 0;
            double weights = 0;
            for (int corner = 0; corner < 4; corner++) {
                double value = pixels[((int) v + corner / 2) * side + (int) u + corner % 2];
                double weight = blend(
                        Math.abs(1 - corner % 2 - u % 1) * Math.abs(1 - Math.floorDiv(corner, 2) - v % 1) + 1e-3,
                        blended);
                sum += Double.isNaN(value) ? 0 : weight * value;
                weights += Double.isNaN(value) ? 0 : weight;
            }
            picture[i] += sum / weights;
        }
        return picture;
    }

    private static double blend(double weight, boolean blended) {
        return blended ? weight : Math.pow(weight, 40);
    }
}
