package lehr.cli.internal.eit;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import lehr.eit.Eit;
import lehr.eit.chest.FiguresOfMerit;
import lehr.files.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lehr eit merit}. */
@Command(
        name = "merit",
        description = "Print GREIT's figures of merit for the chest imager, on a simulated cylinder.",
        footer = "%nExample:%n  lehr eit merit --training robust")
final class EitMeritCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

    @Option(names = "--training", paramLabel = "NAME", description = "sharp (default), or robust, as for a chest.")
    @Nullable
    String training;

    @Option(names = "--noise-figure", paramLabel = "NF", description = "From 0.2 to 5 (default: the training's).")
    @Nullable
    Double noiseFigure;

    @Override
    public void run() {
        List<FiguresOfMerit> figures = Eit.of(Settings.empty()
                        .override("chest.training", "--training", training)
                        .override("chest.noise_figure", "--noise-figure", noiseFigure))
                .figuresOfMerit();
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        out.println("Radius  Amplitude  Position error  Resolution  Deformation  Ringing");
        for (FiguresOfMerit at : figures) {
            out.println(String.format(
                    Locale.ROOT,
                    "%6.2f%11.2f%16.3f%12.2f%13.2f%9.2f",
                    at.radius(),
                    at.amplitude(),
                    at.positionError(),
                    at.resolution(),
                    at.deformation(),
                    at.ringing()));
        }
    }
}
