package lehr.aircraft;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import lehr.aircraft.format.internal.competition.MissionCase;
import lehr.aircraft.format.internal.competition.MissionDesignFile;
import lehr.aircraft.internal.selection.DesignProblem;
import lehr.aircraft.internal.selection.DesignSearch;
import lehr.anneal.RunBuilder;
import lehr.files.InputException;
import lehr.files.Settings;
import lehr.files.internal.CommonKeys;
import lehr.files.internal.Notices;

/**
 * The entry point for a competition with missions and electric propulsion. Faulty input throws an
 * {@link InputException}.
 *
 * <pre>{@code
 * CompetitionDesign best = Competition.read(Path.of("air-cargo-challenge-2026.toml")).optimize(1);
 * double cans = best.value("flight.cans");
 * }</pre>
 */
public final class Competition extends RunBuilder<Competition> {
    private final Settings settings;
    private final Notices notices = new Notices();
    private final MissionCase rules;

    private Competition(Settings settings) {
        super(() -> CommonKeys.threads(settings));
        this.settings = settings;
        rules = notices.collect(() -> new MissionCase(settings));
    }

    /** The rules, the missions and the catalogue of a case file. */
    public static Competition read(Path caseFile) {
        return of(Settings.read(caseFile));
    }

    /** The competition that these settings describe. */
    public static Competition of(Settings settings) {
        return new Competition(settings);
    }

    /** Whether these settings have missions. Those without are of the paper's problem, which {@link Aircraft} takes. */
    public static boolean describes(Settings settings) {
        return MissionCase.describes(settings);
    }

    /** The budget of designs. The sensitivities and the payload prediction come after the search, and do not count. */
    @Override
    public Competition evaluations(long budget) {
        settings.override("search.evaluations", "evaluations", budget);
        return this;
    }

    /** Checks the search's budget now. {@link #optimize} does so too. */
    public Competition prepare() {
        rules.budget();
        return this;
    }

    /**
     * Searches for the design that scores most or, if none is feasible, for the one that comes nearest.
     *
     * @throws IllegalArgumentException if no design within the bounds can be evaluated
     */
    public CompetitionDesign optimize(long seed) {
        DesignSearch search = new DesignSearch(rules.budget(), threadCount(), listener(), takeCheckpoint());
        return new CompetitionDesign(rules, search.run(rules.problem, List.copyOf(rules.references.values()), seed));
    }

    /**
     * Reads a design now, and evaluates it when asked, feasible or not. Any load, speed or number of laps that the file
     * leaves out is set to score most. That throws an {@link IllegalArgumentException} if it cannot be solved.
     */
    public Supplier<CompetitionDesign> design(Path designFile) {
        DesignProblem pinned = notices.collect(() -> MissionDesignFile.read(rules, designFile));
        return () -> new CompetitionDesign(
                rules, DesignSearch.evaluate(pinned, rules.problem.with(pinned.rules()), threadCount()));
    }

    /** Reads and evaluates a design at once. */
    public CompetitionDesign evaluate(Path designFile) {
        return design(designFile).get();
    }

    /** What the readers have skipped, converted or assumed so far. */
    public List<String> notices() {
        return notices.texts();
    }

    @Override
    protected Competition self() {
        return this;
    }
}
