package lehr.eit.imaging.internal.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.ImageWarning;
import lehr.eit.imaging.Method;
import lehr.eit.imaging.Prior;
import lehr.eit.imaging.Recipe;
import lehr.eit.inverse.Reconstruction;
import lehr.eit.inverse.Series;
import lehr.files.Numbers;

/** Goodness-of-fit checks: finds the images that explain too little of their readings, and says what to try. */
final class FitWarnings {
    /** A residual over this many times the learned errors means that something is unexplained. */
    private static final double POOR_EXCESS = 3;

    /** The interval method's misfit, as a share of the readings, from which it is poor. */
    private static final double POOR_MISFIT = 0.15;

    /** An image should explain at least this share of a change's sum of squares. */
    private static final double LEAST_EXPLAINED = 0.5;

    /** A change is significant above this signal-to-noise ratio. Noise alone gives about 1. */
    private static final double SIGNIFICANT_SNR = 3;

    /** Without a reference, the model's own error makes a change of up to this share of the readings. */
    private static final double MODEL_ERROR = 0.03;

    /** A change of this share of the readings matters even if it looks like noise. */
    private static final double LARGE_CHANGE = 0.1;

    /** The least prior.strength. */
    static final double LEAST_STRENGTH = 0.01;

    /** A search that used this share of its budget may have been ended by it. */
    private static final double SPENT_BUDGET = 0.9;

    /** The least change that the interval method must explain if the reciprocity error is unknown. */
    private static final double UNKNOWN_NOISE_CHANGE = 2 * MODEL_ERROR;

    private static final String SETUP = "the body's shape, the electrodes' order and the protocol (lehr eit check)";

    private static final String INTERVAL_ADVICE = "Try more --evaluations, wider conductivity.bounds, a smaller"
            + " prior.weight, or --prior edges with a --reference. Check the units, the height, " + SETUP + ".";

    private FitWarnings() {}

    /** A calibrated series is judged by the frame that changes most, and by its first. */
    static Optional<ImageWarning> of(Estimate first, Estimate shown, int shownFrame, int frames, Recipe recipe) {
        return of(shown, recipe)
                .map(warning -> inFrame(warning, shownFrame, frames))
                .or(() -> of(first, recipe).map(warning -> inFrame(warning, 0, frames)));
    }

    /** A series of the interval method is judged by its first frame, and by the one that fits worst. */
    static Optional<ImageWarning> of(Series series, OptionalDouble reciprocity) {
        List<Series.Frame> frames = series.frames();
        int worst = IntStream.range(0, frames.size())
                .boxed()
                .max(Comparator.comparingDouble(frame -> frames.get(frame).relativeMisfit()))
                .orElseThrow();
        double misfit = frames.get(worst).relativeMisfit();
        ImageWarning poor =
                new ImageWarning("The image misses the data by " + Numbers.percent(misfit) + ".", INTERVAL_ADVICE);
        return unexplained(series.first(), reciprocity)
                .map(warning -> inFrame(warning, 0, frames.size()))
                .or(() -> misfit < POOR_MISFIT ? Optional.empty() : Optional.of(inFrame(poor, worst, frames.size())));
    }

    /** The interval method learns no noise, so the reciprocity error stands in for it. */
    private static Optional<ImageWarning> unexplained(Reconstruction result, OptionalDouble reciprocity) {
        double change = result.problem().start().relativeMisfit();
        double explained = Math.max(0, 1 - Math.pow(result.relativeMisfit() / change, 2));
        double least = reciprocity.isPresent()
                ? Math.max(MODEL_ERROR, Math.min(LARGE_CHANGE, SIGNIFICANT_SNR * reciprocity.orElseThrow()))
                : UNKNOWN_NOISE_CHANGE;
        return change < least || explained >= LEAST_EXPLAINED
                ? Optional.empty()
                : Optional.of(new ImageWarning(
                        explains(explained) + ": the readings differ from a uniform body's by "
                                + Numbers.percent(change) + ".",
                        INTERVAL_ADVICE));
    }

    private static Optional<ImageWarning> of(Estimate estimate, Recipe recipe) {
        Estimate.Change change = estimate.change();
        boolean referenced = change.referenceConductivity().isPresent();
        boolean significant = change.overNoise() > SIGNIFICANT_SNR && (referenced || change.size() > MODEL_ERROR);
        String differ = "the readings differ from " + (referenced ? "the reference's" : "a uniform body's") + " by "
                + Numbers.percent(change.size());
        String signal = differ + ", " + Numbers.rounded(change.overNoise(), 2) + " times their noise";
        boolean blank = estimate.objects().isEmpty();
        if (significant && change.explained() < LEAST_EXPLAINED) {
            return Optional.of(new ImageWarning(
                    blank
                            ? "No object was found, though " + signal + ". " + explains(change.explained()) + "."
                            : explains(change.explained()) + ": " + signal + ".",
                    advice(recipe, estimate)));
        }
        if (significant && blank) {
            return Optional.of(new ImageWarning(
                    "No object was found, though " + signal + ".",
                    recipe.method() == Method.ANNEAL
                            ? advice(recipe, estimate)
                            : "The change is too faint or too spread out for the segmentation, so read the image"
                                    + " itself, which explains " + whole(change.explained()) + " of it. For compact"
                                    + " objects try --prior materials."));
        }
        if (change.size() > LARGE_CHANGE
                && change.overNoise() <= SIGNIFICANT_SNR
                && change.explained() < LEAST_EXPLAINED
                && estimate.fit().relativeMisfit() > LARGE_CHANGE) {
            return Optional.of(new ImageWarning(
                    "The image explains little of the change: " + differ + ", in a way that no body causes.",
                    "Look for loose electrodes (protocol.dead_electrodes) or heavy noise, and check " + SETUP + "."));
        }
        return estimate.fit().excess() < POOR_EXCESS
                ? Optional.empty()
                : Optional.of(new ImageWarning(
                        "The image misses the data by "
                                + Numbers.rounded(estimate.fit().excess(), 2) + " times their errors.",
                        advice(recipe, estimate)));
    }

    private static String advice(Recipe recipe, Estimate estimate) {
        boolean referenced = estimate.change().referenceConductivity().isPresent();
        List<String> tries = new ArrayList<>();
        if (recipe.method() == Method.ANNEAL) {
            tries.add("--prior smooth or --prior edges, if the body is not a few objects in a uniform background");
        }
        if (recipe.strength() > LEAST_STRENGTH) {
            tries.add("a weaker prior, down to --set prior.strength=" + LEAST_STRENGTH
                    + ", which also shows more artefacts");
        }
        if (recipe.method() == Method.LINEAR) {
            tries.add("--method gauss-newton, if the change is large");
        } else if (recipe.method() != Method.ANNEAL) {
            tries.add((recipe.prior() == Prior.SMOOTH ? "--prior edges" : "--prior smooth") + " or --prior materials");
        }
        if (recipe.method() != Method.LINEAR
                && estimate.effort().evaluations() >= recipe.evaluations() * SPENT_BUDGET) {
            tries.add("more --evaluations");
        }
        if (!referenced) {
            tries.add("a --reference frame");
        }
        return "Try " + String.join("; or ", tries) + ". Check " + SETUP + "."
                + (referenced
                        ? " The reference is modelled as a uniform body, so small changes in one that is not,"
                                + " such as a chest, are easily lost. For lungs use lehr eit monitor."
                        : "");
    }

    private static String explains(double share) {
        return "The image explains " + (share < 0.005 ? "none" : "only " + whole(share)) + " of the change";
    }

    private static ImageWarning inFrame(ImageWarning warning, int frame, int frames) {
        return frames == 1
                ? warning
                : new ImageWarning("Frame " + (frame + 1) + ": " + warning.finding(), warning.advice());
    }

    private static String whole(double share) {
        return Math.round(100 * share) + "%";
    }
}
