package lehr.cli.internal.aircraft;

import java.nio.file.Path;
import lehr.aircraft.Aircraft;
import lehr.aircraft.search.Optimum;
import lehr.anneal.NoFiniteCostException;
import lehr.cli.internal.run.CaseEdits;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.SearchOptions;
import lehr.files.InputException;
import lehr.files.Numbers;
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
        Aircraft aircraft = Aircraft.of(run.settings.override("search.evaluations", "--evaluations", evaluations))
                .prepare();
        run.open(DesignReport.NAMES);
        Optimum optimum;
        try {
            optimum = run.search(aircraft, "score", ready -> ready.optimize(run.seed));
        } catch (NoFiniteCostException | IllegalArgumentException e) {
            throw new InputException(caseFile + ": no design within the bounds can be evaluated: " + e.getMessage());
        }
        run.write(DesignReport.files(run.info(), optimum));
        DesignNotes.warnings(optimum).forEach(run::warn);
        run.summarize(
                DesignNotes.headline(optimum.best()),
                optimum.evaluations() + " designs in " + Numbers.rounded(optimum.seconds(), 2) + " s");
    }
}
