package lehr.cli.internal.aircraft;

import java.nio.file.Path;
import java.util.function.Function;
import lehr.aircraft.Aircraft;
import lehr.aircraft.Competition;
import lehr.aircraft.CompetitionDesign;
import lehr.aircraft.search.Optimum;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.RunBuilder;
import lehr.cli.internal.run.CaseEdits;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.SearchOptions;
import lehr.files.InputException;
import lehr.files.Numbers;
import lehr.report.internal.aircraft.CompetitionNotes;
import lehr.report.internal.aircraft.CompetitionReport;
import lehr.report.internal.aircraft.DesignNotes;
import lehr.report.internal.aircraft.DesignReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lehr aircraft optimize}. */
@Command(
        name = "optimize",
        description = "Find the aircraft that scores most under a case's rules.",
        sortOptions = false,
        footer = "%nExample:%n  lehr aircraft optimize examples/aircraft/aerodesign.toml --out out")
final class AircraftOptimizeCommand implements Runnable {
    @Parameters(paramLabel = "CASE.toml", description = "The rules, bounds and catalogue.")
    @Nullable
    Path caseFile;

    @Option(names = "--evaluations", paramLabel = "N", description = "The budget of designs, for all chains together.")
    @Nullable
    Long evaluations;

    @Mixin
    CaseEdits changes = new CaseEdits();

    @Mixin
    SearchOptions options = new SearchOptions();

    @Override
    public void run() {
        CommandRun run = options.start(caseFile, changes);
        run.settings.override("search.evaluations", "--evaluations", evaluations);
        if (Competition.describes(run.settings)) {
            Competition competition = Competition.of(run.settings).prepare();
            CompetitionDesign best = search(run, competition, ready -> ready.optimize(run.seed));
            run.write(CompetitionReport.files(run.info(), best));
            CompetitionNotes.warnings(best).forEach(run::warn);
            run.summarize(CompetitionNotes.headline(best), effort(best.evaluations(), best.seconds()));
        } else {
            Optimum optimum = search(run, Aircraft.of(run.settings).prepare(), ready -> ready.optimize(run.seed));
            run.write(DesignReport.files(run.info(), optimum));
            DesignNotes.warnings(optimum).forEach(run::warn);
            run.summarize(DesignNotes.headline(optimum.best()), effort(optimum.evaluations(), optimum.seconds()));
        }
    }

    private <B extends RunBuilder<B>, T> T search(CommandRun run, B entryPoint, Function<B, T> work) {
        run.open(DesignReport.NAMES);
        try {
            return run.search(entryPoint, "score", work);
        } catch (NoFiniteCostException | IllegalArgumentException e) {
            throw new InputException(caseFile + ": no design within the bounds can be evaluated: " + e.getMessage());
        }
    }

    private static String effort(long designs, double seconds) {
        return designs + " designs in " + Numbers.rounded(seconds, 2) + " s";
    }
}
