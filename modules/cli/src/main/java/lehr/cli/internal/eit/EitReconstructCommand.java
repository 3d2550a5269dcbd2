package lehr.cli.internal.eit;

import lehr.cli.internal.run.SearchOptions;
import lehr.cli.internal.run.CommandRun;
import java.util.List;
import java.util.stream.Stream;
import lehr.eit.check.DataCheck;
import lehr.eit.format.EitCase;
import lehr.eit.imaging.Imaging;
import lehr.eit.imaging.Recipe;
import lehr.eit.inverse.InverseProblem;
import lehr.eit.inverse.Reconstructor;
import lehr.eit.inverse.Recording;
import lehr.eit.inverse.Series;
import lehr.report.internal.EstimateReport;
import lehr.report.internal.EstimateSummary;
import lehr.report.internal.ImageWarning;
import lehr.report.internal.ReconstructionReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code lehr eit reconstruct}. */
@Command(
        name = "reconstruct",
        description = "Turn electrode voltages into a conductivity image.",
        sortOptions = false,
        footer = "%nExample:%n  lehr eit reconstruct examples/eit/three-slices.toml --out out")
final class EitReconstructCommand implements Runnable {
    @Mixin
    TankOptions tank = new TankOptions();

    @Mixin
    DataOptions data = new DataOptions();

    @Mixin
    RecipeOptions recipe = new RecipeOptions();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "anneal, gauss-newton, linear or interval (default: what suits the data and settings).")
    @Nullable
    String method;

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "Of the interval method: local (default), full or direct.")
    @Nullable
    String solver;

    @Mixin
    SearchOptions options = new SearchOptions();

    @Mixin
    OptionalCase optionalCase = new OptionalCase();

    @Override
    public void run() {
        CommandRun run = options.start(optionalCase.file, optionalCase);
        EitCase eitCase = new EitCase(recipe.applyTo(data.applyTo(tank.applyTo(run.settings)))
                .override("anneal.solver", "--solver", solver)
                .override("method", "--method", method));
        Recording recording = eitCase.recording();
        DataCheck check = DataCheck.of(recording);
        if (eitCase.isCalibrated(recording)) {
            calibrated(run, eitCase, recording, check);
        } else {
            absolute(run, eitCase, recording, check);
        }
    }

    private static void calibrated(CommandRun run, EitCase eitCase, Recording recording, DataCheck check) {
        Recipe chosen = eitCase.recipe(recording);
        Imaging imaging = eitCase.imaging(recording, check);
        run.open(
                EstimateReport.names(recording.body().mesh(), recording.frames().size()));
        check.warnings().forEach(run::warn);
        if (!eitCase.unreadKeys().isEmpty()) {
            run.warn("These settings apply only to the method interval: " + String.join(", ", eitCase.unreadKeys())
                    + ".");
        }
        Imaging.Images images = run.search((checkpoint, bar) ->
                imaging.all(chosen, run.seed, run.threads, (share, cost) -> bar.show(share, "cost", cost), checkpoint));
        List<ImageWarning> warnings = ImageWarning.of(images, chosen, check);
        run.write(EstimateReport.files(run.info(), images, check, warnings));
        summarize(run, warnings, EstimateSummary.lines(images));
    }

    private static void absolute(CommandRun run, EitCase eitCase, Recording recording, DataCheck check) {
        InverseProblem problem = eitCase.inverseProblem(check);
        int frames = recording.frames().size();
        Reconstructor cold = eitCase.reconstructor(problem, frames, false);
        Reconstructor warm = frames == 1 ? cold : eitCase.reconstructor(problem, frames, true);
        run.open(ReconstructionReport.names(recording.body().mesh(), frames));
        check.warnings().forEach(run::warn);
        Series series = run.search((checkpoint, bar) -> Series.of(
                recording, problem, cold, warm, run.seed, (share, cost) -> bar.show(share, "cost", cost), checkpoint));
        List<ImageWarning> warnings = ImageWarning.of(series, check);
        run.write(ReconstructionReport.files(run.info(), series, check, warnings));
        summarize(run, warnings, ReconstructionReport.summary(series));
    }

    /** Warnings lead the summary. Standard error has their findings too, for quiet runs and for batches. */
    private static void summarize(CommandRun run, List<ImageWarning> warnings, List<String> lines) {
        warnings.forEach(warning -> run.warn(warning.finding()));
        run.summarize(Stream.concat(warnings.stream().map(warning -> "Warning: " + warning.text()), lines.stream())
                .toArray(String[]::new));
    }
}
