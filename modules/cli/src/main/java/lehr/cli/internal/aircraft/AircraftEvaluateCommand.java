package lehr.cli.internal.aircraft;

import java.nio.file.Path;
import java.util.function.Supplier;
import lehr.aircraft.Aircraft;
import lehr.aircraft.Competition;
import lehr.aircraft.CompetitionDesign;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.geometry.Design;
import lehr.cli.internal.run.CaseEdits;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.RunOptions;
import lehr.files.InputException;
import lehr.report.internal.aircraft.CompetitionNotes;
import lehr.report.internal.aircraft.CompetitionReport;
import lehr.report.internal.aircraft.DesignNotes;
import lehr.report.internal.aircraft.DesignReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lehr aircraft evaluate}. */
@Command(
        name = "evaluate",
        description = "Give one design its payload, its score and every margin, feasible or not.",
        sortOptions = false,
        footer = "%nExample:%n  lehr aircraft evaluate examples/aircraft/aerodesign.toml --design"
                + " examples/aircraft/design.toml --out out")
final class AircraftEvaluateCommand implements Runnable {
    @Parameters(paramLabel = "CASE.toml", description = "The rules and the catalogue.")
    @Nullable
    Path caseFile;

    @Option(
            names = "--design",
            required = true,
            paramLabel = "FILE",
            description = "The parameters, as optimize writes them.")
    Path designFile = Path.of("");

    @Mixin
    CaseEdits changes = new CaseEdits();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public void run() {
        CommandRun run = options.start(caseFile, changes);
        if (Competition.describes(run.settings)) {
            CompetitionDesign design = evaluate(
                    run, Competition.of(run.settings).threads(run.threads).design(designFile));
            run.write(CompetitionReport.files(run.info(), design));
            CompetitionNotes.warnings(design).forEach(run::warn);
            run.summarize(CompetitionNotes.headline(design));
        } else {
            Aircraft aircraft = Aircraft.of(run.settings);
            Design design = aircraft.design(designFile);
            Evaluation evaluation = evaluate(run, () -> aircraft.evaluate(design));
            run.write(DesignReport.files(run.info(), evaluation));
            DesignNotes.warnings(evaluation).forEach(run::warn);
            run.summarize(DesignNotes.headline(evaluation));
        }
    }

    private <T> T evaluate(CommandRun run, Supplier<T> work) {
        run.open(DesignReport.NAMES);
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw new InputException(designFile, String.valueOf(e.getMessage()));
        }
    }
}
