package lehr.eit.chest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lehr.eit.math.internal.algebra.Vectors;

/**
 * Collapse and overdistension over the steps of a PEEP trial (Costa et al., Intensive Care Med 35:1132, 2009). A
 * pixel's compliance is its tidal change over the driving pressure. Its loss from its own best counts as overdistension
 * above the pressure of that best, and as collapse below. Both are relative to the steps that were tried.
 *
 * @param steps by rising pressure
 */
public record PeepTrial(List<Step> steps) {
    /** A pixel is lung if its best compliance is this share of the greatest. */
    private static final double LUNG = 0.2;

    /** A pressure, and the lung's mean losses there, from 0 to 1, weighted by each pixel's best compliance. */
    public record Step(double peep, double collapse, double overdistension) {}

    /** From each step's tidal image, its PEEP, and its plateau pressure less that PEEP. The pressures must differ. */
    public static PeepTrial of(List<double[]> tidalImages, double[] peep, double[] drivingPressure) {
        int pixels = tidalImages.get(0).length;
        List<double[]> compliance = IntStream.range(0, peep.length)
                .mapToObj(step -> Arrays.stream(tidalImages.get(step))
                        .map(change -> change > 0 ? change / drivingPressure[step] : 0)
                        .toArray())
                .toList();
        int[] bestStep = IntStream.range(0, pixels)
                .map(pixel -> Vectors.greatest(
                        Vectors.of(peep.length, step -> compliance.get(step)[pixel])))
                .toArray();
        double[] best = Vectors.of(pixels, pixel -> compliance.get(bestStep[pixel])[pixel]);
        double least = LUNG * best[Vectors.greatest(best)];
        int[] lung =
                IntStream.range(0, pixels).filter(pixel -> best[pixel] >= least).toArray();
        double total = Arrays.stream(Vectors.pick(best, lung)).sum();
        List<Step> steps = new ArrayList<>();
        for (int step = 0; step < peep.length; step++) {
            double[] losses = new double[2];
            for (int pixel : lung) {
                losses[peep[step] < peep[bestStep[pixel]] ? 0 : 1] +=
                        (best[pixel] - compliance.get(step)[pixel]) / total;
            }
            steps.add(new Step(peep[step], losses[0], losses[1]));
        }
        return new PeepTrial(
                steps.stream().sorted(Comparator.comparingDouble(Step::peep)).toList());
    }

    /** The lowest pressure at which overdistension overtakes collapse, by linear interpolation. */
    public OptionalDouble crossing() {
        for (int i = 1; i < steps.size(); i++) {
            Step below = steps.get(i - 1);
            Step above = steps.get(i);
            double before = below.collapse - below.overdistension;
            double after = above.collapse - above.overdistension;
            if (before >= 0 && after <= 0 && before > after) {
                return OptionalDouble.of(below.peep + (above.peep - below.peep) * before / (before - after));
            }
        }
        return OptionalDouble.empty();
    }
}
