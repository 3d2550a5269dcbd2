package lehr.eit.format.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lehr.eit.check.DataCheck;
import lehr.eit.format.EitCase;
import lehr.eit.imaging.Imaging;
import lehr.eit.imaging.Method;
import lehr.eit.imaging.Recipe;
import lehr.eit.imaging.internal.method.CalibratedImager;
import lehr.eit.imaging.internal.method.Calibrator;
import lehr.eit.imaging.internal.method.ComplexImager;
import lehr.eit.imaging.internal.method.GreitImager;
import lehr.eit.imaging.internal.method.Imager;
import lehr.eit.imaging.internal.method.IntervalImager;
import lehr.eit.inverse.InverseProblem;
import lehr.eit.inverse.Reconstructor;
import lehr.eit.inverse.Recording;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.files.internal.Notices;

/** The methods that a case file's {@code method} may name, each with the way to set it up. */
@SuppressWarnings("ImmutableEnumChecker") // The factories have no state.
public enum ImagingMethod {
    ANNEAL(ImagingMethod::calibrated),
    GAUSS_NEWTON(ImagingMethod::calibrated),
    LINEAR(ImagingMethod::calibrated),
    GREIT(ImagingMethod::greit),
    INTERVAL(ImagingMethod::interval);

    private final Function<Inputs, Imager> factory;

    /** What a method is set up from. */
    public record Inputs(Settings settings, EitCase eitCase, Recording recording, DataCheck check) {
        /** The readings of the empty body, if the case names any. Data that fails its check is an input error. */
        Optional<double[]> reference() {
            return new CheckedData(settings).requireForCalibration(recording, check);
        }
    }

    ImagingMethod(Function<Inputs, Imager> factory) {
        this.factory = factory;
    }

    /** All names, as a case file has them. */
    public static List<String> keys() {
        return Arrays.stream(values()).map(ImagingMethod::key).toList();
    }

    /** The method that a case names or, by default, the one that suits its data and settings. */
    public static ImagingMethod of(Inputs inputs) {
        Setting named = inputs.settings.get("method");
        boolean needsCalibration =
                inputs.recording.isComplex() && !named.isGiven() && Imaging.isFeasible(inputs.recording.protocol());
        if (!inputs.eitCase.isCalibrated(inputs.recording) && !needsCalibration) {
            return INTERVAL;
        }
        return named.isGiven()
                ? named.choice(ANNEAL)
                : valueOf(inputs.eitCase.recipe(inputs.recording).method().name());
    }

    /** Its name in a case file. */
    public String key() {
        return Spelling.normal(name());
    }

    /** Reads and checks its settings. */
    public Imager imager(Inputs inputs) {
        if (inputs.recording.isComplex() && (this == GREIT || this == INTERVAL)) {
            Notices.add("the method " + key() + " images only the real parts of complex readings");
        }
        return factory.apply(inputs);
    }

    private static Imager calibrated(Inputs inputs) {
        Recipe recipe = inputs.eitCase.recipe(inputs.recording);
        return inputs.recording.isComplex()
                ? complex(inputs, recipe)
                : CalibratedImager.of(new Calibrator(inputs.recording, inputs.reference()), recipe);
    }

    private static Imager complex(Inputs inputs, Recipe recipe) {
        if (recipe.method() == Method.ANNEAL && inputs.recording.body().mesh().dimension() != 2) {
            Setting method = inputs.settings.get("method");
            throw (method.isGiven() ? method : inputs.settings.table("prior").get("kind"))
                    .error("complex objects need a flat body; in 3D choose the prior edges or smooth, or image the real"
                            + " parts with data.part = \"real\"");
        }
        return new ComplexImager(
                inputs.recording,
                new CheckedData(inputs.settings).requireComplexReference(inputs.recording, inputs.check),
                recipe);
    }

    private static Imager greit(Inputs inputs) {
        Optional<double[]> reference = inputs.reference();
        Setting method = inputs.settings.get("method");
        if (reference.isEmpty() || inputs.recording.body().mesh().dimension() != 2) {
            throw method.error("greit needs a --reference and a flat body; for a chest use lehr eit monitor");
        }
        Settings prior = inputs.settings.table("prior");
        for (Setting unread : List.of(prior.get("kind"), prior.get("strength"))) {
            if (unread.isGiven() && (unread.isFlag() || !method.isFlag())) {
                throw unread.error("does not go with the method greit, which is set by chest.noise_figure");
            }
        }
        return new GreitImager(
                new Calibrator(inputs.recording, reference), new ChestSettings(inputs.settings).training(false));
    }

    private static Imager interval(Inputs inputs) {
        InverseProblem problem = inputs.eitCase.inverseProblem(inputs.check);
        int frames = inputs.recording.frames().size();
        Reconstructor cold = inputs.eitCase.reconstructor(problem, frames, false);
        Reconstructor warm = frames == 1 ? cold : inputs.eitCase.reconstructor(problem, frames, true);
        return new IntervalImager(inputs.recording, problem, cold, warm, inputs.check.reciprocity());
    }
}
