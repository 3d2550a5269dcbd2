package lehr.cli.internal.eit;

import java.nio.file.Path;
import lehr.files.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what an image is made against, and under which prior. */
final class RecipeOptions {
    @Option(
            names = "--reference",
            paramLabel = "FILE",
            description = "The readings of the empty tank. They calibrate the instrument.")
    @Nullable
    Path reference;

    @Option(
            names = "--prior",
            paramLabel = "KIND",
            description = "What the body is like: materials (default), extremes, edges or smooth.")
    @Nullable
    String prior;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "The budget, for all frames. More takes longer and gives a better image.")
    @Nullable
    Long evaluations;

    Settings applyTo(Settings settings) {
        return settings.override("data.reference", "--reference", reference)
                .override("prior.kind", "--prior", prior)
                .override("anneal.evaluations", "--evaluations", evaluations);
    }
}
