package lehr.cli.internal.eit;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import lehr.eit.Eit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lehr eit score}. */
@Command(
        name = "score",
        description = "Print the Kuopio Tomography Challenge's score of a segmentation: 1 is perfect.",
        footer = "%nExample:%n  lehr eit score --truth true1.mat out/segmentation.csv")
final class EitScoreCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

    @Option(
            names = "--truth",
            required = true,
            paramLabel = "FILE",
            description = "The true labels: a table or a MATLAB file, 256 x 256.")
    Path truth = Path.of("");

    @Parameters(paramLabel = "SEGMENTATION", description = "The labels to score, in the same form.")
    Path segmentation = Path.of("");

    @Override
    public void run() {
        Objects.requireNonNull(spec)
                .commandLine()
                .getOut()
                .println(String.format(Locale.ROOT, "%.6f", Eit.score(truth, segmentation)));
    }
}
