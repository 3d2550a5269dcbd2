package lehr.eit.format.internal.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lehr.eit.imaging.Imaging;
import lehr.eit.imaging.Method;
import lehr.eit.imaging.Prior;
import lehr.eit.imaging.Recipe;
import lehr.eit.inverse.Recording;
import lehr.eit.mesh.Mesh;
import lehr.files.Setting;
import lehr.files.Settings;
import lehr.files.Spelling;

/** Which way of imaging a case file asks for, and its recipe. */
public final class RecipeSettings {
    /** What only the interval annealer reads. */
    private static final List<String> INTERVAL_ONLY = Stream.concat(
                    Stream.of("prior.weight", "conductivity.bounds", "conductivity.tied", "contact.bounds"),
                    AnnealSettings.KEYS.stream()
                            .filter(key -> !key.equals("evaluations"))
                            .map(key -> "anneal." + key))
            .toList();

    private static final List<String> CALIBRATED_ONLY =
            List.of("data.reference", "data.reference_frame", "prior.kind", "prior.strength");

    private final Settings settings;

    public RecipeSettings(Settings settings) {
        this.settings = settings;
    }

    /** Whether it asks for calibrated imaging, and not for the interval annealer. */
    public boolean isCalibrated(Recording recording) {
        Optional<String> asking =
                CALIBRATED_ONLY.stream().filter(key -> get(key).isGiven()).findFirst();
        if (!get("method").isGiven()) {
            return asking.isPresent()
                    || (unread().isEmpty()
                            && recording.frames().size() == 1
                            && recording.body().mesh().dimension() == 2
                            && Imaging.isFeasible(recording.protocol()));
        }
        boolean interval = get("method").word(ImagingMethod.keys()).equals(ImagingMethod.INTERVAL.key());
        if (interval && asking.isPresent()) {
            throw get(asking.orElseThrow())
                    .error("does not go with the method interval, which makes absolute images under a prior of"
                            + " its own");
        }
        return !interval;
    }

    /** The keys that are given, and that calibrated imaging does not read. */
    public List<String> unread() {
        return INTERVAL_ONLY.stream().filter(key -> get(key).isGiven()).toList();
    }

    public Recipe recipe(Mesh mesh, int frames) {
        Setting kind = get("prior.kind");
        Prior usual = mesh.dimension() == 2 ? Prior.MATERIALS : Prior.EDGES;
        Method method = get("method").choice(kind.choice(usual).method());
        // A method that is named on the command line takes its own prior over the file's.
        boolean follows = get("method").isGiven()
                && (!kind.isGiven() || (get("method").isFlag() && !kind.isFlag() && !method.takes(kind.choice(usual))));
        Prior prior = follows ? method.prior() : kind.choice(usual);
        if (follows) {
            settings.override("prior.kind", "--method", Spelling.normal(prior.name()));
            get("prior.kind").choice(prior);
        }
        if (!method.takes(prior)) {
            throw kind.error("does not go with the method " + Spelling.normal(method.name()) + "; it needs "
                    + Spelling.normal(prior.method().name()));
        }
        long total = get("anneal.evaluations")
                .or(frames * Recipe.of(method, prior, mesh.dimension()).evaluations())
                .whole(frames, Long.MAX_VALUE);
        return new Recipe(method, prior, get("prior.strength").or(1).between(0.01, 1e4), total / frames);
    }

    private Setting get(String dotted) {
        int dot = dotted.indexOf('.');
        return dot < 0
                ? settings.get(dotted)
                : settings.table(dotted.substring(0, dot)).get(dotted.substring(dot + 1));
    }
}
