package lehr.report.internal.eit;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.eit.imaging.Estimate;
import lehr.files.Numbers;
import lehr.report.internal.drawing.ColourScale;

/**
 * Colours for the contrast (s - n) / (s + n) of a conductivity s, symmetric about the neutral n: the reference's
 * conductivity or, without one, the image's background.
 */
final class ContrastScale {
    /** Fainter images stay pale, so that noise does not look like a change. */
    private static final double LEAST_REACH = 0.01;

    private final double neutral;
    private final double background;

    ContrastScale(Estimate estimate) {
        background = estimate.background();
        neutral = estimate.change().referenceConductivity().orElse(background);
    }

    double[] ofConductivity(double[] conductivity) {
        return Arrays.stream(conductivity)
                .map(value -> (value - neutral) / (value + neutral))
                .toArray();
    }

    /** From contrasts to the image's own background. */
    double[] ofContrast(double[] contrasts) {
        double shift = (background - neutral) / (background + neutral);
        return Arrays.stream(contrasts)
                .map(contrast -> (contrast + shift) / (1 + contrast * shift))
                .toArray();
    }

    /** One that holds these contrasts, labelled in S/m. */
    ColourScale colours(double[] contrasts) {
        double reach = Math.max(
                LEAST_REACH, Arrays.stream(contrasts).map(Math::abs).max().orElseThrow());
        return ColourScale.signed(
                reach,
                IntStream.rangeClosed(-2, 2)
                        .mapToObj(i -> reach * i / 2)
                        .collect(Collectors.toMap(
                                contrast -> contrast,
                                contrast -> Numbers.rounded(
                                        neutral * (1 + contrast) / (1 - contrast), reach > 0.3 ? 2 : 3))));
    }
}
