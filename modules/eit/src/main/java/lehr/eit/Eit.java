package lehr.eit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lehr.anneal.RunBuilder;
import lehr.anneal.Workers;
import lehr.eit.check.DataCheck;
import lehr.eit.chest.FiguresOfMerit;
import lehr.eit.chest.PeepTrial;
import lehr.eit.chest.internal.breathing.Monitor;
import lehr.eit.chest.internal.greit.MeritStudy;
import lehr.eit.format.EitCase;
import lehr.eit.format.LabelFile;
import lehr.eit.format.internal.settings.CheckedData;
import lehr.eit.format.internal.settings.ChestSettings;
import lehr.eit.format.internal.settings.ImagingMethod;
import lehr.eit.forward.Simulation;
import lehr.eit.imaging.Method;
import lehr.eit.imaging.Prior;
import lehr.eit.imaging.Score;
import lehr.eit.imaging.internal.method.ImageSeries;
import lehr.eit.imaging.internal.method.Imager;
import lehr.eit.inverse.Recording;
import lehr.eit.math.internal.algebra.ParallelProducts;
import lehr.eit.mesh.Mesh;
import lehr.eit.study.Study;
import lehr.files.Settings;
import lehr.files.Spelling;
import lehr.files.internal.CommonKeys;
import lehr.files.internal.Notices;
import org.jspecify.annotations.Nullable;

/**
 * The entry point for EIT: a case file's images, and its mesh, data check, simulation and study. Each reads only the
 * parts of the case that it needs. Faulty input throws an {@link lehr.files.InputException}.
 *
 * <pre>{@code
 * EitImage image = Eit.read(Path.of("three-slices.toml")).reconstruct(1);
 * }</pre>
 *
 * <p>Each setter stands for a key of the case file, and overrides it.
 */
public final class Eit extends RunBuilder<Eit> {
    private final Settings settings;
    private final EitCase eitCase;
    private final Notices notices = new Notices();
    private @Nullable Recording recording;
    private @Nullable DataCheck check;
    private @Nullable Prepared prepared;
    private @Nullable List<Monitor> monitors;

    private record Prepared(ImagingMethod method, Imager imager, DataCheck check) {}

    private Eit(Settings settings) {
        super(() -> CommonKeys.threads(settings));
        this.settings = settings;
        eitCase = new EitCase(settings);
    }

    /** The case in a TOML file. */
    public static Eit read(Path caseFile) {
        return of(Settings.read(caseFile));
    }

    /** The case that these settings describe. */
    public static Eit of(Settings settings) {
        return new Eit(settings);
    }

    /** The names that {@link #method} takes. */
    public static List<String> methods() {
        return ImagingMethod.keys();
    }

    /** The score of the Kuopio Tomography Challenge 2023 for two files of labels: 1 is perfect. */
    public static double score(Path truth, Path segmentation) {
        return Score.of(LabelFile.read(truth), LabelFile.read(segmentation));
    }

    /** The file of readings. */
    public Eit voltages(Path file) {
        recording = null;
        check = null;
        return set("data.voltages", file);
    }

    /** The readings of the empty body, which calibrate the instrument. */
    public Eit reference(Path file) {
        return set("data.reference", file);
    }

    /** One of {@link #methods}. The default is the one that suits the data and the settings. */
    public Eit method(String name) {
        return set("method", name);
    }

    /** What the body is like. */
    public Eit prior(Prior kind) {
        return set("prior.kind", Spelling.normal(kind.name()));
    }

    /** The budget for all frames together. */
    @Override
    public Eit evaluations(long budget) {
        return set("anneal.evaluations", budget);
    }

    /** Reads and checks all that {@link #reconstruct} needs now, and does no long work. */
    public Eit prepare() {
        prepared();
        return this;
    }

    /** What is known to be amiss before imaging: bad electrodes, poor reciprocity, settings that the method ignores. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(prepared().check.warnings());
        if (prepared().method != ImagingMethod.INTERVAL && !eitCase.unreadKeys().isEmpty()) {
            warnings.add("These settings apply only to the method interval: " + String.join(", ", eitCase.unreadKeys())
                    + ".");
        }
        return warnings;
    }

    /** Images every frame. The result depends on the seed, and not on the threads. */
    public EitImage reconstruct(long seed) {
        Prepared ready = prepared();
        ImageSeries series = ready.imager.run(seed, threadCount(), listener()::onProgress, takeCheckpoint());
        return new EitImage(ready.method.key(), series, ready.check);
    }

    /**
     * Opens the case's recording as that of a chest, and checks the keys under {@code [chest]}. It does no long work.
     */
    public Eit prepareMonitor() {
        chestMonitors();
        return this;
    }

    /**
     * Finds the breaths of a chest, and images their ventilation: one result for each of the case's files or stretches.
     * It needs no mesh and no protocol.
     */
    public List<Ventilation> monitor() {
        List<Monitor> all = chestMonitors();
        try (Workers workers = new Workers(threadCount())) {
            return ParallelProducts.among(
                            workers, () -> Monitor.run(all, share -> listener().onProgress(share, Double.NaN)))
                    .stream()
                    .map(Ventilation::new)
                    .toList();
        }
    }

    /** The PEEP trial whose steps {@link #monitor} gave, if the case has pressures and every step has a breath. */
    public Optional<PeepTrial> peepTrial(List<Ventilation> steps) {
        return new ChestSettings(settings)
                .pressures(steps.size())
                .filter(pressures ->
                        steps.stream().noneMatch(step -> step.breaths().isEmpty()))
                .map(pressures -> PeepTrial.of(
                        steps.stream().map(Ventilation::tidalImage).toList(), pressures.get(0), pressures.get(1)));
    }

    /** GREIT's figures of merit on a simulated cylinder, for the training and noise figure under {@code [chest]}. */
    public List<FiguresOfMerit> figuresOfMerit() {
        return MeritStudy.measure(new ChestSettings(settings).training(true));
    }

    /** The mesh, from its file or from the geometry. */
    public Mesh mesh() {
        return notices.collect(eitCase::mesh);
    }

    /** The frames, with their body and protocol. */
    public Recording recording() {
        if (recording == null) {
            recording = notices.collect(eitCase::recording);
        }
        return recording;
    }

    /** Whether the frames fit their stated protocol, and which electrodes look bad. */
    public DataCheck check() {
        if (check == null) {
            check = DataCheck.of(recording());
        }
        return check;
    }

    /** The measurement of a known body that the case's {@code [simulate]} table describes. */
    public Simulation simulation() {
        return notices.collect(eitCase::simulation);
    }

    /**
     * A study that scores the case's own method, and some baselines, on tanks of known content.
     *
     * @param voltages files of real frames
     * @param truths each one's true labels
     * @param tanks how many more to simulate
     * @param levels level L lacks the first 2(L - 1) electrodes
     * @param baselines other methods, with their default priors
     */
    public Study study(
            List<Path> voltages, List<Path> truths, int tanks, List<Integer> levels, List<Method> baselines) {
        return notices.collect(() -> eitCase.study(voltages, truths, tanks, levels, baselines));
    }

    /** What the readers have skipped, converted or assumed so far. */
    public List<String> notices() {
        return notices.texts();
    }

    @Override
    protected Eit self() {
        return this;
    }

    private Eit set(String key, Object value) {
        settings.override(key, key, value);
        prepared = null;
        monitors = null;
        return this;
    }

    private Prepared prepared() {
        if (prepared == null) {
            ImagingMethod method = ImagingMethod.of(inputs(check()));
            DataCheck full = method == ImagingMethod.INTERVAL
                    ? check()
                    : notices.collect(() -> new CheckedData(settings).withReference(recording(), check()));
            prepared = new Prepared(method, notices.collect(() -> method.imager(inputs(full))), full);
        }
        return prepared;
    }

    private ImagingMethod.Inputs inputs(DataCheck checked) {
        return new ImagingMethod.Inputs(settings, eitCase, recording(), checked);
    }

    private List<Monitor> chestMonitors() {
        if (monitors == null) {
            monitors = notices.collect(new ChestSettings(settings)::monitors);
        }
        return monitors;
    }
}
