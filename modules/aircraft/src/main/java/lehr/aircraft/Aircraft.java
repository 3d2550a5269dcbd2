package lehr.aircraft;

import java.nio.file.Path;
import java.util.List;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.format.AircraftCase;
import lehr.aircraft.geometry.Design;
import lehr.aircraft.search.Optimizer;
import lehr.aircraft.search.Optimum;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.RunBuilder;
import lehr.files.InputException;
import lehr.files.Settings;
import lehr.files.internal.CommonKeys;
import lehr.files.internal.Notices;
import org.jspecify.annotations.Nullable;

/**
 * The entry point for aircraft. Faulty input throws an {@link InputException}.
 *
 * <pre>{@code
 * Evaluation best = Aircraft.read(Path.of("aerodesign.toml")).optimize(1).best();
 * Analysis trainer = Aircraft.readAvl(Path.of("trainer.avl")).analyze(5);
 * }</pre>
 */
public final class Aircraft extends RunBuilder<Aircraft> {
    private final Settings settings;
    private final Notices notices = new Notices();
    private final AircraftCase aircraftCase;
    private @Nullable Optimizer optimizer;

    private Aircraft(Settings settings) {
        super(() -> CommonKeys.threads(settings));
        this.settings = settings;
        aircraftCase = notices.collect(() -> new AircraftCase(settings));
    }

    /** The rules and the catalogue of a case file. */
    public static Aircraft read(Path caseFile) {
        return of(Settings.read(caseFile));
    }

    /** The rules and the catalogue that these settings describe. */
    public static Aircraft of(Settings settings) {
        return new Aircraft(settings);
    }

    /** An AVL geometry file, with the airfoil files that it names. */
    public static AvlGeometry readAvl(Path geometryFile) {
        return new AvlGeometry(geometryFile);
    }

    /** The budget of designs, for all chains together. */
    @Override
    public Aircraft evaluations(long budget) {
        settings.override("search.evaluations", "evaluations", budget);
        optimizer = null;
        return this;
    }

    /** Checks the search's bounds and budget now. {@link #optimize} does so too, if need be. */
    public Aircraft prepare() {
        optimizer();
        return this;
    }

    /**
     * Searches for the design that scores most.
     *
     * @throws NoFiniteCostException if no design within the bounds can be evaluated
     */
    public Optimum optimize(long seed) {
        return optimizer().run(seed, threadCount(), listener()::onProgress, takeCheckpoint());
    }

    /** The design in a file, with parts from this case's catalogue. The case's bounds do not apply. */
    public Design design(Path designFile) {
        return notices.collect(() -> aircraftCase.design(designFile));
    }

    /**
     * One design's payload, score and margins, feasible or not.
     *
     * @throws IllegalArgumentException if its geometry cannot be solved
     */
    public Evaluation evaluate(Design design) {
        return Evaluation.fine(design, aircraftCase.rules());
    }

    /** What the readers have skipped, converted or assumed so far. */
    public List<String> notices() {
        return notices.texts();
    }

    @Override
    protected Aircraft self() {
        return this;
    }

    private Optimizer optimizer() {
        if (optimizer == null) {
            optimizer = notices.collect(aircraftCase::optimizer);
        }
        return optimizer;
    }
}
