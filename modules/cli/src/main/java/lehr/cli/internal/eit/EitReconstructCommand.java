package lehr.cli.internal.eit;

import java.util.Iterator;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.SearchOptions;
import lehr.eit.Eit;
import lehr.eit.EitImage;
import lehr.report.internal.eit.ImageReport;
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
            completionCandidates = Methods.class,
            description = "${COMPLETION-CANDIDATES} (default: what suits the data and settings).")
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
        Eit eit = Eit.of(recipe.applyTo(data.applyTo(tank.applyTo(run.settings)))
                        .override("anneal.solver", "--solver", solver)
                        .override("method", "--method", method))
                .prepare();
        run.open(ImageReport.names(eit.recording()));
        eit.warnings().forEach(run::warn);
        EitImage image = run.search(eit, "cost", ready -> ready.reconstruct(run.seed));
        ImageReport report = new ImageReport(image);
        run.write(report.files(run.info()));
        // The summary has the warnings too, but a quiet run and a batch show only standard error.
        image.warnings().forEach(warning -> run.warn(warning.finding()));
        run.summarize(report.summary());
    }

    /** The names that --method takes. */
    static final class Methods implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Eit.methods().iterator();
        }
    }
}
