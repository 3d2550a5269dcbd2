package lehr.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.check.DataCheck;
import lehr.eit.imaging.Estimate;
import lehr.eit.imaging.Imaging;
import lehr.eit.imaging.Method;
import lehr.eit.imaging.Prior;
import lehr.eit.imaging.Recipe;
import lehr.eit.inverse.Reconstruction;
import lehr.eit.inverse.Series;
import lehr.files.Numbers;

/**
 * A reason not to trust an EIT image. The summary and the report give these first.
 *
 * @param finding what is wrong, as a sentence
 * @param advice what to try, or nothing
 */
public record ImageWarning(String finding, String advice) {
    /** A residual over this many times the learned errors means that something is unexplained. */
    private static final double POOR_EXCESS = 3;

    /** The interval method's misfit, as a share of the readings, from which it is poor. */
    private static final double POOR_MISFIT = 0.15;

    /** Less than this share of a change's sum of squares is little. */
    private static final double LITTLE = 0.5;

    /** Noise alone gives a change of about 1 in these units. */
    private static final double FAR_ABOVE_NOISE = 3;

    /** Without a reference, the model's own error makes a change of up to this share of the readings. */
    private static final double MODEL_ERROR = 0.03;

    /** A change of this share of the readings matters even if it looks like noise. */
    private static final double LARGE = 0.1;

    /** The least prior.strength. */
    private static final double WEAKEST = 0.01;

    /** A search that used this share of its budget may have been ended by it. */
    private static final double SPENT = 0.9;

    private static final String SETUP = "the body's shape, the electrodes' order and the protocol (lehr eit check)";

    private static final String INTERVAL_ADVICE = "Try more --evaluations, wider conductivity.bounds, a smaller"
            + " prior.weight, or --prior edges with a --reference. Check the units, the height, " + SETUP + ".";

    /** The finding, then the advice. */
    public String text() {
        return (finding + " " + advice).strip();
    }

    static List<String> texts(List<ImageWarning> warnings) {
        return warnings.stream().map(ImageWarning::text).toList();
    }

    /** Those of calibrated imaging. A series is judged by the frame that changes most, and by its first. */
    public static List<ImageWarning> of(Imaging.Images images, Recipe recipe, DataCheck check) {
        Stream<ImageWarning> own = of(images.shown(), recipe)
                .map(warning ->
                        warning.inFrame(images.shownFrame(), images.frames().size()))
                .or(() -> of(images.first(), recipe)
                        .map(warning -> warning.inFrame(0, images.frames().size())))
                .stream();
        return Stream.concat(own, objection(check)).toList();
    }

    /** Those of the interval method. A series is judged by its first frame, and by the one that fits worst. */
    public static List<ImageWarning> of(Series series, DataCheck check) {
        List<Series.Frame> frames = series.frames();
        int worst = IntStream.range(0, frames.size())
                .boxed()
                .max(Comparator.comparingDouble(frame -> frames.get(frame).relativeMisfit()))
                .orElseThrow();
        double misfit = frames.get(worst).relativeMisfit();
        Optional<ImageWarning> own = unexplained(series.first(), check)
                .map(warning -> warning.inFrame(0, frames.size()))
                .or(() -> Optional.of(new ImageWarning(
                                        "The image misses the data by " + ReconstructionReport.percent(misfit) + ".",
                                        INTERVAL_ADVICE)
                                .inFrame(worst, frames.size()))
                        .filter(warning -> !(misfit < POOR_MISFIT)));
        return Stream.concat(own.stream(), objection(check)).toList();
    }

    /** What the check would have refused the data for. */
    static Stream<ImageWarning> objection(DataCheck check) {
        return check.objection().stream()
                .map(text ->
                        new ImageWarning(text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1) + ".", ""));
    }

    /** The interval method learns no noise, so the reciprocity error stands in for it. */
    private static Optional<ImageWarning> unexplained(Reconstruction result, DataCheck check) {
        double change = result.problem().start().relativeMisfit();
        double explained = Math.max(0, 1 - Math.pow(result.relativeMisfit() / change, 2));
        double least = check.reciprocity().isPresent()
                ? Math.max(
                        MODEL_ERROR,
                        Math.min(LARGE, FAR_ABOVE_NOISE * check.reciprocity().orElseThrow()))
                : 2 * MODEL_ERROR;
        return change < least || explained >= LITTLE
                ? Optional.empty()
                : Optional.of(new ImageWarning(
                        explains(explained) + ": the readings differ from a uniform body's by "
                                + ReconstructionReport.percent(change) + ".",
                        INTERVAL_ADVICE));
    }

    private static Optional<ImageWarning> of(Estimate estimate, Recipe recipe) {
        Estimate.Change change = estimate.change();
        boolean referenced = change.referenceConductivity().isPresent();
        boolean clear = change.overNoise() > FAR_ABOVE_NOISE && (referenced || change.size() > MODEL_ERROR);
        String differ = "the readings differ from " + (referenced ? "the reference's" : "a uniform body's") + " by "
                + ReconstructionReport.percent(change.size());
        String signal = differ + ", " + Numbers.rounded(change.overNoise(), 2) + " times their noise";
        boolean blank = estimate.objects().isEmpty();
        if (clear && change.explained() < LITTLE) {
            return Optional.of(new ImageWarning(
                    blank
                            ? "No object was found, though " + signal + ". " + explains(change.explained()) + "."
                            : explains(change.explained()) + ": " + signal + ".",
                    advice(recipe, estimate)));
        }
        if (clear && blank) {
            return Optional.of(new ImageWarning(
                    "No object was found, though " + signal + ".",
                    recipe.method() == Method.ANNEAL
                            ? advice(recipe, estimate)
                            : "The change is too faint or too spread out for the segmentation, so read the image"
                                    + " itself, which explains " + whole(change.explained()) + " of it. For compact"
                                    + " objects in a flat body try --prior materials."));
        }
        if (change.size() > LARGE
                && change.overNoise() <= FAR_ABOVE_NOISE
                && change.explained() < LITTLE
                && estimate.fit().relativeMisfit() > LARGE) {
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
        if (recipe.strength() > WEAKEST) {
            tries.add("a weaker prior, down to --set prior.strength=" + WEAKEST + ", which also shows more artefacts");
        }
        if (recipe.method() == Method.LINEAR) {
            tries.add("--method gauss-newton, if the change is large");
        } else if (recipe.method() != Method.ANNEAL) {
            tries.add((recipe.prior() == Prior.SMOOTH ? "--prior edges" : "--prior smooth")
                    + (estimate.image().mesh().dimension() == 2 ? " or --prior materials" : ""));
        }
        if (recipe.method() != Method.LINEAR && estimate.effort().evaluations() >= recipe.evaluations() * SPENT) {
            tries.add("more --evaluations");
        }
        if (!referenced) {
            tries.add("a --reference frame");
        }
        return "Try " + String.join("; or ", tries) + ". Check " + SETUP + "."
                + (referenced
                        ? " The reference is modelled as a uniform body, so small changes in one that"
                                + " is not, such as a chest, are easily lost."
                        : "");
    }

    private static String explains(double share) {
        return "The image explains " + (share < 0.005 ? "none" : "only " + whole(share)) + " of the change";
    }

    private ImageWarning inFrame(int frame, int frames) {
        return frames == 1 ? this : new ImageWarning("Frame " + (frame + 1) + ": " + finding, advice);
    }

    private static String whole(double share) {
        return Math.round(100 * share) + "%";
    }
}
