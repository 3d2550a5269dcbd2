package lehr.cli;

import java.nio.file.Path;
import lehr.aircraft.evaluation.Evaluation;
import lehr.aircraft.format.AircraftCase;
import lehr.aircraft.geometry.Design;
import lehr.files.InputException;
import lehr.report.internal.DesignNotes;
import lehr.report.internal.DesignReport;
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
            description = "The 23 parameters, as optimize writes them.")
    Path designFile = Path.of("");

    @Mixin
    CaseEdits changes = new CaseEdits();

    @Mixin
    RunOptions options = new RunOptions();

    @Override
    public void run() {
        Job job = options.job(caseFile, changes);
        AircraftCase aircraftCase = new AircraftCase(job.settings);
        Design design = aircraftCase.design(designFile);
        job.open(DesignReport.NAMES);
        Evaluation evaluation;
        try {
            evaluation = Evaluation.fine(design, aircraftCase.rules());
        } catch (IllegalArgumentException e) {
            throw new InputException(designFile, String.valueOf(e.getMessage()));
        }
        job.write(DesignReport.files(job.info(), evaluation));
        DesignNotes.warnings(evaluation).forEach(job::warn);
        job.summarize(DesignNotes.headline(evaluation));
    }
}
