package lehr.eit.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lehr.eit.check.DataCheck;
import lehr.eit.format.internal.settings.AnnealSettings;
import lehr.eit.format.internal.settings.CheckedData;
import lehr.eit.format.internal.settings.ChestSettings;
import lehr.eit.format.internal.settings.DataSettings;
import lehr.eit.format.internal.settings.GeometrySettings;
import lehr.eit.format.internal.settings.ProtocolSettings;
import lehr.eit.format.internal.settings.RecipeSettings;
import lehr.eit.format.internal.settings.RegionNames;
import lehr.eit.format.internal.settings.SimulateSettings;
import lehr.eit.format.internal.settings.StudySettings;
import lehr.eit.forward.Body;
import lehr.eit.forward.ContactModel;
import lehr.eit.forward.Simulation;
import lehr.eit.imaging.Imaging;
import lehr.eit.imaging.Method;
import lehr.eit.imaging.Recipe;
import lehr.eit.inverse.Bounds;
import lehr.eit.inverse.InverseProblem;
import lehr.eit.inverse.Measurement;
import lehr.eit.inverse.Reconstructor;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.Schedule;
import lehr.eit.mesh.Mesh;
import lehr.eit.study.Study;
import lehr.files.Numbers;
import lehr.files.Setting;
import lehr.files.Settings;

/**
 * An EIT case file with its flags. Each command reads the parts that it needs; docs/eit-case-file.md lists the keys.
 */
public final class EitCase {
    private static final Map<String, List<String>> KEYS = Map.of(
            "mesh",
            List.of("file", "unit", "height"),
            "geometry",
            GeometrySettings.KEYS,
            "data",
            DataSettings.KEYS,
            "protocol",
            ProtocolSettings.KEYS,
            "conductivity",
            List.of("bounds", "tied"),
            "contact",
            List.of("model", "bounds"),
            "prior",
            List.of("weight", "kind", "strength"),
            "anneal",
            AnnealSettings.KEYS,
            "chest",
            ChestSettings.KEYS,
            "simulate",
            SimulateSettings.KEYS);

    private final Settings settings;

    /** Checks that every key is known, in the parts that this run will not read too. */
    public EitCase(Settings settings) {
        this.settings = settings;
        List<String> tables = KEYS.keySet().stream().sorted().toList();
        settings.allow(Stream.concat(Stream.of("title", "seed", "threads", "method"), tables.stream())
                .toArray(String[]::new));
        for (String table : List.of(
                "mesh",
                "geometry",
                "protocol",
                "data",
                "conductivity",
                "contact",
                "prior",
                "anneal",
                "chest",
                "simulate")) {
            settings.table(table).allow(KEYS.getOrDefault(table, List.of()).toArray(new String[0]));
        }
    }

    /** The mesh from the named file or, if none is named, from the geometry. */
    public Mesh mesh() {
        Setting file = settings.table("mesh").get("file");
        if (!file.isGiven() && settings.table("geometry").keys().isEmpty()) {
            throw file.error("missing; name a Gmsh file here or with --mesh, or describe the tank under [geometry]");
        }
        return file.isGiven()
                ? GmshReader.read(
                        file.path(),
                        GeometrySettings.metres(settings.table("mesh").get("unit")))
                : GeometrySettings.mesh(settings);
    }

    /** The frames that it names. */
    public Recording recording() {
        return new DataSettings(settings, body()).recording();
    }

    /** The first frame's problem. */
    public InverseProblem inverseProblem() {
        return inverseProblem(DataCheck.of(recording()));
    }

    /**
     * The same from its data check. A failed check is an input error, unless the case says to go on and some uniform
     * body fits.
     */
    public InverseProblem inverseProblem(DataCheck check) {
        new CheckedData(settings).require(check);
        Measurement measurement = check.measurement();
        Body body = measurement.body();
        InverseProblem defaults =
                InverseProblem.withDefaults(measurement, check.fit().orElseThrow());
        Settings conductivity = settings.table("conductivity");
        Setting tied = conductivity.get("tied").or(List.of());
        return new InverseProblem(
                measurement,
                defaults.start(),
                conductivityBounds(conductivity.get("bounds"), defaults),
                bounds(settings.table("contact").get("bounds"), defaults.contactImpedance()),
                tied.texts().stream()
                        .map(name -> RegionNames.region(body.mesh(), name, tied))
                        .toList(),
                settings.table("prior").get("weight").or(defaults.priorWeight()).nonNegative());
    }

    /** The annealer and the solver for that problem. */
    public Reconstructor reconstructor(InverseProblem problem) {
        return reconstructor(problem, 1, false);
    }

    /** Those for the first of several frames or, if warm, for each later one. They share the case's budget. */
    public Reconstructor reconstructor(InverseProblem problem, int frames, boolean warm) {
        return AnnealSettings.reconstructor(settings.table("anneal"), Schedule.suggested(problem), frames, warm);
    }

    /** Whether its recording goes to calibrated imaging, and not to the interval annealer. */
    public boolean isCalibrated(Recording recording) {
        return new RecipeSettings(settings).isCalibrated(recording);
    }

    /** The keys that it gives, and that calibrated imaging does not read. */
    public List<String> unreadKeys() {
        return new RecipeSettings(settings).unread();
    }

    /** How each frame of its recording is to be imaged. */
    public Recipe recipe(Recording recording) {
        return new RecipeSettings(settings)
                .recipe(recording.body().mesh(), recording.frames().size());
    }

    /** The tank with its reference, if it names one. A failed data check is an input error. */
    public Imaging imaging(Recording recording, DataCheck check) {
        return new Imaging(recording, new CheckedData(settings).requireForCalibration(recording, check));
    }

    /** A study of some methods, with its own recipe for the one that it names. */
    public Study study(List<Path> voltages, List<Path> truths, int tanks, List<Integer> levels, List<Method> methods) {
        return new StudySettings(settings, body()).study(voltages, truths, tanks, levels, methods);
    }

    /** The measurement to simulate. */
    public Simulation simulation() {
        Body body = body();
        return SimulateSettings.simulation(
                settings.table("simulate"), body, new DataSettings(settings, body).protocol());
    }

    private Body body() {
        return new Body(
                mesh(),
                settings.table("mesh").get("height").or(1).positive(),
                settings.table("contact").get("model").choice(ContactModel.CONSISTENT));
    }

    private static Bounds conductivityBounds(Setting setting, InverseProblem defaults) {
        Bounds bounds = bounds(setting, defaults.conductivity());
        double uniform = defaults.start().conductivity();
        if (Math.abs(Math.log10(bounds.clamp(uniform) / uniform)) > 1) {
            throw setting.error("the data points to about " + Numbers.rounded(uniform, 3)
                    + " S/m, far outside these bounds; check the height and the units of currents, voltages and mesh");
        }
        return bounds;
    }

    private static Bounds bounds(Setting setting, Bounds fallback) {
        double[] bounds =
                setting.or(List.of(fallback.lower(), fallback.upper())).bounds();
        if (bounds[0] <= 0 || bounds[1] > 1e8 * bounds[0]) {
            throw setting.error("found " + Numbers.brief(bounds[0]) + " to " + Numbers.brief(bounds[1])
                    + ", expected bounds above 0 and at most 1e8 times apart");
        }
        return new Bounds(bounds[0], bounds[1]);
    }
}
