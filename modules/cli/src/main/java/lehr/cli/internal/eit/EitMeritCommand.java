package lehr.cli.internal.eit;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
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
        footer = "%nExample:%n  lehr eit merit --noise-figure 0.5")
final class EitMeritCommand implements Runnable {
    @Spec
    @Nullable
    CommandSpec spec;

    @Option(names = "--noise-figure", paramLabel = "NF", description = "From 0.2 to 5 (default: 0.5).")
    double noiseFigure = 0.5;

    @Override
    public void run() {
        double checked = Settings.empty()
                .override("figure", "--noise-figure", noiseFigure)
                .get("figure")
                .between(0.2, 5);
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        out.println("Radius  Amplitude  Position error  Resolution  Ringing");
        for (FiguresOfMerit at : FiguresOfMerit.measure(checked)) {
            out.println(String.format(
                    Locale.ROOT,
                    "%6.2f%11.2f%16.3f%12.2f%9.2f",
                    at.radius(),
                    at.amplitude(),
                    at.positionError(),
                    at.resolution(),
                    at.ringing()));
        }
    }
}
