package lehr.eit.imaging.internal.greit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import lehr.eit.math.internal.algebra.Vectors;

/** What each training target should look like: a disc with a smooth edge and a Gaussian skirt, of sum 1 at first. */
final class DesiredImages {
    // In radii of the body.
    private static final double EDGE = 0.03;
    private static final double SKIRT_DEVIATION = 0.42;
    private static final double LONGEST_SHIFT = 0.04;

    /** The eccentricity at which a tapered disc has its full radius. */
    private static final double TAPER_END = 0.7;

    private static final double MOST_GAIN_CHANGE = 0.3;

    private final TrainingTargets targets;
    private final Training training;
    private final Points pixels;
    private final double[] x;
    private final double[] y;
    private final double[] gain;

    DesiredImages(TrainingTargets targets, Training training, Points pixels) {
        this.targets = targets;
        this.training = training;
        this.pixels = pixels;
        x = targets.places.x.clone();
        y = targets.places.y.clone();
        gain = Vectors.of(x.length, i -> 1);
    }

    /** A target's image at any points. Its scale is set by its sum over the pixels. */
    double[] image(int target, Points points) {
        double[] image = part(target, points, 1 - training.skirt(), disc(target));
        return training.skirt() == 0
                ? image
                : Vectors.plus(
                        image,
                        1,
                        part(
                                target,
                                points,
                                training.skirt(),
                                distance -> StrictMath.exp(
                                        -distance * distance / (2 * SKIRT_DEVIATION * SKIRT_DEVIATION))));
    }

    /** Moves and scales a target's image against the errors of the one that was reconstructed. */
    void correct(int target, double[] reconstructed) {
        PointSpread spread = PointSpread.of(pixels, reconstructed);
        x[target] += clamp(targets.places.x[target] - spread.x(), LONGEST_SHIFT * targets.radius);
        y[target] += clamp(targets.places.y[target] - spread.y(), LONGEST_SHIFT * targets.radius);
        gain[target] *= 1 + clamp(1 - spread.sum(), MOST_GAIN_CHANGE);
    }

    static double clamp(double value, double reach) {
        return Math.max(-reach, Math.min(reach, value));
    }

    private DoubleUnaryOperator disc(int target) {
        double taper = training.tapered() ? Math.min(1, targets.eccentricity[target] / TAPER_END) : 1;
        double blur = training.blur() * taper * taper;
        return distance -> distance > blur + 10 * EDGE ? 0 : 1 / (1 + StrictMath.exp((distance - blur) / EDGE));
    }

    @SuppressWarnings("ReferenceEquality") // The same object only saves work.
    private double[] part(int target, Points points, double share, DoubleUnaryOperator profile) {
        double[] onPixels = sampled(target, pixels, profile);
        return Vectors.scaled(
                share * gain[target] / Arrays.stream(onPixels).sum(),
                points == pixels ? onPixels : sampled(target, points, profile));
    }

    private double[] sampled(int target, Points points, DoubleUnaryOperator profile) {
        double[] values = new double[points.count()];
        for (int i = 0; i < values.length; i++) {
            double dx = points.x[i] - x[target];
            double dy = points.y[i] - y[target];
            values[i] = profile.applyAsDouble(Math.sqrt(dx * dx + dy * dy) / targets.radius);
        }
        return values;
    }
}
